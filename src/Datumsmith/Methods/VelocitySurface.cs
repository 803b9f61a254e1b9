using Datumsmith.Surfaces;

namespace Datumsmith.Methods;

/// <summary>
/// Moves a point from its own epoch to another, by a surface of velocities (IOGP 7-2, methods 1141 and 1144).
/// </summary>
/// <param name="source">The source datum's ellipsoid.</param>
/// <param name="target">The target datum's ellipsoid.</param>
/// <param name="file">The velocities east, north and up.</param>
/// <param name="toEpoch">
/// The decimal year of the results. The inverse leads from there to the epoch of the call.
/// </param>
/// <param name="translationRate">From the surface's frame to the points', in metres a year.</param>
/// <param name="rotationRate">The same in arc-seconds a year, in the position vector convention.</param>
/// <param name="scaleRate">The same in parts per million a year.</param>
public readonly struct VelocitySurface(
    Ellipsoid source,
    Ellipsoid target,
    SurfaceFile file,
    double toEpoch,
    ReadOnlySpan<double> translationRate,
    ReadOnlySpan<double> rotationRate,
    double scaleRate
) : ITimedMethod<VelocityOffset>
{
    private readonly Displacement _rates = Displacement.Of(
        translationRate,
        rotationRate,
        scaleRate,
        RotationConvention.PositionVector
    );

    Step ITimedMethod<VelocityOffset>.AsStep() =>
        new TimedStep<Drift<SurfaceVelocities>, Forwards>(new(new(file), _rates, source, target, toEpoch));
}
