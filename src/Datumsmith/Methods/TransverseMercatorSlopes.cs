namespace Datumsmith.Methods;

/// <summary>
/// Turns a small change of latitude and longitude into one of easting and northing, from what the projection's inverse has
/// already computed. It takes under half the time of the projection, and is within 0.15 micrometres of it for a change of
/// up to 12 m times the cosine of the latitude, within 600 km of the central meridian.
/// </summary>
internal readonly struct TransverseMercatorSlopes
{
    // The symbols are those of TransverseMercator, and psi is the isometric latitude. The projection is conformal, so
    // N + i E is an analytic function of psi + i lambda. Its derivative is k0 A (dz / dz') cos z' (Karney 2011, 23).
    //
    // With u = dphi (dpsi / dphi) and v = dlambda, a change of latitude gives dpsi = u + u^2 sin chi / 2. The derivative
    // itself changes by the factor 1 - (u + i v) sin z' / 2 half way. These second-order terms are those of the sphere.
    private const double GreatestChange = 2e-6;
    private const double GreatestEta = 0.1;

    private readonly double _radius;
    private readonly Quintic _slope;

    /// <summary>dchi / dphi for each degree, by the conformal latitude.</summary>
    private readonly Quintic _conformalSlope;

    public TransverseMercatorSlopes(Ellipsoid ellipsoid, double radius, KruegerSeries alpha)
    {
        var e2 = ellipsoid.EccentricitySquared;
        var offset = ConformalLatitude.GeodeticOffset(ellipsoid);
        double ConformalSlope(double sinChi, double cosChi)
        {
            var (sin, cos) = Math.SinCos(
                Math.Atan2(sinChi, cosChi) + (sinChi * cosChi * offset.At<Scalar>(sinChi).Value)
            );
            return Radians * cosChi * (1 - e2) / ((1 - (e2 * sin * sin)) * cos);
        }

        _radius = radius;
        _slope = alpha.ShortSlope();
        _conformalSlope = new LatitudeSeries(ellipsoid, ConformalSlope).Quintic;
    }

    /// <summary>Returns the lanes for which that does not hold, or whose change is NaN.</summary>
    /// <param name="halfway">What the first half of the inverse left.</param>
    /// <param name="north">The change of latitude, in degrees.</param>
    /// <param name="east">That of longitude.</param>
    /// <param name="grid">The point on the grid, whose easting and northing are changed.</param>
    [MethodImpl(Inline)]
    public int Shift<T>(in Halfway<T> halfway, T north, T east, ref Point<T> grid)
        where T : struct, ILane<T>
    {
        // 1. The change on the conformal sphere's Mercator, where cos chi = |cos z'| / cosh eta'. The conformal slope
        // changes slowly, so a series does for its sin^2 chi = sin^2 xi' / (1 + sinh^2 eta').
        var (_, sinXi, cosXi, sinhEta, coshEta) = halfway;
        T sinh2 = sinhEta * sinhEta;
        var argument = T.Fma(sinXi * sinXi, T.Fma(sinh2 - 1, sinh2, 1), -0.5);
        T u = north * coshEta * _conformalSlope.At(argument) / T.Sqrt(T.Fma(cosXi, cosXi, sinh2));
        T v = east * Radians;

        // 2. The second-order terms. sin xi' stands for sin chi and for the real part of sin z'.
        T sinIm = cosXi * sinhEta;
        T halfV = v * 0.5;
        var up = T.Fma(u, T.Fma(sinIm, v, 1), sinXi * halfV * v);
        var across = T.Fma(-u, T.Fma(sinIm * 0.5, u, sinXi * v), T.Fma(sinIm * halfV, v, v));

        // 3. The derivative, as re - i minusIm.
        T cosRe = cosXi * coshEta;
        T cosMinusIm = sinXi * sinhEta;
        Derivative(cosRe, cosMinusIm, out var re, out var minusIm);
        grid.First = T.Fma((re * across) - (minusIm * up), _radius, grid.First);
        grid.Second = T.Fma(T.Fma(re, up, minusIm * across), _radius, grid.Second);
        return T.Outside(T.Abs(u) + T.Abs(v), GreatestChange) | T.Outside(sinhEta, GreatestEta);
    }

    /// <summary>(dz / dz') cos z'. The coefficients are real, so it may be computed on the conjugates.</summary>
    [MethodImpl(Inline)]
    private void Derivative<T>(in T cosRe, in T cosIm, out T re, out T im)
        where T : struct, ILane<T>
    {
        T twice = cosRe + cosRe;
        _slope.CubicAt(
            T.Fma(twice, cosRe, T.Fma(cosIm * cosIm, -2, -1)),
            (twice + twice) * cosIm,
            out var slopeRe,
            out var slopeIm
        );
        re = (cosRe * slopeRe) - (cosIm * slopeIm);
        im = T.Fma(cosRe, slopeIm, cosIm * slopeRe);
    }
}
