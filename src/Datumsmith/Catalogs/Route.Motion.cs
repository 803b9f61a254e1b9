using Datumsmith.GroundMotion;

namespace Datumsmith;

// What a route does in time: the epoch of its results, their accuracy, and points that have their own velocities.
public sealed partial class Route
{
    private OwnMotion? _ownMotion;
    private SourcePlaces? _places;

    /// <summary>
    /// The epoch of its results, where the route fixes it: the one asked for, or a frozen datum's own. Otherwise it is
    /// the default value, and each result is at the epoch of its point.
    /// </summary>
    public CoordinateEpoch ToEpoch =>
        States[^1] is { HasOwnEpoch: true, Epoch: { } year } ? year : default(CoordinateEpoch);

    /// <summary>Whether it moves points from one epoch to another by a velocity.</summary>
    public bool HasMotion => Operations.Any(leg => leg.Steps.Any(Declarations.MotionMethods.Moves));

    internal SourcePlaces Places => _places ??= new(this);

    /// <summary>
    /// Its <see cref="Accuracy"/> for points that lie in a box. Only that of motion depends on the place.
    /// </summary>
    public double? AccuracyAt(Area extent) => AccuracyOf(_plan, extent);

    /// <summary>
    /// Transforms a point that has its own velocity, which then serves in place of any model's. The result has the
    /// velocity in the target's frame, along the same kind of axes.
    /// </summary>
    /// <exception cref="TransformException">The point cannot be computed.</exception>
    /// <exception cref="ArgumentOutOfRangeException">The velocity is over a metre a year.</exception>
    public MovingPoint Transform(MovingPoint point, CoordinateEpoch epoch = default) =>
        (_ownMotion ??= new(this)).Apply(point, Checked(epoch.DecimalYear));

    internal MotionError MotionErrorAt(double epoch) =>
        MotionError.Of(Operations, epoch, _plan.Request.HasPointVelocities);

    private static double? AccuracyOf(Routing.RoutePlan plan, Area? extent)
    {
        var request = plan.Request;
        var error = MotionError.Of(plan.Operations, request.SourceYear ?? double.NaN, request.HasPointVelocities);
        return error.IsNone || plan.Accuracy is not { } stated
            ? plan.Accuracy
            : Math.Round(stated + error.AccuracyIn(extent ?? request.Extent ?? request.Area ?? plan.Place), 9);
    }
}
