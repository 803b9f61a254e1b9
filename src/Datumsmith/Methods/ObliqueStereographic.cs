namespace Datumsmith.Methods;

/// <summary>
/// The double stereographic projection: from Gauss's sphere to the plane (IOGP 7-2, method 9809). The point opposite
/// the origin is refused.
/// </summary>
public readonly struct ObliqueStereographic : IMethod, IProjection
{
    // With R the sphere's radius and k the scale factor:  (x, y) = 2 R k (east, north) / (1 + up)
    private readonly GridOrigin _origin;
    private readonly GaussSphere _sphere;
    private readonly double _diameter;

    /// <summary>Angles are in degrees and lengths in metres.</summary>
    public ObliqueStereographic(
        Ellipsoid ellipsoid,
        double centralMeridian,
        double latitudeOfOrigin,
        double scaleFactor,
        double falseEasting,
        double falseNorthing
    )
    {
        _origin = new(centralMeridian, falseEasting, falseNorthing);
        _sphere = new(ellipsoid, latitudeOfOrigin);
        _diameter = 2 * _sphere.Radius * scaleFactor;
    }

    static Traits IMethod.Traits => Traits.InHalves;

    [MethodImpl(Inline)]
    PointStatus IMethod.BeginForward<T>(in Point<T> point, ref Halfway<T> halfway, ref Guard<T> guard) =>
        _sphere.FromEllipsoid(point.First, _origin.FromMeridian(point), ref halfway, ref guard);

    [MethodImpl(Inline)]
    PointStatus IMethod.FinishForward<T>(ref Point<T> point, in Halfway<T> halfway, ref Guard<T> guard)
    {
        var vector = _sphere.Centre.FromGlobe(halfway);
        var scale = _diameter / Tilt.AboveAntipode(vector);
        _origin.Place(ref point, vector.East * scale, vector.North * scale);
        return guard.Within(scale, _diameter * 1e12) ? PointStatus.Ok : PointStatus.OutsideDomain;
    }

    [MethodImpl(Inline)]
    PointStatus IMethod.BeginInverse<T>(in Point<T> point, ref Halfway<T> halfway, ref Guard<T> guard)
    {
        _origin.Offset(point, out var x, out var y);
        x /= _diameter;
        y /= _diameter;
        var onePlusUp = 2 / T.Fma(x, x, T.Fma(y, y, 1));
        LocalVector<T> vector = new(x * onePlusUp, y * onePlusUp, onePlusUp - 1);
        _sphere.Centre.ToGlobe(vector, ref halfway);
        return guard.Within(x + y, double.MaxValue) ? PointStatus.Ok : PointStatus.OutsideDomain;
    }

    [MethodImpl(Inline)]
    PointStatus IMethod.FinishInverse<T>(ref Point<T> point, in Halfway<T> halfway, ref Guard<T> guard) =>
        _sphere.ToEllipsoid(halfway, _origin, ref point);
}
