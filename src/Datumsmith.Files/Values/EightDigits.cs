using System.Runtime.CompilerServices;

namespace Datumsmith.Files.Values;

/// <summary>
/// Eight decimal digits in the bytes of one word, with the first in the lowest. Halves, quarters and then single digits are
/// split or joined all at once, which spares a loop whose length no processor can foresee.
/// </summary>
internal static class EightDigits
{
    public const int Count = 8;
    public const uint Limit = 100_000_000;

    /// <summary>What turns each digit into its character.</summary>
    public const ulong Zeros = 0x3030_3030_3030_3030;

    /// <summary>Of a number under <see cref="Limit"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Of(uint value)
    {
        var high = value / 10_000;
        return OfFours(high | ((ulong)(value - (high * 10_000)) << 32));
    }

    /// <summary>Of a number under 10,000 in each half.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong OfFours(ulong fours)
    {
        // x * 5243 >> 19 is x / 100 for x under 10,000, and x * 103 >> 10 is x / 10 for x under 100.
        var hundreds = ((fours * 5243) >> 19) & 0x0000_007F_0000_007F;
        var twos = hundreds | ((fours - (hundreds * 100)) << 16);
        var tens = ((twos * 103) >> 10) & 0x000F_000F_000F_000F;
        return tens | ((twos - (tens * 10)) << 8);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long ValueOf(ulong digits)
    {
        var twos = ((digits * 10) + (digits >> 8)) & 0x00FF_00FF_00FF_00FF;
        var fours = ((twos * 100) + (twos >> 16)) & 0x0000_FFFF_0000_FFFF;
        return (uint)((fours * 10_000) + (fours >> 32));
    }
}
