using System.Buffers;

namespace Datumsmith.Notation;

/// <summary>Finds digits. A span's own search for a range allocates until it is optimised.</summary>
internal static class Digits
{
    public const string All = "0123456789";

    public static SearchValues<char> Any { get; } = SearchValues.Create(All);

    /// <summary>How many digits the text starts with.</summary>
    public static int Leading(ReadOnlySpan<char> text) => text.Length - text.TrimStart(All).Length;
}
