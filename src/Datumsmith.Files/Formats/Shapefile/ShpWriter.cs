using System.Buffers.Binary;
using Datumsmith.Files.Shapes;
using Datumsmith.Files.Values;

namespace Datumsmith.Files.Formats.Shapefile;

/// <summary>Writes a .shp and its index.</summary>
internal sealed class ShpWriter
{
    private const int Version = 1000;
    private const int BytesAtOnce = 1 << 16;

    private readonly Stream _shapes;
    private readonly Stream _index;
    private readonly ShapeType _type;
    private readonly ByteBuffer _records = new();
    private readonly ByteBuffer _entries = new();
    private Extent _extent = new();
    private long _length = ShpReader.HeaderBytes;
    private int _count;

    public ShpWriter(ShapefileOutput output, string name, ShapeType type)
    {
        _shapes = output.Create(name, ".shp");
        _index = output.Create(name, ".shx");
        _type = type;
        _shapes.Write(new byte[ShpReader.HeaderBytes]);
        _index.Write(new byte[ShpReader.HeaderBytes]);
    }

    /// <summary>It stands for a missing shape, so that the rest stay in step with their attributes.</summary>
    private static ReadOnlySpan<byte> NullRecord => [0, 0, 0, 0];

    public void Write(Shape? shape, ReadOnlySpan<byte> content)
    {
        _extent.Add(shape);
        Add(shape is null ? NullRecord : content);
        FlushIfFull();
    }

    /// <summary>Writes a converted batch, whose box is known.</summary>
    public void Write(ShpBatch batch, in Extent extent)
    {
        _extent.Add(extent);
        foreach (var feature in batch.Features)
        {
            Add(feature.Shape is null ? NullRecord : batch.ContentOf(feature));
        }

        FlushIfFull();
    }

    public void Finish()
    {
        Flush();
        WriteHeader(_shapes, _length);
        WriteHeader(_index, ShpReader.HeaderBytes + (8L * _count));
    }

    private static void AddPair(ByteBuffer bytes, long first, int second) =>
        BinaryPrimitives.WriteUInt64BigEndian(bytes.Reserve(8), ((ulong)first << 32) | (uint)second);

    private void Add(ReadOnlySpan<byte> content)
    {
        _count++;
        AddPair(_entries, _length / 2, content.Length / 2);
        AddPair(_records, _count, content.Length / 2);
        _records.Add(content);
        _length += 8 + content.Length;
        if (_length > uint.MaxValue)
        {
            throw new FileException(
                "The shapes pass 4 GB, which is all that a shapefile can hold. Write a GeoPackage."
            );
        }
    }

    private void FlushIfFull()
    {
        if (_records.Length >= BytesAtOnce)
        {
            Flush();
        }
    }

    private void Flush()
    {
        _records.MoveTo(_shapes);
        _entries.MoveTo(_index);
    }

    private void WriteHeader(Stream stream, long length)
    {
        Span<byte> header = new byte[ShpReader.HeaderBytes];
        BinaryPrimitives.WriteInt32BigEndian(header, ShpReader.FileCode);
        BinaryPrimitives.WriteUInt32BigEndian(header[24..], (uint)(length / 2));
        BinaryPrimitives.WriteInt32LittleEndian(header[28..], Version);
        BinaryPrimitives.WriteInt32LittleEndian(header[32..], _type.Code);
        ShapeRecord.WriteBox(header[36..], _extent);
        ShapeRecord.WriteRange(header[68..], _extent.Z);
        ShapeRecord.WriteRange(header[84..], _extent.M);
        stream.Position = 0;
        stream.Write(header);
    }
}
