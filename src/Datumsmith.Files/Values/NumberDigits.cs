using System.Globalization;

namespace Datumsmith.Files.Values;

/// <summary>A number with more digits than a long or a double keeps, in JSON's syntax.</summary>
internal sealed record ExactNumber(string Text)
{
    public bool IsWhole => !Text.AsSpan().ContainsAny('.', 'e', 'E');

    public double Nearest => double.Parse(Text, CultureInfo.InvariantCulture);
}

/// <summary>Reads and writes the numbers of attributes without losing a digit.</summary>
internal static class NumberDigits
{
    /// <summary>Any number of up to so many digits comes back from a double as it was.</summary>
    private const int SafeDigits = 15;

    /// <summary>A long, a double or an <see cref="ExactNumber"/>; or null if the text is no finite number.</summary>
    public static object? Read(string text)
    {
        if (long.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var integer))
        {
            return integer;
        }

        if (
            !double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var real)
            || !text.Any(char.IsAsciiDigit)
        )
        {
            return null;
        }

        var isWhole = !text.AsSpan().ContainsAny('.', 'e', 'E');
        return !isWhole && Keeps(real, text) ? real : new ExactNumber(AsJson(text));
    }

    /// <summary>A finite number for JSON, whose readers tell a real from an integer by its point.</summary>
    public static string AsReal(double value) =>
        value.ToString(CultureInfo.InvariantCulture) is var digits && digits.AsSpan().ContainsAny('.', 'E')
            ? digits
            : digits + ".0";

    /// <summary>The same number with no exponent.</summary>
    public static string WithoutExponent(string text)
    {
        if (
            text.AsSpan().IndexOfAny('e', 'E') is not (>= 0 and var mark)
            || !short.TryParse(text.AsSpan(mark + 1), CultureInfo.InvariantCulture, out var exponent)
        )
        {
            return text;
        }

        var sign = text[0] == '-' ? "-" : "";
        var parts = text[sign.Length..mark].Split('.');
        var digits = string.Concat(parts);
        var point = parts[0].Length + exponent;
        return sign
            + (
                point <= 0 ? $"0.{new string('0', -point)}{digits}"
                : point >= digits.Length ? digits.PadRight(point, '0')
                : digits.Insert(point, ".")
            );
    }

    /// <summary>
    /// Programs print a double with more digits than it needs, as in 1234.567800000000034. Those are no loss.
    /// </summary>
    private static bool Keeps(double real, string text)
    {
        var digits = SignificantDigits(text);
        if (!double.IsNormal(real))
        {
            return digits.Length == 0 || digits == SignificantDigits(real.ToString(CultureInfo.InvariantCulture));
        }

        return digits.Length <= SafeDigits
            || digits == SignificantDigits(real.ToString(CultureInfo.InvariantCulture))
            || digits == SignificantDigits(real.ToString($"E{digits.Length - 1}", CultureInfo.InvariantCulture));
    }

    private static string SignificantDigits(string text) =>
        text.Split('e', 'E')[0].Replace(".", "", StringComparison.Ordinal).TrimStart('-', '+').Trim('0');

    /// <summary>JSON has no plus, no leading zeros, and a digit on each side of a point.</summary>
    private static string AsJson(string text)
    {
        var digits = text.TrimStart('-', '+').TrimStart('0').TrimEnd('.');
        return (text[0] == '-' ? "-" : "") + (digits is [>= '1' and <= '9', ..] ? digits : "0" + digits);
    }
}
