namespace Datumsmith.Lanes;

/// <summary>
/// Two lanes in step, so that one computes while the other waits for a result. Each operation is three calls to inline,
/// so it suits short formulas.
/// </summary>
[method: MethodImpl(Inline)]
internal readonly struct Pair<T>(T low, T high) : ILane<Pair<T>>
    where T : struct, ILane<T>
{
    private readonly T _low = low;
    private readonly T _high = high;

    public static int Count => 2 * T.Count;

    [MethodImpl(Inline)]
    public static implicit operator Pair<T>(double value)
    {
        T lane = value;
        return new(lane, lane);
    }

    [MethodImpl(Inline)]
    public static Pair<T> operator +(Pair<T> a, Pair<T> b) => new(a._low + b._low, a._high + b._high);

    [MethodImpl(Inline)]
    public static Pair<T> operator -(Pair<T> a, Pair<T> b) => new(a._low - b._low, a._high - b._high);

    [MethodImpl(Inline)]
    public static Pair<T> operator *(Pair<T> a, Pair<T> b) => new(a._low * b._low, a._high * b._high);

    [MethodImpl(Inline)]
    public static Pair<T> operator /(Pair<T> a, Pair<T> b) => new(a._low / b._low, a._high / b._high);

    [MethodImpl(Inline)]
    public static Pair<T> operator -(Pair<T> a) => new(-a._low, -a._high);

    [MethodImpl(Inline)]
    public static Pair<T> Fma(Pair<T> a, Pair<T> b, Pair<T> c) =>
        new(T.Fma(a._low, b._low, c._low), T.Fma(a._high, b._high, c._high));

    [MethodImpl(Inline)]
    public static Pair<T> Abs(Pair<T> a) => new(T.Abs(a._low), T.Abs(a._high));

    [MethodImpl(Inline)]
    public static Pair<T> Sqrt(Pair<T> a) => new(T.Sqrt(a._low), T.Sqrt(a._high));

    [MethodImpl(Inline)]
    public static Pair<T> Round(Pair<T> a) => new(T.Round(a._low), T.Round(a._high));

    [MethodImpl(Inline)]
    public static Pair<T> FlipSign(Pair<T> a, Pair<T> sign) =>
        new(T.FlipSign(a._low, sign._low), T.FlipSign(a._high, sign._high));

    [MethodImpl(Inline)]
    public static Pair<T> PowerOfTwo(Pair<T> exponent) =>
        new(T.PowerOfTwo(exponent._low), T.PowerOfTwo(exponent._high));

    [MethodImpl(Inline)]
    public static Pair<T> ExponentOfRatio(Pair<T> a, Pair<T> b) =>
        new(T.ExponentOfRatio(a._low, b._low), T.ExponentOfRatio(a._high, b._high));

    [MethodImpl(Inline)]
    public static Pair<T> IfLess(Pair<T> a, Pair<T> b, Pair<T> then, Pair<T> otherwise) =>
        new(
            T.IfLess(a._low, b._low, then._low, otherwise._low),
            T.IfLess(a._high, b._high, then._high, otherwise._high)
        );

    [MethodImpl(Inline)]
    public static Pair<T> Lesser(Pair<T> a, Pair<T> b) => new(T.Lesser(a._low, b._low), T.Lesser(a._high, b._high));

    [MethodImpl(Inline)]
    public static Pair<T> Greater(Pair<T> a, Pair<T> b) => new(T.Greater(a._low, b._low), T.Greater(a._high, b._high));

    [MethodImpl(Inline)]
    public static Pair<T> Select(int lanes, Pair<T> then, Pair<T> otherwise) =>
        new(T.Select(lanes, then._low, otherwise._low), T.Select(lanes >> T.Count, then._high, otherwise._high));

    [MethodImpl(Inline)]
    public static int Outside(Pair<T> a, Pair<T> limit) =>
        T.Outside(a._low, limit._low) | (T.Outside(a._high, limit._high) << T.Count);

    [MethodImpl(Inline)]
    public static Pair<T> Load(ref double source) =>
        new(T.Load(ref source), T.Load(ref Unsafe.Add(ref source, T.Count)));

    [MethodImpl(Inline)]
    public static void Store(Pair<T> value, ref double target)
    {
        T.Store(value._low, ref target);
        T.Store(value._high, ref Unsafe.Add(ref target, T.Count));
    }

    [MethodImpl(Inline)]
    public static Point<Pair<T>> LoadPoints(ref double source)
    {
        var low = T.LoadPoints(ref source);
        var high = T.LoadPoints(ref Unsafe.Add(ref source, 3 * T.Count));
        return new(new(low.First, high.First), new(low.Second, high.Second), new(low.Third, high.Third));
    }

    [MethodImpl(Inline)]
    public static void StorePoints(Point<Pair<T>> points, ref double target)
    {
        T.StorePoints(new(points.First._low, points.Second._low, points.Third._low), ref target);
        T.StorePoints(
            new(points.First._high, points.Second._high, points.Third._high),
            ref Unsafe.Add(ref target, 3 * T.Count)
        );
    }

    [MethodImpl(Inline)]
    public static Point<Pair<T>> LoadPairs(ref double source)
    {
        var low = T.LoadPairs(ref source);
        var high = T.LoadPairs(ref Unsafe.Add(ref source, 2 * T.Count));
        return new(new(low.First, high.First), new(low.Second, high.Second), 0);
    }

    [MethodImpl(Inline)]
    public static void StorePairs(Point<Pair<T>> points, ref double target)
    {
        T.StorePairs(new(points.First._low, points.Second._low, 0), ref target);
        T.StorePairs(new(points.First._high, points.Second._high, 0), ref Unsafe.Add(ref target, 2 * T.Count));
    }

    [MethodImpl(Inline)]
    public static void Gather(
        ref float table,
        in Indexes<Pair<T>> at,
        out Pair<T> a,
        out Pair<T> b,
        out Pair<T> c,
        out Pair<T> d
    )
    {
        T.Gather(ref table, Indexes<Pair<T>>.Half<T>(at, 0), out var lowA, out var lowB, out var lowC, out var lowD);
        T.Gather(
            ref table,
            Indexes<Pair<T>>.Half<T>(at, 1),
            out var highA,
            out var highB,
            out var highC,
            out var highD
        );
        a = new(lowA, highA);
        b = new(lowB, highB);
        c = new(lowC, highC);
        d = new(lowD, highD);
    }
}
