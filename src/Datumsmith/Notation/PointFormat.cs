using System.Globalization;

namespace Datumsmith.Notation;

internal enum PointStyle
{
    /// <summary>With its system's id and every digit, the same in all cultures.</summary>
    General,
    Fixed,
    Minutes,
    Seconds,
    Packed,

    /// <summary>Some other format of a double, for each value.</summary>
    Numeric,
}

/// <summary>A format string, such as DMS2.</summary>
/// <param name="Style">Its letters.</param>
/// <param name="Decimals">Its digits, or else as many as make about 0.1 mm.</param>
internal readonly record struct PointFormat(PointStyle Style, int Decimals)
{
    private const int MostFixedDecimals = 99;

    public bool IsSexagesimal => Style is PointStyle.Minutes or PointStyle.Seconds or PointStyle.Packed;

    /// <exception cref="FormatException">Points with these axes have no such format.</exception>
    public static PointFormat Of(ReadOnlySpan<char> text, CoordinateAxes axes)
    {
        var letters = text.TrimEnd(Digits.All);
        var isAngle = axes == CoordinateAxes.Geographic;
        PointFormat? usual = letters switch
        {
            _ when text is "" or "G" or "g" => new(PointStyle.General, 0),
            "F" or "f" => new(PointStyle.Fixed, isAngle ? 9 : 4),
            "DM" or "dm" when isAngle => new(PointStyle.Minutes, 8),
            "DMS" or "dms" when isAngle => new(PointStyle.Seconds, 6),
            "P" or "p" when isAngle => new(PointStyle.Packed, 6),
            "N" or "n" or "E" or "e" or "G" or "g" or "R" or "r" => new(PointStyle.Numeric, 0),
            _ when text is ['0' or '#', ..] => new(PointStyle.Numeric, 0),
            _ => null,
        };
        if (usual is not { } format)
        {
            var angles = isAngle ? "F, DM, DMS or P" : "F";
            throw new FormatException(
                $"'{text}' is no format for these coordinates. Use {angles}, with any number of decimals after it, "
                    + "or G."
            );
        }

        if (format.Style == PointStyle.Numeric || letters.Length == text.Length)
        {
            return format;
        }

        var most = format.IsSexagesimal ? RoundedAngle.MostDecimals : MostFixedDecimals;
        return int.TryParse(text[letters.Length..], CultureInfo.InvariantCulture, out var decimals) && decimals <= most
            ? format with
            {
                Decimals = decimals,
            }
            : throw new FormatException($"'{text}' asks for more than {most} decimals.");
    }
}
