using System.Globalization;

namespace Datumsmith.Notation;

/// <summary>
/// Rewrites a culture's text with a decimal point, a hyphen for minus, and semicolons between values.
/// </summary>
internal static class Punctuation
{
    /// <summary>
    /// Returns why the text could mean two things, or null. The result is never longer than the text.
    /// </summary>
    public static string? Standardise(
        ReadOnlySpan<char> text,
        NumberFormatInfo culture,
        Span<char> room,
        out int length
    )
    {
        var mark = culture.NumberDecimalSeparator;
        var minus = culture.NegativeSign;
        var hasTightComma = false;
        length = 0;
        for (var at = 0; at < text.Length; length++)
        {
            var rest = text[at..];
            var isBetweenDigits = at > 0 && char.IsAsciiDigit(text[at - 1]) && rest is [_, >= '0' and <= '9', ..];
            if (rest.StartsWith(mark, StringComparison.Ordinal) && (mark != "," || isBetweenDigits))
            {
                room[length] = '.';
                at += mark.Length;
            }
            else if (minus.Length > 0 && rest.StartsWith(minus, StringComparison.Ordinal))
            {
                room[length] = '-';
                at += minus.Length;
            }
            else if (rest[0] == '.')
            {
                return "it has a point, which is not this culture's decimal mark";
            }
            else
            {
                hasTightComma |= rest[0] == ',' && isBetweenDigits;
                room[length] = rest[0] switch
                {
                    ',' => ';',
                    var letter when AngleText.IsMinus(letter) => '-',
                    var letter => letter,
                };
                at++;
            }
        }

        // Where commas separate, "19,5 12,5" would be three values.
        return hasTightComma && HasOtherSeparator(text)
            ? "it has a comma inside a number, which is not this culture's decimal mark"
            : null;
    }

    private static bool HasOtherSeparator(ReadOnlySpan<char> text)
    {
        for (var at = 1; at < text.Length; at++)
        {
            if (text[at] == ';' || (char.IsWhiteSpace(text[at - 1]) && text[at] != 'm'))
            {
                return true;
            }
        }

        return false;
    }
}
