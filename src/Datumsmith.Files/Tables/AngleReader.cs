using Datumsmith.Files.Values;

namespace Datumsmith.Files.Tables;

/// <summary>Reads the angles in cells. Methods that return text return why the cell is no good, or null.</summary>
internal static class AngleReader
{
    public static bool IsOneNumber(string text) => NumberReader.TryFinite(Tidied(text), out _);

    public static bool StartsWithMinus(string text) => Tidied(text).StartsWith('-');

    /// <summary>An angle in the unit and the hemisphere that its column's heading gives.</summary>
    public static string? Read(string text, string hemispheres, Field field, out double degrees)
    {
        var problem = Read(text, hemispheres, field.Notation, out degrees);
        if (IsOneNumber(text))
        {
            degrees *= field.Scale;
        }

        // A cell's own letter comes before its heading's. After 7.5s, the s is seconds.
        var hasLetter =
            text.Any(hemispheres.Contains)
            || (!text.Contains('d', StringComparison.Ordinal) && text.ToUpperInvariant().Any(hemispheres.Contains));
        if (problem is not null || field.Signs == Signs.Usual || hasLetter || degrees == 0)
        {
            return problem;
        }

        if (degrees < 0 != (field.Signs == Signs.AllNegative))
        {
            return $"has another sign than the rows before it, under a heading that says {hemispheres[1]}";
        }

        degrees = -Math.Abs(degrees);
        return null;
    }

    public static string? Read(string text, string hemispheres, Notation notation, out double degrees)
    {
        degrees = 0;
        text = Tidied(text);
        var start = text.AsSpan().IndexOfAnyInRange('0', '9');
        var end = text.AsSpan().LastIndexOfAnyInRange('0', '9') + 1;
        var digits = start < 0 ? [] : text[start..end].Split('.');
        if (notation != Notation.Decimal && digits.Length is 1 or 2 && string.Concat(digits).All(char.IsAsciiDigit))
        {
            if (Spaced(digits[0], digits.ElementAtOrDefault(1) ?? "", notation) is not { } spaced)
            {
                return "has too few digits for the notation that its header names: say what it is with --angles";
            }

            text = text[..start] + spaced + text[end..];
        }

        return NumberReader.TryFinite(text, out degrees) ? null : AngleText.Parse(text, hemispheres, out degrees);
    }

    private static string Tidied(string text) => NumberReader.Unformatted(text).Replace(',', '.');

    /// <summary>The digits as "DDD MM SS.sss".</summary>
    private static string? Spaced(string whole, string fraction, Notation notation)
    {
        fraction = fraction.PadRight(5, '0');
        return notation switch
        {
            Notation.Packed => AngleText
                .Unpack($"{whole}.{fraction}", new char[whole.Length + fraction.Length + AngleText.UnpackedGrowth])
                .ToString(),
            Notation.JoinedMinutes when whole.Length >= 3 => $"{whole[..^2]} {whole[^2..]}.{fraction}",
            Notation.JoinedSeconds when whole.Length >= 5 => $"{whole[..^4]} {whole[^4..^2]} {whole[^2..]}.{fraction}",
            Notation.JoinedMinutes or Notation.JoinedSeconds => null,
            _ => $"{whole}.{fraction}",
        };
    }
}
