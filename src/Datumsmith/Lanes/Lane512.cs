using System.Runtime.Intrinsics;
using static Datumsmith.Lanes.DoubleBits;

namespace Datumsmith.Lanes;

/// <summary>Two 512-bit registers in step, so that one computes while the other waits for a result.</summary>
[method: MethodImpl(Inline)]
internal readonly struct Lane512(Vector512<double> low, Vector512<double> high) : ILane<Lane512>
{
    private readonly Vector512<double> _low = low;
    private readonly Vector512<double> _high = high;

    public static int Count => 16;

    [MethodImpl(Inline)]
    public static implicit operator Lane512(double value) => new(Vector512.Create(value), Vector512.Create(value));

    [MethodImpl(Inline)]
    public static Lane512 operator +(Lane512 a, Lane512 b) => new(a._low + b._low, a._high + b._high);

    [MethodImpl(Inline)]
    public static Lane512 operator -(Lane512 a, Lane512 b) => new(a._low - b._low, a._high - b._high);

    [MethodImpl(Inline)]
    public static Lane512 operator *(Lane512 a, Lane512 b) => new(a._low * b._low, a._high * b._high);

    [MethodImpl(Inline)]
    public static Lane512 operator /(Lane512 a, Lane512 b) => new(a._low / b._low, a._high / b._high);

    [MethodImpl(Inline)]
    public static Lane512 operator -(Lane512 a) =>
        new(a._low ^ Vector512.Create(NegativeZero), a._high ^ Vector512.Create(NegativeZero));

    [MethodImpl(Inline)]
    public static Lane512 Fma(Lane512 a, Lane512 b, Lane512 c) =>
        new(
            Vector512.MultiplyAddEstimate(a._low, b._low, c._low),
            Vector512.MultiplyAddEstimate(a._high, b._high, c._high)
        );

    [MethodImpl(Inline)]
    public static Lane512 Abs(Lane512 a) => new(Vector512.Abs(a._low), Vector512.Abs(a._high));

    [MethodImpl(Inline)]
    public static Lane512 Sqrt(Lane512 a) => new(Vector512.Sqrt(a._low), Vector512.Sqrt(a._high));

    [MethodImpl(Inline)]
    public static Lane512 Round(Lane512 a) => new(Vector512.Round(a._low), Vector512.Round(a._high));

    [MethodImpl(Inline)]
    public static Lane512 FlipSign(Lane512 a, Lane512 sign) =>
        new(
            a._low ^ (sign._low & Vector512.Create(NegativeZero)),
            a._high ^ (sign._high & Vector512.Create(NegativeZero))
        );

    [MethodImpl(Inline)]
    public static Lane512 PowerOfTwo(Lane512 exponent) =>
        new(
            ((exponent._low + Vector512.Create(ExponentBias)).AsUInt64() << Fraction).AsDouble(),
            ((exponent._high + Vector512.Create(ExponentBias)).AsUInt64() << Fraction).AsDouble()
        );

    [MethodImpl(Inline)]
    public static Lane512 ExponentOfRatio(Lane512 a, Lane512 b) =>
        new(ExponentOfRatio(a._low, b._low), ExponentOfRatio(a._high, b._high));

    [MethodImpl(Inline)]
    public static Lane512 IfLess(Lane512 a, Lane512 b, Lane512 then, Lane512 otherwise) =>
        new(
            Vector512.ConditionalSelect(Vector512.LessThan(a._low, b._low), then._low, otherwise._low),
            Vector512.ConditionalSelect(Vector512.LessThan(a._high, b._high), then._high, otherwise._high)
        );

    [MethodImpl(Inline)]
    public static int Outside(Lane512 a, Lane512 limit) =>
        (
            (int)Vector512.LessThanOrEqual(Vector512.Abs(a._low), limit._low).ExtractMostSignificantBits()
            | ((int)Vector512.LessThanOrEqual(Vector512.Abs(a._high), limit._high).ExtractMostSignificantBits() << 8)
        ) ^ 0xFFFF;

    [MethodImpl(Inline)]
    public static Lane512 Load(ref double source) =>
        new(Vector512.LoadUnsafe(ref source, 0), Vector512.LoadUnsafe(ref source, 8));

    [MethodImpl(Inline)]
    public static void Store(Lane512 value, ref double target)
    {
        value._low.StoreUnsafe(ref target, 0);
        value._high.StoreUnsafe(ref target, 8);
    }

    [MethodImpl(Inline)]
    public static Point<Lane512> LoadPoints(ref double source)
    {
        Split(ref source, 0, out var first0, out var second0, out var third0);
        Split(ref source, 24, out var first1, out var second1, out var third1);
        return new(new(first0, first1), new(second0, second1), new(third0, third1));
    }

    [MethodImpl(Inline)]
    public static void StorePoints(Point<Lane512> points, ref double target)
    {
        Join(points.First._low, points.Second._low, points.Third._low, ref target, 0);
        Join(points.First._high, points.Second._high, points.Third._high, ref target, 24);
    }

    [MethodImpl(Inline)]
    private static Vector512<double> ExponentOfRatio(Vector512<double> a, Vector512<double> b)
    {
        var whole = (a.AsUInt64() - b.AsUInt64() + Vector512.Create(HalfAnd2048)) >>> Fraction;
        return (whole | Vector512.Create(BitsOfTwoToThe52)).AsDouble() - Vector512.Create(TwoToThe52And2048);
    }

    // Three is coprime to a register's length, so each coordinate's values sit at different positions of the three
    // registers: a blend by position modulo three gathers them, and one shuffle orders them.
    [MethodImpl(Inline)]
    private static void Split(
        ref double source,
        nuint at,
        out Vector512<double> first,
        out Vector512<double> second,
        out Vector512<double> third
    )
    {
        Vector512<double> zeroth = Vector512.Create(-1L, 0, 0, -1, 0, 0, -1, 0).AsDouble();
        Vector512<double> next = Vector512.Create(0L, -1, 0, 0, -1, 0, 0, -1).AsDouble();
        Vector512<double> a = Vector512.LoadUnsafe(ref source, at);
        Vector512<double> b = Vector512.LoadUnsafe(ref source, at + 8);
        Vector512<double> c = Vector512.LoadUnsafe(ref source, at + 16);
        first = Vector512.Shuffle(
            Vector512.ConditionalSelect(zeroth, a, Vector512.ConditionalSelect(next, b, c)),
            Vector512.Create(0L, 3, 6, 1, 4, 7, 2, 5)
        );
        second = Vector512.Shuffle(
            Vector512.ConditionalSelect(zeroth, c, Vector512.ConditionalSelect(next, a, b)),
            Vector512.Create(1L, 4, 7, 2, 5, 0, 3, 6)
        );
        third = Vector512.Shuffle(
            Vector512.ConditionalSelect(zeroth, b, Vector512.ConditionalSelect(next, c, a)),
            Vector512.Create(2L, 5, 0, 3, 6, 1, 4, 7)
        );
    }

    [MethodImpl(Inline)]
    private static void Join(
        Vector512<double> first,
        Vector512<double> second,
        Vector512<double> third,
        ref double target,
        nuint at
    )
    {
        Vector512<double> zeroth = Vector512.Create(-1L, 0, 0, -1, 0, 0, -1, 0).AsDouble();
        Vector512<double> next = Vector512.Create(0L, -1, 0, 0, -1, 0, 0, -1).AsDouble();
        var a = Vector512.Shuffle(first, Vector512.Create(0L, 3, 6, 1, 4, 7, 2, 5));
        var b = Vector512.Shuffle(second, Vector512.Create(5L, 0, 3, 6, 1, 4, 7, 2));
        var c = Vector512.Shuffle(third, Vector512.Create(2L, 5, 0, 3, 6, 1, 4, 7));
        Vector512.ConditionalSelect(zeroth, a, Vector512.ConditionalSelect(next, b, c)).StoreUnsafe(ref target, at);
        Vector512.ConditionalSelect(zeroth, c, Vector512.ConditionalSelect(next, a, b)).StoreUnsafe(ref target, at + 8);
        Vector512
            .ConditionalSelect(zeroth, b, Vector512.ConditionalSelect(next, c, a))
            .StoreUnsafe(ref target, at + 16);
    }
}
