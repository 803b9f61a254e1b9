using Datumsmith.Declarations;
using Datumsmith.Notices;

namespace Datumsmith.Routing;

/// <summary>Settles where along the position's chain a point is moved in time, and by what.</summary>
/// <remarks>
/// It walks the chain, and knows at each stop what epoch the coordinates are at. Where the next leg or the target needs
/// another, it adds motion in one of the frames since the last leg that fixed an epoch. The choice of frame does not
/// depend on the direction, so the way back is the exact inverse.
/// </remarks>
internal sealed class MotionPlacement
{
    private readonly DatumGraph _graph;
    private readonly RouteRequest _request;
    private readonly TransformationDefinition? _named;
    private readonly Timeline _line;

    /// <summary>The first stop where motion may still go.</summary>
    private int _firstStop;

    /// <summary>Whether the coordinates are on a fixed datum that has no epoch, and nobody has given one.</summary>
    private bool _isUndated;

    private MotionPlacement(
        DatumGraph graph,
        RouteRequest request,
        List<Operation> chain,
        TransformationDefinition? named
    )
    {
        _graph = graph;
        _request = request;
        _named = named;
        _line = new(chain) { Legs = [] };
    }

    private double? Now => _line.Epochs[^1];

    private DatumDefinition? Start => _graph.NearestDatum(_request.From.Horizontal.Id);

    private DatumDefinition? End => _graph.NearestDatum(_request.To.Horizontal.Id);

    /// <param name="graph">What is known.</param>
    /// <param name="request">Has the epochs.</param>
    /// <param name="chain">The position's legs.</param>
    /// <param name="named">The model of motion that the request names, if any.</param>
    public static Timeline Place(
        DatumGraph graph,
        RouteRequest request,
        List<Operation> chain,
        TransformationDefinition? named
    )
    {
        if (request.IsBackwards)
        {
            var forwards = request with { From = request.To, To = request.From, IsBackwards = false };
            return Place(graph, forwards, Operation.Backwards(chain), named).Backwards();
        }

        if (request.FixesEpoch || named is not null)
        {
            return new MotionPlacement(graph, request, chain, named).Walk();
        }

        return request.HasEpoch || chain.Exists(leg => leg.IsTimed) ? WithoutMotion(graph, chain) : new(chain);
    }

    private static Timeline WithoutMotion(DatumGraph graph, List<Operation> chain)
    {
        List<double?> epochs = [null];
        foreach (var effect in chain.Select(leg => EpochEffect.Of(graph, leg)))
        {
            epochs.Add(effect.Frees ? null : effect.Gives ?? epochs[^1]);
        }

        return new(chain) { Epochs = epochs };
    }

    private Timeline Walk()
    {
        var own = Start is null ? null : _graph.Frames.PublishedEpoch(Start);
        if (_request.IsSourcePublished && own is null)
        {
            return _line with { Obstacle = MotionNotices.NoOwnEpoch(Start ?? _request.From.Horizontal) };
        }

        if (TargetYear(own) is not { } target)
        {
            return _line with { Obstacle = MotionNotices.NoOwnEpoch(End ?? _request.To.Horizontal) };
        }

        Begin(own, target);
        foreach (var leg in _line.Chain)
        {
            var effect = EpochEffect.Of(_graph, leg);
            if (effect.Takes is { } needed && !_isUndated && Reach(needed) is { } obstacle)
            {
                return _line with { Obstacle = obstacle };
            }

            _line.Legs.Add(leg.HeldAt(effect.Frees ? target : Now));
            _line.Epochs.Add(effect.Frees ? target : effect.Gives ?? Now);
            _firstStop = (effect.Takes ?? effect.Gives) is null ? _firstStop : _line.Legs.Count;
            _isUndated &= Now is null && !leg.IsTimed;
        }

        return _line with
        {
            Obstacle = _isUndated ? MotionNotices.Undated(Start ?? _request.From.Horizontal) : Reach(target),
        };
    }

    /// <summary>
    /// Without one of its own, the target's epoch is the source's, or that which a named model leads to.
    /// </summary>
    private double? TargetYear(double? ownOfSource)
    {
        if (_request is { IsTargetPublished: false, TargetYear: null } && _named is null or { IsProjects: true })
        {
            return _named
                    ?.Steps.Where(MotionMethods.Moves)
                    .Select(step => (double?)step.Number(MotionMethods.ToEpoch))
                    .FirstOrDefault()
                ?? ownOfSource;
        }

        return _request.TargetYear
            ?? (End is null ? null : _graph.Frames.PublishedEpoch(End))
            ?? _line.Chain.Select(leg => EpochEffect.Of(_graph, leg).Gives).LastOrDefault(year => year is not null);
    }

    /// <summary>Coordinates on a fixed datum that nobody has dated are its published ones.</summary>
    private void Begin(double? own, double target)
    {
        // Beside a frozen datum's coordinates, the points' own epochs can only say when they were observed.
        var isFrozen = Start is not null && _graph.Frames.IsFrozen(Start);
        var arePerPoint = _request is { HasPointEpochs: true, IsSourcePublished: false } && !isFrozen;
        var isDated = _request.SourceYear is not null || arePerPoint;
        var isAtOwn = _request.IsSourcePublished || (!isDated && (Start is null || !_graph.Frames.Moves(Start)));
        var staysAtTarget = _request.SourceYear == target && !arePerPoint;
        _line.Epochs.Add(
            isAtOwn ? own
            : staysAtTarget ? target
            : null
        );
        _isUndated = isAtOwn && own is null;
        if (own is not { } published)
        {
            return;
        }

        if (isFrozen && _request.SourceYear is { } year && year != published)
        {
            _line.Notices.Add(MotionNotices.FrozenAtOtherEpoch(Start!, published, year));
        }
        else if (isAtOwn && _request.HasPointEpochs)
        {
            _line.Notices.Add(MotionNotices.PointEpochsUnused(Start!, published));
        }
        else if (isAtOwn && !isFrozen && !_request.IsSourcePublished && published != target)
        {
            _line.Notices.Add(MotionNotices.EpochAssumed(Start!, published));
        }
    }

    /// <summary>Brings the coordinates to an epoch. Returns why that cannot be done, or null.</summary>
    private string? Reach(double year)
    {
        if (Now == year)
        {
            return null;
        }

        var stops = Enumerable
            .Range(_firstStop, _line.Legs.Count - _firstStop + 1)
            .Where(stop => SystemAt(stop) is DatumDefinition)
            .ToList();
        if (stops.Count == 0 && _graph.DatumOf(SystemAt(_firstStop).Id) is { } beneath)
        {
            // The chain stays on one map grid, so it goes down to the grid's datum and back.
            var down = _graph.Declared(SystemAt(_firstStop).Id, beneath.Id)!;
            Insert(_firstStop, [.. down, .. Operation.Backwards(down)], Now);
            stops.Add(_firstStop + down.Count);
        }

        DatumDefinition DatumAt(int stop) => (DatumDefinition)SystemAt(stop);
        var models = new MotionModels(_graph);
        var wantsAgencys = _request is { Best: true, HasPointVelocities: false };
        TransformationDefinition?[] choices = _named is not null
            ? [_named]
            : [.. wantsAgencys ? models.For(_request, stops.ConvertAll(stop => DatumAt(stop).Id)) : [], null];
        foreach (var model in choices)
        {
            var inOrder = stops
                .OrderBy(stop => DatumAt(stop).Id != model?.To)
                .ThenBy(stop => !_graph.Facts.Of(DatumAt(stop)).IsMoving)
                .ThenBy(stop => !_graph.Frames.Moves(DatumAt(stop)))
                .ThenBy(stop => DatumAt(stop).Id, StringComparer.Ordinal);
            foreach (var stop in inOrder)
            {
                if (models.Legs(model, DatumAt(stop), year) is { } legs)
                {
                    Insert(stop, legs.ConvertAll(leg => leg.HeldAt(Now)), year);
                    _line.Models.AddRange(new[] { model }.OfType<TransformationDefinition>());
                    return null;
                }
            }
        }

        var here = _graph.NearestDatum(SystemAt(_line.Legs.Count).Id);
        return MotionNotices.NoFrame(
            here ?? SystemAt(_line.Legs.Count),
            here is null ? null : _graph.Frames.PublishedEpoch(here)
        );
    }

    private Definition SystemAt(int stop) => _graph[stop == 0 ? _request.From.Horizontal.Id : _line.Legs[stop - 1].To];

    /// <summary>Adds legs at a stop. From their end on, the coordinates are at a new epoch.</summary>
    private void Insert(int stop, List<Operation> legs, double? year)
    {
        for (var later = stop; later < _line.Legs.Count; later++)
        {
            _line.Legs[later] = (_line.Legs[later] with { Epoch = null }).HeldAt(year);
            _line.Epochs[later + 1] = year;
        }

        _line.Legs.InsertRange(stop, legs);
        _line.Epochs.InsertRange(stop + 1, legs.Select(_ => year));
    }
}
