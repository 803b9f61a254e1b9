using System.Globalization;

namespace Datumsmith.Notation;

/// <summary>One value of a point, as it was written with standard punctuation.</summary>
/// <param name="Number">Degrees, or a length.</param>
/// <param name="Problem">Why it cannot be read, or null.</param>
internal readonly record struct WrittenValue(double Number, string? Problem)
{
    /// <summary>N, S, E or W; or zero.</summary>
    public char Letter { get; private init; }

    /// <summary>Whether that stands before the number.</summary>
    public bool LetterLeads { get; private init; }

    /// <summary>How many numbers it is written with.</summary>
    public int Parts { get; private init; } = 1;

    public static WrittenValue OfAngle(ReadOnlySpan<char> text, bool isPacked)
    {
        if (!isPacked && TryNumber(text.TrimEnd('°'), out var degrees))
        {
            return new(degrees, null);
        }

        var angle = isPacked ? OfPacked(text) : AngleText.Read(text);
        return new(angle.Degrees, angle.Problem)
        {
            Letter = angle.Hemisphere,
            LetterLeads = text.Length > 0 && AngleText.IsHemisphere(text[0]),
            Parts = angle.Parts,
        };
    }

    /// <summary>A number, perhaps with "m" after it, and with E or N on either side if it may have a letter.</summary>
    public static WrittenValue OfLength(ReadOnlySpan<char> text, bool mayHaveLetter, bool isInMetres)
    {
        var letterLeads = mayHaveLetter && text is ['E' or 'N' or 'e' or 'n', ..];
        var letter = '\0';
        if (letterLeads)
        {
            letter = text[0];
            text = text[1..];
        }
        else if (mayHaveLetter && text is [.., 'E' or 'N' or 'e' or 'n'])
        {
            letter = text[^1];
            text = text[..^1].TrimEnd();
        }

        var saysMetres = text is [.., 'm'];
        if (!TryNumber(saysMetres ? text[..^1] : text, out var number))
        {
            return new(0, "is not a number");
        }

        return new(number, saysMetres && !isInMetres ? "is in metres, and the grid is not" : null)
        {
            Letter = char.ToUpperInvariant(letter),
            LetterLeads = letterLeads,
        };
    }

    private static WrittenAngle OfPacked(ReadOnlySpan<char> text)
    {
        const int MostDigits = 40;
        var (start, end) = Digits.Extent(text);
        if (
            start == end
            || text.Length > MostDigits
            || !TryNumber(text[start..end], out _)
            || text[start..end].Contains("e", StringComparison.OrdinalIgnoreCase)
        )
        {
            return new(0, "is not DDD.MMSS");
        }

        Span<char> spaced = stackalloc char[MostDigits + AngleText.UnpackedGrowth];
        var cursor = new TextCursor(spaced);
        cursor.Add(text[..start]);
        cursor.Add(AngleText.Unpack(text[start..end], stackalloc char[MostDigits + AngleText.UnpackedGrowth]));
        cursor.Add(text[end..]);
        cursor.Finish(out var length);
        return AngleText.Read(spaced[..length]);
    }

    private static bool TryNumber(ReadOnlySpan<char> text, out double number) =>
        double.TryParse(text.Trim(), NumberStyles.Float, CultureInfo.InvariantCulture, out number)
        && double.IsFinite(number);
}
