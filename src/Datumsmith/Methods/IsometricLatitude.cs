namespace Datumsmith.Methods;

/// <summary>
/// The isometric latitude psi, on which every conformal projection is built (Snyder 1987, chapter 3).
/// </summary>
internal readonly struct IsometricLatitude
{
    // With the latitude phi and the eccentricity e:  psi = -ln tan(pi/4 - phi/2) - e atanh(e sin phi)
    // The conformal latitude chi is that with the same psi on a sphere:  tan(pi/4 - chi/2) = exp(-psi)
    private readonly LatitudeSeries _excessOverSine;
    private readonly LatitudeSeries _geodeticOffset;

    public IsometricLatitude(Ellipsoid ellipsoid)
    {
        var e = Math.Sqrt(ellipsoid.EccentricitySquared);
        Eccentricity = e;
        _excessOverSine = new(ellipsoid, (sin, _) => e * Math.Atanh(e * sin) / sin);
        _geodeticOffset = ConformalLatitude.GeodeticOffset(ellipsoid);
    }

    public double Eccentricity { get; }

    /// <summary>The tangent of half the angle to the nearer pole, which keeps its digits there.</summary>
    [MethodImpl(Inline)]
    public static void HalfColatitude<T>(T latitude, out T rise, out T run)
        where T : struct, ILane<T> => Tangent((90 - T.Abs(latitude)) * (Radians / 2), out rise, out run);

    /// <summary>psi of a latitude in degrees. It is exactly zero on the equator, and infinite at a pole.</summary>
    [MethodImpl(Inline)]
    public T Of<T>(T latitude)
        where T : struct, ILane<T>
    {
        HalfColatitude(latitude, out var rise, out var run);
        return Of(latitude, rise, run);
    }

    /// <summary>The same, where <see cref="HalfColatitude"/> is known.</summary>
    [MethodImpl(Inline)]
    public T Of<T>(T latitude, T rise, T run)
        where T : struct, ILane<T>
    {
        var psi = LogOfRatio(run, rise);
        if (Eccentricity != 0)
        {
            SinCosOfDouble(rise, run, out _, out var sin);
            psi = T.Fma(-sin, _excessOverSine.At(sin), psi);
        }

        return T.FlipSign(T.IfLess(0, rise, T.IfLess(0, T.Abs(latitude), psi, 0), double.PositiveInfinity), latitude);
    }

    /// <summary>The latitude in degrees.</summary>
    [MethodImpl(Inline)]
    public T ToLatitude<T>(T psi)
        where T : struct, ILane<T>
    {
        ExpAsRatio(-T.Abs(psi), out var rise, out var run);
        return ToLatitude(psi, rise, run);
    }

    /// <summary>The same, where exp(-|psi|) is known as rise / run.</summary>
    [MethodImpl(Inline)]
    public T ToLatitude<T>(T psi, T rise, T run)
        where T : struct, ILane<T>
    {
        var phi = T.Fma(AtanOfRatio(rise, run), -2, Math.PI / 2);
        if (Eccentricity != 0)
        {
            SinCosOfDouble(rise, run, out var cosChi, out var sinChi);
            phi = T.Fma(sinChi * cosChi, _geodeticOffset.At(sinChi), phi);
        }

        // Adding zero makes the equator 0, never -0.
        return T.Fma(T.FlipSign(phi, psi), Degrees, 0);
    }
}
