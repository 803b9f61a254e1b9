using System.Buffers.Binary;
using Datumsmith.Definitions;

namespace Datumsmith.Files.Formats.Shapefile;

/// <summary>What must be known of a .dbf even when it is only copied.</summary>
/// <param name="Count">How many records it has.</param>
/// <param name="Names">Those of its fields.</param>
/// <param name="LanguageDriver">The number of its code page in dBASE's own list, or zero.</param>
internal sealed record DbfHeader(long Count, List<string> Names, byte LanguageDriver)
{
    private const int DescriptorBytes = 32;
    private const int NameBytes = 11;
    private const byte EndOfFields = 0x0D;

    /// <summary>Refuses a file that is cut short, and leaves the stream at its start.</summary>
    public static DbfHeader Read(Stream stream, string name)
    {
        var header = new byte[Math.Min(stream.Length, ushort.MaxValue)];
        stream.ReadExactly(header);
        stream.Position = 0;

        var isWhole = header.Length >= DescriptorBytes;
        long count = isWhole ? BinaryPrimitives.ReadUInt32LittleEndian(header.AsSpan(4)) : 0;
        var headerBytes = isWhole ? BinaryPrimitives.ReadUInt16LittleEndian(header.AsSpan(8)) : 0;
        if (
            !isWhole
            || headerBytes + (count * BinaryPrimitives.ReadUInt16LittleEndian(header.AsSpan(10))) > stream.Length
        )
        {
            throw new FileException($"Cannot read {name}: the file is shorter than its header says.");
        }

        List<string> names = [];
        for (
            var place = DescriptorBytes;
            place + DescriptorBytes <= headerBytes && header[place] != EndOfFields;
            place += DescriptorBytes
        )
        {
            names.Add(SavedText.DecodeNarrow(header.AsSpan(place, NameBytes)).Split('\0')[0]);
        }

        return new(count, names, header[29]);
    }
}
