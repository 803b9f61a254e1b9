using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace Datumsmith.Lanes;

/// <summary>The vector functions that came with .NET 9, so that the lanes are one source for every runtime.</summary>
internal static class MissingVectorMath
{
    extension(double)
    {
        [MethodImpl(Inline)]
        public static double MultiplyAddEstimate(double a, double b, double c) =>
            Fma.IsSupported || AdvSimd.IsSupported ? Math.FusedMultiplyAdd(a, b, c) : (a * b) + c;

        [MethodImpl(Inline)]
        public static T ConvertToIntegerNative<T>(double value)
            where T : System.Numerics.IBinaryInteger<T> => T.CreateTruncating((long)value);
    }

    extension(Vector128)
    {
        [MethodImpl(Inline)]
        public static Vector128<double> MultiplyAddEstimate(
            Vector128<double> a,
            Vector128<double> b,
            Vector128<double> c
        )
        {
            if (AdvSimd.Arm64.IsSupported)
            {
                return AdvSimd.Arm64.FusedMultiplyAdd(c, a, b);
            }

            return Fma.IsSupported ? Fma.MultiplyAdd(a, b, c) : (a * b) + c;
        }

        [MethodImpl(Inline)]
        public static Vector128<double> Round(Vector128<double> a)
        {
            if (AdvSimd.Arm64.IsSupported)
            {
                return AdvSimd.Arm64.RoundToNearest(a);
            }

            return Sse41.IsSupported
                ? Sse41.RoundToNearestInteger(a)
                : Vector128.Create(Math.Round(a[0]), Math.Round(a[1]));
        }
    }

    extension(Vector256)
    {
        [MethodImpl(Inline)]
        public static Vector256<double> MultiplyAddEstimate(
            Vector256<double> a,
            Vector256<double> b,
            Vector256<double> c
        ) =>
            Vector256.Create(
                MultiplyAddEstimate(a.GetLower(), b.GetLower(), c.GetLower()),
                MultiplyAddEstimate(a.GetUpper(), b.GetUpper(), c.GetUpper())
            );

        [MethodImpl(Inline)]
        public static Vector256<double> Round(Vector256<double> a) =>
            Avx.IsSupported ? Avx.RoundToNearestInteger(a) : Vector256.Create(Round(a.GetLower()), Round(a.GetUpper()));
    }

    extension(Vector512)
    {
        [MethodImpl(Inline)]
        public static Vector512<double> MultiplyAddEstimate(
            Vector512<double> a,
            Vector512<double> b,
            Vector512<double> c
        ) =>
            Vector512.Create(
                MultiplyAddEstimate(a.GetLower(), b.GetLower(), c.GetLower()),
                MultiplyAddEstimate(a.GetUpper(), b.GetUpper(), c.GetUpper())
            );

        [MethodImpl(Inline)]
        public static Vector512<double> Round(Vector512<double> a) =>
            Avx512F.IsSupported
                ? Avx512F.RoundScale(a, control: 0)
                : Vector512.Create(Round(a.GetLower()), Round(a.GetUpper()));
    }
}
