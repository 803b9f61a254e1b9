namespace Datumsmith.Methods;

/// <summary>
/// The seven parameters of a Helmert transformation in each lane: x' = t + (1 + s) R x, with the small-angle R of IOGP 7-2
/// (methods 9606 and 9607).
/// </summary>
internal readonly struct Similarity<T>
    where T : struct, ILane<T>
{
    // In the position vector convention, R x = x + r cross x. So with w = (1 + s) r, the move is t + s x + w cross x.
    public readonly Point<T> Translation;
    public readonly T Scale;
    public readonly Point<T> Turn;

    /// <param name="translation">Metres.</param>
    /// <param name="rotation">Radians, in the position vector convention.</param>
    /// <param name="scale">A fraction.</param>
    [MethodImpl(Inline)]
    public Similarity(Point<T> translation, Point<T> rotation, T scale)
    {
        Translation = translation;
        Scale = scale;
        Turn = new(
            T.Fma(rotation.First, scale, rotation.First),
            T.Fma(rotation.Second, scale, rotation.Second),
            T.Fma(rotation.Third, scale, rotation.Third)
        );
    }

    /// <summary>The move that starts at a point.</summary>
    [MethodImpl(Inline)]
    public Point<T> MoveFrom(in Point<T> point)
    {
        var (x, y, z) = point;
        return new(
            T.Fma(z, Turn.Second, T.Fma(x, Scale, Translation.First)) - (y * Turn.Third),
            T.Fma(x, Turn.Third, T.Fma(y, Scale, Translation.Second)) - (z * Turn.First),
            T.Fma(y, Turn.First, T.Fma(z, Scale, Translation.Third)) - (x * Turn.Second)
        );
    }

    /// <summary>The exact move back from a point, given the move that starts there. Reversing the signs is not exact.</summary>
    [MethodImpl(Inline)]
    public Point<T> Undo(in Point<T> move)
    {
        // With m = 1 + s and v that move, it is -(m^2 v - m w cross v + w (w . v)) / (m (m^2 + |w|^2)).
        var (x, y, z) = move;
        var (wx, wy, wz) = Turn;
        T m = Scale + 1;
        var factor = -1 / (m * T.Fma(m, m, T.Fma(wx, wx, T.Fma(wy, wy, wz * wz))));
        var along = T.Fma(wx, x, T.Fma(wy, y, wz * z));
        return new(
            factor * T.Fma(m, T.Fma(m, x, wz * y) - (wy * z), wx * along),
            factor * T.Fma(m, T.Fma(m, y, wx * z) - (wz * x), wy * along),
            factor * T.Fma(m, T.Fma(m, z, wy * x) - (wx * y), wz * along)
        );
    }
}

internal static class Similarity
{
    public const double PerMillion = 1e-6;

    /// <summary>What an arc-second of a convention is, in radians of the position vector convention.</summary>
    public static double RadiansPerSecond(RotationConvention convention) =>
        Radians / 3600 * (convention == RotationConvention.PositionVector ? 1 : -1);
}
