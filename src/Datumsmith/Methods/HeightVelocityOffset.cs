using Datumsmith.Surfaces;

namespace Datumsmith.Methods;

/// <summary>Carries a level between two fixed epochs, by a surface's upward velocity (IOGP 7-2, method 1113).</summary>
/// <param name="file">The velocities east, north and up.</param>
/// <param name="fromEpoch">The decimal year of the source.</param>
/// <param name="toEpoch">That of the target.</param>
public readonly struct HeightVelocityOffset(SurfaceFile file, double fromEpoch, double toEpoch) : IMethod
{
    // H' = H + (t' - t) up(phi, lambda)
    private readonly double _years = toEpoch - fromEpoch;

    static Traits IMethod.Traits => Traits.LooksUp;

    [MethodImpl(Inline)]
    PointStatus IMethod.Forward<T>(ref Point<T> point, ref Guard<T> guard) => Raise(ref point, ref guard, _years);

    [MethodImpl(Inline)]
    PointStatus IMethod.Inverse<T>(ref Point<T> point, ref Guard<T> guard) => Raise(ref point, ref guard, -_years);

    [MethodImpl(Inline)]
    private PointStatus Raise<T>(ref Point<T> point, ref Guard<T> guard, double years)
        where T : struct, ILane<T>
    {
        var status = file.Open(SurfaceKind.Velocities)
            .Interpolate(new Bilinear<T>(), point.First, point.Second, out var velocity, ref guard);
        point.Third = T.Fma(velocity.Third, years, point.Third);
        return status;
    }
}
