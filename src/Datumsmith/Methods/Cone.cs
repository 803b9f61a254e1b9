namespace Datumsmith.Methods;

/// <summary>The polar geometry that the conic projections share. Radii take the sign of the cone's constant.</summary>
internal readonly struct Cone(double constant, double centralMeridian, double apexEasting, double apexNorthing)
{
    // With n the cone's constant, rho a parallel's radius on the map, and lambda the longitude from the central
    // meridian (Snyder 1987, chapters 14 and 15):
    //   theta = n lambda        E = E of the apex + rho sin theta        N = N of the apex - rho cos theta
    private readonly double _degreesPerRadian = Degrees / constant;
    private readonly double _psiPerLog = -0.5 / constant;

    public double Constant => constant;

    /// <summary>Snyder's m: the radius of a parallel in units of the semi-major axis.</summary>
    public static double ParallelRadius(Ellipsoid ellipsoid, double latitude) =>
        Math.Cos(latitude * Radians) * ellipsoid.PrimeVerticalRadius(latitude) / ellipsoid.SemiMajorAxis;

    [MethodImpl(Inline)]
    public void Place<T>(T radius, T longitude, ref Point<T> point)
        where T : struct, ILane<T>
    {
        SinCosDegrees(WrapDegrees(longitude - centralMeridian) * constant, out var sin, out var cos);
        point.First = T.Fma(radius, sin, apexEasting);
        point.Second = T.Fma(-radius, cos, apexNorthing);
    }

    /// <summary>Finds the radius squared, and refuses the gap where the cone was cut open.</summary>
    [MethodImpl(Inline)]
    public bool Locate<T>(in Point<T> point, out T radius2, out T longitude, ref Guard<T> guard)
        where T : struct, ILane<T>
    {
        var x = T.FlipSign(point.First - apexEasting, constant);
        var y = T.FlipSign(apexNorthing - point.Second, constant);
        radius2 = T.Fma(x, x, y * y);

        // Within rounding of the apex there is no direction, and so no gap.
        var fromMeridian = T.IfLess(radius2, 1e-14, 0, Atan2(x, y) * _degreesPerRadian);
        longitude = WrapDegrees(fromMeridian + centralMeridian);
        return guard.Within(fromMeridian, 180 + 1e-9);
    }

    /// <summary>
    /// The isometric latitude of a conformal cone's parallel. At the apex it is the pole's to the last digit.
    /// </summary>
    [MethodImpl(Inline)]
    public T PsiAt<T>(T radius2, double equatorRadius)
        where T : struct, ILane<T> => LogOfRatio(radius2 + 1e-200, equatorRadius * equatorRadius) * _psiPerLog;
}
