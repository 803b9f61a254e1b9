using Datumsmith.Registry;

namespace Datumsmith.Routing;

/// <summary>Finds the chains of legs between two systems, and gives the one that the rules prefer.</summary>
internal sealed class ChainSearch(Criteria criteria)
{
    private readonly DatumGraph _graph = criteria.Graph;
    private readonly Dictionary<string, List<Operation>> _legs = [];

    private int MostShiftsFromAnEnd => criteria.IsBest ? 4 : 3;

    public List<Operation>? Between(string start, string end)
    {
        // Only the best route may take a transformation between two grids, since that does not move heights.
        if (criteria.IsBest)
        {
            return Find(start, end);
        }

        string? BeneathGrids(string id) => _graph.Lineage(id).Find(each => _graph[each] is not GridDefinition);

        if (BeneathGrids(start) is not { } first || BeneathGrids(end) is not { } last || first == last)
        {
            return _graph.Written(start, end);
        }

        return Find(first, last) is { } legs
            ? [.. _graph.Declared(start, first)!, .. legs, .. _graph.Declared(last, end)!]
            : null;
    }

    /// <summary>The ids of the systems that are within a few transformations of one.</summary>
    public IEnumerable<string> Near(string start) => Reach(start, otherEnd: null).Keys;

    private List<Operation>? Find(string from, string to)
    {
        // Both ends search, so that neither has to go through the thousand transformations of WGS 84.
        var up = Reach(from, to);
        var down = Reach(to, from);
        var chains =
            from meeting in up.Keys
            where down.ContainsKey(meeting)
            let legs = (List<Operation>)[.. up[meeting].Legs, .. Operation.Backwards(down[meeting].Legs)]
            where NamedChains.VisitsOnce(@from, legs) && Overlap.Holds(legs)
            where !RouteRules.GoesThroughClassicalDatum(_graph, legs)
            select legs;
        var direct = IsHub(from)
            ? LegsFrom(to).Where(leg => leg.To == from).Select(leg => leg.Reversed)
            : LegsFrom(from).Where(leg => leg.To == to);
        return from == to
            ? []
            : RouteRules.Choose(criteria, direct.Select(leg => (List<Operation>)[leg]).Concat(chains), legs => legs);
    }

    /// <summary>The best way to each system near a start. It never climbs from a datum to a vertical datum.</summary>
    private Dictionary<string, Contender> Reach(string start, string? otherEnd)
    {
        var mostShifts = MostShiftsFromAnEnd + (otherEnd is not null && IsHub(otherEnd) ? 2 : 0);
        Dictionary<string, Contender> reached = new() { [start] = new(criteria, [], isWhole: false) };
        Dictionary<string, Contender> latest = new(reached);
        while (latest.Count > 0)
        {
            Dictionary<string, Contender> improved = [];
            foreach (var id in latest.Keys.Where(id => !IsHub(id) && id != otherEnd))
            {
                var way = latest[id].Legs;
                var mayShift = Operation.TransformationsOf(way).Count() < mostShifts;
                foreach (var leg in LegsFrom(id).Where(leg => mayShift || leg.Definition is GridDefinition))
                {
                    if (leg.To == start || way.Any(earlier => earlier.To == leg.To) || !MayEnter(leg))
                    {
                        continue;
                    }

                    var longer = new Contender(criteria, [.. way, leg], isWhole: false);
                    var isBetter = !reached.TryGetValue(leg.To, out var known) || longer.Beats(known);
                    if (isBetter && !RouteRules.GoesThroughClassicalDatum(_graph, longer.Legs))
                    {
                        improved[leg.To] = longer;
                        reached[leg.To] = longer;
                    }
                }
            }

            latest = improved;
        }

        return reached;
    }

    /// <summary>
    /// A transformation from a datum onto a grid is taken only from the grid's side. So a direct projection serves its
    /// own grid, and is no way between two datums.
    /// </summary>
    private bool MayEnter(Operation leg) =>
        _graph[leg.To] switch
        {
            VerticalDatumDefinition => _graph[leg.From] is VerticalDatumDefinition,
            GridDefinition => criteria.IsBest
                && (leg.Definition is GridDefinition || _graph[leg.From] is GridDefinition),
            _ => true,
        };

    private List<Operation> LegsFrom(string id)
    {
        if (_legs.TryGetValue(id, out var legs))
        {
            return legs;
        }

        var links = _graph
            .LinksOf(id, criteria.Sources, criteria.Holds)
            .Where(link => RouteRules.Admit(criteria, link));
        legs = [.. links.Select(link => new Operation(link, IsReversed: link.From != id))];
        if (criteria.IsBest)
        {
            if (_graph[id] is GridDefinition { Steps.Count: > 0 } projected)
            {
                legs.Add(new(projected, IsReversed: true));
            }

            legs.AddRange(
                _graph.JoinedGridsOn(id, criteria.Sources).Select(grid => new Operation(grid, IsReversed: false))
            );
        }

        return _legs[id] = legs;
    }

    private bool IsHub(string id) =>
        _graph[id] is { IsBuiltIn: true } system && RegisterKey.Of(system) == RegisterKey.Wgs84;
}
