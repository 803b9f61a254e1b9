using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using static Datumsmith.Lanes.DoubleBits;

namespace Datumsmith.Lanes;

/// <summary>Two 512-bit registers in step, so that one computes while the other waits for a result.</summary>
[method: MethodImpl(Inline)]
internal struct Lane512(Vector512<double> low, Vector512<double> high) : ILane<Lane512>
{
    private Vector512<double> _low = low;
    private Vector512<double> _high = high;

    public static int Count => 16;

    [MethodImpl(Inline)]
    public static implicit operator Lane512(double value) =>
        new() { _low = Vector512.Create(value), _high = Vector512.Create(value) };

    [MethodImpl(Inline)]
    public static Lane512 operator +(Lane512 a, Lane512 b) =>
        new() { _low = a._low + b._low, _high = a._high + b._high };

    [MethodImpl(Inline)]
    public static Lane512 operator -(Lane512 a, Lane512 b) =>
        new() { _low = a._low - b._low, _high = a._high - b._high };

    [MethodImpl(Inline)]
    public static Lane512 operator *(Lane512 a, Lane512 b) =>
        new() { _low = a._low * b._low, _high = a._high * b._high };

    [MethodImpl(Inline)]
    public static Lane512 operator /(Lane512 a, Lane512 b) =>
        new() { _low = a._low / b._low, _high = a._high / b._high };

    [MethodImpl(Inline)]
    public static Lane512 operator -(Lane512 a) =>
        new() { _low = a._low ^ Vector512.Create(NegativeZero), _high = a._high ^ Vector512.Create(NegativeZero) };

    [MethodImpl(Inline)]
    public static Lane512 Fma(Lane512 a, Lane512 b, Lane512 c) =>
#if NET9_0_OR_GREATER
        new()
        {
            _low = Vector512.MultiplyAddEstimate(a._low, b._low, c._low),
            _high = Vector512.MultiplyAddEstimate(a._high, b._high, c._high),
        };
#else
        Avx512F.IsSupported
            ? new()
            {
                _low = Avx512F.FusedMultiplyAdd(a._low, b._low, c._low),
                _high = Avx512F.FusedMultiplyAdd(a._high, b._high, c._high),
            }
            : new()
            {
                _low = Vector512.MultiplyAddEstimate(a._low, b._low, c._low),
                _high = Vector512.MultiplyAddEstimate(a._high, b._high, c._high),
            };
#endif

    [MethodImpl(Inline)]
    public static Lane512 Abs(Lane512 a) => new() { _low = Vector512.Abs(a._low), _high = Vector512.Abs(a._high) };

    [MethodImpl(Inline)]
    public static Lane512 Sqrt(Lane512 a) => new() { _low = Vector512.Sqrt(a._low), _high = Vector512.Sqrt(a._high) };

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
    public static Lane512 Lesser(Lane512 a, Lane512 b) =>
        Avx512F.IsSupported ? new(Avx512F.Min(a._low, b._low), Avx512F.Min(a._high, b._high)) : IfLess(a, b, a, b);

    [MethodImpl(Inline)]
    public static Lane512 Greater(Lane512 a, Lane512 b) =>
        Avx512F.IsSupported ? new(Avx512F.Max(a._low, b._low), Avx512F.Max(a._high, b._high)) : IfLess(b, a, a, b);

    [MethodImpl(Inline)]
    public static Lane512 Select(int lanes, Lane512 then, Lane512 otherwise)
    {
        var given = Vector512.Create((long)lanes);
        var low = Vector512.Create(1L, 2, 4, 8, 16, 32, 64, 128);
        var high = Vector512.Create(256L, 512, 1024, 2048, 4096, 8192, 16384, 32768);
        return new(
            Vector512
                .ConditionalSelect(Vector512.Equals(given & low, low), then._low.AsInt64(), otherwise._low.AsInt64())
                .AsDouble(),
            Vector512
                .ConditionalSelect(
                    Vector512.Equals(given & high, high),
                    then._high.AsInt64(),
                    otherwise._high.AsInt64()
                )
                .AsDouble()
        );
    }

    [MethodImpl(Inline)]
    public static int Outside(Lane512 a, Lane512 limit) =>
        (
            (int)Vector512.LessThanOrEqual(Vector512.Abs(a._low), limit._low).ExtractMostSignificantBits()
            | ((int)Vector512.LessThanOrEqual(Vector512.Abs(a._high), limit._high).ExtractMostSignificantBits() << 8)
        ) ^ 0xFFFF;

    [MethodImpl(Inline)]
    public static Lane512 Load(ref double source) =>
        new() { _low = Vector512.LoadUnsafe(ref source, 0), _high = Vector512.LoadUnsafe(ref source, 8) };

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
    public static Point<Lane512> LoadPairs(ref double source)
    {
        var evens = Vector512.Create(0L, 2, 4, 6, 8, 10, 12, 14);
        var odds = Vector512.Create(1L, 3, 5, 7, 9, 11, 13, 15);
        var a = Load(ref source);
        var b = Load(ref Unsafe.Add(ref source, Count));
        return new(
            new(Pick(a._low, a._high, evens), Pick(b._low, b._high, evens)),
            new(Pick(a._low, a._high, odds), Pick(b._low, b._high, odds)),
            0
        );
    }

    [MethodImpl(Inline)]
    public static void StorePairs(Point<Lane512> points, ref double target)
    {
        var front = Vector512.Create(0L, 8, 1, 9, 2, 10, 3, 11);
        var back = Vector512.Create(4L, 12, 5, 13, 6, 14, 7, 15);
        var (a, b, _) = points;
        Store(new(Pick(a._low, b._low, front), Pick(a._low, b._low, back)), ref target);
        Store(new(Pick(a._high, b._high, front), Pick(a._high, b._high, back)), ref Unsafe.Add(ref target, Count));
    }

    [MethodImpl(Inline)]
    public static void Gather(
        ref float table,
        in Indexes<Lane512> at,
        out Lane512 a,
        out Lane512 b,
        out Lane512 c,
        out Lane512 d
    )
    {
        if (!Avx512F.IsSupported)
        {
            (a, b, c, d) = Emulated.Gather(ref table, at);
            return;
        }

        ref var place = ref Indexes<Lane512>.InMemory(at);
        GatherEight(ref table, ref place, out var lowAB, out var lowCD);
        GatherEight(ref table, ref Unsafe.Add(ref place, 16), out var highAB, out var highCD);
        a = new(Vector512.WidenLower(lowAB), Vector512.WidenLower(highAB));
        b = new(Vector512.WidenUpper(lowAB), Vector512.WidenUpper(highAB));
        c = new(Vector512.WidenLower(lowCD), Vector512.WidenLower(highCD));
        d = new(Vector512.WidenUpper(lowCD), Vector512.WidenUpper(highCD));
    }

    /// <summary>Eight of the sixteen values of two registers. A shuffle gives zero for a place that is not in its own.</summary>
    [MethodImpl(Inline)]
    private static Vector512<double> Pick(Vector512<double> a, Vector512<double> b, Vector512<long> places) =>
        Avx512F.IsSupported
            ? Avx512F.PermuteVar8x64x2(a, places, b)
            : Vector512.Shuffle(a, places) | Vector512.Shuffle(b, places - Vector512.Create(8L));

    [MethodImpl(Inline)]
    private static void GatherEight(ref float table, ref uint place, out Vector512<float> ab, out Vector512<float> cd)
    {
        var even = EveryOther(ref table, ref place);
        var odd = EveryOther(ref table, ref Unsafe.Add(ref place, 2));
        var order = Vector512.Create(0, 16, 4, 20, 8, 24, 12, 28, 1, 17, 5, 21, 9, 25, 13, 29);
        ab = Avx512F.PermuteVar16x32x2(even, order, odd);
        cd = Avx512F.PermuteVar16x32x2(even, order + Vector512.Create(2), odd);
    }

    /// <summary>Four values for a lane, and for every other one after it.</summary>
    [MethodImpl(Inline)]
    private static Vector512<float> EveryOther(ref float table, ref uint place)
    {
        var values = Vector128.LoadUnsafe(ref table, place).ToVector256Unsafe().ToVector512Unsafe();
        values = Avx512F.InsertVector128(values, Vector128.LoadUnsafe(ref table, Unsafe.Add(ref place, 4)), 1);
        values = Avx512F.InsertVector128(values, Vector128.LoadUnsafe(ref table, Unsafe.Add(ref place, 8)), 2);
        return Avx512F.InsertVector128(values, Vector128.LoadUnsafe(ref table, Unsafe.Add(ref place, 12)), 3);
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
