using System.Globalization;
using System.Text;

namespace Datumsmith.Files.Values;

internal enum FieldType
{
    /// <summary>It has had no value so far.</summary>
    Unknown,
    Boolean,
    Integer,
    Real,
    Date,
    DateTime,
    Text,
    Json,
    Blob,
}

/// <summary>An attribute that is a list or an object.</summary>
internal sealed record JsonText(string Text);

/// <summary>An attribute of a layer. Its type widens to hold every value that it is given.</summary>
internal sealed class LayerField(string name, FieldType type = FieldType.Unknown)
{
    private const long MostExactInteger = 1L << 53;

    private bool _hasHugeInteger;

    public string Name => name;

    public FieldType Type { get; private set; } = type;

    /// <summary>The length of its longest value as UTF-8 text.</summary>
    public int MostBytes { get; private set; }

    /// <summary>Whether none of its times is on a local clock.</summary>
    public bool HasOnlyUtc { get; private set; } = true;

    public static FieldType TypeOf(object? value) =>
        value switch
        {
            null => FieldType.Unknown,
            bool => FieldType.Boolean,
            long => FieldType.Integer,
            double => FieldType.Real,
            DateOnly => FieldType.Date,
            DateTime => FieldType.DateTime,
            JsonText => FieldType.Json,
            byte[] => FieldType.Blob,
            _ => FieldType.Text,
        };

    public static string TextOf(object? value) =>
        value switch
        {
            bool truth => truth ? "true" : "false",
            DateOnly date => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
            DateTime time => time.ToString("yyyy-MM-dd'T'HH:mm:ss.FFFFFFFK", CultureInfo.InvariantCulture),
            JsonText json => json.Text,
            byte[] bytes => Convert.ToHexString(bytes),
            _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
        };

    /// <summary>
    /// A number in JSON's syntax as an integer or a real, or as text if neither would keep its digits.
    /// </summary>
    public static object NumberFrom(string text)
    {
        const int MostDigits = 17;
        if (long.TryParse(text, CultureInfo.InvariantCulture, out var integer))
        {
            return integer;
        }

        var wholeDigits = text.TrimStart('-').TakeWhile(char.IsAsciiDigit).Count();
        return wholeDigits > MostDigits ? text : double.Parse(text, CultureInfo.InvariantCulture);
    }

    public void Admit(object value)
    {
        _hasHugeInteger |= value is long and (> MostExactInteger or < -MostExactInteger);
        HasOnlyUtc &= value is DateTime { Kind: DateTimeKind.Utc };
        MostBytes = Math.Max(MostBytes, Encoding.UTF8.GetByteCount(TextOf(value)));
        var own = TypeOf(value);
        Type = (Type, own) switch
        {
            _ when Type == own || Type == FieldType.Unknown => own,
            (FieldType.Integer, FieldType.Real) or (FieldType.Real, FieldType.Integer) when !_hasHugeInteger =>
                FieldType.Real,
            (FieldType.Date, FieldType.DateTime) or (FieldType.DateTime, FieldType.Date) => FieldType.DateTime,
            _ => FieldType.Text,
        };
    }

    /// <summary>A value as the type that the field has ended up with.</summary>
    public object? Widened(object? value) =>
        (value, Type) switch
        {
            (long integer, FieldType.Real) => (double)integer,
            (DateOnly date, FieldType.DateTime) => date.ToDateTime(TimeOnly.MinValue),
            (not null, FieldType.Text) => TextOf(value),
            _ => value,
        };
}
