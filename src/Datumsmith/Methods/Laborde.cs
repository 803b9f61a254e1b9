namespace Datumsmith.Methods;

/// <summary>Laborde's oblique Mercator of Madagascar, in closed form (IOGP 7-2, method 9813).</summary>
public readonly struct Laborde : IMethod, IProjection
{
    // A transverse Mercator projection of Gauss's sphere, bent by a complex cubic. With R the sphere's radius, k the
    // scale factor and alpha the azimuth:
    //   H = atan2(north, up) + i atanh(east)
    //   G = (1 - cos 2 alpha + i sin 2 alpha) / 12
    //   y + i x = R k (H + G H^3)
    // The cubic folds over at |H| = 1.4 or more. The range stops well short of that.
    private const double GreatestH = 0.6;

    private readonly GridOrigin _origin;
    private readonly GaussSphere _sphere;
    private readonly double _radius;
    private readonly double _gReal;
    private readonly double _gImaginary;

    /// <summary>Angles are in degrees and lengths in metres.</summary>
    public Laborde(
        Ellipsoid ellipsoid,
        double centralMeridian,
        double latitudeOfOrigin,
        double azimuth,
        double scaleFactor,
        double falseEasting,
        double falseNorthing
    )
    {
        _origin = new(centralMeridian, falseEasting, falseNorthing);
        _sphere = new(ellipsoid, latitudeOfOrigin);
        _radius = _sphere.Radius * scaleFactor;
        _gReal = (1 - Math.Cos(2 * azimuth * Radians)) / 12;
        _gImaginary = Math.Sin(2 * azimuth * Radians) / 12;
    }

    static Traits IMethod.Traits => Traits.InHalves;

    [MethodImpl(Inline)]
    PointStatus IMethod.BeginForward<T>(in Point<T> point, ref Halfway<T> halfway, ref Guard<T> guard) =>
        _sphere.FromEllipsoid(point.First, _origin.FromMeridian(point), ref halfway, ref guard);

    [MethodImpl(Inline)]
    PointStatus IMethod.FinishForward<T>(ref Point<T> point, in Halfway<T> halfway, ref Guard<T> guard)
    {
        var vector = _sphere.Centre.FromGlobe(halfway);
        var real = Atan2(vector.North, vector.Up);
        var imaginary = AtanhOfSine(vector.East, Hypot(vector.North, vector.Up));
        Bend(real, imaginary, out var y, out var x, out _, out _);
        _origin.Place(ref point, x * _radius, y * _radius);
        return guard.Within(T.Fma(real, real, imaginary * imaginary), GreatestH * GreatestH)
            ? PointStatus.Ok
            : PointStatus.OutsideDomain;
    }

    [MethodImpl(Inline)]
    PointStatus IMethod.BeginInverse<T>(in Point<T> point, ref Halfway<T> halfway, ref Guard<T> guard)
    {
        _origin.Offset(point, out var x, out var y);
        x *= 1 / _radius;
        y *= 1 / _radius;

        // Newton's method for H.
        T real = y;
        T imaginary = x;
        for (var i = 0; i < 4; i++)
        {
            Bend(real, imaginary, out var hereY, out var hereX, out var slopeReal, out var slopeImaginary);
            var scale = 1 / T.Fma(slopeReal, slopeReal, slopeImaginary * slopeImaginary);
            real += T.Fma(y - hereY, slopeReal, (x - hereX) * slopeImaginary) * scale;
            imaginary += T.Fma(x - hereX, slopeReal, (hereY - y) * slopeImaginary) * scale;
        }

        if (!guard.Within(Hypot(x, y), 2 * GreatestH) || !guard.Within(Hypot(real, imaginary), GreatestH + 1e-9))
        {
            return PointStatus.OutsideDomain;
        }

        TanhSech(imaginary, out var east, out var inPlane);
        SinCos(real, out var sin, out var cos);
        _sphere.Centre.ToGlobe<T>(new(east, inPlane * sin, inPlane * cos), ref halfway);
        return PointStatus.Ok;
    }

    [MethodImpl(Inline)]
    PointStatus IMethod.FinishInverse<T>(ref Point<T> point, in Halfway<T> halfway, ref Guard<T> guard) =>
        _sphere.ToEllipsoid(halfway, _origin, ref point);

    /// <summary>H + G H^3, and its derivative 1 + 3 G H^2.</summary>
    [MethodImpl(Inline)]
    private void Bend<T>(T real, T imaginary, out T y, out T x, out T slopeReal, out T slopeImaginary)
        where T : struct, ILane<T>
    {
        var squareReal = (real - imaginary) * (real + imaginary);
        var squareImaginary = real * imaginary * 2;
        var termReal = T.Fma(squareReal, _gReal, squareImaginary * -_gImaginary);
        var termImaginary = T.Fma(squareReal, _gImaginary, squareImaginary * _gReal);
        y = real + T.Fma(termReal, real, -termImaginary * imaginary);
        x = imaginary + T.Fma(termReal, imaginary, termImaginary * real);
        slopeReal = T.Fma(termReal, 3, 1);
        slopeImaginary = termImaginary * 3;
    }
}
