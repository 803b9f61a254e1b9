namespace Datumsmith.Methods;

/// <summary>
/// Multiple regression equations (DMA 1991, as in Featherstone 1997, equations 15 to 18): shifts in arc-seconds that
/// are polynomials in U = k (latitude - origin) and V = k (longitude - origin). They grow wild outside their boundary,
/// so refuse there.
/// </summary>
/// <param name="origin">Latitude and longitude in degrees.</param>
/// <param name="normalisation">k, per degree.</param>
/// <param name="latitudeTerms">Rows of coefficient, power of U and power of V.</param>
/// <param name="longitudeTerms">The same for longitude.</param>
/// <param name="boundary">Rows of latitude and longitude around the area, on the source datum.</param>
public readonly struct Regression(
    ReadOnlySpan<double> origin,
    double normalisation,
    ReadOnlySpan<double> latitudeTerms,
    ReadOnlySpan<double> longitudeTerms,
    ReadOnlySpan<double> boundary
) : IMethod, IShift
{
    // With c the coefficient of a term, in arc-seconds, and i and j its powers:
    //   shift of latitude, or of longitude = sum of c U^i V^j
    private const int Powers = 13;
    private readonly double _latitude = origin[0];
    private readonly double _longitude = origin[1];
    private readonly double[] _north = [.. latitudeTerms];
    private readonly double[] _east = [.. longitudeTerms];
    private readonly double[] _boundary = [.. boundary];

    static Traits IMethod.Traits => Traits.OneByOne;

    [MethodImpl(Inline)]
    PointStatus IMethod.Forward<T>(ref Point<T> point, ref Guard<T> guard) =>
        Holds(AsScalar(ref point)) ? Iteration.Apply(in this, ref point, ref guard) : PointStatus.OutsideBoundary;

    [MethodImpl(Inline)]
    PointStatus IMethod.Inverse<T>(ref Point<T> point, ref Guard<T> guard) =>
        Iteration.Invert(in this, ref point, point, ref guard) == PointStatus.Ok && Holds(AsScalar(ref point))
            ? PointStatus.Ok
            : PointStatus.OutsideBoundary;

    [MethodImpl(Inline)]
    PointStatus IShift.ShiftAt<T>(Point<T> point, out Point<T> shift, ref Guard<T> guard)
    {
        var (latitude, longitude, _) = AsScalar(ref point);
        Span<double> u = stackalloc double[Powers];
        Span<double> v = stackalloc double[Powers];
        u[0] = 1;
        u[1] = normalisation * (latitude - _latitude);
        v[0] = 1;
        v[1] = normalisation * FromOrigin(longitude);
        for (var i = 2; i < Powers; i++)
        {
            u[i] = u[i - 1] * u[1];
            v[i] = v[i - 1] * v[1];
        }

        shift = new(Sum(_north, u, v), Sum(_east, u, v), 0);
        return PointStatus.Ok;
    }

    private static double Sum(double[] terms, ReadOnlySpan<double> u, ReadOnlySpan<double> v)
    {
        var sum = 0.0;
        for (var i = 0; i < terms.Length; i += 3)
        {
            sum += terms[i] * u[(int)terms[i + 1]] * v[(int)terms[i + 2]];
        }

        return sum / 3600;
    }

    private double FromOrigin(double longitude) => WrapDegrees<Scalar>(longitude - _longitude).Value;

    // A ray eastwards crosses the boundary an odd number of times from inside.
    private bool Holds(Point<double> point)
    {
        var inside = false;
        var x = FromOrigin(point.Second);
        for (var end = 0; end < _boundary.Length; end += 2)
        {
            var start = end == 0 ? _boundary.Length - 2 : end - 2;
            var y1 = _boundary[end];
            var y2 = _boundary[start];
            if ((y1 > point.First) == (y2 > point.First))
            {
                continue;
            }

            var crossing = double.Lerp(
                FromOrigin(_boundary[end + 1]),
                FromOrigin(_boundary[start + 1]),
                (point.First - y1) / (y2 - y1)
            );
            if (x < crossing)
            {
                inside = !inside;
            }
        }

        return inside;
    }
}
