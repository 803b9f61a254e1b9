namespace Datumsmith.Routing;

/// <summary>The legs between two systems where no transformation is named, or null if there are none.</summary>
internal delegate List<Operation>? Join(string from, string to);

/// <summary>Makes a chain that uses every one of some named transformations.</summary>
internal static class NamedChains
{
    /// <summary>Names that are not in the order of the route are tried in every order, so there can be only a few.</summary>
    public const int MostOutOfOrder = 5;

    /// <summary>Null unless some order and direction of the names gets there without visiting a system twice.</summary>
    public static List<Operation>? Through(
        DatumGraph graph,
        string from,
        string to,
        IReadOnlyList<TransformationDefinition> named,
        Join join
    )
    {
        if (named.Count > 1)
        {
            var inOrder = InOrder(graph, from, to, named) ?? InOrder(graph, from, to, [.. named.Reverse()]);
            if (inOrder is not null || named.Count > MostOutOfOrder)
            {
                return inOrder;
            }
        }

        return InAnyOrder(from, to, named, join)
            .Where(chain => VisitsOnce(from, chain))
            .OrderBy(chain => chain.Count)
            .FirstOrDefault();
    }

    public static bool VisitsOnce(string from, List<Operation> chain) =>
        chain.Select(leg => leg.To).Append(from).Distinct().Count() > chain.Count;

    private static IEnumerable<List<Operation>> InAnyOrder(
        string start,
        string end,
        IReadOnlyList<TransformationDefinition> named,
        Join join
    )
    {
        if (named.Count == 0)
        {
            return join(start, end) is { } chain ? [chain] : [];
        }

        return from next in named
            from leg in new[] { new Operation(next, false), new Operation(next, true) }
            let before = @join(start, leg.From)
            where before is not null
            from after in InAnyOrder(leg.To, end, [.. named.Where(other => !ReferenceEquals(other, next))], @join)
            select (List<Operation>)[.. before, leg, .. after];
    }

    /// <summary>The chain, if only projections lie between each transformation and the next. That needs no search.</summary>
    private static List<Operation>? InOrder(
        DatumGraph graph,
        string from,
        string to,
        IReadOnlyList<TransformationDefinition> named
    )
    {
        List<Operation>? Projections(string start, string end) =>
            graph.Declared(start, end) is { } legs && legs.TrueForAll(leg => leg.Definition is GridDefinition)
                ? legs
                : null;

        // The two ends may also climb their parents.
        var at = graph.Lineage(from).Find(id => id == named[0].From || id == named[0].To) ?? from;
        var chain = graph.Declared(from, at)!;
        foreach (var next in named)
        {
            var leg = new Operation(next, IsReversed: next.To == at || Projections(at, next.From) is null);
            if (Projections(at, leg.From) is not { } before)
            {
                return null;
            }

            chain.AddRange([.. before, leg]);
            at = leg.To;
        }

        if ((graph.Lineage(to).Contains(at) ? graph.Declared(at, to) : Projections(at, to)) is not { } after)
        {
            return null;
        }

        chain.AddRange(after);
        return VisitsOnce(from, chain) ? chain : null;
    }
}
