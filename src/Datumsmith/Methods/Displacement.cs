namespace Datumsmith.Methods;

/// <summary>
/// The geocentric move D x + t of a Helmert transformation. Keeping the move rather than the new position keeps all its
/// digits.
/// </summary>
internal readonly record struct Displacement(
    double Xx,
    double Xy,
    double Xz,
    double Yx,
    double Yy,
    double Yz,
    double Zx,
    double Zy,
    double Zz,
    double Tx,
    double Ty,
    double Tz
)
{
    /// <summary>
    /// x' = p + t + (1 + s) R (x - p), with the small-angle R of IOGP 7-2 (methods 9606, 9607 and 9636).
    /// </summary>
    public static Displacement Of(
        ReadOnlySpan<double> metres,
        ReadOnlySpan<double> arcSeconds,
        double ppm,
        RotationConvention convention,
        ReadOnlySpan<double> pivot = default
    )
    {
        var similarity = SimilarityOf(metres, arcSeconds, ppm, convention, pivot);
        var s = similarity.Scale.Value;
        var (rx, ry, rz) = InDoubles(similarity.Turn);
        var (tx, ty, tz) = InDoubles(similarity.Translation);
        return new(s, -rz, ry, rz, s, -rx, -ry, rx, s, tx, ty, tz);
    }

    /// <summary>The exact inverse of <see cref="Of"/>.</summary>
    public static Displacement OfInverse(
        ReadOnlySpan<double> metres,
        ReadOnlySpan<double> arcSeconds,
        double ppm,
        RotationConvention convention,
        ReadOnlySpan<double> pivot
    )
    {
        // The move back is linear in the move onwards, so each column of one gives that of the other.
        var similarity = SimilarityOf(metres, arcSeconds, ppm, convention, pivot);
        var move = Of(metres, arcSeconds, ppm, convention, pivot);
        var (xx, yx, zx) = InDoubles(similarity.Undo(new(move.Xx, move.Yx, move.Zx)));
        var (xy, yy, zy) = InDoubles(similarity.Undo(new(move.Xy, move.Yy, move.Zy)));
        var (xz, yz, zz) = InDoubles(similarity.Undo(new(move.Xz, move.Yz, move.Zz)));
        var (tx, ty, tz) = InDoubles(similarity.Undo(similarity.Translation));
        return new(xx, xy, xz, yx, yy, yz, zx, zy, zz, tx, ty, tz);
    }

    /// <summary>x' = t + (1 + s) R x, where R turns about X, Y and Z in that order (IOGP 7-2, method 1133).</summary>
    public static Displacement OfFullRotation(
        ReadOnlySpan<double> metres,
        ReadOnlySpan<double> arcSeconds,
        double ppm,
        RotationConvention convention
    )
    {
        var (sinX, cosX) = Math.SinCos(arcSeconds[0] * Radians / 3600);
        var (sinY, cosY) = Math.SinCos(arcSeconds[1] * Radians / 3600);
        var (sinZ, cosZ) = Math.SinCos(arcSeconds[2] * Radians / 3600);
        var m = 1 + (ppm * 1e-6);
        var frame = new Displacement(
            (m * cosY * cosZ) - 1,
            m * ((cosX * sinZ) + (sinX * sinY * cosZ)),
            m * ((sinX * sinZ) - (cosX * sinY * cosZ)),
            -m * cosY * sinZ,
            (m * ((cosX * cosZ) - (sinX * sinY * sinZ))) - 1,
            m * ((sinX * cosZ) + (cosX * sinY * sinZ)),
            m * sinY,
            -m * sinX * cosY,
            (m * cosX * cosY) - 1,
            metres[0],
            metres[1],
            metres[2]
        );
        return convention == RotationConvention.CoordinateFrame ? frame : frame.Transposed();
    }

    /// <summary>The inverse of <see cref="OfFullRotation"/>: R is transposed, and the scale divided out.</summary>
    public Displacement InverseOfFullRotation(double ppm)
    {
        var k = 1 / Math.Pow(1 + (ppm * 1e-6), 2);
        var linear = new Displacement(
            (k * (1 + Xx)) - 1,
            k * Yx,
            k * Zx,
            k * Xy,
            (k * (1 + Yy)) - 1,
            k * Zy,
            k * Xz,
            k * Yz,
            (k * (1 + Zz)) - 1,
            -Tx,
            -Ty,
            -Tz
        );
        var (tx, ty, tz) = linear.At<Scalar>(-Tx, -Ty, -Tz);
        return linear with { Tx = tx.Value, Ty = ty.Value, Tz = tz.Value };
    }

    [MethodImpl(Inline)]
    public Point<T> At<T>(in T x, in T y, in T z)
        where T : struct, ILane<T> =>
        new(
            T.Fma(x, Xx, T.Fma(y, Xy, T.Fma(z, Xz, Tx))),
            T.Fma(x, Yx, T.Fma(y, Yy, T.Fma(z, Yz, Ty))),
            T.Fma(x, Zx, T.Fma(y, Zy, T.Fma(z, Zz, Tz)))
        );

    private static Similarity<Scalar> SimilarityOf(
        ReadOnlySpan<double> metres,
        ReadOnlySpan<double> arcSeconds,
        double ppm,
        RotationConvention convention,
        ReadOnlySpan<double> pivot
    )
    {
        var turn = Similarity.RadiansPerSecond(convention);
        Point<Scalar> rotation = new(arcSeconds[0] * turn, arcSeconds[1] * turn, arcSeconds[2] * turn);
        var similarity = new Similarity<Scalar>(
            new(metres[0], metres[1], metres[2]),
            rotation,
            ppm * Similarity.PerMillion
        );

        // About a pivot p, the move is D x + (t - D p).
        return pivot.IsEmpty
            ? similarity
            : new(similarity.MoveFrom(new(-pivot[0], -pivot[1], -pivot[2])), rotation, similarity.Scale);
    }

    private static Point<double> InDoubles(Point<Scalar> point) => AsScalar(ref point);

    private Displacement Transposed() => new(Xx, Yx, Zx, Xy, Yy, Zy, Xz, Yz, Zz, Tx, Ty, Tz);
}
