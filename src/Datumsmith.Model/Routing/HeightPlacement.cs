namespace Datumsmith.Routing;

/// <summary>Legs that change the height at one stop of the position's chain.</summary>
/// <param name="Stop">How many of the position's legs come before it.</param>
/// <param name="WayThere">The detour to the datum that its first surface is indexed by. It may be empty.</param>
/// <param name="Legs">The changes of height, with any datum shifts that carry an ellipsoidal height after them.</param>
internal sealed record HeightChange(int Stop, List<Operation> WayThere, List<Operation> Legs);

/// <summary>Settles where along the position's chain each change of height is made.</summary>
/// <remarks>
/// A surface is indexed by one datum's latitude and longitude. If the chain passes that datum, and carries an
/// ellipsoidal height rightly from or to there, the change is made on the way. Otherwise it is made on the shortest
/// detour along which the height stays right and passes no datum twice. From one geoid to another, the height goes
/// straight between their two datums. So it never comes back from a geoid only to leave by another way.
/// </remarks>
internal sealed class HeightPlacement
{
    private readonly DatumGraph _graph;
    private readonly List<Operation> _positions;
    private readonly List<string> _stops;
    private readonly Func<string, string, Area?, List<Operation>?> _detour;
    private readonly bool _mayBeTimed;
    private readonly int _lastStop;
    private int _firstStop;

    /// <param name="graph">What is known.</param>
    /// <param name="request">Gives the source, and whether there is an epoch.</param>
    /// <param name="positions">The position's chain.</param>
    /// <param name="detour">Finds the way between two systems, for use in an area.</param>
    public HeightPlacement(
        DatumGraph graph,
        RouteRequest request,
        List<Operation> positions,
        Func<string, string, Area?, List<Operation>?> detour
    )
    {
        _graph = graph;
        _positions = positions;
        _detour = detour;
        _stops = [request.From.Horizontal.Id, .. positions.Select(leg => leg.To)];
        _mayBeTimed = request.HasEpoch || positions.Exists(leg => leg.IsTimed);

        // Beyond a site's calibration the heights are the site's own.
        var site = positions.FindIndex(leg => leg.GivesSiteLevels);
        _firstStop = site >= 0 && positions[site].IsReversed ? site + 1 : 0;
        _lastStop = site >= 0 && !positions[site].IsReversed ? site : positions.Count;
    }

    /// <summary>Null if nothing leads to the datum of one of the surfaces.</summary>
    public List<HeightChange>? Place(List<Operation> heights)
    {
        List<HeightChange> changes = [];
        for (var i = 0; i < heights.Count; i++)
        {
            var leg = heights[i];
            var placed = (IsLevel(leg.From), IsLevel(leg.To)) switch
            {
                (true, true) => BetweenLevels(leg),
                (false, _) => ToLevel(leg),
                _ when i + 1 == heights.Count => ToEllipsoid(leg),
                _ => BetweenGeoids(leg, heights[++i]),
            };
            if (placed is null)
            {
                return null;
            }

            changes.AddRange(placed);
            _firstStop = changes[^1].Stop;
        }

        return changes;
    }

    private bool IsLevel(string id) => _graph[id] is VerticalDatumDefinition;

    private HeightChange[]? BetweenLevels(Operation shift)
    {
        var here = _stops[_firstStop];
        var datum = ((TransformationDefinition)shift.Definition).Positions ?? _graph.NearestDatum(here)?.Id ?? here;
        return Nearest(datum, shift) is { } way ? [new(way.Stop, way.Legs, [shift])] : null;
    }

    private HeightChange[]? ToLevel(Operation geoid)
    {
        // Motion carries an ellipsoidal height, so a level is made after it.
        var lastMotion = _positions.FindLastIndex(leg => leg.IsMotion);
        var ways = WaysTo(geoid.From, geoid).Where(each => each.Stop > lastMotion);
        var way = Soundest(ways, each => [.. _positions.Take(each.Stop), .. each.Legs]);
        return way is null ? null : [new(way.Stop, way.Legs, [geoid])];
    }

    private HeightChange[]? ToEllipsoid(Operation geoid)
    {
        var firstMotion = _positions.FindIndex(leg => leg.IsMotion);
        var ways = WaysTo(geoid.To, geoid).Where(each => firstMotion < 0 || each.Stop <= firstMotion);
        var way = Soundest(ways, each => [.. Operation.Backwards(each.Legs), .. _positions.Skip(each.Stop)]);
        return way is null ? null : [new(way.Stop, way.Legs, [geoid, .. Operation.Backwards(way.Legs)])];
    }

    private HeightChange[]? BetweenGeoids(Operation first, Operation second)
    {
        var start = _stops.IndexOf(first.To, _firstStop);
        var end = start < 0 ? -1 : _stops.IndexOf(second.From, start);
        if (end >= 0 && end <= _lastStop && HeightTransport.IsSound(_graph, _positions.GetRange(start, end - start)))
        {
            return [new(start, [], [first]), new(end, [], [second])];
        }

        var area = Area.Shared(new[] { first.Definition.Area, second.Definition.Area }.OfType<Area>());
        return Nearest(first.To, first) is { } way && _detour(first.To, second.From, area) is { } between
            ? [new(way.Stop, way.Legs, [first, .. between, second])]
            : null;
    }

    /// <summary>A detour that only finds the place on a surface needs no accuracy, so the shortest serves.</summary>
    private Way? Nearest(string datum, Operation surface) =>
        WaysTo(datum, surface)
            .OrderBy(AsksForEpoch)
            .ThenBy(AsksForFile)
            .ThenBy(IsFromGrid)
            .ThenBy(way => way.Length)
            .FirstOrDefault();

    /// <param name="ways">In the order of their stops.</param>
    /// <param name="carrying">The legs that the ellipsoidal height would travel along.</param>
    private Way? Soundest(IEnumerable<Way> ways, Func<Way, List<Operation>> carrying) =>
        ways.OrderBy(way => !HeightTransport.IsSound(_graph, carrying(way)))
            .ThenBy(AsksForEpoch)
            .ThenBy(AsksForFile)
            .ThenBy(way => carrying(way) is [var first, ..] legs && !NamedChains.VisitsOnce(first.From, legs))
            .ThenBy(IsFromGrid)
            .ThenBy(way => way.Length)
            .FirstOrDefault();

    private bool AsksForEpoch(Way way) => !_mayBeTimed && way.Legs.Exists(leg => leg.IsTimed);

    private bool AsksForFile(Way way) =>
        Operation
            .TransformationsOf(way.Legs)
            .Except(Operation.TransformationsOf(_positions))
            .Any(link => link.NeedsFile);

    private bool IsFromGrid(Way way) => way.Legs.Count > 0 && _graph[_stops[way.Stop]] is GridDefinition;

    private IEnumerable<Way> WaysTo(string datum, Operation surface) =>
        from stop in Enumerable.Range(_firstStop, Math.Max(0, _lastStop - _firstStop + 1))
        let legs = _detour(_stops[stop], datum, surface.Definition.Area)
        where legs is not null
        select new Way(stop, legs, surface.Definition.IsRegistered ? legs.Count : Math.Min(legs.Count, 1));

    /// <param name="Stop">Where it leaves the position's chain.</param>
    /// <param name="Legs">From there to the surface's datum.</param>
    /// <param name="Length">
    /// What it ranks with. For a catalog's surface all detours are alike, so the first is taken.
    /// </param>
    private sealed record Way(int Stop, List<Operation> Legs, int Length);
}
