namespace Datumsmith.Routing;

/// <summary>
/// Takes a dated fix to a datum that is an ITRF at one epoch, in place of a shift that drops the motion since.
/// </summary>
internal static class FrozenChains
{
    /// <summary>Null unless one system is on a moving frame, and the other on such a datum.</summary>
    public static List<Operation>? Between(DatumGraph graph, string from, string to)
    {
        if (graph.NearestDatum(from) is not { } start || graph.NearestDatum(to) is not { } end)
        {
            return null;
        }

        var middle =
            Toward(graph, start, end) ?? (Toward(graph, end, start) is { } back ? Operation.Backwards(back) : null);
        return middle is null ? null : [.. graph.Declared(from, start.Id)!, .. middle, .. graph.Declared(end.Id, to)!];
    }

    /// <summary>
    /// The same chain, with motion in place of each of EPSG's null shifts that holds at one epoch only.
    /// </summary>
    public static List<Operation> Dated(DatumGraph graph, List<Operation> chain) =>
        [
            .. chain.SelectMany(leg =>
                (
                    leg.Definition is TransformationDefinition { IsRegistered: true, Accuracy: null, IsNull: true }
                        ? Between(graph, leg.From, leg.To)
                        : null
                ) ?? [leg]
            ),
        ];

    private static List<Operation>? Toward(DatumGraph graph, DatumDefinition frame, DatumDefinition frozen)
    {
        if (!graph.Facts.Of(frame).IsMoving || graph.Frames.FrozenLink(frozen) is not { } link)
        {
            return null;
        }

        var isApart = frame.Area is not null && link.Area?.Intersect(frame.Area) is null;
        return !isApart && graph.Frames.Tie(frame, graph.Frames.Hub!, link.Area) is { } toHub
            ? [.. toHub, new(link, IsReversed: false)]
            : null;
    }
}
