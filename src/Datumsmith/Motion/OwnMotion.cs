using Datumsmith.Declarations;
using Datumsmith.Methods;
using Datumsmith.Routing;
using Datumsmith.Uncertainty;

namespace Datumsmith.GroundMotion;

/// <summary>Takes points that have their own velocities through a route.</summary>
/// <remarks>
/// Each step of motion would move a point by its years times the velocity in its frame. Those moves are a few metres at
/// most, and the frames' axes are as good as parallel. So their sum is added at the start, and the route runs without
/// them.
/// </remarks>
internal sealed class OwnMotion
{
    private readonly Route _route;
    private readonly SourcePlaces _places;
    private readonly Pipeline _withoutMotion;
    private readonly List<Stretch> _stretches = [];
    private readonly Displacement _ratesToTarget;
    private readonly bool _movesHeights;

    public OwnMotion(Route route)
    {
        _route = route;
        _places = route.Places;
        _withoutMotion = route.Assemble(stage =>
            route.Build(stage.Steps.Where(step => !MotionMethods.Moves(step.Call)))
        );
        _movesHeights = route.From.Vertical is null || route.To.Vertical is null;

        var graph = route.Catalog.Graph;
        FrameRates? RatesOf(string id) => graph.DatumOf(id) is { } datum ? graph.Frames.RatesOf(datum) : null;
        var ofSource = graph.Frames.RatesOf(_places.Datum);
        var rates = FrameRates.None;
        foreach (var leg in route.Stages.Where(stage => !stage.KeepsPosition).SelectMany(stage => stage.Legs))
        {
            foreach (var step in leg.StepsAsRun)
            {
                // The built-in model's step says which frame it is in, even in the middle of a leg.
                rates =
                    step.Spec == MotionMethods.GroundMotion && ofSource is not null
                        ? FrameRates.In(step).Minus(ofSource)
                        : rates.Plus(FrameRates.Along([step]));
                if (MotionMethods.Moves(step))
                {
                    _stretches.Add(new(step, leg.Epoch, rates.AsDisplacement()));
                }
            }

            rates = ofSource is not null && RatesOf(leg.To) is { } known ? known.Minus(ofSource) : rates;
        }

        _ratesToTarget = rates.AsDisplacement();
    }

    public MovingPoint Apply(MovingPoint point, double epoch)
    {
        point.Velocity.Check();
        var given = new Point<double>(point.First, point.Second, point.Third);
        var (latitude, longitude) = _places.Of(given);

        Move sum = default;
        foreach (var (step, held, rates) in _stretches)
        {
            var (east, north, up, _) = point.Velocity.Plus(rates, latitude, longitude);
            sum += new Move(east, north, _movesHeights ? up : 0) * MotionMethods.YearsOf(step, held ?? epoch);
        }

        var (first, second, third) = _stretches.Count == 0 ? given : _places.Moved(given, sum);
        var result = new Point<Scalar>(first, second, third);
        if (
            (_stretches.Count == 0 ? _route.Pipeline : _withoutMotion).Apply(ref result, epoch)
            is var status
                and not PointStatus.Ok
        )
        {
            Pipeline.Throw(status, point.First, point.Second, point.Third);
        }

        var velocity = point.Velocity.Plus(_ratesToTarget, latitude, longitude);
        return new(
            result.First.Value,
            result.Second.Value,
            result.Third.Value,
            point.Velocity.IsGeocentric ? velocity.ToGeocentric(latitude, longitude) : velocity
        );
    }

    /// <summary>
    /// A step of motion, the epoch that it is held at, and the rates from the source's frame to its own.
    /// </summary>
    private sealed record Stretch(MethodCall Step, double? Held, Displacement Rates);
}
