using Datumsmith.Files.Converting;
using Datumsmith.Files.Shapes;
using Datumsmith.Files.Values;

namespace Datumsmith.Files.Formats.Shapefile;

/// <summary>
/// Reads the records of a .dbf in step with its shapes, and copies them around any attributes that are converted.
/// </summary>
internal sealed class DbfRecords
{
    /// <summary>A converted attribute has room for any level to 0.1 mm, and for any bearing.</summary>
    private const int LeastWholeDigits = 10;

    private readonly Stream _stream;
    private readonly ByteBuffer _batch = new();
    private long _firstNumber = 1;

    public DbfRecords(Stream stream, ShapefileParts parts)
    {
        _stream = stream;
        Header = DbfHeader.Read(stream, parts.NameOf(".dbf"));
        Values = new(Header, parts);
    }

    public DbfHeader Header { get; }

    public DbfValues Values { get; }

    private int BatchCount => _batch.Length / Header.RecordBytes;

    /// <summary>The record of a feature in the last batch. Past the end of the table, it is empty.</summary>
    public ReadOnlySpan<byte> this[Feature feature] =>
        feature.Number - _firstNumber is var index && index < BatchCount
            ? _batch.Written.Slice((int)index * Header.RecordBytes, Header.RecordBytes)
            : [];

    public bool IsDeleted(Feature feature) => this[feature] is [(byte)'*', ..];

    /// <summary>
    /// Reads the next features' records. One that is all zeros was never written, and fails its feature.
    /// </summary>
    public void Read(List<ShpFeature> features)
    {
        _firstNumber += BatchCount;
        _batch.Length = 0;
        _stream.ReadExactly(
            _batch.Reserve((int)Math.Min(features.Count, Header.Count - _firstNumber + 1) * Header.RecordBytes)
        );
        foreach (var feature in features)
        {
            if (this[feature] is [0, _, ..] record && !record.ContainsAnyExcept((byte)0))
            {
                feature.Problem ??= "its record in the .dbf is damaged: it is all zeros";
            }
        }
    }

    /// <summary>
    /// The header of a copy. The field of a converted attribute is widened as far as its results need.
    /// </summary>
    public DbfHeader HeaderFor(Converter converter)
    {
        var header = Header;
        foreach (var extra in converter.Extras)
        {
            var old = header.Fields[extra.Index];
            var needed =
                converter.Style.FullPrecision ? 15
                : extra is LevelColumn ? 4
                : 7;
            var decimals = old.Type == 'C' ? 0 : Math.Max(old.Decimals, needed);
            if (old.Type is not ('N' or 'F' or 'C') || old.Width > 200)
            {
                header =
                    old.Type == 'C'
                        ? header
                        : throw new FileException(
                            $"The field '{extra.Name}' holds no numbers, so it cannot be converted."
                        );
                continue;
            }

            var width = Math.Max(old.Width + Math.Max(0, decimals - old.Decimals) + 1, LeastWholeDigits + 1 + needed);
            header =
                old.Decimals >= needed && old.Width - old.Decimals > 6
                    ? header
                    : header.With(extra.Index, old with { Width = width, Decimals = decimals });
        }

        return header;
    }

    /// <summary>Copies the last batch.</summary>
    public void CopyTo(Stream output, List<ShpFeature> features, DbfHeader header, Converter converter)
    {
        if (converter.Extras.Count == 0)
        {
            output.Write(_batch.Written);
            return;
        }

        var copy = new byte[header.RecordBytes];
        foreach (var feature in features.Take(BatchCount))
        {
            Widen(this[feature], copy, header);
            foreach (var (extra, value) in converter.Extras.Zip(feature.Extras))
            {
                if (!Equals(value, Values.Read(this[feature], extra.Index, out _)))
                {
                    DbfWriter.Put(copy, header.Fields[extra.Index], value, Values.Text.Encoding);
                }
            }

            output.Write(copy);
        }
    }

    /// <summary>Copies the records that have no shape, and whatever follows them.</summary>
    public void CopyRestTo(Stream output, DbfHeader header)
    {
        var record = new byte[Header.RecordBytes];
        var copy = new byte[header.RecordBytes];
        for (var number = _firstNumber + BatchCount; number <= Header.Count; number++)
        {
            _stream.ReadExactly(record);
            Widen(record, copy, header);
            output.Write(copy);
        }

        _stream.CopyTo(output);
    }

    /// <summary>Numbers stand at the right of their cells, and text at the left.</summary>
    private void Widen(ReadOnlySpan<byte> record, Span<byte> copy, DbfHeader header)
    {
        if (header.RecordBytes == record.Length)
        {
            record.CopyTo(copy);
            return;
        }

        copy.Fill((byte)' ');
        copy[0] = record[0];
        foreach (
            var (old, field) in Header
                .Fields.Zip(header.Fields)
                .Where(pair => pair.First.Offset + pair.First.Width <= Header.RecordBytes)
        )
        {
            record
                .Slice(old.Offset, old.Width)
                .CopyTo(copy[(field.Offset + (field.Type == 'C' ? 0 : field.Width - old.Width))..]);
        }
    }
}
