using System.Numerics;

namespace Datumsmith;

/// <summary>Two definitions as a cache's key.</summary>
internal readonly record struct TextPair(string From, string To)
{
    public override int GetHashCode() => HashCode.Combine(Hash(From), Hash(To));

    /// <summary>
    /// A string's own hash takes a microsecond for WKT. This takes a long text's start, its end and a few places between,
    /// where names and codes differ. Texts that differ only elsewhere share a hash, and are told apart by comparing.
    /// </summary>
    private static int Hash(string text)
    {
        const int LongestHashedWhole = 200;
        const int SampledBlocks = 5;
        if (text.Length < Vector<ushort>.Count)
        {
            return text.GetHashCode(StringComparison.Ordinal);
        }

        var letters = MemoryMarshal.Cast<char, ushort>(text.AsSpan());
        var last = letters.Length - Vector<ushort>.Count;
        var sums = new Vector<ushort>(letters[last..]);
        var stride = text.Length <= LongestHashedWhole ? Vector<ushort>.Count : last / SampledBlocks;
        for (var start = 0; start < last; start += stride)
        {
            sums = (sums * 3) + new Vector<ushort>(letters[start..]);
        }

        var hash = (ulong)text.Length;
        var lanes = Vector.AsVectorUInt64(sums);
        for (var lane = 0; lane < Vector<ulong>.Count; lane++)
        {
            hash = BitOperations.RotateLeft(hash * 0x9E3779B97F4A7C15, 31) ^ lanes[lane];
        }

        return hash.GetHashCode();
    }
}
