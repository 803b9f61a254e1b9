namespace Datumsmith.Methods;

/// <summary>Robinson's projection of a sphere, with PROJ's interpolation of his table.</summary>
/// <param name="ellipsoid">The datum's ellipsoid. Its semi-major axis is the sphere's radius.</param>
/// <param name="centralMeridian">Degrees.</param>
/// <param name="falseEasting">Metres.</param>
/// <param name="falseNorthing">Metres.</param>
public readonly struct Robinson(Ellipsoid ellipsoid, double centralMeridian, double falseEasting, double falseNorthing)
    : IMethod,
        IProjection
{
    // Robinson gave each fifth parallel's length X and its distance Y from the equator, and no formula between them:
    //   x = 0.8487 R X lambda        y = 1.3523 R Y
    // Most maps are drawn with PROJ's cubics in the degrees past each row, so these are their coefficients, in its single
    // precision. The cubics do not quite meet: the map has steps of up to 2 m at those parallels.
    private const double DegreesPerRow = 5;
    private const int LastRow = 18;

    private readonly GridOrigin _origin = new(centralMeridian, falseEasting, falseNorthing);
    private readonly double _metresPerDegree = 0.8487 * ellipsoid.SemiMajorAxis * Radians;
    private readonly double _halfHeight = 1.3523 * ellipsoid.SemiMajorAxis;

    // csharpier-ignore
    private static ReadOnlySpan<float> Lengths =>
        [
            1.0f, 2.2199e-17f, -7.15515e-05f, 3.1103e-06f,
            0.9986f, -0.000482243f, -2.4897e-05f, -1.3309e-06f,
            0.9954f, -0.00083103f, -4.48605e-05f, -9.86701e-07f,
            0.99f, -0.00135364f, -5.9661e-05f, 3.6777e-06f,
            0.9822f, -0.00167442f, -4.49547e-06f, -5.72411e-06f,
            0.973f, -0.00214868f, -9.03571e-05f, 1.8736e-08f,
            0.96f, -0.00305085f, -9.00761e-05f, 1.64917e-06f,
            0.9427f, -0.00382792f, -6.53386e-05f, -2.6154e-06f,
            0.9216f, -0.00467746f, -0.00010457f, 4.81243e-06f,
            0.8962f, -0.00536223f, -3.23831e-05f, -5.43432e-06f,
            0.8679f, -0.00609363f, -0.000113898f, 3.32484e-06f,
            0.835f, -0.00698325f, -6.40253e-05f, 9.34959e-07f,
            0.7986f, -0.00755338f, -5.00009e-05f, 9.35324e-07f,
            0.7597f, -0.00798324f, -3.5971e-05f, -2.27626e-06f,
            0.7186f, -0.00851367f, -7.01149e-05f, -8.6303e-06f,
            0.6732f, -0.00986209f, -0.000199569f, 1.91974e-05f,
            0.6213f, -0.010418f, 8.83923e-05f, 6.24051e-06f,
            0.5722f, -0.00906601f, 0.000182f, 6.24051e-06f,
            0.5322f, -0.00677797f, 0.000275608f, 6.24051e-06f,
        ];

    // csharpier-ignore
    private static ReadOnlySpan<float> Distances =>
        [
            0f, 0.0124f, 0f, -8.45284e-11f,
            0.062f, 0.0124f, -1.26793e-09f, 4.22642e-10f,
            0.124f, 0.0124f, 5.07171e-09f, -1.60604e-09f,
            0.186f, 0.0123999f, -1.90189e-08f, 6.00152e-09f,
            0.248f, 0.0124002f, 7.10039e-08f, -2.24e-08f,
            0.31f, 0.0123992f, -2.64997e-07f, 8.35986e-08f,
            0.372f, 0.0124029f, 9.88983e-07f, -3.11994e-07f,
            0.434f, 0.0123893f, -3.69093e-06f, -4.35621e-07f,
            0.4958f, 0.0123198f, -1.02252e-05f, -3.45523e-07f,
            0.5571f, 0.0121916f, -1.54081e-05f, -5.82288e-07f,
            0.6176f, 0.0119938f, -2.41424e-05f, -5.25327e-07f,
            0.6769f, 0.011713f, -3.20223e-05f, -5.16405e-07f,
            0.7346f, 0.0113541f, -3.97684e-05f, -6.09052e-07f,
            0.7903f, 0.0109107f, -4.89042e-05f, -1.04739e-06f,
            0.8435f, 0.0103431f, -6.4615e-05f, -1.40374e-09f,
            0.8936f, 0.00969686f, -6.4636e-05f, -8.547e-06f,
            0.9394f, 0.00840947f, -0.000192841f, -4.2106e-06f,
            0.9761f, 0.00616527f, -0.000256f, -4.2106e-06f,
            1.0f, 0.00328947f, -0.000319159f, -4.2106e-06f,
        ];

    [MethodImpl(Inline)]
    PointStatus IMethod.Forward<T>(ref Point<T> point, ref Guard<T> guard)
    {
        if (!guard.Within(point.First, 90))
        {
            return PointStatus.LatitudeOutOfRange;
        }

        var degrees = T.Abs(point.First);
        var nearest = T.Round(degrees * (1 / DegreesPerRow));
        var row = T.IfLess(degrees, nearest * DegreesPerRow, nearest - 1, nearest);
        var past = T.Fma(row, -DegreesPerRow, degrees);
        _origin.Place(
            ref point,
            _origin.FromMeridian(point) * Cubic<T>.In(Lengths, row).At(past) * _metresPerDegree,
            T.FlipSign(Cubic<T>.In(Distances, row).At(past) * _halfHeight, point.First)
        );
        return PointStatus.Ok;
    }

    [MethodImpl(Inline)]
    PointStatus IMethod.Inverse<T>(ref Point<T> point, ref Guard<T> guard)
    {
        _origin.Offset(point, out var x, out var y);
        if (!guard.Within(y, _halfHeight * (1 + 1e-6)))
        {
            return PointStatus.OutsideDomain;
        }

        // A point on a row's own parallel belongs to that row, whichever way it was rounded.
        var wanted = Clamp(T.Abs(y) / _halfHeight, 1);
        T row = 0;
        for (var next = 1; next <= LastRow; next++)
        {
            row = T.IfLess(wanted, Distances[4 * next] - 1e-15, row, next);
        }

        // Newton's method.
        var distance = Cubic<T>.In(Distances, row);
        T past = 0;
        for (var i = 0; i < 6; i++)
        {
            past += (wanted - distance.At(past)) / distance.SlopeAt(past);
        }

        var latitude = T.FlipSign(Clamp(T.Fma(row, DegreesPerRow, past), 90), y);
        return _origin.LocateOnParallel(
            ref point,
            ref guard,
            latitude,
            x,
            Cubic<T>.In(Lengths, row).At(past) * _metresPerDegree
        );
    }

    private struct Cubic<T>
        where T : struct, ILane<T>
    {
        private T _c0;
        private T _c1;
        private T _c2;
        private T _c3;

        /// <summary>Each lane's own row of a table. A refused lane may hold anything, and takes the first.</summary>
        [MethodImpl(HotLoop)]
        public static Cubic<T> In(ReadOnlySpan<float> table, T rows)
        {
            var cubic = default(Cubic<T>);
            for (var lane = 0; lane < T.Count; lane++)
            {
                var start = ValueIn(ref rows, lane) is >= 0 and <= LastRow and var row ? 4 * (int)row : 0;
                ValueIn(ref cubic._c0, lane) = table[start];
                ValueIn(ref cubic._c1, lane) = table[start + 1];
                ValueIn(ref cubic._c2, lane) = table[start + 2];
                ValueIn(ref cubic._c3, lane) = table[start + 3];
            }

            return cubic;
        }

        [MethodImpl(Inline)]
        public readonly T At(T t) => T.Fma(t, T.Fma(t, T.Fma(t, _c3, _c2), _c1), _c0);

        [MethodImpl(Inline)]
        public readonly T SlopeAt(T t) => T.Fma(t, T.Fma(t * 3, _c3, _c2 * 2), _c1);
    }
}
