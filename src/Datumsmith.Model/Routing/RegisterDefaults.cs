using Datumsmith.Registry;

namespace Datumsmith.Routing;

/// <summary>
/// Joins two systems by the defaults that the register's text has written, where parents do not join them or would
/// join them wrongly. Nothing is searched for here. docs/routes.md has the rules.
/// </summary>
internal sealed class RegisterDefaults(DatumGraph graph, RegisterEntries entries)
{
    /// <summary>The chain of a line which says that there is no default.</summary>
    public const string None = "none";

    public List<Operation>? Between(string from, string to)
    {
        if (graph.Declared(from, to) is { } declared)
        {
            return Corrected(declared);
        }

        if (AnchorOf(from) is not { } start || AnchorOf(to) is not { } end || Join(start, end) is not { } middle)
        {
            return null;
        }

        return [.. graph.Declared(from, start.System.Id)!, .. middle, .. graph.Declared(end.System.Id, to)!];
    }

    private static bool IsBuiltInShift(Operation leg) => leg.Definition is TransformationDefinition { IsBuiltIn: true };

    /// <summary>Where the two ways to WGS 84 meet before it, the rest cancels.</summary>
    private static List<Operation> Joined(List<Operation> up, List<Operation> down)
    {
        List<Operation> route = [];
        foreach (var leg in up.Concat(down))
        {
            route.Add(leg);
            if (route.FindIndex(earlier => earlier.From == leg.To) is var loop and >= 0)
            {
                route.RemoveRange(loop, route.Count - loop);
            }
        }

        return route;
    }

    /// <summary>
    /// The catalog's part of a route gives way to a written line in two cases: a registered grid lies outside its
    /// datum's default, or the parents of an ITRF realisation would lead through New Zealand.
    /// </summary>
    private List<Operation>? Corrected(List<Operation> route)
    {
        var first = route.FindIndex(IsBuiltInShift);
        var count = route.FindLastIndex(IsBuiltInShift) - first + 1;
        if (first < 0 || route.GetRange(first, count) is var stretch && !stretch.TrueForAll(IsBuiltInShift))
        {
            return route;
        }

        Definition? GridAt(int index) =>
            route.ElementAtOrDefault(index)?.Definition is GridDefinition { IsRegistered: true } grid ? grid : null;

        var start = new Anchor(graph[stretch[0].From], GridAt(first - 1));
        var end = new Anchor(graph[stretch[^1].To], GridAt(first + count));
        var mayBeWrong = count > 1 && stretch.Exists(leg => leg.IsTimed);
        var line = ForGrids(start, end) ?? (mayBeWrong ? Find(start.System, end.System) : null);
        if (line is null)
        {
            return route;
        }

        return line.Legs is null ? null : [.. route.Take(first), .. line.Legs, .. route.Skip(first + count)];
    }

    /// <summary>Null for a system that nothing ties to an entry of the register.</summary>
    private Anchor? AnchorOf(string id)
    {
        Definition? grid = null;
        foreach (var system in graph.Lineage(id).Select(each => (SystemDefinition)graph[each]))
        {
            // A project's datum that has a parent keeps to it, whatever its code.
            var isAnchor = system switch
            {
                GridDefinition => false,
                { IsProjects: false } => RegisterKey.Of(system) is not null,
                DatumDefinition datum => datum.Parent is null && entries.Agrees(datum),
                _ => system.Parent is null && RegisterKey.Of(system) is not null,
            };
            if (isAnchor)
            {
                return new(system, grid);
            }

            grid = system is GridDefinition && RegisterKey.Of(system) is not null ? system : null;
        }

        return null;
    }

    private List<Operation>? Join(Anchor start, Anchor end)
    {
        if (RegisterKey.Of(start.System) == RegisterKey.Of(end.System))
        {
            return [];
        }

        if ((ForGrids(start, end) ?? Find(start.System, end.System)) is { } line)
        {
            return line.Legs;
        }

        // A project's copy of a catalog datum has the catalog's routes.
        if (graph.Declared(InCatalog(start.System).Id, InCatalog(end.System).Id) is { } declared)
        {
            return Corrected(declared);
        }

        return ToWgs84(start) is { } up && ToWgs84(end) is { } down ? Joined(up, Operation.Backwards(down)) : null;
    }

    private List<Operation>? ToWgs84(Anchor anchor)
    {
        var hub = InCatalog(entries.System(RegisterKey.Wgs84)!);
        var declared = graph.Declared(anchor.System.Id, hub.Id) ?? graph.Declared(InCatalog(anchor.System).Id, hub.Id);
        var isProjects = declared?.Exists(leg => leg.Definition.IsProjects) == true;
        if (!isProjects && (Find(anchor.Grid, hub) ?? Find(anchor.System, hub)) is { } line)
        {
            return line.Legs;
        }

        return declared is null ? null : Corrected(declared);
    }

    private Definition InCatalog(Definition system) =>
        system.IsBuiltIn || system.Epsg == 0
            ? system
            : graph.Definitions.FirstOrDefault(other =>
                other is SystemDefinition { IsBuiltIn: true } && other.Epsg == system.Epsg
            ) ?? system;

    /// <summary>Of two grids that each have a line, the smaller decides, so that the way back is the same.</summary>
    private Line? ForGrids(Anchor start, Anchor end)
    {
        var forStart = Find(start.Grid, end.System);
        var forEnd = Find(start.System, end.Grid);
        if (forStart?.Legs is null || forEnd?.Legs is null)
        {
            return forEnd?.Legs is null ? forStart ?? forEnd : forEnd;
        }

        var order = Nullable.Compare(start.Grid!.Area?.Size, end.Grid!.Area?.Size);
        var startDecides =
            order == 0 ? string.CompareOrdinal(RegisterKey.Of(start.Grid), RegisterKey.Of(end.Grid)) < 0 : order < 0;
        return startDecides ? forStart : forEnd;
    }

    /// <summary>A pair's line, whichever way round it is written, or null.</summary>
    private Line? Find(Definition? from, Definition? to)
    {
        if (
            from is null
            || to is null
            || RegisterKey.Of(from) is not { } fromKey
            || RegisterKey.Of(to) is not { } toKey
        )
        {
            return null;
        }

        var forwards = entries.Register.Defaults.Find(fromKey, toKey);
        if ((forwards ?? entries.Register.Defaults.Find(toKey, fromKey)) is not { } row)
        {
            return null;
        }

        if (row["chain"] == None)
        {
            return new(Legs: null);
        }

        var legs = entries.Chain(row.List("chain"));
        return new(forwards is null ? Operation.Backwards(legs) : legs);
    }

    /// <summary>
    /// A datum or a vertical datum that the register knows, and the grid that a route reaches it from.
    /// </summary>
    private sealed record Anchor(Definition System, Definition? Grid);

    /// <summary>A written default. Without legs, it says that the pair has none.</summary>
    private sealed record Line(List<Operation>? Legs);
}
