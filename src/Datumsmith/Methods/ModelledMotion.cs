using Datumsmith.GroundMotion;

namespace Datumsmith.Methods;

/// <summary>Moves a point from its own epoch to another, by the built-in model's velocity.</summary>
/// <param name="source">The source datum's ellipsoid.</param>
/// <param name="target">The target datum's ellipsoid.</param>
/// <param name="toEpoch">
/// The decimal year of the results. The inverse leads from there to the epoch of the call.
/// </param>
/// <param name="translationRate">From ITRF2014 to the points' frame, in metres a year.</param>
/// <param name="rotationRate">The same in arc-seconds a year, in the position vector convention.</param>
/// <param name="scaleRate">The same in parts per million a year.</param>
public readonly struct ModelledMotion(
    Ellipsoid source,
    Ellipsoid target,
    double toEpoch,
    ReadOnlySpan<double> translationRate,
    ReadOnlySpan<double> rotationRate,
    double scaleRate
) : ITimedMethod<ModelledMotion.AtEpoch>
{
    private readonly Displacement _rates = Displacement.Of(
        translationRate,
        rotationRate,
        scaleRate,
        RotationConvention.PositionVector
    );

    AtEpoch ITimedMethod<AtEpoch>.At(double epoch) => new(_rates, source, target, toEpoch - epoch);

    /// <summary>The motion from one epoch.</summary>
    public readonly struct AtEpoch : IMethod
    {
        private readonly Drift<Velocities> _drift;

        internal AtEpoch(in Displacement rates, Ellipsoid source, Ellipsoid target, double years) =>
            _drift = new(default, rates, source, target, years);

        [MethodImpl(Inline)]
        PointStatus IMethod.Forward<T>(ref Point<T> point, ref Guard<T> guard) => _drift.Forward(ref point, ref guard);

        [MethodImpl(Inline)]
        PointStatus IMethod.Inverse<T>(ref Point<T> point, ref Guard<T> guard) => _drift.Inverse(ref point, ref guard);
    }

    /// <summary>Each lane's cell is read on its own.</summary>
    private readonly struct Velocities : IVelocities
    {
        [MethodImpl(HotLoop)]
        public PointStatus At<T>(in Point<T> place, out Point<T> velocity, ref Guard<T> guard)
            where T : struct, ILane<T>
        {
            var (latitudes, longitudes, _) = place;
            velocity = default;
            for (var lane = 0; lane < T.Count; lane++)
            {
                var own = MotionModel.VelocityAt(ValueIn(ref latitudes, lane), ValueIn(ref longitudes, lane));
                ValueIn(ref velocity.First, lane) = own.First;
                ValueIn(ref velocity.Second, lane) = own.Second;
                ValueIn(ref velocity.Third, lane) = own.Third;
            }

            return PointStatus.Ok;
        }
    }
}
