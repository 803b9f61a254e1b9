using Datumsmith.Registry;

namespace Datumsmith.Routing;

/// <summary>
/// The catalog has some grids on an ensemble that EPSG has since put on one of its members, as with TM35FIN. The null
/// shift between the two only renames such a grid's datum.
/// </summary>
internal static class Realisations
{
    /// <summary>The null shift from a catalog grid's ensemble to the member that EPSG has it on, or null.</summary>
    public static TransformationDefinition? LinkOf(DatumGraph graph, Definition system) =>
        system is GridDefinition { IsBuiltIn: true } grid
        && RegisterKey.Of(grid) is { } key
        && graph.Registered?.Register.Grids.Find(key) is { } row
        && graph.Registered.Transformation(RegisterKey.MemberPrefix + row["datum"]) is { } link
        && link.From == grid.Parent
            ? link
            : null;

    /// <summary>
    /// Whether a leg joins a member to an ensemble that is no later than it: one that it only renames, or one of a single
    /// country's versions, such as NAD83(CSRS).
    /// </summary>
    public static bool KeepsAge(DatumGraph graph, Operation leg) =>
        leg.Definition is TransformationDefinition { IsRegistered: true, IsNull: true } link
        && RegisterKey.IsMember(RegisterKey.Of(link)!)
        && (link.Accuracy == 0 || graph.Facts.Judged(graph[link.To], Judgement.Member) is not null);

    /// <summary>The same chain, in which such a null shift beside its grid has no error.</summary>
    public static List<Operation> Exact(DatumGraph graph, List<Operation> chain)
    {
        bool Renames(Operation leg, Operation? neighbour) =>
            leg.Definition.IsRegistered
            && neighbour is not null
            && LinkOf(graph, neighbour.Definition) == leg.Definition;

        return
        [
            .. chain.Select(
                (leg, i) =>
                    Renames(leg, chain.ElementAtOrDefault(leg.IsReversed ? i + 1 : i - 1))
                        ? leg with
                        {
                            Definition = (TransformationDefinition)leg.Definition with { Accuracy = 0 },
                        }
                        : leg
            ),
        ];
    }
}
