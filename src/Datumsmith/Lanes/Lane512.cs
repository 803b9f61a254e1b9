using System.Runtime.Intrinsics;

namespace Datumsmith.Lanes;

/// <summary>8 doubles in a 512-bit register.</summary>
[method: MethodImpl(Inline)]
internal readonly struct Lane512(Vector512<double> value) : ILane<Lane512>
{
    private readonly Vector512<double> _v = value;

    public static int Count => 8;

    [MethodImpl(Inline)] public static implicit operator Lane512(double value) => new(Vector512.Create(value));
    [MethodImpl(Inline)] public static Lane512 operator +(Lane512 a, Lane512 b) => new(a._v + b._v);
    [MethodImpl(Inline)] public static Lane512 operator -(Lane512 a, Lane512 b) => new(a._v - b._v);
    [MethodImpl(Inline)] public static Lane512 operator *(Lane512 a, Lane512 b) => new(a._v * b._v);
    [MethodImpl(Inline)] public static Lane512 operator /(Lane512 a, Lane512 b) => new(a._v / b._v);
    [MethodImpl(Inline)] public static Lane512 operator -(Lane512 a) => new(-a._v);
    [MethodImpl(Inline)] public static Lane512 Fma(Lane512 a, Lane512 b, Lane512 c) => new(Vector512.MultiplyAddEstimate(a._v, b._v, c._v));
    [MethodImpl(Inline)] public static Lane512 Abs(Lane512 a) => new(Vector512.Abs(a._v));
    [MethodImpl(Inline)] public static Lane512 Sqrt(Lane512 a) => new(Vector512.Sqrt(a._v));
    [MethodImpl(Inline)] public static Lane512 Round(Lane512 a) => new(Vector512.Round(a._v));
    [MethodImpl(Inline)] public static Lane512 Log(Lane512 a) => new(Vector512.Log(a._v));
    [MethodImpl(Inline)] public static Lane512 Exp(Lane512 a) => new(Vector512.Exp(a._v));
    [MethodImpl(Inline)] public static Lane512 IfLess(Lane512 a, Lane512 b, Lane512 then, Lane512 otherwise) =>
        new(Vector512.ConditionalSelect(Vector512.LessThan(a._v, b._v), then._v, otherwise._v));
    [MethodImpl(Inline)] public static bool Within(Lane512 a, Lane512 limit) => Vector512.LessThanOrEqualAll(Vector512.Abs(a._v), limit._v);
    [MethodImpl(Inline)] public static Lane512 Load(ref double source) => new(Vector512.LoadUnsafe(ref source));
    [MethodImpl(Inline)] public static void Store(Lane512 value, ref double target) => value._v.StoreUnsafe(ref target);

    // Three is coprime to the lane count, so each coordinate's values sit at different positions of the three
    // registers: one blend gathers them, and one shuffle orders them.
    [MethodImpl(Inline)]
    public static Point<Lane512> LoadPoints(ref double source)
    {
        var a = Vector512.LoadUnsafe(ref source);
        var b = Vector512.LoadUnsafe(ref source, 8);
        var c = Vector512.LoadUnsafe(ref source, 16);
        return new(
            new(Vector512.Shuffle(Blend(a, b, c), Vector512.Create(0L, 3, 6, 1, 4, 7, 2, 5))),
            new(Vector512.Shuffle(Blend(c, a, b), Vector512.Create(1L, 4, 7, 2, 5, 0, 3, 6))),
            new(Vector512.Shuffle(Blend(b, c, a), Vector512.Create(2L, 5, 0, 3, 6, 1, 4, 7))));
    }

    [MethodImpl(Inline)]
    public static void StorePoints(Point<Lane512> points, ref double target)
    {
        var first = Vector512.Shuffle(points.First._v, Vector512.Create(0L, 3, 6, 1, 4, 7, 2, 5));
        var second = Vector512.Shuffle(points.Second._v, Vector512.Create(5L, 0, 3, 6, 1, 4, 7, 2));
        var third = Vector512.Shuffle(points.Third._v, Vector512.Create(2L, 5, 0, 3, 6, 1, 4, 7));
        Blend(first, second, third).StoreUnsafe(ref target, 0);
        Blend(third, first, second).StoreUnsafe(ref target, 8);
        Blend(second, third, first).StoreUnsafe(ref target, 16);
    }

    /// <summary>Position i comes from argument i mod 3.</summary>
    [MethodImpl(Inline)]
    private static Vector512<double> Blend(Vector512<double> a, Vector512<double> b, Vector512<double> c) => Vector512.ConditionalSelect(
        Vector512.Create(-1L, 0, 0, -1, 0, 0, -1, 0).AsDouble(),
        a,
        Vector512.ConditionalSelect(Vector512.Create(0L, -1, 0, 0, -1, 0, 0, -1).AsDouble(), b, c));
}
