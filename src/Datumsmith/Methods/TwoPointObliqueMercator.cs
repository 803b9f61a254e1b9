namespace Datumsmith.Methods;

/// <summary>
/// Hotine's oblique Mercator along the line through two points (Snyder 1987, chapter 9). As in PROJ, the false origin is
/// where that line reaches the latitude of origin. If it never does, every point is refused.
/// </summary>
public readonly struct TwoPointObliqueMercator : IMethod, IProjection
{
    // On Gauss's sphere, with chi the latitude and longitudes n times the ellipsoid's, the line is a great circle that
    // crosses the equator at lambda0 with the azimuth gamma0:
    //   tan chi tan gamma0 = sin n (lambda - lambda0)        sin azimuth = sin gamma0 / cos chi
    private readonly HotineObliqueMercator _hotine;

    /// <summary>Angles are in degrees and lengths in metres. Each point is a latitude and a longitude.</summary>
    public TwoPointObliqueMercator(
        Ellipsoid ellipsoid,
        double latitudeOfOrigin,
        ReadOnlySpan<double> firstPoint,
        ReadOnlySpan<double> secondPoint,
        double scaleFactor,
        double falseEasting,
        double falseNorthing
    )
    {
        var sphere = new GaussSphere(ellipsoid, latitudeOfOrigin);
        var n = sphere.LongitudeRatio;
        var tan1 = sphere.TangentOfLatitude(firstPoint[0]);
        var tan2 = sphere.TangentOfLatitude(secondPoint[0]);
        var halfSpan = Math.IEEERemainder(firstPoint[1] - secondPoint[1], 360) * Radians / 2;
        var middle = (firstPoint[1] * Radians) - halfSpan;

        var fromCrossing = Math.Atan(Math.Tan(n * halfSpan) * (tan1 + tan2) / (tan1 - tan2));
        var tanGamma0 =
            Math.Abs(tan1) > Math.Abs(tan2)
                ? Math.Sin(fromCrossing + (n * halfSpan)) / tan1
                : Math.Sin(fromCrossing - (n * halfSpan)) / tan2;

        var centre = sphere.Centre;
        var toCentre = Math.Asin(centre.SinCentre / centre.CosCentre * tanGamma0);
        var azimuth = Math.Asin(Math.Sin(Math.Atan(tanGamma0)) / centre.CosCentre) * Degrees;
        var centralMeridian = (middle + ((toCentre - fromCrossing) / n)) * Degrees;
        _hotine = new(
            ellipsoid,
            centralMeridian,
            latitudeOfOrigin,
            azimuth,
            azimuth,
            scaleFactor,
            falseEasting,
            falseNorthing,
            originAtCentre: true
        );
    }

    static Traits IMethod.Traits => Traits.InHalves;

    [MethodImpl(Inline)]
    PointStatus IMethod.BeginForward<T>(in Point<T> point, ref Halfway<T> halfway, ref Guard<T> guard) =>
        Hotine.BeginForward(in _hotine, point, ref halfway, ref guard);

    [MethodImpl(Inline)]
    PointStatus IMethod.FinishForward<T>(ref Point<T> point, in Halfway<T> halfway, ref Guard<T> guard) =>
        Hotine.FinishForward(in _hotine, ref point, halfway, ref guard);

    [MethodImpl(Inline)]
    PointStatus IMethod.BeginInverse<T>(in Point<T> point, ref Halfway<T> halfway, ref Guard<T> guard) =>
        Hotine.BeginInverse(in _hotine, point, ref halfway, ref guard);

    [MethodImpl(Inline)]
    PointStatus IMethod.FinishInverse<T>(ref Point<T> point, in Halfway<T> halfway, ref Guard<T> guard) =>
        Hotine.FinishInverse(in _hotine, ref point, halfway, ref guard);

    /// <summary>A struct's explicit members can be called without boxing only through a type parameter.</summary>
    private static class Hotine
    {
        [MethodImpl(Inline)]
        public static PointStatus BeginForward<TMethod, T>(
            in TMethod method,
            in Point<T> point,
            ref Halfway<T> halfway,
            ref Guard<T> guard
        )
            where TMethod : struct, IMethod
            where T : struct, ILane<T> => Unsafe.AsRef(in method).BeginForward(point, ref halfway, ref guard);

        [MethodImpl(Inline)]
        public static PointStatus FinishForward<TMethod, T>(
            in TMethod method,
            ref Point<T> point,
            in Halfway<T> halfway,
            ref Guard<T> guard
        )
            where TMethod : struct, IMethod
            where T : struct, ILane<T> => Unsafe.AsRef(in method).FinishForward(ref point, halfway, ref guard);

        [MethodImpl(Inline)]
        public static PointStatus BeginInverse<TMethod, T>(
            in TMethod method,
            in Point<T> point,
            ref Halfway<T> halfway,
            ref Guard<T> guard
        )
            where TMethod : struct, IMethod
            where T : struct, ILane<T> => Unsafe.AsRef(in method).BeginInverse(point, ref halfway, ref guard);

        [MethodImpl(Inline)]
        public static PointStatus FinishInverse<TMethod, T>(
            in TMethod method,
            ref Point<T> point,
            in Halfway<T> halfway,
            ref Guard<T> guard
        )
            where TMethod : struct, IMethod
            where T : struct, ILane<T> => Unsafe.AsRef(in method).FinishInverse(ref point, halfway, ref guard);
    }
}
