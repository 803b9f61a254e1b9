using System.Buffers.Binary;
using System.Globalization;
using System.Text;
using System.Text.Unicode;
using Datumsmith.Files.Values;

namespace Datumsmith.Files.Formats.Shapefile;

/// <summary>Reads the cells of a .dbf as GDAL does. One that cannot be read costs nothing but itself.</summary>
internal sealed class DbfValues(DbfHeader header, ShapefileParts parts)
{
    private DbfMemos? _memos;

    public DbfText Text { get; } = new(header, parts);

    /// <summary>Whether some text was taken as Windows-1252 for want of a label.</summary>
    public bool HasGuessedCodePage { get; private set; }

    public List<string> Names => header.Fields.ConvertAll(each => Text.Decode(each.Name, out _));

    public IEnumerable<LayerField> Fields => header.Fields.Zip(Names, FieldOf);

    /// <param name="record">A whole record.</param>
    /// <param name="index">Which of its fields.</param>
    /// <param name="doubt">What was wrong with the cell and what was done, or null.</param>
    public object? Read(ReadOnlySpan<byte> record, int index, out string? doubt)
    {
        doubt = null;
        var field = header.Fields[index];
        if (field.Offset + field.Width > record.Length)
        {
            doubt = "it lies past the end of its record, and is left empty";
            return null;
        }

        var cell = record.Slice(field.Offset, field.Width);
        if (IsBinary(field))
        {
            return field.Type == 'M'
                ? Memo(BinaryPrimitives.ReadInt32LittleEndian(cell), ref doubt)
                : Binary(field.Type, cell);
        }

        cell = cell[..(cell.IndexOf((byte)0) is var end and >= 0 ? end : cell.Length)].Trim((byte)' ');
        if (cell.IsEmpty || field.Type is not ('N' or 'F' or 'D' or 'L' or 'M'))
        {
            return cell.IsEmpty ? null : Decoded(cell, ref doubt);
        }

        var text = Encoding.Latin1.GetString(cell);
        var value = field.Type switch
        {
            'D' => Date(text),
            'L' => Truth(text),
            'M' => long.TryParse(text, CultureInfo.InvariantCulture, out var block)
                ? Memo(block, ref doubt)
                : Decoded(cell, ref doubt),
            _ => Number(text, isReal: field.Decimals > 0),
        };

        // Stars stand for a missing number, zeros for a missing date, and a question mark for a missing truth.
        if (value is null && !text.All(sign => sign is '*' or '0' or '?' or '.' or '-' or '/' or ' '))
        {
            doubt =
                $"'{text}' is no {(field.Type == 'D' ? "date" : field.Type == 'L' ? "truth value" : "number")}, and is left empty";
        }

        return value;
    }

    /// <summary>GDAL gives a field of up to nine digits 32 bits, and takes one of over eighteen for reals.</summary>
    private static LayerField FieldOf(DbfField field, string name) =>
        field.Type switch
        {
            'N' or 'F' when field is { Decimals: 0, Width: < 19 } => new(name, FieldType.Integer)
            {
                DeclaredBits = field.Width < 10 ? 32 : 64,
            },
            'N' or 'F' => new(name, FieldType.Real) { DeclaredBits = 64 },
            'D' => new(name, FieldType.Date),
            'L' => new(name, FieldType.Boolean),
            'C' => new(name, FieldType.Text) { DeclaredLength = field.Width },
            _ => new(name),
        };

    private static bool IsBinary(DbfField field) =>
        field is { Type: 'I' or 'M', Width: 4 } or { Type: 'B' or 'Y' or 'T', Width: 8 };

    /// <summary>
    /// FoxPro's integers, doubles, sums of money in ten-thousandths, and Julian days with their milliseconds.
    /// </summary>
    private static object? Binary(char type, ReadOnlySpan<byte> cell)
    {
        const int JulianDayOfYear1 = 1_721_426;
        var first = BinaryPrimitives.ReadInt32LittleEndian(cell);
        return type switch
        {
            'I' => (long)first,
            'B' => BinaryPrimitives.ReadDoubleLittleEndian(cell),
            'Y' => NumberDigits.Read(
                (BinaryPrimitives.ReadInt64LittleEndian(cell) / 10_000m).ToString("F4", CultureInfo.InvariantCulture)
            ),
            _ when first - JulianDayOfYear1 is > 30 and < 3_650_000 and var day => DateTime
                .MinValue.AddDays(day)
                .AddMilliseconds(BinaryPrimitives.ReadInt32LittleEndian(cell[4..])),
            _ => null,
        };
    }

    /// <summary>
    /// Programs write the decimal mark of their locale, and their C library's words for what is not finite.
    /// </summary>
    private static object? Number(string text, bool isReal)
    {
        var number = NumberDigits.Read(
            text.Replace(',', '.') + (isReal && !text.AsSpan().ContainsAny(".,eE") ? ".0" : "")
        );
        if (number is not null)
        {
            return number;
        }

        var word = text.TrimStart('-', '+').Replace("1.#", "", StringComparison.Ordinal).ToUpperInvariant();
        if (word.StartsWith("INF", StringComparison.Ordinal))
        {
            return text[0] == '-' ? double.NegativeInfinity : double.PositiveInfinity;
        }

        return word.Contains("NAN", StringComparison.Ordinal) || word.StartsWith("IND", StringComparison.Ordinal)
            ? double.NaN
            : null;
    }

    private static DateOnly? Date(string text) =>
        DateOnly.TryParseExact(
            text,
            ["yyyyMMdd", "MM/dd/yyyy", "yyyy-MM-dd"],
            CultureInfo.InvariantCulture,
            default,
            out var date
        )
            ? date
            : null;

    private static bool? Truth(string text) =>
        text[0] switch
        {
            'T' or 't' or 'Y' or 'y' or '1' => true,
            'F' or 'f' or 'N' or 'n' or '0' => false,
            _ => null,
        };

    private string? Memo(long block, ref string? doubt)
    {
        if (block is 0 or 0x20202020)
        {
            return null;
        }

        if ((_memos ??= new(parts)).Read(block) is { } bytes)
        {
            return Decoded(bytes, ref doubt);
        }

        doubt = $"its text is in block {block} of a .dbt that is missing or too short, so only that number is written";
        return $"{block}";
    }

    private string Decoded(ReadOnlySpan<byte> bytes, ref string? doubt)
    {
        HasGuessedCodePage |= Text.IsUnstated && !Utf8.IsValid(bytes);
        return Text.Decode(bytes, out doubt);
    }
}
