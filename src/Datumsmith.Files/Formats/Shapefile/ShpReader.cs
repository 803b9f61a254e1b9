using System.Buffers.Binary;
using Datumsmith.Files.Values;

namespace Datumsmith.Files.Formats.Shapefile;

/// <summary>
/// Reads the records that the index lists, in its order. An editor leaves old ones behind in the .shp. Without an
/// index, all are read.
/// </summary>
internal sealed class ShpReader
{
    public const int HeaderBytes = 100;
    public const int FileCode = 9994;

    private readonly Stream _shapes;
    private readonly Stream? _index;
    private readonly long _length;
    private readonly long _statedLength;
    private readonly byte[] _header;
    private readonly byte[] _entry = new byte[8];
    private long _taken;

    public ShpReader(ShapefileParts parts)
    {
        _shapes = parts.Open(".shp") ?? throw new FileNotFoundException($"Could not find file '{parts.Name}'.");
        _length = _shapes.Length;
        _header = ReadHeader(_shapes, parts.Name, out _statedLength);
        Type = new(BinaryPrimitives.ReadInt32LittleEndian(_header.AsSpan(32)));
        _index = parts.Open(".shx");
        if (_index is not null)
        {
            ReadHeader(_index, parts.NameOf(".shx"), out var indexLength);
            Count = (indexLength - HeaderBytes) / _entry.Length;
        }
    }

    public ShapeType Type { get; }

    /// <summary>How many records the index lists, if there is one.</summary>
    public long? Count { get; }

    public double Fraction => (double)_shapes.Position / _length;

    public bool HasMore => Count is { } count ? _taken < count : _shapes.Position < _statedLength;

    /// <summary>Every record from the first, with its shape. A batch lasts until the next is asked for.</summary>
    public IEnumerable<List<ShpFeature>> Batches()
    {
        Rewind();
        var batch = new ShpBatch();
        do
        {
            Take(batch);
            batch.ReadShapes();
            yield return batch.Features;
        } while (HasMore);
    }

    public void Rewind()
    {
        _shapes.Position = HeaderBytes;
        _index?.Position = HeaderBytes;
        _taken = 0;
    }

    /// <summary>Replaces a batch with the next records, whose shapes are yet to be read.</summary>
    public void Take(ShpBatch batch)
    {
        batch.Clear();
        while (HasMore && !batch.IsFull)
        {
            _taken++;
            batch.Features.Add(Read(_taken, batch.Bytes));
        }
    }

    /// <summary>Lengths and offsets are in 16-bit words, with the high byte first.</summary>
    private static long BytesAt(ReadOnlySpan<byte> bytes, int place) =>
        2L * BinaryPrimitives.ReadUInt32BigEndian(bytes[place..]);

    private static byte[] ReadHeader(Stream stream, string name, out long statedLength)
    {
        var header = new byte[HeaderBytes];
        var read = stream.ReadAtLeast(header, header.Length, throwOnEndOfStream: false);
        statedLength = BytesAt(header, 24);
        if (read < HeaderBytes || BinaryPrimitives.ReadInt32BigEndian(header) != FileCode)
        {
            throw new FileException($"Cannot read {name}: it does not start as a shapefile does.");
        }

        return statedLength > stream.Length
            ? throw new FileException($"Cannot read {name}: the file is shorter than its header says.")
            : header;
    }

    /// <summary>Some programs give a null shape no content. Its place in the index is true all the same.</summary>
    private bool IsEmptyRecordAt(long start)
    {
        if (start <= HeaderBytes || start > _length)
        {
            return false;
        }

        _shapes.Position = start - _entry.Length;
        _shapes.ReadExactly(_entry);
        return BytesAt(_entry, 0) > 0 && BytesAt(_entry, 4) <= sizeof(int);
    }

    private ShpFeature Read(long number, ByteBuffer bytes)
    {
        var place = _index is null ? _shapes.Position : 0;
        var hasEntry =
            (_index ?? _shapes).ReadAtLeast(_entry, _entry.Length, throwOnEndOfStream: false) == _entry.Length;
        var start = (_index is null ? place : BytesAt(_entry, 0)) + _entry.Length;
        var length = BytesAt(_entry, 4);
        if (_index is not null && length == 0)
        {
            return new()
            {
                Number = number,
                Problem = IsEmptyRecordAt(start) ? null : "its entry in the .shx is damaged: it is blank",
            };
        }

        if (!hasEntry || length == 0 || start <= HeaderBytes || start + length > _length || length > int.MaxValue / 4)
        {
            // Without an index there is no way on to the next record.
            return _index is null
                ? throw new FileException(
                    $"The shapefile is damaged at shape {number}, and has no .shx to find the rest by."
                )
                : new() { Number = number, Problem = "the index puts it outside the file" };
        }

        // A record's own header tells a null shape from one that was never written.
        _shapes.Position = start - _entry.Length;
        var whole = bytes.Reserve(_entry.Length + (int)length);
        _shapes.ReadExactly(whole);
        var content = whole[_entry.Length..];
        var record = ShapeRecord.Of(content);
        if (
            record is { } read
            && (read.EndsInZeros(content, _header) || (read.Type.Plain == PlainType.Null && BytesAt(whole, 4) == 0))
        )
        {
            return new() { Number = number, Problem = "its record is damaged: it is filled with zeros" };
        }

        return new()
        {
            Number = number,
            Content = (bytes.Length - content.Length)..bytes.Length,
            Record = record ?? default,
            Problem = record is null ? "its record is damaged" : null,
        };
    }
}
