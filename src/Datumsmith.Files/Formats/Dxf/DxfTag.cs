using System.Globalization;

namespace Datumsmith.Files.Formats.Dxf;

/// <summary>How a binary file holds a value.</summary>
internal enum ValueKind
{
    Text,
    Real,
    Flag,
    Short,
    Whole,
    Long,
    Bytes,
}

/// <summary>
/// A group code and its value. One that is not changed is written as the bytes that it was read from.
/// </summary>
internal sealed class DxfTag(int code, string text, double number, byte[]? raw)
{
    public int Code => code;

    /// <summary>Its bytes as Latin-1, which is enough for the names that are looked at.</summary>
    public string Text => text;

    public byte[]? Raw { get; private set; } = raw;

    public double Number
    {
        get;
        set
        {
            Raw = value == field ? Raw : null;
            field = value;
        }
    } = number;

    public static DxfTag Of(int code, double number) =>
        new(code, number.ToString(CultureInfo.InvariantCulture), number, raw: null);

    public static DxfTag Of(int code, string text) => new(code, text, double.NaN, raw: null);

    /// <summary>The ranges are those of the DXF reference's "Group Code Value Types".</summary>
    public static ValueKind KindOf(int code) =>
        code switch
        {
            (>= 10 and <= 59)
            or (>= 110 and <= 149)
            or (>= 210 and <= 239)
            or (>= 460 and <= 469)
            or (>= 1010 and <= 1059) => ValueKind.Real,
            (>= 60 and <= 79)
            or (>= 170 and <= 179)
            or (>= 270 and <= 289)
            or (>= 370 and <= 389)
            or (>= 400 and <= 409)
            or (>= 1060 and <= 1070) => ValueKind.Short,
            (>= 90 and <= 99) or (>= 420 and <= 429) or (>= 440 and <= 459) or 1071 => ValueKind.Whole,
            >= 160 and <= 169 => ValueKind.Long,
            >= 290 and <= 299 => ValueKind.Flag,
            (>= 310 and <= 319) or 1004 => ValueKind.Bytes,
            _ => ValueKind.Text,
        };

    public DxfTag Copy() => new(code, text, Number, Raw);
}
