using Datumsmith.Surfaces;

namespace Datumsmith.Methods;

/// <summary>
/// A height corrected by a bilinearly interpolated surface: H = h - N for a geoid (IOGP 7-2, method 9665), or plus the
/// value of a relationship grid between two vertical datums (method 1084).
/// </summary>
/// <param name="file">The surface.</param>
/// <param name="subtract">True for a geoid.</param>
public readonly struct HeightSurface(SurfaceFile file, bool subtract) : IMethod
{
    // h is the ellipsoidal height, H a gravity-related one, and N the geoid's height above the ellipsoid.
    // A geoid:              H = h - N(phi, lambda)
    // A relationship grid:  H' = H + value(phi, lambda)
    private readonly double _sign = subtract ? -1 : 1;

    static Traits IMethod.Traits => Traits.LooksUp;

    [MethodImpl(Inline)]
    PointStatus IMethod.Forward<T>(ref Point<T> point, ref Guard<T> guard) => Raise(ref point, ref guard, _sign);

    [MethodImpl(Inline)]
    PointStatus IMethod.Inverse<T>(ref Point<T> point, ref Guard<T> guard) => Raise(ref point, ref guard, -_sign);

    [MethodImpl(Inline)]
    private PointStatus Raise<T>(ref Point<T> point, ref Guard<T> guard, double sign)
        where T : struct, ILane<T>
    {
        var status = file.Heights.Interpolate(new Bilinear<T>(), point.First, point.Second, out var values, ref guard);
        point.Third = T.Fma(values.First, sign, point.Third);
        return status;
    }
}
