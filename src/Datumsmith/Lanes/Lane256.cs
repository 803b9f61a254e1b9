using System.Runtime.Intrinsics;

namespace Datumsmith.Lanes;

/// <summary>4 doubles in a 256-bit register.</summary>
[method: MethodImpl(Inline)]
internal readonly struct Lane256(Vector256<double> value) : ILane<Lane256>
{
    private readonly Vector256<double> _v = value;

    public static int Count => 4;

    [MethodImpl(Inline)] public static implicit operator Lane256(double value) => new(Vector256.Create(value));
    [MethodImpl(Inline)] public static Lane256 operator +(Lane256 a, Lane256 b) => new(a._v + b._v);
    [MethodImpl(Inline)] public static Lane256 operator -(Lane256 a, Lane256 b) => new(a._v - b._v);
    [MethodImpl(Inline)] public static Lane256 operator *(Lane256 a, Lane256 b) => new(a._v * b._v);
    [MethodImpl(Inline)] public static Lane256 operator /(Lane256 a, Lane256 b) => new(a._v / b._v);
    [MethodImpl(Inline)] public static Lane256 operator -(Lane256 a) => new(-a._v);
    [MethodImpl(Inline)] public static Lane256 Fma(Lane256 a, Lane256 b, Lane256 c) => new(Vector256.MultiplyAddEstimate(a._v, b._v, c._v));
    [MethodImpl(Inline)] public static Lane256 Abs(Lane256 a) => new(Vector256.Abs(a._v));
    [MethodImpl(Inline)] public static Lane256 Sqrt(Lane256 a) => new(Vector256.Sqrt(a._v));
    [MethodImpl(Inline)] public static Lane256 Round(Lane256 a) => new(Vector256.Round(a._v));
    [MethodImpl(Inline)] public static Lane256 Log(Lane256 a) => new(Vector256.Log(a._v));
    [MethodImpl(Inline)] public static Lane256 Exp(Lane256 a) => new(Vector256.Exp(a._v));
    [MethodImpl(Inline)] public static Lane256 IfLess(Lane256 a, Lane256 b, Lane256 then, Lane256 otherwise) =>
        new(Vector256.ConditionalSelect(Vector256.LessThan(a._v, b._v), then._v, otherwise._v));
    [MethodImpl(Inline)] public static bool Within(Lane256 a, Lane256 limit) => Vector256.LessThanOrEqualAll(Vector256.Abs(a._v), limit._v);
    [MethodImpl(Inline)] public static Lane256 Load(ref double source) => new(Vector256.LoadUnsafe(ref source));
    [MethodImpl(Inline)] public static void Store(Lane256 value, ref double target) => value._v.StoreUnsafe(ref target);

    // Three is coprime to the lane count, so each coordinate's values sit at different positions of the three
    // registers: one blend gathers them, and one shuffle orders them.
    [MethodImpl(Inline)]
    public static Point<Lane256> LoadPoints(ref double source)
    {
        var a = Vector256.LoadUnsafe(ref source);
        var b = Vector256.LoadUnsafe(ref source, 4);
        var c = Vector256.LoadUnsafe(ref source, 8);
        return new(
            new(Vector256.Shuffle(Blend(a, c, b), Vector256.Create(0L, 3, 2, 1))),
            new(Vector256.Shuffle(Blend(b, a, c), Vector256.Create(1L, 0, 3, 2))),
            new(Vector256.Shuffle(Blend(c, b, a), Vector256.Create(2L, 1, 0, 3))));
    }

    [MethodImpl(Inline)]
    public static void StorePoints(Point<Lane256> points, ref double target)
    {
        var first = Vector256.Shuffle(points.First._v, Vector256.Create(0L, 3, 2, 1));
        var second = Vector256.Shuffle(points.Second._v, Vector256.Create(1L, 0, 3, 2));
        var third = Vector256.Shuffle(points.Third._v, Vector256.Create(2L, 1, 0, 3));
        Blend(first, second, third).StoreUnsafe(ref target, 0);
        Blend(second, third, first).StoreUnsafe(ref target, 4);
        Blend(third, first, second).StoreUnsafe(ref target, 8);
    }

    /// <summary>Position i comes from argument i mod 3.</summary>
    [MethodImpl(Inline)]
    private static Vector256<double> Blend(Vector256<double> a, Vector256<double> b, Vector256<double> c) => Vector256.ConditionalSelect(
        Vector256.Create(-1L, 0, 0, -1).AsDouble(),
        a,
        Vector256.ConditionalSelect(Vector256.Create(0L, -1, 0, 0).AsDouble(), b, c));
}
