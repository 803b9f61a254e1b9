using System.Globalization;

namespace Datumsmith;

/// <summary>An angle as it was written.</summary>
/// <param name="Degrees">Negative to the south and the west.</param>
/// <param name="Problem">Why the text is no angle, or null.</param>
internal readonly record struct WrittenAngle(double Degrees, string? Problem)
{
    /// <summary>Its letter in capitals, or zero.</summary>
    public char Hemisphere { get; init; }

    /// <summary>How many of degrees, minutes and seconds it has.</summary>
    public int Parts { get; init; }
}

/// <summary>
/// Reads angles as people write them: 19°46'07.0116"S, S 19 46 07.0116, -19:46:07.0116, 19d46.1169' or -19.7686.
/// </summary>
internal static class AngleText
{
    /// <summary>The most that <see cref="Unpack"/> adds to a number's length.</summary>
    public const int UnpackedGrowth = 8;

    private const string NoAngle = "is not an angle";

    // The marks and the sizes of degrees, minutes and seconds.
    private static readonly string[] Marks = ["°º˚⁰dD", "'′’‘´`ʹmM", "\"″”“ʺ"];
    private static readonly int[] SecondsIn = [3600, 60, 1];

    /// <summary>
    /// Returns why the text is no angle, or null. Hemispheres is "NS" or "EW", or empty if neither applies.
    /// </summary>
    public static string? Parse(string text, string hemispheres, out double degrees)
    {
        var angle = Read(text.AsSpan());
        degrees = angle.Degrees;
        if (angle.Hemisphere == '\0' || Has(hemispheres, angle.Hemisphere))
        {
            return angle.Problem;
        }

        return hemispheres.Length == 0
            ? $"has the hemisphere {angle.Hemisphere}, and should have none"
            : $"has the hemisphere {angle.Hemisphere}, where {hemispheres[0]} or {hemispheres[1]} belongs";
    }

    /// <summary>Takes any hemisphere, and allocates nothing.</summary>
    public static WrittenAngle Read(ReadOnlySpan<char> text)
    {
        var rest = text.Trim();
        var letter = TakeHemisphere(ref rest);
        var negative = rest.Length > 0 && IsMinus(rest[0]);
        var signed = negative || (rest.Length > 0 && rest[0] == '+');
        var size =
            letter != '\0' && signed
                ? new(0, "has both a sign and a hemisphere")
                : Sum(rest.Slice(signed ? 1 : 0).TrimStart());
        return size with
        {
            Degrees = negative || letter is 'S' or 'W' ? -size.Degrees : size.Degrees,
            Hemisphere = letter,
        };
    }

    /// <summary>
    /// Writes DDD.MMSSsss as "DDD MM SS.sss". By text, not by arithmetic: 33.3 is 33°30', and must not become
    /// 29'99.99".
    /// </summary>
    public static ReadOnlySpan<char> Unpack(ReadOnlySpan<char> number, Span<char> room)
    {
        var point = number.IndexOf('.');
        var whole = point < 0 ? number : number.Slice(0, point);
        var fraction = number.Slice(Math.Min(whole.Length + 1, number.Length));
        whole.CopyTo(room);
        var length = whole.Length;
        for (var digit = 0; digit < Math.Max(5, fraction.Length); digit++)
        {
            if (digit is 0 or 2 or 4)
            {
                room[length++] = digit == 4 ? '.' : ' ';
            }

            room[length++] = digit < fraction.Length ? fraction[digit] : '0';
        }

        return room.Slice(0, length);
    }

    /// <summary>The hyphen, the minus sign, or one of the dashes that word processors put in their place.</summary>
    public static bool IsMinus(char c) => c is '-' or '\u2212' or (>= '\u2010' and <= '\u2014');

    public static bool IsHemisphere(char c) => c is 'N' or 'S' or 'E' or 'W' or 'n' or 's' or 'e' or 'w';

    private static bool Has(string characters, char c) => characters.AsSpan().IndexOf(c) >= 0;

    /// <summary>Removes a leading or trailing hemisphere, and returns it in capitals, or zero.</summary>
    private static char TakeHemisphere(ref ReadOnlySpan<char> text)
    {
        if (text.Length == 0)
        {
            return '\0';
        }

        var secondsMark = LetterForSeconds(text);
        var endsInSeconds = text.Length > 1 && text[^1] == secondsMark && char.IsDigit(text[^2]);
        var letter = '\0';
        if (IsHemisphere(text[0]))
        {
            letter = text[0];
            text = text.Slice(1).Trim();
        }
        else if (IsHemisphere(text[^1]) && !endsInSeconds)
        {
            letter = text[^1];
            text = text.Slice(0, text.Length - 1).Trim();
        }

        if (text.Length > 0 && text[^1] == secondsMark)
        {
            text = text.Slice(0, text.Length - 1);
        }

        return char.ToUpperInvariant(letter);
    }

    /// <summary>In 19d46m07s the last letter marks the seconds, and not the south.</summary>
    private static char LetterForSeconds(ReadOnlySpan<char> text)
    {
        if (text.IndexOf('m') >= 0)
        {
            return 's';
        }

        return text.IndexOf('M') >= 0 ? 'S' : '\0';
    }

    private static WrittenAngle Sum(ReadOnlySpan<char> text)
    {
        var seconds = 0.0;
        for (var part = 0; part < 3; part++)
        {
            if (!TryTakeNumber(ref text, out var value))
            {
                break;
            }

            if (part > 0 && value >= 60)
            {
                return new(0, part == 1 ? "has minutes of 60 or more" : "has seconds of 60 or more");
            }

            seconds += value * SecondsIn[part];
            text = text.Slice(LengthOfMark(text, part)).TrimStart();
            if (text.IsEmpty)
            {
                return new(part == 0 ? value : seconds / 3600, Problem: null) { Parts = part + 1 };
            }

            // Only the last part may have a fraction.
            if (value != Math.Floor(value))
            {
                break;
            }
        }

        return new(0, NoAngle);
    }

    private static int LengthOfMark(ReadOnlySpan<char> text, int part)
    {
        // Seconds are often typed as two marks of minutes.
        if (part == 2 && text is ['\'' or '′' or '’', _, ..] && text[1] == text[0])
        {
            return 2;
        }

        var separatesParts = part < 2 && text is [':' or '-', _, ..];
        return separatesParts || (text.Length > 0 && Has(Marks[part], text[0])) ? 1 : 0;
    }

    private static bool TryTakeNumber(ref ReadOnlySpan<char> text, out double value)
    {
        var length = 0;
        while (length < text.Length && text[length] is (>= '0' and <= '9') or '.')
        {
            length++;
        }

#if NET
        var digits = text[..length];
#else
        var digits = text.Slice(0, length).ToString();
#endif
        text = text.Slice(length).TrimStart();
        return double.TryParse(digits, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out value);
    }
}
