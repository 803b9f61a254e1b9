namespace Datumsmith.Lanes;

/// <summary>The layout of a double, which lets every lane read and write exponents with integer instructions.</summary>
internal static class DoubleBits
{
    public const int Fraction = 52;
    public const double NegativeZero = -0.0;

    /// <summary>Adding this to a whole number leaves its biased exponent in the lowest bits.</summary>
    public const double ExponentBias = TwoToThe52 + 1023;

    // A double's bits are nearly its logarithm to base two, with 52 binary places. So the difference of two is rounded,
    // made positive by adding 2048, shifted down, and read as the low bits of 2^52.
    public const ulong HalfAnd2048 = (2048UL << Fraction) + (1UL << (Fraction - 1));
    public const ulong BitsOfTwoToThe52 = (1023UL + Fraction) << Fraction;
    public const double TwoToThe52And2048 = TwoToThe52 + 2048;

    private const double TwoToThe52 = 1L << Fraction;
}
