using System.Globalization;
using System.Text;
using Datumsmith.Files.Converting;
using Datumsmith.Files.Notices;
using Datumsmith.Files.Values;

namespace Datumsmith.Files.Formats.Shapefile;

/// <summary>Writes another format's attributes as a .dbf in UTF-8. Each field is as wide as its values need.</summary>
internal sealed class DbfWriter
{
    private const int MaxTextBytes = 254;
    private const int MaxNameBytes = 10;
    private const int MaxFields = 255;

    /// <summary>GDAL reads a wider field of whole numbers as reals, which would round them.</summary>
    private const int MaxIntegerWidth = 18;

    /// <summary>
    /// A real number with more digits than this on one side of its point is written with an exponent.
    /// </summary>
    private const int MaxPlainDigits = 40;

    private readonly Job _job;
    private readonly Layer _layer;
    private readonly Stream _stream;
    private readonly DbfHeader _header;
    private readonly byte[] _record;
    private long _count;

    public DbfWriter(Job job, Layer layer, Stream stream)
    {
        if (layer.Fields.Count > MaxFields)
        {
            throw new FileException(
                $"{layer.Name} has more than the {MaxFields} fields that a shapefile can hold. Write a GeoPackage."
            );
        }

        // A table must have at least one field.
        List<DbfField> fields =
            layer.Fields.Count == 0
                ? [new([.. "FID"u8], 'N', Math.Max(9, $"{layer.Count}".Length))]
                : [.. layer.FieldNames(job, reserved: [], Fit).Zip(layer.Fields, FieldOf)];
        layer.NoteTexts(job, field => FieldOf("", field).Type == 'C');

        _job = job;
        _layer = layer;
        _stream = stream;
        _header = DbfHeader.Create(layer.Count, fields);
        _record = new byte[_header.RecordBytes];
        stream.Write(_header.Bytes);
    }

    /// <summary>Puts a value in its cell, which is wide enough for it.</summary>
    public static void Put(Span<byte> record, DbfField field, object? value, Encoding encoding)
    {
        var cell = record.Slice(field.Offset, field.Width);
        cell.Fill((byte)' ');
        var text = (value, field.Type) switch
        {
            (null, 'C') => "",
            (null, _) => new(
                field.Type switch
                {
                    'D' => '0',
                    'L' => '?',
                    _ => '*',
                },
                field.Width
            ),
            (bool truth, 'L') => truth ? "T" : "F",
            (DateOnly date, 'D') => date.ToString("yyyyMMdd", CultureInfo.InvariantCulture),
            (_, 'N' or 'F') => NumberText(LayerField.TextOf(value), field).PadLeft(field.Width),
            _ => LayerField.TextOf(value),
        };
        if (!encoding.TryGetBytes(text, cell, out _))
        {
            throw new FileException(
                $"{text} does not fit its field of {field.Width} bytes in a shapefile. Write a GeoPackage."
            );
        }
    }

    public void Write(LayerRow row)
    {
        _record[0] = (byte)' ';
        foreach (var (i, field) in _header.Fields.Index())
        {
            Put(_record, field, _layer.Fields.Count == 0 ? _count : Checked(row, i, field), Encoding.UTF8);
        }

        _stream.Write(_record);
        _count++;
    }

    public void Finish() => _stream.WriteByte(DbfHeader.EndOfFile);

    private static string Fit(string stem, string suffix)
    {
        var plain = new string([.. stem.Select(c => char.IsLetterOrDigit(c) ? c : '_')]);
        plain = char.IsLetter(plain[0]) ? plain : "f" + plain;
        plain = plain[..Math.Min(plain.Length, MaxNameBytes)];
        while (Encoding.UTF8.GetByteCount(plain) + suffix.Length > MaxNameBytes)
        {
            plain = plain[..^1];
        }

        return plain + suffix;
    }

    private static DbfField FieldOf(string name, LayerField field)
    {
        const int ExponentWidth = 24;
        var bytes = Encoding.UTF8.GetBytes(name);
        var decimals = Math.Clamp(field.MaxDecimals, 1, MaxPlainDigits);
        var realWidth = Math.Max(
            Math.Min(field.MaxWholeDigits, MaxPlainDigits) + 1 + decimals,
            Math.Max(ExponentWidth, field.MaxBytes)
        );
        return field.Type switch
        {
            FieldType.Integer when field is { IsNarrow: true, MaxBytes: < 10 } => new(bytes, 'N', 9),
            FieldType.Integer when field.MaxBytes <= MaxIntegerWidth => new(bytes, 'N', MaxIntegerWidth),
            FieldType.Real when realWidth <= MaxTextBytes => new(bytes, 'N', realWidth, decimals),
            FieldType.Boolean => new(bytes, 'L', 1),
            FieldType.Date => new(bytes, 'D', 8),
            _ => new(bytes, 'C', Math.Clamp(Math.Max(field.MaxBytes, field.DeclaredLength), 1, MaxTextBytes)),
        };
    }

    /// <summary>With the field's decimals if all its digits then fit, and otherwise as it is.</summary>
    private static string NumberText(string shortest, DbfField field)
    {
        var parts = NumberDigits.WithoutExponent(shortest).Split('.');
        var fraction = parts.ElementAtOrDefault(1) ?? "";
        var plain = field.Decimals == 0 ? parts[0] : $"{parts[0]}.{fraction.PadRight(field.Decimals, '0')}";
        return fraction.Length <= field.Decimals && plain.Length <= field.Width ? plain : shortest;
    }

    /// <summary>A value for its cell. What a .dbf cannot keep of it is reported.</summary>
    private object? Checked(LayerRow row, int index, DbfField field)
    {
        var value = field.Type == 'C' ? row.Values[index] : _layer.Fields[index].Widened(row.Values[index]);
        if (field.Type == 'N' && value is double real && !double.IsFinite(real))
        {
            _layer.Report(row, index, $"a shapefile cannot hold {LayerField.TextOf(real)}, so it is left empty");
            return null;
        }

        if (field.Type != 'C' || value is null)
        {
            return value;
        }

        var text = LayerField.TextOf(value);
        if (Encoding.UTF8.GetByteCount(text) is var bytes and > MaxTextBytes)
        {
            throw new FileException(
                $"{_layer.Name}, "
                    + $"record {row.Record}: the field '{_layer.Fields[index].Name}' has a value of {bytes} bytes, "
                    + $"and a shapefile holds {MaxTextBytes}. Write a GeoPackage."
            );
        }

        if (text.Length == 0 && !_layer.WasTable)
        {
            _job.Note(FormatNotices.EmptyAsNull(_layer.Fields[index].Name));
        }
        else if (text is [' ', ..] or [.., ' '] || text.Contains('\0', StringComparison.Ordinal))
        {
            _layer.Report(
                row,
                index,
                "a shapefile keeps no space at either end of a text, and nothing after a zero byte"
            );
        }

        return text;
    }
}
