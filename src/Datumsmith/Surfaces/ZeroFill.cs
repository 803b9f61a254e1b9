namespace Datumsmith.Surfaces;

/// <summary>
/// Finds a file whose end was never written, as when a download stops after its space was set aside. Its zeros would
/// read as no shift at all.
/// </summary>
internal static class ZeroFill
{
    public const string Cause =
        "it ends in zeros where there should be values, so it was not written or copied to its end.";

    /// <summary>So many bytes before the zeros show whether the file uses zero for its own empty parts.</summary>
    private const int LookBack = 1 << 12;

    /// <summary>
    /// Whether the nodes end in more than a row of zeros, although none of those just before is zero.
    /// </summary>
    /// <param name="stream">The file.</param>
    /// <param name="start">Where its nodes start.</param>
    /// <param name="end">Where they end.</param>
    /// <param name="nodeBytes">The size of a node.</param>
    /// <param name="rowBytes">The size of a row.</param>
    public static bool Ends(Stream stream, long start, long end, int nodeBytes, long rowBytes)
    {
        var zerosStart = StartOfZeros(stream, start, end);
        if (end - zerosStart < rowBytes + nodeBytes)
        {
            return false;
        }

        // A grid that is zero everywhere may be meant, but not a large one.
        var before = new byte[
            Math.Min((zerosStart - start) / nodeBytes, Math.Max(LookBack, Math.Min(2 * rowBytes, 1 << 20)) / nodeBytes)
                * nodeBytes
        ];
        if (before.Length == 0)
        {
            return end - start > 16 * LookBack;
        }

        stream.Position = zerosStart - ((zerosStart - start) % nodeBytes) - before.Length;
        stream.ReadExactly(before);
        var zeros = before.Chunk(nodeBytes).Count(node => !node.AsSpan().ContainsAnyExcept((byte)0));
        return zeros <= before.Length / nodeBytes / 500;
    }

    private static long StartOfZeros(Stream stream, long start, long end)
    {
        var buffer = new byte[LookBack];
        while (end > start)
        {
            var piece = buffer.AsSpan(0, (int)Math.Min(buffer.Length, end - start));
            stream.Position = end - piece.Length;
            stream.ReadExactly(piece);
            if (piece.LastIndexOfAnyExcept((byte)0) is var last and >= 0)
            {
                return end - piece.Length + last + 1;
            }

            end -= piece.Length;
        }

        return start;
    }
}
