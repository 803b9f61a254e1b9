using Datumsmith.Registry;
using Datumsmith.Routing;

namespace Datumsmith.RegisterTool;

/// <summary>
/// Writes the default routes. A pair gets a line only where the lines before it would give another route, and a route
/// that has been released is written as it was, unless it has an outlier.
/// </summary>
internal sealed class DefaultTable
{
    /// <summary>A catalog route that covers less than this share of an area is not meant for it.</summary>
    private const double Little = 0.25;

    private readonly Tables _tables;
    private readonly DatumGraph _graph;
    private readonly DatumGraph _released;
    private readonly WrittenDefaults _rule;
    private readonly SystemDefinition _wgs84;
    private readonly HashSet<string> _writtenPairs = [];
    private readonly Dictionary<(string, string, Area?), List<Operation>?> _chosen = [];
    private DatumGraph _present;

    public DefaultTable(Tables tables, Register released)
    {
        _tables = tables;
        _graph = Snapshot();
        _present = _graph;
        _released = new(Catalog.BuiltIn.Definitions, released);
        _rule = new(_graph);
        _wgs84 = _graph.Registered!.System(RegisterKey.Wgs84)!;
    }

    private Register Register => _graph.Registered!.Register;

    public void Write()
    {
        var grounds = Systems(
            Register.Datums.Rows.Concat(Register.Verticals.Rows.Where(row => row["base"].Length == 0))
        );
        var grids = Systems(Register.Grids.Rows.Where(row => row.Refusal is null))
            .FindAll(grid => grid.IsRegistered && grid.Parent != _wgs84.Id);
        KeepReleasedLines();

        Stage(grounds.Select(system => (system, _wgs84)));
        Stage(grounds.SelectMany(system => _rule.Near(system.Id).Select(id => (system, (SystemDefinition)_graph[id]))));

        var inCatalog = grounds.FindAll(system => system is DatumDefinition { IsBuiltIn: true });
        Stage(inCatalog.SelectMany(datum => inCatalog.Select(other => (datum, other))));

        // Another datum's area can tell which of a regional datum's sets is meant.
        var current = grounds.FindAll(system => system is DatumDefinition { Epsg: > 0, IsDeprecated: false });
        var regional = current.FindAll(datum =>
            ChainIn(_present, datum, _wgs84) is null && _rule.LinksOf(datum.Id).Any()
        );
        Stage(regional.SelectMany(datum => current.Select(other => (datum, other))));

        Stage(grids.Select(grid => (grid, _wgs84)));
        Stage(grids.SelectMany(grid => Neighbours(grid.Parent!).Select(datum => (grid, datum))));
    }

    private static string Text(IEnumerable<Operation> route) =>
        string.Join(
            ' ',
            route
                .Where(leg => leg.Definition is TransformationDefinition)
                .Select(leg => (leg.IsReversed ? "-" : "+") + RegisterKey.Of(leg.Definition))
        );

    private static List<Operation>? RouteIn(DatumGraph graph, Definition from, Definition to)
    {
        Definition? Same(Definition system) =>
            RegisterKey.Of(system) is { } key && graph.Registered!.Register.Grids.Find(key)?.Refusal is null
                ? graph.Registered.System(key)
                : null;

        return
            Same(from) is { } start
            && Same(to) is { } end
            && graph.Written(start.Id, end.Id) is { } route
            && Overlap.Holds(route)
            ? route
            : null;
    }

    private static string? ChainIn(DatumGraph graph, Definition from, Definition to) =>
        RouteIn(graph, from, to) is { } route ? Text(route) : null;

    private DatumGraph Snapshot() => new(Catalog.BuiltIn.Definitions, _tables.Snapshot());

    private List<SystemDefinition> Systems(IEnumerable<RegisterRow> rows) =>
        [.. rows.Select(row => _graph.Registered!.System(row.Key)!)];

    private IEnumerable<SystemDefinition> Neighbours(string datum) =>
        _rule
            .LinksOf(datum)
            .Where(link => !link.IsDeprecated)
            .Select(link => _graph[link.From == datum ? link.To : link.From])
            .OfType<DatumDefinition>()
            .DistinctBy(other => other.Id);

    private void KeepReleasedLines()
    {
        foreach (var line in _released.Registered!.Register.Defaults.Rows)
        {
            Add(line.Key, line["to"], WithoutOutlier(line) ?? line["chain"]);
        }

        _present = Snapshot();
    }

    /// <summary>Null if the line has none. Where only the outlier covers the pair's area, the pair has no default.</summary>
    private string? WithoutOutlier(RegisterRow line)
    {
        if (line["chain"] == RegisterDefaults.None || !HasOutlier(_graph.Registered!.Chain(line.List("chain"))))
        {
            return null;
        }

        var from = _graph.Registered.System(line.Key)!;
        var to = _graph.Registered.System(line["to"])!;
        return Wanted(from, to, present: null) ?? RegisterDefaults.None;
    }

    private bool HasOutlier(IEnumerable<Operation> route) =>
        Operation.TransformationsOf(route).Any(_graph.Facts.IsOutlier);

    /// <summary>Each pair is judged against the lines of the stages before.</summary>
    private void Stage(IEnumerable<(SystemDefinition From, SystemDefinition To)> pairs)
    {
        foreach (
            var (from, to) in pairs
                .Where(pair => pair.From.Id != pair.To.Id)
                .DistinctBy(pair => DatumGraph.Pair(pair.From.Id, pair.To.Id))
        )
        {
            var present = RouteIn(_present, from, to);
            var before = _graph.Declared(from.Id, to.Id) is null ? RouteIn(_released, from, to) : null;
            var released = before is null || HasOutlier(before) ? null : Text(before);
            if (
                (released ?? Wanted(from, to, present)) is { } chain
                && chain != (present is null ? RegisterDefaults.None : Text(present))
            )
            {
                Add(RegisterKey.Of(from)!, RegisterKey.Of(to)!, chain);
            }
        }

        _present = Snapshot();
    }

    /// <summary>Null where the present route, or the lack of one, may stand.</summary>
    private string? Wanted(SystemDefinition from, SystemDefinition to, List<Operation>? present)
    {
        var ground = from is GridDefinition ? _graph[from.Parent!] : from;
        if (from.Area is null || to.Area is null || from.Area.Intersect(to.Area) is not { Size: > 0 } shared)
        {
            return null;
        }

        // The catalog's own routes stand wherever they hold at all.
        var coverage = present is null ? 0 : Overlap.Coverage(present, shared);
        if (_graph.Declared(ground.Id, to.Id) is { } declared)
        {
            var canBeCorrected = from is GridDefinition || (declared.Count > 1 && declared.Exists(leg => leg.IsTimed));
            if (!canBeCorrected || coverage >= Little)
            {
                return null;
            }
        }

        if (!_chosen.TryGetValue((ground.Id, to.Id, from.Area), out var route))
        {
            route = _rule.Choose(ground, to, shared, home: from.Area.Size <= to.Area.Size ? from.Area : to.Area);
            route = route is null || HasOutlier(route) ? null : route;
            _chosen[(ground.Id, to.Id, from.Area)] = route;
        }

        if (route is null && from is DatumDefinition { IsBuiltIn: true } && to.IsBuiltIn && to != _wgs84)
        {
            // The catalog's defaults to WGS 84 stand for their whole datums, whatever their boxes say.
            return $"{ChainIn(_present, from, _wgs84)} {ChainIn(_present, _wgs84, to)}".Trim();
        }

        if (route is null)
        {
            return from is GridDefinition && coverage == 0 ? RegisterDefaults.None : null;
        }

        return Text(route);
    }

    private void Add(string from, string to, string chain)
    {
        if (
            chain != RegisterDefaults.None
            && chain
                .Split(' ')
                .FirstOrDefault(part => Register.Transformations.Find(part[1..]) is not { Refusal: null })
                is { } lost
        )
        {
            throw new InvalidOperationException(
                $"The default from {from} to {to} needs {lost}, which proj.db no longer has. Correct that line by hand."
            );
        }

        if (_writtenPairs.Add(DatumGraph.Pair(from, to)))
        {
            _tables.Add("defaults", from, to, chain);
        }
    }
}
