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
        // In the position vector convention, R = [1, -rz, ry; rz, 1, -rx; -ry, rx, 1], and D = (1 + s) R - I.
        var s = ppm * 1e-6;
        var turn = (1 + s) * Radians / 3600 * (convention == RotationConvention.PositionVector ? 1 : -1);
        double rx = arcSeconds[0] * turn;
        double ry = arcSeconds[1] * turn;
        double rz = arcSeconds[2] * turn;
        var move = new Displacement(s, -rz, ry, rz, s, -rx, -ry, rx, s, metres[0], metres[1], metres[2]);
        if (pivot.IsEmpty)
        {
            return move;
        }

        // About a pivot p, the move is D x + (t - D p).
        var (x, y, z) = move.At<Scalar>(-pivot[0], -pivot[1], -pivot[2]);
        return move with { Tx = x.Value, Ty = y.Value, Tz = z.Value };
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

    /// <summary>The exact inverse, which reversing the parameters' signs is not.</summary>
    public Displacement Inverse()
    {
        // With w the rotation vector and m = 1 + s, the inverse of m I + [w] is (m^2 I - m [w] + w w') / (m (m^2 +
        // |w|^2)).
        double s = Xx;
        double m = 1 + s;
        double x = Zy;
        double y = Xz;
        double z = Yx;
        double length2 = (x * x) + (y * y) + (z * z);
        double k = 1 / (m * ((m * m) + length2));
        double diagonal = -((m * m * s) + (m * length2));
        var linear = new Displacement(
            k * (diagonal + (x * x)),
            k * ((x * y) + (m * z)),
            k * ((x * z) - (m * y)),
            k * ((x * y) - (m * z)),
            k * (diagonal + (y * y)),
            k * ((y * z) + (m * x)),
            k * ((x * z) + (m * y)),
            k * ((y * z) - (m * x)),
            k * (diagonal + (z * z)),
            -Tx,
            -Ty,
            -Tz
        );
        var (tx, ty, tz) = linear.At<Scalar>(-Tx, -Ty, -Tz);
        return linear with { Tx = tx.Value, Ty = ty.Value, Tz = tz.Value };
    }

    [MethodImpl(InlineIfRoom)]
    public Point<T> At<T>(in T x, in T y, in T z)
        where T : struct, ILane<T> =>
        new(
            T.Fma(x, Xx, T.Fma(y, Xy, T.Fma(z, Xz, Tx))),
            T.Fma(x, Yx, T.Fma(y, Yy, T.Fma(z, Yz, Ty))),
            T.Fma(x, Zx, T.Fma(y, Zy, T.Fma(z, Zz, Tz)))
        );

    private Displacement Transposed() => new(Xx, Yx, Zx, Xy, Yy, Zy, Xz, Yz, Zz, Tx, Ty, Tz);
}
