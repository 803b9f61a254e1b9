using System.Buffers.Binary;

namespace Datumsmith.Files.Formats.Shapefile;

/// <summary>A field of a .dbf.</summary>
/// <param name="Name">The bytes of its name.</param>
/// <param name="Type">C for text, N or F for a number, D for a date, L for a truth and M for a memo.</param>
/// <param name="Width">The bytes of each of its cells.</param>
/// <param name="Decimals">Those of a number.</param>
internal sealed record DbfField(byte[] Name, char Type, int Width, int Decimals = 0)
{
    /// <summary>Where its cell starts in a record.</summary>
    public int Offset { get; init; }
}

/// <summary>
/// The start of a .dbf: 32 bytes about the table, and then 32 for each field (dBASE III and its heirs).
/// </summary>
internal sealed record DbfHeader(byte[] Bytes, List<DbfField> Fields)
{
    public const int DescriptorBytes = 32;
    public const byte EndOfFile = 0x1A;

    private const int NameBytes = 11;
    private const byte EndOfFields = 0x0D;

    public long Count => BinaryPrimitives.ReadUInt32LittleEndian(Bytes.AsSpan(4));

    /// <summary>A record starts with a byte that says whether it is deleted.</summary>
    public int RecordBytes => BinaryPrimitives.ReadUInt16LittleEndian(Bytes.AsSpan(10));

    /// <summary>The number of its code page in dBASE's own list, or zero.</summary>
    public byte LanguageDriver => Bytes[29];

    /// <summary>Refuses a file that is cut short, and leaves the stream at the first record.</summary>
    public static DbfHeader Read(Stream stream, string name)
    {
        var start = new byte[DescriptorBytes];
        var isWhole = stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false) == start.Length;
        var header = new DbfHeader(start, []);
        int length = BinaryPrimitives.ReadUInt16LittleEndian(start.AsSpan(8));
        if (!isWhole || length + (header.Count * header.RecordBytes) > stream.Length)
        {
            throw new FileException($"Cannot read {name}: the file is shorter than its header says.");
        }

        if (length < DescriptorBytes || header.RecordBytes == 0)
        {
            throw new FileException($"Cannot read {name}: it does not start as a dBASE table does.");
        }

        Array.Resize(ref start, length);
        stream.ReadExactly(start.AsSpan(DescriptorBytes));

        // Clipper keeps the high byte of a long text's width in the place of the decimals.
        var fields = FieldsOf(start, hasLongText: true);
        return new(
            start,
            1 + fields.Sum(field => field.Width) == header.RecordBytes ? fields : FieldsOf(start, hasLongText: false)
        );
    }

    public static DbfHeader Create(long count, List<DbfField> fields)
    {
        const byte DbaseIII = 3;
        var today = DateTime.UtcNow;
        var bytes = new byte[(DescriptorBytes * (1 + fields.Count)) + 1];
        ((ReadOnlySpan<byte>)[DbaseIII, (byte)(today.Year - 1900), (byte)today.Month, (byte)today.Day]).CopyTo(bytes);
        BinaryPrimitives.WriteUInt32LittleEndian(bytes.AsSpan(4), (uint)count);
        BinaryPrimitives.WriteUInt16LittleEndian(bytes.AsSpan(8), (ushort)bytes.Length);
        BinaryPrimitives.WriteUInt16LittleEndian(bytes.AsSpan(10), (ushort)(1 + fields.Sum(field => field.Width)));
        bytes[^1] = EndOfFields;
        foreach (var (index, field) in fields.Index())
        {
            Describe(bytes, index, field);
        }

        return new(bytes, FieldsOf(bytes, hasLongText: false));
    }

    /// <summary>The same table with another type or width for one field.</summary>
    public DbfHeader With(int index, DbfField field)
    {
        var recordBytes = RecordBytes + field.Width - Fields[index].Width;
        if (recordBytes > ushort.MaxValue)
        {
            throw new FileException("The converted attributes would not fit a shapefile's record. Write a GeoPackage.");
        }

        byte[] bytes = [.. Bytes];
        Describe(bytes, index, field);
        BinaryPrimitives.WriteUInt16LittleEndian(bytes.AsSpan(10), (ushort)recordBytes);
        return new(
            bytes,
            [
                .. Fields.Select(
                    (old, i) =>
                        i == index
                            ? field
                            : old with
                            {
                                Offset = old.Offset + (i > index ? recordBytes - RecordBytes : 0),
                            }
                ),
            ]
        );
    }

    private static void Describe(byte[] header, int index, DbfField field)
    {
        var descriptor = header.AsSpan(DescriptorBytes * (1 + index), DescriptorBytes);
        field.Name.CopyTo(descriptor);
        descriptor[NameBytes] = (byte)field.Type;
        descriptor[16] = (byte)field.Width;
        descriptor[17] = (byte)field.Decimals;
    }

    private static List<DbfField> FieldsOf(byte[] header, bool hasLongText)
    {
        List<DbfField> fields = [];
        var offset = 1;
        for (
            var place = DescriptorBytes;
            place + DescriptorBytes <= header.Length && header[place] != EndOfFields;
            place += DescriptorBytes
        )
        {
            var name = header.AsSpan(place, NameBytes);
            var type = char.ToUpperInvariant((char)header[place + NameBytes]);
            var width = header[place + 16] + (type == 'C' && hasLongText ? header[place + 17] << 8 : 0);
            fields.Add(
                new(
                    [.. name[..(name.IndexOf((byte)0) is var end and >= 0 ? end : NameBytes)].TrimEnd((byte)' ')],
                    type,
                    width,
                    header[place + 17]
                )
                {
                    Offset = offset,
                }
            );
            offset += width;
        }

        return fields;
    }
}
