using Datumsmith.Surfaces;

namespace Datumsmith.Methods;

/// <summary>Moves a point between two fixed epochs, by a surface of velocities (IOGP 7-2, method 1114).</summary>
/// <param name="source">The source datum's ellipsoid.</param>
/// <param name="target">The target datum's ellipsoid.</param>
/// <param name="file">The velocities east, north and up.</param>
/// <param name="fromEpoch">The decimal year of the source.</param>
/// <param name="toEpoch">That of the target.</param>
public readonly struct VelocityOffset(
    Ellipsoid source,
    Ellipsoid target,
    SurfaceFile file,
    double fromEpoch,
    double toEpoch
) : IMethod, IHeldMethod
{
    Step IHeldMethod.AsStep() =>
        new TimedStep<Drift<SurfaceVelocities>, Forwards>(
            new(new(file), rates: default, source, target, toEpoch)
        ).HeldAt(fromEpoch);
}
