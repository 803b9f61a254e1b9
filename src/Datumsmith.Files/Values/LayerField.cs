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
    Time,
    Text,
    Json,
    Blob,
}

/// <summary>An attribute that is a list or an object.</summary>
internal sealed record JsonText(string Text);

/// <summary>An attribute of a layer. Its type widens to hold every value that it is given.</summary>
/// <param name="name">Its name.</param>
/// <param name="declared">The type that its file gives it, if any.</param>
internal sealed class LayerField(string name, FieldType declared = FieldType.Unknown)
{
    private const long MaxExactInteger = 1L << 53;

    private FieldType _found;
    private bool _isMixed;
    private bool _hasHugeInteger;
    private bool _hasWideValue;

    public string Name => name;

    /// <summary>The bits that its file gives a number, or zero if it does not say.</summary>
    public int DeclaredBits { get; init; }

    /// <summary>The characters that its file gives text, or zero.</summary>
    public int DeclaredLength { get; init; }

    /// <summary>Whether its file has dates and times as text, so that text in their forms counts as those.</summary>
    public bool HasTimesAsText { get; init; }

    public FieldType Type =>
        (_found, declared) switch
        {
            (FieldType.Unknown, _) or (FieldType.Date, FieldType.DateTime) => declared,
            (FieldType.Integer, FieldType.Real) when !_hasHugeInteger => FieldType.Real,
            (FieldType.Real, _) when _hasHugeInteger => FieldType.Text,
            _ => _found,
        };

    /// <summary>Whether its numbers fit 32 bits, and its file does not ask for more.</summary>
    public bool IsNarrow =>
        !_hasWideValue
        && (DeclaredBits is 16 or 32 ? Type == declared : DeclaredBits == 0 && Type == FieldType.Integer);

    /// <summary>The length of its longest value as UTF-8 text.</summary>
    public int MaxBytes { get; private set; }

    /// <summary>
    /// The most characters that one of its numbers has before its point, written without an exponent.
    /// </summary>
    public int MaxWholeDigits { get; private set; }

    public int MaxDecimals { get; private set; }

    /// <summary>Whether some of its times are on a local clock.</summary>
    public bool HasLocalTimes { get; private set; }

    /// <summary>Whether some are in UTC, or have an offset from it.</summary>
    public bool HasZonedTimes { get; private set; }

    public bool HasOffsets { get; private set; }

    /// <summary>Whether some time of day has a part of a millisecond.</summary>
    public bool HasFineTimes { get; private set; }

    /// <summary>What it holds in words, if that is anything but text.</summary>
    public string? Holds =>
        Type switch
        {
            FieldType.Text when _isMixed => "values of several types",
            FieldType.Text when _found != FieldType.Real => null,
            FieldType.Text or FieldType.Integer or FieldType.Real => "numbers of too many digits",
            FieldType.Date or FieldType.DateTime => "dates and times",
            FieldType.Time => "times of day",
            FieldType.Json => "lists or objects",
            FieldType.Blob => "binary values",
            _ => null,
        };

    public static FieldType TypeOf(object? value) =>
        value switch
        {
            null => FieldType.Unknown,
            bool => FieldType.Boolean,
            long => FieldType.Integer,
            double or ExactNumber => FieldType.Real,
            DateOnly => FieldType.Date,
            DateTime or DateTimeOffset => FieldType.DateTime,
            TimeOnly => FieldType.Time,
            JsonText => FieldType.Json,
            byte[] => FieldType.Blob,
            _ => FieldType.Text,
        };

    public static string TextOf(object? value) =>
        value switch
        {
            string text => text,
            bool truth => truth ? "true" : "false",
            DateOnly date => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
            DateTime or DateTimeOffset => ((IFormattable)value).ToString(
                "yyyy-MM-dd'T'HH:mm:ss.FFFFFFFK",
                CultureInfo.InvariantCulture
            ),
            TimeOnly time => time.ToString("HH:mm:ss.FFFFFFF", CultureInfo.InvariantCulture),
            ExactNumber number => number.Text,
            JsonText json => json.Text,
            byte[] bytes => Convert.ToHexString(bytes),
            _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
        };

    public void Admit(object value)
    {
        var text = TextOf(value);
        MaxBytes = Math.Max(MaxBytes, Encoding.UTF8.GetByteCount(text));

        value = (HasTimesAsText && value is string ? TimeText.Read(text) : null) ?? value;
        var own = TypeOf(value);
        if (own is FieldType.Integer or FieldType.Real)
        {
            AdmitNumber(value, text);
        }

        HasFineTimes |= value is TimeOnly time && time.Ticks % TimeSpan.TicksPerMillisecond != 0;
        HasOffsets |= value is DateTimeOffset { Offset.Ticks: not 0 };
        HasZonedTimes |= value is DateTimeOffset or DateTime { Kind: DateTimeKind.Utc };
        HasLocalTimes |= value is DateOnly or DateTime { Kind: not DateTimeKind.Utc };

        var found = (_found, own) switch
        {
            _ when _found == own || _found == FieldType.Unknown => own,
            (FieldType.Integer, FieldType.Real) or (FieldType.Real, FieldType.Integer) => FieldType.Real,
            (FieldType.Date, FieldType.DateTime) or (FieldType.DateTime, FieldType.Date) => FieldType.DateTime,
            _ => FieldType.Text,
        };
        _isMixed |= found == FieldType.Text && (IsNeverText(_found) || IsNeverText(own));
        _found = found;
    }

    /// <summary>A value as the type that the field has ended up with. An exact number stays one.</summary>
    public object? Widened(object? value) =>
        (value, Type) switch
        {
            (long integer, FieldType.Real) => (double)integer,
            (string text, FieldType.Date or FieldType.DateTime or FieldType.Time) => Widened(TimeText.Read(text)),
            (DateOnly date, FieldType.DateTime) => date.ToDateTime(TimeOnly.MinValue),
            (not null, FieldType.Text) => TextOf(value),
            _ => value,
        };

    private bool IsNeverText(FieldType type) =>
        type is not (FieldType.Unknown or FieldType.Text)
        && !(HasTimesAsText && type is FieldType.Date or FieldType.DateTime or FieldType.Time);

    private void AdmitNumber(object number, string text)
    {
        _hasHugeInteger |=
            number is long and (> MaxExactInteger or < -MaxExactInteger) or ExactNumber { IsWhole: true };
        _hasWideValue |= number switch
        {
            long integer => integer != (int)integer,
            double real => DeclaredBits == 32
                && double.IsFinite(real)
                && (float)real != real
                && TextOf((float)real) != text,
            _ => true,
        };

        if (number is not double value || double.IsFinite(value))
        {
            var plain = NumberDigits.WithoutExponent(text);
            var point = plain.IndexOf('.', StringComparison.Ordinal);
            MaxWholeDigits = Math.Max(MaxWholeDigits, point < 0 ? plain.Length : point);
            MaxDecimals = Math.Max(MaxDecimals, point < 0 ? 0 : plain.Length - point - 1);
        }
    }

    /// <summary>A single-precision number as the double with the same digits: 0.1, and not 0.10000000149.</summary>
    public static double FromSingle(float value) =>
        float.IsFinite(value) ? double.Parse(TextOf(value), CultureInfo.InvariantCulture) : value;
}
