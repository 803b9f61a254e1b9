using Datumsmith.Notices;
using Datumsmith.Registry;

namespace Datumsmith.Routing;

/// <summary>
/// Puts a plan together leg by leg. It knows after each what the position is on and what the height is measured from,
/// and refuses a leg that does not fit.
/// </summary>
internal sealed class PlanBuilder
{
    private readonly DatumGraph _graph;
    private readonly RouteRequest _request;
    private readonly List<Operation> _operations = [];
    private readonly List<RouteState> _states = [];
    private readonly List<Stage> _stages = [];
    private readonly List<Notice> _notices = [];

    private readonly Timeline _line;

    /// <summary>How many of the position's legs have been added.</summary>
    private int _stop;

    private PlanBuilder(DatumGraph graph, RouteRequest request, Timeline line)
    {
        _graph = graph;
        _line = line;
        _request = request;
    }

    private RouteState State => _states[^1];

    /// <summary>
    /// The calibration that takes a named vertical datum's levels as they are, or null. It does not know which vertical
    /// datum its levels were on, so no change of height is made for it.
    /// </summary>
    public static Operation? CalibrationOnVertical(RouteRequest request, List<Operation> positions) =>
        positions.Find(leg => leg.TakesLevels) is { } calibration
        && SiteOf(request, calibration).Vertical is null
        && WorldOf(request, calibration).Vertical is not null
            ? calibration
            : null;

    /// <summary>The end that is on a calibration's own grid.</summary>
    public static ReferenceSystem SiteOf(RouteRequest request, Operation calibration) =>
        calibration.IsReversed ? request.From : request.To;

    /// <summary>The other end.</summary>
    public static ReferenceSystem WorldOf(RouteRequest request, Operation calibration) =>
        calibration.IsReversed ? request.To : request.From;

    public static RoutePlan Build(DatumGraph graph, RouteRequest request, Timeline line, List<HeightChange> changes)
    {
        var positions = line.Legs;
        var builder = new PlanBuilder(graph, request, line);
        builder.Start(positions);

        var done = 0;
        foreach (var change in changes)
        {
            builder.Move(positions.GetRange(done, change.Stop - done));
            builder.Change(change);
            done = change.Stop;
        }

        builder.Move(positions.GetRange(done, positions.Count - done));
        var heights = changes.SelectMany(change => change.Legs).Where(leg => graph.IsVertical(leg.Definition));
        var hasEllipsoidalEnd = request.From.Levels is null || request.To.Levels is null;
        return new(request, [.. line.Chain], [.. heights])
        {
            Operations = [.. builder._operations],
            States = [.. builder._states],
            Stages = [.. builder._stages],
            Notices = [.. line.Notices, .. builder._notices],
            Models = [.. line.Models],
            Via = [.. request.Named.Union(line.Models)],
            Bypassed =
                hasEllipsoidalEnd && changes.Count > 0
                    ? [.. positions.Where(leg => HeightTransport.Strands(graph, leg))]
                    : [],
        };
    }

    private void Start(List<Operation> positions)
    {
        var system = _request.From.Horizontal.Id;
        var datum = _graph.DatumOf(system)?.Id;
        var state = new RouteState(
            system,
            datum,
            _request.From.Levels ?? datum,
            _request.From.Vertical is not null,
            _request.SourceYear
        );
        if (!state.IsLevel && positions.Find(ConvertsSiteLevels) is { } calibration)
        {
            state = calibration switch
            {
                { IsReversed: true } => state with { HeightFrom = calibration.From, IsLevel = true },
                { TakesLevels: true } => state with { HeightFrom = null, IsLevel = true },
                _ => state,
            };
        }

        _states.Add(Dated(state));
        if (CalibrationOnVertical(_request, positions) is { } taker)
        {
            _notices.Add(RouteNotices.LevelsAssumed(taker.Definition, WorldOf(_request, taker).Vertical!));
        }
    }

    /// <summary>Moves the position. A level stays as it is, unless a site's calibration converts it.</summary>
    private void Move(List<Operation> legs)
    {
        var site = legs.FindIndex(ConvertsSiteLevels);
        if (site < 0)
        {
            Advance(new([.. legs]) { KeepsHeight = State.IsLevel });
            return;
        }

        Advance(new([.. legs.Take(site)]) { KeepsHeight = State.IsLevel });
        Advance(new([legs[site]]));
        Move([.. legs.Skip(site + 1)]);
    }

    /// <summary>A site's grid with a vertical datum named beside it has that datum's levels, and not its own.</summary>
    private bool ConvertsSiteLevels(Operation leg) => leg.GivesSiteLevels && SiteOf(_request, leg).Vertical is null;

    private RouteState Dated(RouteState state) =>
        state with
        {
            Epoch = _line.EpochAt(_stop) ?? _request.SourceYear,
            HasOwnEpoch = _line.EpochAt(_stop) is not null,
        };

    /// <summary>Adds some of the position's legs, each with the epoch that it leads to.</summary>
    private void Advance(Stage stage)
    {
        Add(stage);
        for (var i = _states.Count - stage.Legs.Count; i < _states.Count; i++)
        {
            _stop++;
            _states[i] = Dated(_states[i]);
        }
    }

    private void Change(HeightChange change)
    {
        // A detour runs at the epoch that the position has there.
        List<Operation> Held(List<Operation> legs) =>
            _request.FixesEpoch ? legs.ConvertAll(leg => leg.HeldAt(_line.EpochAt(_stop))) : legs;
        change = change with { WayThere = Held(change.WayThere), Legs = Held(change.Legs) };

        // A surface that is indexed by a grid projects the position and unprojects it, which would round it.
        var touchesPosition = change.Legs.Exists(leg =>
            leg.Steps.Any(step => step.Spec.Signature is not (Signature.Geoid or Signature.HeightShift))
        );
        if (change.WayThere.Count == 0 && !touchesPosition)
        {
            Add(new([.. change.Legs]));
            return;
        }

        var before = State;
        Add(new([.. change.WayThere]) { KeepsHeight = State.IsLevel, KeepsPosition = true });
        Add(new([.. change.Legs]) { KeepsPosition = true, EndsDetour = true });
        _states[^1] = State with { System = before.System, Datum = before.Datum };
    }

    private void Add(Stage stage)
    {
        if (stage.Legs.Count > 0)
        {
            _stages.Add(stage);
        }

        foreach (var leg in stage.Legs)
        {
            _states.Add(_graph.IsVertical(leg.Definition) ? AfterHeightChange(leg) : AfterMove(leg, stage.KeepsHeight));
            _operations.Add(leg);
        }
    }

    private RouteState AfterHeightChange(Operation leg)
    {
        var takesLevel = _graph[leg.From] is VerticalDatumDefinition;
        var givesLevel = _graph[leg.To] is VerticalDatumDefinition;
        var indexedBy = ((TransformationDefinition)leg.Definition).Positions ?? (givesLevel ? leg.From : leg.To);
        var isInPlace = _graph[indexedBy] is VerticalDatumDefinition || IsSame(State.System, indexedBy);
        Require(isInPlace && State.IsLevel == takesLevel && (!takesLevel || IsSame(State.HeightFrom, leg.From)), leg);
        return State with { HeightFrom = leg.To, IsLevel = givesLevel };
    }

    private RouteState AfterMove(Operation leg, bool keepsHeight)
    {
        Require(IsSame(State.System, leg.From), leg);
        var moved = State with { System = leg.To, Datum = _graph.DatumOf(leg.To)?.Id };
        if (keepsHeight || leg.Definition is GridDefinition)
        {
            return moved;
        }

        if (leg.GivesSiteLevels)
        {
            return (leg.IsReversed, leg.TakesLevels) switch
            {
                (false, _) => moved with { HeightFrom = leg.To, IsLevel = true },
                (true, true) => moved with { HeightFrom = _request.To.Levels, IsLevel = true },
                (true, false) => moved with { HeightFrom = moved.Datum, IsLevel = false },
            };
        }

        // Once a height has been left behind, no later shift brings it onto its own ellipsoid.
        if (moved.Datum is null || (State.Datum is not null && !IsSame(State.HeightFrom, State.Datum)))
        {
            return moved;
        }

        if (HeightTransport.LeavesBehind(_graph, leg))
        {
            var left = _graph.DatumOf(leg.From)!;
            _notices.Add(RouteNotices.HeightNotMoved(leg.Definition, left.Id, HeightTransport.Strands(_graph, leg)));
            return moved;
        }

        return moved with
        {
            HeightFrom = moved.Datum,
        };
    }

    /// <summary>A project's copy of a system has the same code, and stands in for it.</summary>
    private bool IsSame(string? one, string other) =>
        one == other
        || (one is not null && RegisterKey.Of(_graph[one]) is { } key && key == RegisterKey.Of(_graph[other]));

    private void Require(bool fits, Operation leg)
    {
        if (!fits)
        {
            throw new InvalidOperationException($"{leg} does not fit {State}, from {_request.From} to {_request.To}.");
        }
    }
}
