using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using static Datumsmith.Lanes.DoubleBits;

namespace Datumsmith.Lanes;

/// <summary>One double. Only this lane can tell why a point failed.</summary>
[method: MethodImpl(Inline)]
internal struct Scalar(double value) : ILane<Scalar>
{
    public double Value = value;

    public static int Count => 1;

    [MethodImpl(Inline)]
    public static implicit operator Scalar(double value) => new() { Value = value };

    [MethodImpl(Inline)]
    public static Scalar operator +(Scalar a, Scalar b) => new() { Value = a.Value + b.Value };

    [MethodImpl(Inline)]
    public static Scalar operator -(Scalar a, Scalar b) => new() { Value = a.Value - b.Value };

    [MethodImpl(Inline)]
    public static Scalar operator *(Scalar a, Scalar b) => new() { Value = a.Value * b.Value };

    [MethodImpl(Inline)]
    public static Scalar operator /(Scalar a, Scalar b) => new() { Value = a.Value / b.Value };

    [MethodImpl(Inline)]
    public static Scalar operator -(Scalar a) => new() { Value = -a.Value };

    [MethodImpl(Inline)]
    public static Scalar Fma(Scalar a, Scalar b, Scalar c) =>
#if NET9_0_OR_GREATER
        new() { Value = double.MultiplyAddEstimate(a.Value, b.Value, c.Value) };
#else
        System.Runtime.Intrinsics.X86.Fma.IsSupported
            ? new() { Value = Math.FusedMultiplyAdd(a.Value, b.Value, c.Value) }
            : new(double.MultiplyAddEstimate(a.Value, b.Value, c.Value));
#endif

    [MethodImpl(Inline)]
    public static Scalar Abs(Scalar a) => new() { Value = Math.Abs(a.Value) };

    [MethodImpl(Inline)]
    public static Scalar Sqrt(Scalar a) => new() { Value = Math.Sqrt(a.Value) };

    [MethodImpl(Inline)]
    public static Scalar Round(Scalar a) => new(Math.Round(a.Value));

    [MethodImpl(Inline)]
    public static Scalar FlipSign(Scalar a, Scalar sign) =>
        new((Register(a) ^ (Register(sign) & Vector128.Create(NegativeZero))).ToScalar());

    [MethodImpl(Inline)]
    public static Scalar PowerOfTwo(Scalar exponent) =>
        new(
            BitConverter.UInt64BitsToDouble(BitConverter.DoubleToUInt64Bits(exponent.Value + ExponentBias) << Fraction)
        );

    [MethodImpl(Inline)]
    public static Scalar ExponentOfRatio(Scalar a, Scalar b)
    {
        var difference = BitConverter.DoubleToUInt64Bits(a.Value) - BitConverter.DoubleToUInt64Bits(b.Value);
        return new((long)((difference + HalfAnd2048) >>> Fraction) - 2048);
    }

    [MethodImpl(Inline)]
    public static Scalar IfLess(Scalar a, Scalar b, Scalar then, Scalar otherwise) =>
        a.Value < b.Value ? then : otherwise;

    [MethodImpl(Inline)]
    public static Scalar Lesser(Scalar a, Scalar b) =>
        Sse2.IsSupported ? new(Sse2.MinScalar(Register(a), Register(b)).ToScalar()) : IfLess(a, b, a, b);

    [MethodImpl(Inline)]
    public static Scalar Greater(Scalar a, Scalar b) =>
        Sse2.IsSupported ? new(Sse2.MaxScalar(Register(a), Register(b)).ToScalar()) : IfLess(b, a, a, b);

    [MethodImpl(Inline)]
    public static Scalar Select(int lanes, Scalar then, Scalar otherwise) => (lanes & 1) != 0 ? then : otherwise;

    [MethodImpl(Inline)]
    public static int Outside(Scalar a, Scalar limit) => Math.Abs(a.Value) <= limit.Value ? 0 : 1;

    [MethodImpl(Inline)]
    public static Scalar Load(ref double source) => new() { Value = source };

    [MethodImpl(Inline)]
    public static void Store(Scalar value, ref double target) => target = value.Value;

    [MethodImpl(Inline)]
    public static Point<Scalar> LoadPoints(ref double source) =>
        new(source, Unsafe.Add(ref source, 1), Unsafe.Add(ref source, 2));

    [MethodImpl(Inline)]
    public static void StorePoints(Point<Scalar> points, ref double target) =>
        (target, Unsafe.Add(ref target, 1), Unsafe.Add(ref target, 2)) = (
            points.First.Value,
            points.Second.Value,
            points.Third.Value
        );

    [MethodImpl(Inline)]
    public static Point<Scalar> LoadPairs(ref double source) => new(source, Unsafe.Add(ref source, 1), 0);

    [MethodImpl(Inline)]
    public static void StorePairs(Point<Scalar> points, ref double target) =>
        (target, Unsafe.Add(ref target, 1)) = (points.First.Value, points.Second.Value);

    [MethodImpl(Inline)]
    public static void Gather(
        ref float table,
        in Indexes<Scalar> at,
        out Scalar a,
        out Scalar b,
        out Scalar c,
        out Scalar d
    )
    {
        ref var first = ref Unsafe.Add(ref table, at[0]);
        a = new(first);
        b = new(Unsafe.Add(ref first, 1));
        c = new(Unsafe.Add(ref first, 2));
        d = new(Unsafe.Add(ref first, 3));
    }

    [MethodImpl(Inline)]
    private static Vector128<double> Register(Scalar a) => Vector128.CreateScalarUnsafe(a.Value);
}
