namespace Datumsmith.Methods;

/// <summary>
/// The New Zealand Map Grid (EPSG method 9811): a complex polynomial in isometric latitude and longitude, which defines
/// the grid. It is refused beyond 12 degrees of latitude or 15 of longitude from the origin, 41 S 173 E.
/// </summary>
public readonly struct NewZealandMapGrid : IMethod, IProjection
{
    // Symbols and equations of Reilly 1973, as Land Information New Zealand publishes them:
    //   dphi, dlambda   latitude and longitude from the origin, in units of 100,000 arc-seconds and in radians
    //   dpsi            the isometric latitude from the origin, = A1 dphi + ... + A10 dphi^10
    //   z               = B1 theta + ... + B6 theta^6, where theta = dpsi + i dlambda
    //   N + i E         = N0 + i E0 + a z
    // The published inverse has the same form, with C's from z to theta and D's from dpsi to dphi. It is only good to a
    // millimetre, so here it is the first guess for Newton's method.
    private const double Radius = 6378388;
    private const double Latitude = -41;
    private const double Longitude = 173;
    private const double Easting = 2510000;
    private const double Northing = 6023150;

    // The latitude series counts in units of 100,000 arc-seconds.
    private const double UnitsPerDegree = 0.036;

    static Traits IMethod.Traits => Traits.InverseInHalves;

    [MethodImpl(Inline)]
    PointStatus IMethod.Forward<T>(ref Point<T> point, ref Guard<T> guard)
    {
        T north = point.First - Latitude;
        T east = WrapDegrees(point.Second - Longitude);
        Plane(Psi(north * UnitsPerDegree), east * Radians, out var re, out var im);
        point.First = T.Fma(im, Radius, Easting);
        point.Second = T.Fma(re, Radius, Northing);
        return InRange(north, east, ref guard) ? PointStatus.Ok : PointStatus.OutsideDomain;
    }

    [MethodImpl(Inline)]
    PointStatus IMethod.BeginInverse<T>(in Point<T> point, ref Halfway<T> halfway, ref Guard<T> guard)
    {
        const int MostRounds = 8;
        const double Settled = 3e-8;
        T targetRe = (point.Second - Northing) * (1 / Radius);
        T targetIm = (point.First - Easting) * (1 / Radius);
        if (!guard.Within(targetRe, 0.25) || !guard.Within(targetIm, 0.25))
        {
            return PointStatus.OutsideDomain;
        }

        // 1. theta from z. Each round adds what z misses by, divided by the complex slope, and squares the miss.
        Series(
            new(1.3231270439, -0.577245789, 0.508307513, -0.15094762, 1.01418179, 1.9660549),
            new(0, -0.007809598, -0.112208952, 0.18200602, 1.64497696, 2.5127645),
            targetRe,
            targetIm,
            out var ratioRe,
            out var ratioIm
        );
        Multiply(ratioRe, ratioIm, targetRe, targetIm, out var psi, out var lambda);
        T miss = 1;
        for (var round = 0; round < MostRounds && !guard.HasSettled(miss, Settled); round++)
        {
            Plane(psi, lambda, out var re, out var im);
            Slope(psi, lambda, out var slopeRe, out var slopeIm);
            var missRe = targetRe - re;
            var missIm = targetIm - im;
            var norm = T.IfLess(Settled, miss, 1, 0) / T.Fma(slopeRe, slopeRe, slopeIm * slopeIm);
            psi = T.Fma(T.Fma(missRe, slopeRe, missIm * slopeIm), norm, psi);
            lambda = T.Fma(T.Fma(missIm, slopeRe, -missRe * slopeIm), norm, lambda);
            miss = T.IfLess(Settled, miss, T.Abs(missRe) + T.Abs(missIm), miss);
        }

        halfway.Keep(psi, lambda);
        return guard.Within(miss, Settled) ? PointStatus.Ok : PointStatus.OutsideDomain;
    }

    [MethodImpl(Inline)]
    PointStatus IMethod.FinishInverse<T>(ref Point<T> point, in Halfway<T> halfway, ref Guard<T> guard)
    {
        var (psi, lambda) = halfway;

        // 2. dphi from dpsi. The guess is good to 1e-5, and each round by the guess's own slope gains four digits.
        var guess = new Quintic(1.5627014243, 0.5185406398, -0.03333098, -0.1052906, -0.0368594, 0.007317);
        var units = psi * guess.At(psi);
        var unitsPerPsi = guess.DerivativeOfProduct().At(psi);
        units = T.Fma(psi - Psi(units), unitsPerPsi, units);
        units = T.Fma(psi - Psi(units), unitsPerPsi, units);

        T north = units * (1 / UnitsPerDegree);
        T east = lambda * Degrees;
        point.First = north + Latitude;
        point.Second = WrapDegrees(east + Longitude);
        return InRange(north, east, ref guard) ? PointStatus.Ok : PointStatus.OutsideDomain;
    }

    [MethodImpl(Inline)]
    private static bool InRange<T>(T north, T east, ref Guard<T> guard)
        where T : struct, ILane<T> => guard.Within(north, 12) && guard.Within(east, 15);

    /// <summary>dpsi, from the A's.</summary>
    [MethodImpl(Inline)]
    private static T Psi<T>(in T units)
        where T : struct, ILane<T>
    {
        var square = units * units;
        var high = new Quintic(0.0117879, -0.0055161, 0.0026906, -0.001333, 0.00067, -0.00034).At(units);
        var low = T.Fma(T.Fma(units, -0.02526853, 0.063294409), square, T.Fma(units, -0.1358797613, 0.6399175073));
        return units * T.Fma(high, square * square, low);
    }

    /// <summary>z, from the B's.</summary>
    [MethodImpl(Inline)]
    private static void Plane<T>(in T psi, in T lambda, out T re, out T im)
        where T : struct, ILane<T>
    {
        Series(RealB(), ImaginaryB(), psi, lambda, out var ratioRe, out var ratioIm);
        Multiply(ratioRe, ratioIm, psi, lambda, out re, out im);
    }

    [MethodImpl(InlineSinceNet9)]
    private static void Slope<T>(in T psi, in T lambda, out T re, out T im)
        where T : struct, ILane<T> =>
        Series(RealB().DerivativeOfProduct(), ImaginaryB().DerivativeOfProduct(), psi, lambda, out re, out im);

    [MethodImpl(Inline)]
    private static Quintic RealB() =>
        new(0.7557853228, 0.249204646, -0.001541739, -0.10162907, -0.26623489, -0.6870983);

    [MethodImpl(Inline)]
    private static Quintic ImaginaryB() => new(0, 0.003371507, 0.041058560, 0.01727609, -0.36249218, -1.1651967);

    /// <summary>A polynomial with complex coefficients, at x + i y.</summary>
    [MethodImpl(Inline)]
    private static void Series<T>(Quintic real, Quintic imaginary, in T x, in T y, out T re, out T im)
        where T : struct, ILane<T>
    {
        real.At(x, y, out var realRe, out var realIm);
        imaginary.At(x, y, out var imaginaryRe, out var imaginaryIm);
        re = realRe - imaginaryIm;
        im = realIm + imaginaryRe;
    }

    [MethodImpl(Inline)]
    private static void Multiply<T>(T aRe, T aIm, T bRe, T bIm, out T re, out T im)
        where T : struct, ILane<T>
    {
        re = T.Fma(aRe, bRe, -aIm * bIm);
        im = T.Fma(aRe, bIm, aIm * bRe);
    }
}
