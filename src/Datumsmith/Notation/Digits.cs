namespace Datumsmith.Notation;

/// <summary>Finds digits. A span's own searches for a range of characters allocate until they are optimised.</summary>
internal static class Digits
{
    public const string All = "0123456789";

    /// <summary>How many digits the text starts with.</summary>
    public static int Leading(ReadOnlySpan<char> text) => text.Length - text.TrimStart(All).Length;

    /// <summary>From the first digit to just after the last. The two are equal if there is none.</summary>
    public static (int Start, int End) Extent(ReadOnlySpan<char> text)
    {
        var start = 0;
        var end = text.Length;
        while (start < end && !char.IsAsciiDigit(text[start]))
        {
            start++;
        }

        while (start < end && !char.IsAsciiDigit(text[end - 1]))
        {
            end--;
        }

        return (start, end);
    }
}
