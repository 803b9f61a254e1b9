using Datumsmith.Routing;

namespace Datumsmith.Uncertainty;

/// <summary>
/// Carries a covariance through a route. With J the route's Jacobian, the result is J C J', plus d d' for the effect d
/// of each independent error of each transformation. Each effect is a central difference of the whole route, so
/// detours, inverses and kept heights need no rules of their own.
/// </summary>
internal sealed class Propagation
{
    /// <summary>An unknown error of a metre that moves the result by less than this does not reach it.</summary>
    private const double NoEffect = 1e-4;

    private const double Jump = 10;

    private readonly Route _route;
    private readonly LocalFrame _source;
    private readonly LocalFrame _target;
    private readonly List<Disturbed> _errors = [];

    public Propagation(Route route)
    {
        _route = route;
        _source = LocalFrame.Of(route.From, SiteLevelUnits.AtStart(route.Operations));
        _target = LocalFrame.Of(route.To, SiteLevelUnits.AtEnd(route.Operations));
        foreach (var shift in Operation.TransformationsOf(route.Operations).Distinct())
        {
            foreach (var error in new OperationErrors(route, shift).All())
            {
                _errors.Add(new(error, Replacing(shift, error.Steps(1)), Replacing(shift, error.Steps(-1))));
            }
        }
    }

    public UncertainPoint Apply(UncertainPoint point, double epoch)
    {
        var given = point.Covariance;
        if (given.EastEast < 0 || given.NorthNorth < 0 || given.UpUp < 0)
        {
            throw new ArgumentException("A variance cannot be negative.", nameof(point));
        }

        var start = new Point<double>(point.First, point.Second, point.Third);
        var (first, second, third) = _route.Transform(point.First, point.Second, point.Third, epoch);
        var result = new Point<double>(first, second, third);

        // At the edge of a surface only one of the two sides can be computed.
        Move? Change(Pipeline pipeline, Point<double> from)
        {
            var moved = new Point<Scalar>(from.First, from.Second, from.Third);
            return pipeline.Apply(ref moved, epoch) == PointStatus.Ok
                ? _target.Between(result, new(moved.First.Value, moved.Second.Value, moved.Third.Value))
                : null;
        }

        Move Column(Move metre) =>
            Central(
                Change(_route.Pipeline, _source.Moved(start, metre)),
                Change(_route.Pipeline, _source.Moved(start, metre * -1))
            );

        var sum = new CovarianceSum();
        AddGiven(ref sum, given, Column(new(1, 0, 0)), Column(new(0, 1, 0)), Column(new(0, 0, 1)));
        foreach (var (error, added, taken) in _errors)
        {
            var effect = Central(Change(added, start), Change(taken, start));
            if (error.Unknown == Unknown.Nothing)
            {
                var scaled = new Move(
                    effect.East * error.HorizontalScale,
                    effect.North * error.HorizontalScale,
                    effect.Up * error.VerticalScale
                );
                sum.Add(scaled, scaled, 0.5);
            }
            else
            {
                AddUnknown(ref sum, error.Unknown, effect);
            }
        }

        AddMotion(ref sum, start, epoch);
        return new(first, second, third, sum.Total);
    }

    /// <summary>A side that is far longer than the other has jumped, as over the edge of a world map.</summary>
    private static Move Central(Move? added, Move? taken) =>
        (added, taken) switch
        {
            ({ } up, { } down) when down.Length > Jump * up.Length => up,
            ({ } up, { } down) when up.Length > Jump * down.Length => down * -1,
            ({ } up, { } down) => (up + (down * -1)) * 0.5,
            ({ } up, null) => up,
            (null, { } down) => down * -1,
            _ => new(double.NaN, double.NaN, double.NaN),
        };

    /// <summary>The three moves are the columns of the Jacobian.</summary>
    private static void AddGiven(ref CovarianceSum sum, Covariance given, Move east, Move north, Move up)
    {
        var knowsPosition = double.IsFinite(given.EastEast + given.NorthNorth + given.EastNorth);
        var knowsHeight = double.IsFinite(given.UpUp);
        if (knowsPosition)
        {
            sum.Add(east, east, given.EastEast / 2);
            sum.Add(north, north, given.NorthNorth / 2);
            sum.Add(east, north, given.EastNorth);
        }
        else
        {
            sum.ForgetPosition();
        }

        if (knowsHeight)
        {
            sum.Add(up, up, given.UpUp / 2);
        }
        else
        {
            sum.ForgetHeight();
        }

        if (knowsPosition && knowsHeight)
        {
            sum.Add(east, up, given.EastUp);
            sum.Add(north, up, given.NorthUp);
        }
    }

    /// <summary>
    /// An unknown height moves a position by some 30 parts in a million of itself, which is left out.
    /// </summary>
    private static void AddUnknown(ref CovarianceSum sum, Unknown unknown, Move effect)
    {
        if (unknown == Unknown.Position && !(double.Hypot(effect.East, effect.North) < NoEffect))
        {
            sum.ForgetPosition();
        }

        if (unknown == Unknown.Height && !(Math.Abs(effect.Up) < NoEffect))
        {
            sum.ForgetHeight();
        }
    }

    /// <summary>A velocity's error is alike in every horizontal direction, so no grid's turn changes it.</summary>
    private void AddMotion(ref CovarianceSum sum, Point<double> start, double epoch)
    {
        if (_route.MotionErrorAt(epoch) is not { IsNone: false } error)
        {
            return;
        }

        var (latitude, longitude) = _route.Places.Of(start);
        var (horizontal, vertical) = error.At(latitude, longitude);
        var keepsLevels = _route.From.Vertical is not null && _route.To.Vertical is not null;
        foreach (
            var move in (ReadOnlySpan<Move>)
                [new(horizontal, 0, 0), new(0, horizontal, 0), new(0, 0, keepsLevels ? 0 : vertical)]
        )
        {
            sum.Add(move, move, 0.5);
        }
    }

    /// <summary>The route with other steps for one of its transformations.</summary>
    private Pipeline Replacing(TransformationDefinition shift, Step[] published)
    {
        var graph = _route.Catalog.Graph;
        Step[] StepsOf(Operation leg)
        {
            if (leg.Definition != shift)
            {
                return _route.Build(StepPlanner.Plan(graph, [leg]));
            }

            var held = leg.Epoch is { } year ? Array.ConvertAll(published, step => step.HeldAt(year)) : published;
            return leg.IsReversed ? new Pipeline(held).ReversedSteps() : held;
        }

        return _route.Assemble(stage =>
            [
                .. _route.Build(stage.Steps.SkipLast(StepPlanner.Plan(graph, stage.Legs).Count)),
                .. stage.Legs.SelectMany(StepsOf),
            ]
        );
    }

    /// <summary>The route with an error added, and with it taken away.</summary>
    private sealed record Disturbed(OperationError Error, Pipeline Added, Pipeline Taken);

    private struct CovarianceSum
    {
        public Covariance Total { get; private set; }

        /// <summary>Adds weight (a b' + b a').</summary>
        public void Add(Move a, Move b, double weight) =>
            Total = new(
                Total.EastEast + (2 * weight * a.East * b.East),
                Total.NorthNorth + (2 * weight * a.North * b.North),
                Total.UpUp + (2 * weight * a.Up * b.Up),
                Total.EastNorth + (weight * ((a.East * b.North) + (a.North * b.East))),
                Total.EastUp + (weight * ((a.East * b.Up) + (a.Up * b.East))),
                Total.NorthUp + (weight * ((a.North * b.Up) + (a.Up * b.North)))
            );

        public void ForgetPosition() =>
            Total = new(double.NaN, double.NaN, Total.UpUp, double.NaN, double.NaN, double.NaN);

        public void ForgetHeight() =>
            Total = Total with { UpUp = double.NaN, EastUp = double.NaN, NorthUp = double.NaN };
    }
}
