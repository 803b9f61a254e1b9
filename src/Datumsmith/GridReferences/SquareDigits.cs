using Datumsmith.Notation;

namespace Datumsmith.GridReferences;

/// <summary>The digits after a reference's letters: a smaller square inside one of 100 km.</summary>
/// <param name="East">Metres from the western side of the large square to that of the small one.</param>
/// <param name="North">The same from the south.</param>
/// <param name="Side">The small square's side in metres.</param>
internal readonly record struct SquareDigits(double East, double North, double Side)
{
    public const int Metres = 100_000;
    public const long Millimetres = 1000L * Metres;

    private const int MostDigits = 8;

    /// <summary>A reference is cut, not rounded. The margin, 20 nm, keeps a corner in its own square.</summary>
    public static long WholeMillimetres(double metres) => (long)Math.Floor((metres * 1000) + 2e-5);

    public static void CheckCount(int digits)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(digits);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(digits, MostDigits);
    }

    public static void Write(ref TextCursor text, long millimetres, int digits, string before)
    {
        if (digits > 0)
        {
            text.Add(before);
            text.AddDigits((ulong)(millimetres % Millimetres / MillimetresInSide(digits)), digits);
        }
    }

    /// <summary>The next letter in capitals, after any spaces; or zero.</summary>
    public static char TakeLetter(ref ReadOnlySpan<char> text)
    {
        text = text.TrimStart();
        if (text.IsEmpty || !char.IsAsciiLetter(text[0]))
        {
            return '\0';
        }

        var letter = char.ToUpperInvariant(text[0]);
        text = text[1..];
        return letter;
    }

    /// <summary>Returns why the text is not two equal runs of digits, joined or apart; or null.</summary>
    public static string? Read(ReadOnlySpan<char> text, out SquareDigits square)
    {
        square = default;
        text = text.Trim();
        var gap = Digits.Leading(text);
        var east = text[..(gap == text.Length ? text.Length / 2 : gap)];
        var north = text[east.Length..].TrimStart(',').TrimStart();
        if (east.Length != north.Length || east.Length > MostDigits || Digits.Leading(north) < north.Length)
        {
            return "its easting and northing must have as many digits as each other, and at most 8";
        }

        var side = MillimetresInSide(east.Length);
        square = new(ValueOf(east) * side / 1000.0, ValueOf(north) * side / 1000.0, side / 1000.0);
        return null;
    }

    public double Offset(SquarePoint point) => point == SquarePoint.Centre ? Side / 2 : 0;

    private static long MillimetresInSide(int digits) => (long)Math.Round(Math.Pow(10, MostDigits - digits));

    private static long ValueOf(ReadOnlySpan<char> digits) =>
        digits.IsEmpty ? 0 : long.Parse(digits, provider: System.Globalization.CultureInfo.InvariantCulture);
}
