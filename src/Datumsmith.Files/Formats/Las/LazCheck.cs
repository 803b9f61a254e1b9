using System.Buffers.Binary;
using System.Runtime.InteropServices;

namespace Datumsmith.Files.Formats.Las;

/// <summary>
/// Checks what a LAZ file says of its own packing. LASzip believes that, and crashes where it is false.
/// </summary>
internal static class LazCheck
{
    // The record has the kind of compressor, the coder, the size of a chunk, and a type, size and version for each
    // item.
    private const int ChunkSize = 12;
    private const int ItemCount = 32;
    private const int Items = 34;

    private const int Unchunked = 1;
    private const int Chunked = 2;
    private const int Layered = 3;

    public static void Run(LasInput input)
    {
        if (input.Records.FindAll(record => record.IsCompression) is not [{ Body: { Length: >= Items } settings }])
        {
            throw input.Damaged("it says that it is compressed, and not how");
        }

        var numbers = MemoryMarshal.Cast<byte, ushort>(settings).ToArray();
        var items = numbers.Skip(Items / 2).Chunk(3).ToList();
        var isSound =
            (input.Header.HasExtendedPoints ? numbers[0] == Layered : numbers[0] is Unchunked or Chunked)
            && numbers[1] == 0
            && settings.Length == Items + (6 * numbers[ItemCount / 2])
            && items.Select(item => ((int)item[0], (int)item[1])).SequenceEqual(ItemsOf(input.Header))
            && items.TrueForAll(item => item[2] is >= 1 and <= 4);
        if (!isSound)
        {
            throw input.Damaged("its points are not packed as its header says");
        }

        if (input.Count > 0 && numbers[0] != Unchunked)
        {
            CheckChunks(input, BinaryPrimitives.ReadUInt32LittleEndian(settings.AsSpan(ChunkSize)));
        }
    }

    /// <summary>The items that a point is packed as, by LASzip's numbers for their types.</summary>
    private static IEnumerable<(int Type, int Size)> ItemsOf(LasHeader header)
    {
        var format = header.PointFormat;
        var extra = header.PointLength - header.StandardPointLength!.Value;
        var waveform = header.HasWaveforms ? 29 : 0;
        (int Type, int Size)[] items = header.HasExtendedPoints
            ? [(10, 30), (11, format == 7 ? 6 : 0), (12, format is 8 or 10 ? 8 : 0), (13, waveform), (14, extra)]
            :
            [
                (6, 20),
                (7, header.TimeOffset is null ? 0 : 8),
                (8, format is 2 or 3 or 5 ? 6 : 0),
                (9, waveform),
                (0, extra),
            ];
        return items.Where(item => item.Size > 0);
    }

    /// <summary>The table of chunks is after the points, and says how many there are.</summary>
    private static void CheckChunks(LasInput input, uint chunkSize)
    {
        long PlaceAt(long position) => BinaryPrimitives.ReadInt64LittleEndian(input.Read(position, 8, "its points"));

        // A writer that could not seek puts the table's place at the very end.
        var start = input.Header.PointsStart;
        var table = PlaceAt(start) is var given and not -1 ? given : PlaceAt(input.Stream.Length - 8);
        var chunks = BinaryPrimitives.ReadUInt32LittleEndian(input.Read(table, 8, "its table of chunks").AsSpan(4));
        var varies = chunkSize is 0 or uint.MaxValue;
        if (chunks > table - start || (!varies && chunks != 1 + ((input.Count - 1) / chunkSize)))
        {
            throw input.Damaged(
                $"its header counts {input.Header.PointCount} points, which do not make the {chunks} chunks that it has"
            );
        }
    }
}
