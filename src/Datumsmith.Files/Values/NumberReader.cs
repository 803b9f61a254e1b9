using System.Globalization;
using System.Numerics;
using System.Runtime.Intrinsics;

namespace Datumsmith.Files.Values;

/// <summary>
/// Reads the numbers in cells. Methods that return text return why the cell is no good, or null.
/// </summary>
internal static class NumberReader
{
    private static readonly char[] GroupMarks = [',', '.', ' ', '\u00A0', '\u202F', '\u2009', '\'', '’'];

    public static ReadOnlySpan<double> PowersOfTen =>
        [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18];

    /// <summary>
    /// Digits with a sign and a decimal mark, straight from the bytes. Up to 2^53 both the digits and the power of ten
    /// are exact, so the one division rounds correctly (Clinger 1990).
    /// </summary>
    public static bool TryPlain(ReadOnlySpan<byte> text, char mark, out double value)
    {
        value = 0;
        if (text is [(byte)' ', ..] or [.., (byte)' '])
        {
            text = text.Trim((byte)' ');
        }

        var negative = text is [(byte)'-', ..];
        var start = negative ? 1 : 0;
        var point = -1;
        long digits = 0;
        for (var i = start; i < text.Length; i++)
        {
            var digit = (uint)(text[i] - '0');
            if (digit <= 9)
            {
                digits = (digits * 10) + digit;
            }
            else if (text[i] == mark && point < 0)
            {
                point = i;
            }
            else
            {
                return false;
            }
        }

        var count = text.Length - start - (point < 0 ? 0 : 1);
        if (count > 18 || digits > 1L << 53)
        {
            return mark == '.'
                && double.TryParse(text, CultureInfo.InvariantCulture, out value)
                && double.IsFinite(value);
        }

        value = (negative ? -digits : digits) / PowersOfTen[point < 0 ? 0 : text.Length - point - 1];
        return count > 0;
    }

    /// <summary>
    /// The same for a cell among other bytes. One of up to 15 digits and no spaces is read in a single register, with the
    /// bytes before it.
    /// </summary>
    public static bool TryPlain(ReadOnlySpan<byte> bytes, int start, int end, char mark, out double value)
    {
        const int Width = 16;
        if (end <= Width || end - start is < 2 or >= Width || !BitConverter.IsLittleEndian)
        {
            return TryPlain(bytes[start..end], mark, out value);
        }

        var isNegative = bytes[start] == '-';
        var first = Width - (end - start) + (isNegative ? 1 : 0);
        var around = bytes.Slice(end - Width - 1, Width + 1);
        var text = Vector128.Create(around[1..]);
        var inCell = uint.MaxValue << first;
        var marks = Vector128.Equals(text, Vector128.Create((byte)mark)).ExtractMostSignificantBits() & inCell;
        var zero = Vector128.Create((byte)'0');
        var others =
            Vector128.GreaterThan(text - zero, Vector128.Create((byte)9)).ExtractMostSignificantBits() & inCell;
        if (others != marks || (marks & (marks - 1)) != 0 || first == Width - 1)
        {
            return TryPlain(bytes[start..end], mark, out value);
        }

        // The digits before the mark move up into its place.
        var markAt = marks == 0 ? -1 : BitOperations.TrailingZeroCount(marks);
        var places = Vector128.Create((sbyte)0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
        var isDecimal = Vector128.GreaterThan(places, Vector128.Create((sbyte)markAt)).AsByte();
        var isDigit = Vector128.GreaterThan(places, Vector128.Create((sbyte)(marks == 0 ? first - 1 : first))).AsByte();
        var words = (
            (Vector128.ConditionalSelect(isDecimal, text, Vector128.Create(around)) - zero) & isDigit
        ).AsUInt64();
        var digits = (EightDigits.ValueOf(words[0]) * EightDigits.Limit) + EightDigits.ValueOf(words[1]);
        value = (isNegative ? -digits : digits) / PowersOfTen[marks == 0 ? 0 : Width - 1 - markAt];
        return true;
    }

    /// <summary>A length, which may group its thousands and end in its unit.</summary>
    public static string? Length(string text, char mark, out double value)
    {
        text = Unformatted(text);
        if (text is [.., not 'm', 'm'])
        {
            text = text[..^1].TrimEnd();
        }

        var last = text.LastIndexOfAny(['.', ',']);
        var other = mark == '.' ? ',' : '.';
        var isOnlyMark = last >= 0 && text.IndexOfAny(['.', ',']) == last;
        if (isOnlyMark && text[last] == other && CouldGroup(text, last))
        {
            value = 0;
            return "could have a decimal mark or a thousands separator there: say which with --decimal";
        }

        // A mark that occurs twice groups thousands, and is no decimal mark.
        var point = last >= 0 && text.IndexOf(text[last], StringComparison.Ordinal) == last ? last : text.Length;
        var groups = text[..point].Split(GroupMarks);
        var fraction = point < text.Length ? "." + text[(point + 1)..] : "";
        var isNumber = TryFinite(string.Concat(groups) + fraction, out value);
        return isNumber && AreThousands(groups) ? null : "is not a number";
    }

    /// <summary>A grid coordinate without the letter of its own axis, as in "526000 mE" or "N 5252000".</summary>
    public static string WithoutAxis(string text, char axis) =>
        text switch
        {
            [.. var number, var last] when last == axis => number.TrimEnd(),

            // E1 is a heading.
            [var first, _, _, _, ..] when first == axis => text[1..].TrimStart(' ', ':', '='),
            _ => text,
        };

    /// <summary>Whether a cell says that there is no value, as NULL and n/a do.</summary>
    public static bool IsMissing(string text) =>
        Spelling.Plain(text) is "" or "NULL" or "NA" or "NAN" or "NONE" or "NIL" or "NODATA" or "UNKNOWN"
        || text == "\\N";

    /// <summary>Whether a height is one of the numbers that programs write for none.</summary>
    public static bool IsNoData(double value) =>
        value < -9998 && value is -9999 or -32767 or -32768 or -99999 or -999999 or <= -9999999;

    /// <summary>The decimal mark that a cell proves, or zero.</summary>
    public static char MarkOf(string text, bool isAngle)
    {
        var last = text.LastIndexOfAny(['.', ',']);
        if (last < 0 || !text.Any(char.IsAsciiDigit))
        {
            return '\0';
        }

        if (text.IndexOf(text[last], StringComparison.Ordinal) < last)
        {
            return text[last] == '.' ? ',' : '.';
        }

        return isAngle || !CouldGroup(text, last) ? text[last] : '\0';
    }

    public static bool TryFinite(string text, out double value) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value) && double.IsFinite(value);

    private static bool AreThousands(string[] groups) =>
        groups.Length == 1
        || (groups[0].TrimStart('-', '+').Length is >= 1 and <= 3 && groups.Skip(1).All(group => group.Length == 3));

    private static bool CouldGroup(string text, int mark) =>
        text.Length - mark == 4
        && text[..mark].TrimStart('-', '+') is { Length: >= 1 and <= 3 } before
        && before[0] != '0'
        && before.All(char.IsAsciiDigit);

    // Spreadsheets keep a number as text with ="..." or a leading apostrophe, and print a typographic minus. East Asian
    // keyboards type full-width digits.
    public static string Unformatted(string text)
    {
        const int FullWidth = '\uFF10' - '0';
        if (text.AsSpan().ContainsAnyInRange('\uFF01', '\uFF5E'))
        {
            text = new([.. text.Select(c => c is >= '\uFF01' and <= '\uFF5E' ? (char)(c - FullWidth) : c)]);
        }

        text = text is ['=', '"', .. var inner, '"'] ? inner : text.TrimStart('\'');
        return text.Length > 0 && AngleText.IsMinus(text[0]) ? "-" + text[1..] : text;
    }
}
