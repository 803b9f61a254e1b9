using Datumsmith.Routing;

namespace Datumsmith;

/// <summary>Steps that run together: all of their result counts, or all but the height, or only the height.</summary>
internal sealed record Stage(ValueList<StepPlan> Steps, bool KeepsHeight = false, bool KeepsPosition = false)
{
    /// <summary>The operations that its last steps are those of. Any steps before them only change a unit.</summary>
    public ValueList<Operation> Legs { get; init; }
}

/// <summary>Fits the changes of height between two systems into the horizontal route between them.</summary>
internal sealed class Itinerary
{
    private readonly DatumGraph _graph;
    private readonly ReferenceSystem _from;
    private readonly ReferenceSystem _to;
    private bool _heightIsGravityRelated;
    private bool _calibrationTakesVertical;

    public Itinerary(
        DatumGraph graph,
        ReferenceSystem from,
        ReferenceSystem to,
        IReadOnlyList<TransformationDefinition> via
    )
    {
        _graph = graph;
        _from = from;
        _to = to;
        _heightIsGravityRelated = from.Vertical is not null;
        var horizontal = graph.Route(from.Horizontal.Id, to.Horizontal.Id, [.. via.Where(t => !graph.IsVertical(t))]);
        SettleSiteLevels(horizontal);
        List<string> stops = [from.Horizontal.Id, .. horizontal.Select(leg => leg.To)];
        if (from.IsGeocentric)
        {
            Stages.Add(new([.. StepPlanner.Reverse(StepPlanner.ToGeocentric((DatumDefinition)from.Horizontal))]));
        }

        AddChangeOfUnit(from.Vertical?.Id, LevelsOf(from));

        var done = 0;
        foreach (var change in HeightChanges(stops, [.. via.Where(graph.IsVertical)]))
        {
            // A height surface is indexed by one datum's latitude and longitude. If the route does not pass it, make a
            // detour.
            var transformation = (TransformationDefinition)change.Definition;
            var positions =
                transformation.Positions
                ?? (
                    graph[transformation.From] is VerticalDatumDefinition
                        ? graph.NearestDatum(stops[done])?.Id ?? stops[done]
                        : transformation.From
                );
            var stop = StopFor(positions, stops, done, transformation.IsRegistered);
            Add(horizontal[done..stop]);
            done = stop;
            AddChange(change, graph.Route(stops[stop], positions, []));
        }

        AddLast(horizontal[done..]);
        AddChangeOfUnit(LevelsOf(to), to.Vertical?.Id);
        if (to.IsGeocentric)
        {
            Stages.Add(new([.. StepPlanner.ToGeocentric((DatumDefinition)to.Horizontal)]));
        }

        if (Stages.Count == 0)
        {
            Stages.Add(new([StepPlanner.Nothing(from.IsGeographic)]));
        }
    }

    public List<Operation> Operations { get; } = [];

    public List<Stage> Stages { get; } = [];

    /// <summary>What it had to assume, or null.</summary>
    public string? Note { get; private set; }

    /// <summary>The vertical datum that transformations know: NAVD88 in metres, for NAVD88 in feet.</summary>
    public static string? LevelsOf(ReferenceSystem system) => system.Vertical?.Base ?? system.Vertical?.Id;

    private List<Operation> HeightChanges(List<string> stops, IReadOnlyList<TransformationDefinition> via)
    {
        if (LevelsOf(_from) == LevelsOf(_to) || _calibrationTakesVertical)
        {
            if (via.Count != 0)
            {
                throw new RouteException(
                    $"{via[0].Id} changes heights, but {_from} and {_to} have the same kind. "
                        + $"Name a vertical datum, as in {_to.Horizontal.Id}+{via[0].To}."
                );
            }

            return [];
        }

        var datums = stops
            .Select(_graph.DatumOf)
            .OfType<DatumDefinition>()
            .Select(datum => datum.Id)
            .DefaultIfEmpty(stops[0])
            .ToList();

        // An ellipsoidal height is taken from the first datum, or given on the last, unless only another leads there.
        List<string> starts = LevelsOf(_from) is { } source ? [source] : datums;
        List<string> ends = LevelsOf(_to) is { } target ? [target] : [.. Enumerable.Reverse(datums)];
        var routes = starts.SelectMany(start => ends.Select(end => _graph.TryRoute(start, end, via)));
        var route = routes.FirstOrDefault(found => found is not null) ?? _graph.Route(starts[0], ends[0], via);
        return route.FindAll(leg => _graph.IsVertical(leg.Definition));
    }

    /// <summary>
    /// The stop at the positions' datum, or else one that a detour can leave from: the nearest for the register's
    /// surfaces, and the first for the catalog's.
    /// </summary>
    private int StopFor(string positions, List<string> stops, int first, bool takesNearest)
    {
        if (stops.IndexOf(positions, first) is var own and >= 0)
        {
            return own;
        }

        var possible =
            from stop in Enumerable.Range(first, stops.Count - first)
            where _graph[stops[stop]] is DatumDefinition
            let detour = _graph.Default(stops[stop], positions)
            where detour is not null
            orderby takesNearest ? detour.Count : 0
            select stop;
        return possible.FirstOrDefault(first);
    }

    private void AddChangeOfUnit(string? from, string? to)
    {
        if (from != to && _from.Vertical?.Id != _to.Vertical?.Id)
        {
            Stages.Add(new([.. StepPlanner.ChangeOfUnit(_graph[from!], _graph[to!])]));
        }
    }

    /// <summary>
    /// A calibration does not know which vertical datum its levels were on, so it takes any as they are.
    /// </summary>
    private void SettleSiteLevels(List<Operation> legs)
    {
        if (legs.Find(leg => leg.TakesLevels) is not { } calibration)
        {
            return;
        }

        var id = calibration.Definition.Id;
        var (world, site) = calibration.IsReversed ? (_to, _from) : (_from, _to);
        if (site.Vertical is null && world.IsGeocentric)
        {
            throw new RouteException($"{id} was fitted to levels, and {world} needs ellipsoidal heights.");
        }

        if (site.Vertical is null && world.Vertical is { } vertical)
        {
            _heightIsGravityRelated = false;
            _calibrationTakesVertical = true;
            Note = $"The levels that {id} was fitted to are taken to be on {vertical.Id}.";
        }
    }

    /// <summary>The levels that a calibration takes must not be moved by a datum shift on their way.</summary>
    private void AddLast(List<Operation> legs)
    {
        var at = legs.FindIndex(leg => leg.TakesLevels);
        if (at < 0 || _heightIsGravityRelated)
        {
            Add(legs);
            return;
        }

        Add(legs[..at], carriesLevels: !legs[at].IsReversed);
        Add([legs[at]]);
        Add(legs[(at + 1)..], carriesLevels: legs[at].IsReversed);
    }

    private Stage StageOf(List<Operation> legs) => new(StepPlanner.Plan(_graph, legs)) { Legs = [.. legs] };

    private void Add(List<Operation> legs, bool carriesLevels = false)
    {
        Operations.AddRange(legs);
        if (legs.Count == 0)
        {
            return;
        }

        var steps = StepPlanner.Plan(_graph, legs);

        // Feet or depths that both ends share are never rewritten, but a datum shift must still see metres upwards.
        if (_from.Vertical is { } shared && shared.Id == _to.Vertical?.Id)
        {
            steps = [.. StepPlanner.Reverse(StepPlanner.FromMetres(shared)), .. steps];
        }

        Stages.Add(new(steps, KeepsHeight: _heightIsGravityRelated || carriesLevels) { Legs = [.. legs] });
    }

    private void AddChange(Operation change, List<Operation> detour)
    {
        // An ellipsoidal height belongs to its datum, and has to come back along the detour. Any other is the same on
        // both.
        var givesGravityRelated = _graph[change.To] is VerticalDatumDefinition;
        var back = givesGravityRelated ? [] : Operation.Backwards(detour);
        Operations.AddRange([.. detour, change, .. back]);

        if (detour.Count == 0)
        {
            Stages.Add(StageOf([change]));
        }
        else
        {
            Stages.Add(StageOf(detour) with { KeepsHeight = _heightIsGravityRelated, KeepsPosition = true });
            Stages.Add(StageOf([change, .. back]) with { KeepsPosition = true });
        }

        _heightIsGravityRelated = givesGravityRelated;
    }
}
