namespace Datumsmith.Methods;

/// <summary>
/// Lambert's azimuthal equal-area projection in any aspect (IOGP 7-2, methods 9820 and 1027). The point opposite the
/// origin is refused.
/// </summary>
public readonly struct LambertAzimuthalEqualArea : IMethod, IProjection
{
    // On the authalic sphere of radius R, turned so that the origin is on top:
    //   B = R sqrt(2 / (1 + up))        x = B D east        y = (B / D) north
    // D = nu0 cos phi0 / (R cos beta0) makes the scale at the origin the same in every direction.
    private readonly GridOrigin _origin;
    private readonly AuthalicLatitude _authalic;
    private readonly Tilt _centre;
    private readonly double _eastRadius;
    private readonly double _northRadius;

    /// <summary>
    /// Angles are in degrees and lengths in metres. The spherical form takes the ellipsoid's latitudes as if they were
    /// on the sphere of the same area.
    /// </summary>
    public LambertAzimuthalEqualArea(
        Ellipsoid ellipsoid,
        double centralMeridian,
        double latitudeOfOrigin,
        double falseEasting,
        double falseNorthing,
        bool spherical
    )
    {
        var shape = spherical ? new(new AuthalicLatitude(ellipsoid).Radius, 0) : ellipsoid;
        _origin = new(centralMeridian, falseEasting, falseNorthing);
        _authalic = new(shape);
        _authalic.Of<Scalar>(latitudeOfOrigin, out var sin, out var cos);
        _centre = new(sin.Value, cos.Value);
        _eastRadius = shape.PrimeVerticalRadius(latitudeOfOrigin) / _authalic.CosineRatio(latitudeOfOrigin);
        _northRadius = _authalic.Radius * _authalic.Radius / _eastRadius;
    }

    static Traits IMethod.Traits => Traits.InverseInHalves;

    [MethodImpl(Inline)]
    PointStatus IMethod.Forward<T>(ref Point<T> point, ref Guard<T> guard)
    {
        if (!guard.Within(point.First, 90))
        {
            return PointStatus.LatitudeOutOfRange;
        }

        _authalic.Of(point.First, out var sin, out var cos);
        var vector = _centre.FromGlobe(sin, cos, _origin.FromMeridian(point));
        var scale = T.Sqrt(2 / Tilt.AboveAntipode(vector));
        _origin.Place(ref point, vector.East * scale * _eastRadius, vector.North * scale * _northRadius);
        return guard.Within(scale, 1e6) ? PointStatus.Ok : PointStatus.OutsideDomain;
    }

    [MethodImpl(Inline)]
    PointStatus IMethod.BeginInverse<T>(in Point<T> point, ref Halfway<T> halfway, ref Guard<T> guard)
    {
        // The distance from the origin is the chord 2 sin(c / 2) of the angle c at the sphere's centre.
        _origin.Offset(point, out var x, out var y);
        x *= 1 / _eastRadius;
        y *= 1 / _northRadius;
        var halfChord = Hypot(x, y) * 0.5;
        if (!guard.Within(halfChord, 1))
        {
            return PointStatus.OutsideDomain;
        }

        var cosHalf = CosineOf(halfChord);
        halfway.Keep(x * cosHalf, y * cosHalf, T.Fma(halfChord * halfChord, -2, 1));
        return PointStatus.Ok;
    }

    [MethodImpl(Inline)]
    PointStatus IMethod.FinishInverse<T>(ref Point<T> point, in Halfway<T> halfway, ref Guard<T> guard)
    {
        var (east, north, up) = halfway;
        _centre.ToGlobe<T>(new(east, north, up), out var sin, out var cos, out var fromMeridian);
        _origin.Locate(ref point, _authalic.ToLatitude(sin, cos), fromMeridian);
        return PointStatus.Ok;
    }
}
