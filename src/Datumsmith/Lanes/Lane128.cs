using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using static Datumsmith.Lanes.DoubleBits;

namespace Datumsmith.Lanes;

/// <summary>Two doubles in a 128-bit register.</summary>
[method: MethodImpl(Inline)]
internal struct Lane128(Vector128<double> value) : ILane<Lane128>
{
    private Vector128<double> _v = value;

    public static int Count => 2;

    [MethodImpl(Inline)]
    public static implicit operator Lane128(double value) => new() { _v = Vector128.Create(value) };

    [MethodImpl(Inline)]
    public static Lane128 operator +(Lane128 a, Lane128 b) => new() { _v = a._v + b._v };

    [MethodImpl(Inline)]
    public static Lane128 operator -(Lane128 a, Lane128 b) => new() { _v = a._v - b._v };

    [MethodImpl(Inline)]
    public static Lane128 operator *(Lane128 a, Lane128 b) => new() { _v = a._v * b._v };

    [MethodImpl(Inline)]
    public static Lane128 operator /(Lane128 a, Lane128 b) => new() { _v = a._v / b._v };

    [MethodImpl(Inline)]
    public static Lane128 operator -(Lane128 a) => new() { _v = a._v ^ Vector128.Create(NegativeZero) };

    [MethodImpl(Inline)]
    public static Lane128 Fma(Lane128 a, Lane128 b, Lane128 c) =>
#if NET9_0_OR_GREATER
        new() { _v = Vector128.MultiplyAddEstimate(a._v, b._v, c._v) };
#else
        System.Runtime.Intrinsics.X86.Fma.IsSupported
            ? new() { _v = System.Runtime.Intrinsics.X86.Fma.MultiplyAdd(a._v, b._v, c._v) }
            : new(Vector128.MultiplyAddEstimate(a._v, b._v, c._v));
#endif

    [MethodImpl(Inline)]
    public static Lane128 Abs(Lane128 a) => new() { _v = Vector128.Abs(a._v) };

    [MethodImpl(Inline)]
    public static Lane128 Sqrt(Lane128 a) => new() { _v = Vector128.Sqrt(a._v) };

    [MethodImpl(Inline)]
    public static Lane128 Round(Lane128 a) => new(Vector128.Round(a._v));

    [MethodImpl(Inline)]
    public static Lane128 FlipSign(Lane128 a, Lane128 sign) => new(a._v ^ (sign._v & Vector128.Create(NegativeZero)));

    [MethodImpl(Inline)]
    public static Lane128 PowerOfTwo(Lane128 exponent) =>
        new(((exponent._v + Vector128.Create(ExponentBias)).AsUInt64() << Fraction).AsDouble());

    [MethodImpl(Inline)]
    public static Lane128 ExponentOfRatio(Lane128 a, Lane128 b)
    {
        var whole = (a._v.AsUInt64() - b._v.AsUInt64() + Vector128.Create(HalfAnd2048)) >>> Fraction;
        return new((whole | Vector128.Create(BitsOfTwoToThe52)).AsDouble() - Vector128.Create(TwoToThe52And2048));
    }

    [MethodImpl(Inline)]
    public static Lane128 IfLess(Lane128 a, Lane128 b, Lane128 then, Lane128 otherwise) =>
        new(Vector128.ConditionalSelect(Vector128.LessThan(a._v, b._v), then._v, otherwise._v));

    [MethodImpl(Inline)]
    public static Lane128 Lesser(Lane128 a, Lane128 b) =>
        Sse2.IsSupported ? new(Sse2.Min(a._v, b._v)) : IfLess(a, b, a, b);

    [MethodImpl(Inline)]
    public static Lane128 Greater(Lane128 a, Lane128 b) =>
        Sse2.IsSupported ? new(Sse2.Max(a._v, b._v)) : IfLess(b, a, a, b);

    [MethodImpl(Inline)]
    public static Lane128 Select(int lanes, Lane128 then, Lane128 otherwise)
    {
        var bits = Vector128.Create(1, 1, 2, 2);
        var isSet = Vector128.Equals(Vector128.Create(lanes) & bits, bits).AsDouble();
        return new(Vector128.ConditionalSelect(isSet, then._v, otherwise._v));
    }

    [MethodImpl(Inline)]
    public static int Outside(Lane128 a, Lane128 limit) =>
        (int)Vector128.LessThanOrEqual(Vector128.Abs(a._v), limit._v).ExtractMostSignificantBits() ^ 0b11;

    [MethodImpl(Inline)]
    public static Lane128 Load(ref double source) => new() { _v = Vector128.LoadUnsafe(ref source) };

    [MethodImpl(Inline)]
    public static void Store(Lane128 value, ref double target) => value._v.StoreUnsafe(ref target);

    [MethodImpl(Inline)]
    public static Point<Lane128> LoadPoints(ref double source) =>
        new(Column(ref source, 0), Column(ref source, 1), Column(ref source, 2));

    [MethodImpl(Inline)]
    public static void StorePoints(Point<Lane128> points, ref double target)
    {
        Vector128.Create(points.First._v[0], points.Second._v[0]).StoreUnsafe(ref target);
        Vector128.Create(points.Third._v[0], points.First._v[1]).StoreUnsafe(ref target, 2);
        Vector128.Create(points.Second._v[1], points.Third._v[1]).StoreUnsafe(ref target, 4);
    }

    [MethodImpl(Inline)]
    public static Point<Lane128> LoadPairs(ref double source)
    {
        Transpose(Vector128.LoadUnsafe(ref source), Vector128.LoadUnsafe(ref source, 2), out var first, out var second);
        return new(first, second, 0);
    }

    [MethodImpl(Inline)]
    public static void StorePairs(Point<Lane128> points, ref double target)
    {
        Transpose(points.First._v, points.Second._v, out var one, out var other);
        one._v.StoreUnsafe(ref target);
        other._v.StoreUnsafe(ref target, 2);
    }

    [MethodImpl(Inline)]
    public static void Gather(
        ref float table,
        in Indexes<Lane128> at,
        out Lane128 a,
        out Lane128 b,
        out Lane128 c,
        out Lane128 d
    )
    {
        var first = Vector128.LoadUnsafe(ref table, at[0]);
        var second = Vector128.LoadUnsafe(ref table, at[1]);
        Transpose(Vector128.WidenLower(first), Vector128.WidenLower(second), out a, out b);
        Transpose(Vector128.WidenUpper(first), Vector128.WidenUpper(second), out c, out d);
    }

    [MethodImpl(Inline)]
    private static void Transpose(Vector128<double> first, Vector128<double> second, out Lane128 a, out Lane128 b)
    {
        a = new(Vector128.Create(first[0], second[0]));
        b = new(Vector128.Create(first[1], second[1]));
    }

    [MethodImpl(Inline)]
    private static Lane128 Column(ref double source, int offset) =>
        new(Vector128.Create(Unsafe.Add(ref source, offset), Unsafe.Add(ref source, offset + 3)));
}
