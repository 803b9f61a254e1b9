using System.Globalization;
using System.Text;
using Datumsmith.Definitions;
using Datumsmith.Files.Layers;
using NetTopologySuite.IO.Esri.Dbf;
using NetTopologySuite.IO.Esri.Dbf.Fields;

namespace Datumsmith.Files.Formats.Shapefile;

/// <summary>Reads a shapefile's attributes for another format, through NetTopologySuite.</summary>
internal sealed class DbfTable : IDisposable
{
    /// <summary>dBASE's number for Windows-1252, which programs also write when they do not know.</summary>
    private const byte Ansi = 0x57;

    private readonly string _name;
    private readonly DbfReader _reader;

    /// <summary>Whether nothing says how its text is encoded, so that each value is tried as UTF-8 first.</summary>
    private readonly bool _isUnlabelled;

    public DbfTable(Stream stream, DbfHeader header, ShapefileParts parts)
    {
        _name = parts.NameOf(".dbf");
        var encoding = parts.ReadText(".cpg") is { } page ? EncodingOf(page, parts.NameOf(".cpg")) : null;
        _isUnlabelled = encoding is null && header.LanguageDriver is 0 or Ansi;
        _reader = Guard(() => new DbfReader(stream, _isUnlabelled ? Encoding.Latin1 : encoding));
    }

    public IEnumerable<LayerField> Fields =>
        _reader.Fields.Select(each => new LayerField(Decoded(each.Name), TypeOf(each)));

    /// <summary>The next record's values, or null if it is marked as deleted. Past the last, there are none.</summary>
    public object?[]? Read() =>
        Guard(() =>
            !_reader.Read(out var isDeleted) ? []
            : isDeleted ? null
            : _reader.Fields.Select(ValueOf).ToArray()
        );

    public void Dispose() => _reader.Dispose();

    private static FieldType TypeOf(DbfField field) =>
        field.FieldType switch
        {
            DbfType.Date => FieldType.Date,
            DbfType.Logical => FieldType.Boolean,
            DbfType.Numeric when field.NumericScale == 0 => FieldType.Integer,
            DbfType.Numeric or DbfType.Float => FieldType.Real,
            _ => FieldType.Text,
        };

    /// <summary>A .cpg has a name such as UTF-8, or a number such as 1252, ANSI 1252 or 88591.</summary>
    private static Encoding EncodingOf(string page, string place)
    {
        var plain = Spelling.Plain(page);
        var digits = new string([.. plain.SkipWhile(char.IsLetter)]);
        var name = digits.StartsWith("8859", StringComparison.Ordinal) ? $"iso-8859-{digits[4..]}" : page;
        var encoding = (plain, digits) switch
        {
            ("UTF8" or "65001", _) => Encoding.UTF8,
            ("LATIN1" or "ASCII" or "SYSTEM", _) or (_, "88591") => SavedText.Windows1252,
            _ => CodePagesEncodingProvider.Instance.GetEncoding(name)
                ?? (
                    ushort.TryParse(digits, CultureInfo.InvariantCulture, out var number)
                        ? CodePagesEncodingProvider.Instance.GetEncoding(number)
                        : null
                ),
        };
        return encoding ?? throw new FileException($"{place} names the encoding '{page}', which is not known.");
    }

    private string Decoded(string text) =>
        _isUnlabelled ? SavedText.DecodeNarrow(Encoding.Latin1.GetBytes(text)) : text;

    private object? ValueOf(DbfField field) =>
        field.Value switch
        {
            string text => text.Length == 0 ? null : Decoded(text),
            int integer => (long)integer,
            DateTime date => DateOnly.FromDateTime(date),
            var other => other,
        };

    // The library reports a damaged file with whatever exception it runs into.
    private T Guard<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is not FileException)
        {
            throw new FileException($"Cannot read {_name}: {error.Message}");
        }
    }
}
