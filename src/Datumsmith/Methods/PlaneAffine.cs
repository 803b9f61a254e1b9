namespace Datumsmith.Methods;

/// <summary>An affine map of easting and northing (IOGP 7-2, method 9624). Exact everywhere.</summary>
/// <param name="matrix">By rows: E' = a E + b N, and N' = c E + d N.</param>
/// <param name="translation">Added afterwards, in metres.</param>
public readonly struct PlaneAffine(ReadOnlySpan<double> matrix, ReadOnlySpan<double> translation) : IMethod
{
    // Forward:     E' = a E + b N + E0                  N' = c E + d N + N0
    // Inverse:     E = (d dE - b dN) / (a d - b c)      N = (a dN - c dE) / (a d - b c)
    //              where dE = E' - E0 and dN = N' - N0
    // Similarity:  a = d = k cos r and b = -c = k sin r, with the scale k and the rotation r
    private readonly double _a = matrix[0];
    private readonly double _b = matrix[1];
    private readonly double _c = matrix[2];
    private readonly double _d = matrix[3];
    private readonly double _east = translation[0];
    private readonly double _north = translation[1];
    private readonly double _overDeterminant = 1 / ((matrix[0] * matrix[3]) - (matrix[1] * matrix[2]));

    /// <summary>
    /// A similarity (method 9621): the axes turn anticlockwise by <paramref name="rotation"/> degrees, so bearings grow
    /// by it.
    /// </summary>
    public PlaneAffine(double scaleFactor, double rotation, ReadOnlySpan<double> translation)
        : this(
            Turn(scaleFactor * Math.Cos(rotation * Radians), scaleFactor * Math.Sin(rotation * Radians)),
            translation
        ) { }

    [MethodImpl(Inline)]
    PointStatus IMethod.Forward<T>(ref Point<T> point, ref Guard<T> guard)
    {
        point = new(
            T.Fma(point.First, _a, T.Fma(point.Second, _b, _east)),
            T.Fma(point.First, _c, T.Fma(point.Second, _d, _north)),
            point.Third
        );
        return PointStatus.Ok;
    }

    [MethodImpl(Inline)]
    PointStatus IMethod.Inverse<T>(ref Point<T> point, ref Guard<T> guard)
    {
        T east = (point.First - _east) * _overDeterminant;
        T north = (point.Second - _north) * _overDeterminant;
        point = new(T.Fma(east, _d, north * -_b), T.Fma(north, _a, east * -_c), point.Third);
        return PointStatus.Ok;
    }

    private static double[] Turn(double cos, double sin) => [cos, sin, -sin, cos];
}
