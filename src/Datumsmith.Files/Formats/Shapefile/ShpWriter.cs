using System.Buffers.Binary;
using Datumsmith.Files.Shapes;

namespace Datumsmith.Files.Formats.Shapefile;

/// <summary>Writes a .shp and its index, a record at a time.</summary>
internal sealed class ShpWriter
{
    private const int Version = 1000;

    private readonly Stream _shapes;
    private readonly Stream _index;
    private readonly ShapeType _type;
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

    /// <summary>With no shape the record is a null one, so that the rest stay in step with their attributes.</summary>
    public void Write(Shape? shape, ReadOnlySpan<byte> content)
    {
        content = shape is null ? [0, 0, 0, 0] : content;
        _extent.Add(shape);
        _count++;
        WritePair(_index, _length / 2, content.Length / 2);
        WritePair(_shapes, _count, content.Length / 2);
        _shapes.Write(content);
        _length += 8 + content.Length;
        if (_length > uint.MaxValue)
        {
            throw new FileException(
                "The shapes pass 4 GB, which is all that a shapefile can hold. Write a GeoPackage."
            );
        }
    }

    public void Finish()
    {
        WriteHeader(_shapes, _length);
        WriteHeader(_index, ShpReader.HeaderBytes + (8L * _count));
    }

    private static void WritePair(Stream stream, long first, int second)
    {
        Span<byte> pair = stackalloc byte[8];
        BinaryPrimitives.WriteUInt32BigEndian(pair, (uint)first);
        BinaryPrimitives.WriteInt32BigEndian(pair[4..], second);
        stream.Write(pair);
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
