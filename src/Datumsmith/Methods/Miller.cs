namespace Datumsmith.Methods;

/// <summary>Miller's cylindrical projection of a sphere (Snyder 1987, chapter 11).</summary>
/// <param name="ellipsoid">The datum's ellipsoid.</param>
/// <param name="centralMeridian">Degrees.</param>
/// <param name="falseEasting">Metres.</param>
/// <param name="falseNorthing">Metres.</param>
/// <param name="authalic">Whether the sphere has the ellipsoid's surface, and not its semi-major axis.</param>
public readonly struct Miller(
    Ellipsoid ellipsoid,
    double centralMeridian,
    double falseEasting,
    double falseNorthing,
    bool authalic
) : IMethod, IProjection
{
    // x = R lambda        y = R atanh(sin(0.8 phi)) / 0.8
    private const double Squeeze = 0.8;

    /// <summary>atanh(sin 72 degrees) / 0.8.</summary>
    private const double PolarOrdinate = 2.303412543376391;

    private readonly GridOrigin _origin = new(centralMeridian, falseEasting, falseNorthing);
    private readonly double _radius =
        ellipsoid.SemiMajorAxis * (authalic ? AuthalicRatio(ellipsoid.EccentricitySquared) : 1);

    [MethodImpl(Inline)]
    PointStatus IMethod.Forward<T>(ref Point<T> point, ref Guard<T> guard)
    {
        if (!guard.Within(point.First, 90))
        {
            return PointStatus.LatitudeOutOfRange;
        }

        SinCos(T.Abs(point.First) * (Squeeze * Radians), out var sin, out var cos);
        var y = T.FlipSign(AtanhOfSine(sin, cos) * (_radius / Squeeze), point.First);
        _origin.Place(ref point, _origin.FromMeridian(point) * (Radians * _radius), y);
        return PointStatus.Ok;
    }

    [MethodImpl(Inline)]
    PointStatus IMethod.Inverse<T>(ref Point<T> point, ref Guard<T> guard)
    {
        _origin.Offset(point, out var x, out var y);
        if (!guard.Within(y, (PolarOrdinate * _radius) + GridOrigin.EdgeRounding))
        {
            return PointStatus.OutsideDomain;
        }

        TanhSech(y * (Squeeze / _radius), out var sin, out var cos);
        return _origin.LocateOnCylinder(
            ref point,
            ref guard,
            Clamp(Atan(sin, cos) * (Degrees / Squeeze), 90),
            x * (Degrees / _radius)
        );
    }

    /// <summary>The series that PROJ defines this sphere by. It is 0.2 mm from the exact radius.</summary>
    private static double AuthalicRatio(double e2) => 1 - (e2 * ((1.0 / 6) + (e2 * ((17.0 / 360) + (e2 * 67 / 3024)))));
}
