using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using static Datumsmith.Lanes.DoubleBits;

namespace Datumsmith.Lanes;

/// <summary>Four doubles in a 256-bit register.</summary>
[method: MethodImpl(Inline)]
internal struct Lane256(Vector256<double> value) : ILane<Lane256>
{
    private Vector256<double> _v = value;

    public static int Count => 4;

    [MethodImpl(Inline)]
    public static implicit operator Lane256(double value) => new() { _v = Vector256.Create(value) };

    [MethodImpl(Inline)]
    public static Lane256 operator +(Lane256 a, Lane256 b) => new() { _v = a._v + b._v };

    [MethodImpl(Inline)]
    public static Lane256 operator -(Lane256 a, Lane256 b) => new() { _v = a._v - b._v };

    [MethodImpl(Inline)]
    public static Lane256 operator *(Lane256 a, Lane256 b) => new() { _v = a._v * b._v };

    [MethodImpl(Inline)]
    public static Lane256 operator /(Lane256 a, Lane256 b) => new() { _v = a._v / b._v };

    [MethodImpl(Inline)]
    public static Lane256 operator -(Lane256 a) => new() { _v = a._v ^ Vector256.Create(NegativeZero) };

    [MethodImpl(Inline)]
    public static Lane256 Fma(Lane256 a, Lane256 b, Lane256 c) =>
#if NET9_0_OR_GREATER
        new() { _v = Vector256.MultiplyAddEstimate(a._v, b._v, c._v) };
#else
        System.Runtime.Intrinsics.X86.Fma.IsSupported
            ? new() { _v = System.Runtime.Intrinsics.X86.Fma.MultiplyAdd(a._v, b._v, c._v) }
            : new(Vector256.MultiplyAddEstimate(a._v, b._v, c._v));
#endif

    [MethodImpl(Inline)]
    public static Lane256 Abs(Lane256 a) => new() { _v = Vector256.Abs(a._v) };

    [MethodImpl(Inline)]
    public static Lane256 Sqrt(Lane256 a) => new() { _v = Vector256.Sqrt(a._v) };

    [MethodImpl(Inline)]
    public static Lane256 Round(Lane256 a) => new(Vector256.Round(a._v));

    [MethodImpl(Inline)]
    public static Lane256 FlipSign(Lane256 a, Lane256 sign) => new(a._v ^ (sign._v & Vector256.Create(NegativeZero)));

    [MethodImpl(Inline)]
    public static Lane256 PowerOfTwo(Lane256 exponent) =>
        new(((exponent._v + Vector256.Create(ExponentBias)).AsUInt64() << Fraction).AsDouble());

    [MethodImpl(Inline)]
    public static Lane256 ExponentOfRatio(Lane256 a, Lane256 b)
    {
        var whole = (a._v.AsUInt64() - b._v.AsUInt64() + Vector256.Create(HalfAnd2048)) >>> Fraction;
        return new((whole | Vector256.Create(BitsOfTwoToThe52)).AsDouble() - Vector256.Create(TwoToThe52And2048));
    }

    [MethodImpl(Inline)]
    public static Lane256 IfLess(Lane256 a, Lane256 b, Lane256 then, Lane256 otherwise) =>
        new(Vector256.ConditionalSelect(Vector256.LessThan(a._v, b._v), then._v, otherwise._v));

    [MethodImpl(Inline)]
    public static Lane256 Lesser(Lane256 a, Lane256 b) =>
        Avx.IsSupported ? new(Avx.Min(a._v, b._v)) : IfLess(a, b, a, b);

    [MethodImpl(Inline)]
    public static Lane256 Greater(Lane256 a, Lane256 b) =>
        Avx.IsSupported ? new(Avx.Max(a._v, b._v)) : IfLess(b, a, a, b);

    [MethodImpl(Inline)]
    public static Lane256 Select(int lanes, Lane256 then, Lane256 otherwise)
    {
        var bits = Vector256.Create(1, 1, 2, 2, 4, 4, 8, 8);
        var isSet = Vector256.Equals(Vector256.Create(lanes) & bits, bits).AsDouble();
        return new(Vector256.ConditionalSelect(isSet, then._v, otherwise._v));
    }

    [MethodImpl(Inline)]
    public static int Outside(Lane256 a, Lane256 limit) =>
        (int)Vector256.LessThanOrEqual(Vector256.Abs(a._v), limit._v).ExtractMostSignificantBits() ^ 0b1111;

    [MethodImpl(Inline)]
    public static Lane256 Load(ref double source) => new() { _v = Vector256.LoadUnsafe(ref source) };

    [MethodImpl(Inline)]
    public static void Store(Lane256 value, ref double target) => value._v.StoreUnsafe(ref target);

    // Three is coprime to a register's length, so each coordinate's values sit at different positions of the three
    // registers: a blend by position modulo three gathers them, and one shuffle orders them.
    [MethodImpl(Inline)]
    public static Point<Lane256> LoadPoints(ref double source)
    {
        Vector256<double> a = Vector256.LoadUnsafe(ref source);
        Vector256<double> b = Vector256.LoadUnsafe(ref source, 4);
        Vector256<double> c = Vector256.LoadUnsafe(ref source, 8);
        return new(
            new(Vector256.Shuffle(Blend(a, c, b), Vector256.Create(0L, 3, 2, 1))),
            new(Vector256.Shuffle(Blend(b, a, c), Vector256.Create(1L, 0, 3, 2))),
            new(Vector256.Shuffle(Blend(c, b, a), Vector256.Create(2L, 1, 0, 3)))
        );
    }

    [MethodImpl(Inline)]
    public static void StorePoints(Point<Lane256> points, ref double target)
    {
        var a = Vector256.Shuffle(points.First._v, Vector256.Create(0L, 3, 2, 1));
        var b = Vector256.Shuffle(points.Second._v, Vector256.Create(1L, 0, 3, 2));
        var c = Vector256.Shuffle(points.Third._v, Vector256.Create(2L, 1, 0, 3));
        Blend(a, b, c).StoreUnsafe(ref target);
        Blend(b, c, a).StoreUnsafe(ref target, 4);
        Blend(c, a, b).StoreUnsafe(ref target, 8);
    }

    [MethodImpl(Inline)]
    public static Point<Lane256> LoadPairs(ref double source)
    {
        var even = Vector256.Create(Vector128.LoadUnsafe(ref source, 0), Vector128.LoadUnsafe(ref source, 4));
        var odd = Vector256.Create(Vector128.LoadUnsafe(ref source, 2), Vector128.LoadUnsafe(ref source, 6));
        return new(new(Evens(even, odd)), new(Odds(even, odd)), 0);
    }

    [MethodImpl(Inline)]
    public static void StorePairs(Point<Lane256> points, ref double target)
    {
        var even = Evens(points.First._v, points.Second._v);
        var odd = Odds(points.First._v, points.Second._v);
        even.GetLower().StoreUnsafe(ref target, 0);
        odd.GetLower().StoreUnsafe(ref target, 2);
        even.GetUpper().StoreUnsafe(ref target, 4);
        odd.GetUpper().StoreUnsafe(ref target, 6);
    }

    [MethodImpl(Inline)]
    public static void Gather(
        ref float table,
        in Indexes<Lane256> at,
        out Lane256 a,
        out Lane256 b,
        out Lane256 c,
        out Lane256 d
    )
    {
        if (!Avx.IsSupported)
        {
            (a, b, c, d) = Emulated.Gather(ref table, at);
            return;
        }

        // Widening straight from memory needs no shuffle. The four rows are then transposed.
        var row0 = Avx.ConvertToVector256Double(Vector128.LoadUnsafe(ref table, at[0]));
        var row1 = Avx.ConvertToVector256Double(Vector128.LoadUnsafe(ref table, at[1]));
        var row2 = Avx.ConvertToVector256Double(Vector128.LoadUnsafe(ref table, at[2]));
        var row3 = Avx.ConvertToVector256Double(Vector128.LoadUnsafe(ref table, at[3]));
        var ac01 = Avx.Shuffle(row0, row1, 0);
        var bd01 = Avx.Shuffle(row0, row1, 15);
        var ac23 = Avx.Shuffle(row2, row3, 0);
        var bd23 = Avx.Shuffle(row2, row3, 15);
        a = new(Avx.Permute2x128(ac01, ac23, 0x20));
        b = new(Avx.Permute2x128(bd01, bd23, 0x20));
        c = new(Avx.Permute2x128(ac01, ac23, 0x31));
        d = new(Avx.Permute2x128(bd01, bd23, 0x31));
    }

    [MethodImpl(Inline)]
    private static Vector256<double> Evens(Vector256<double> a, Vector256<double> b) =>
        Avx.IsSupported ? Avx.UnpackLow(a, b) : Vector256.Create(a[0], b[0], a[2], b[2]);

    [MethodImpl(Inline)]
    private static Vector256<double> Odds(Vector256<double> a, Vector256<double> b) =>
        Avx.IsSupported ? Avx.UnpackHigh(a, b) : Vector256.Create(a[1], b[1], a[3], b[3]);

    [MethodImpl(Inline)]
    private static Vector256<double> Blend(Vector256<double> ends, Vector256<double> second, Vector256<double> third) =>
        Avx.IsSupported
            ? Avx.Blend(Avx.Blend(third, second, 0b0010), ends, 0b1001)
            : Vector256.Create(ends[0], second[1], third[2], ends[3]);
}
