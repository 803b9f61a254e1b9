using System.Diagnostics.CodeAnalysis;
using Datumsmith.Notation;

namespace Datumsmith;

public readonly partial record struct Compound<TPosition, TVertical>
{
    /// <summary>Reads a position and then its height. Without a provider, the current culture is used.</summary>
    /// <exception cref="FormatException">The text is none, or could mean two things. The message says why.</exception>
    public static Compound<TPosition, TVertical> Parse(string s, IFormatProvider? provider = null) =>
        Parse((s ?? throw new ArgumentNullException(nameof(s))).AsSpan(), provider);

    /// <inheritdoc cref="Parse(string, IFormatProvider)"/>
    public static Compound<TPosition, TVertical> Parse(ReadOnlySpan<char> s, IFormatProvider? provider = null) =>
        Of(PointText.Parse(Form, s, provider));

    /// <inheritdoc cref="Parse(string, IFormatProvider)"/>
    public static Compound<TPosition, TVertical> Parse(ReadOnlySpan<byte> utf8Text, IFormatProvider? provider = null) =>
        Of(PointText.Parse(Form, utf8Text, provider));

    /// <inheritdoc/>
    public static bool TryParse(
        [NotNullWhen(true)] string? s,
        IFormatProvider? provider,
        out Compound<TPosition, TVertical> result
    ) => TryParse(s.AsSpan(), provider, out result);

    /// <inheritdoc/>
    public static bool TryParse(
        ReadOnlySpan<char> s,
        IFormatProvider? provider,
        out Compound<TPosition, TVertical> result
    ) => TryOf(PointText.Read(Form, s, provider), out result);

    /// <inheritdoc/>
    public static bool TryParse(
        ReadOnlySpan<byte> utf8Text,
        IFormatProvider? provider,
        out Compound<TPosition, TVertical> result
    ) => TryOf(PointText.Read(Form, utf8Text, provider), out result);

    /// <summary>
    /// Reads angles in one format only. Packed angles, P, cannot be told from degrees in any other way.
    /// </summary>
    /// <exception cref="FormatException">The text is not in that format.</exception>
    public static Compound<TPosition, TVertical> ParseExact(
        ReadOnlySpan<char> s,
        ReadOnlySpan<char> format,
        IFormatProvider? provider = null
    ) => Of(PointText.Parse(Form, s, provider, format));

    /// <summary>Reads angles in one format only, or returns false.</summary>
    public static bool TryParseExact(
        ReadOnlySpan<char> s,
        ReadOnlySpan<char> format,
        IFormatProvider? provider,
        out Compound<TPosition, TVertical> result
    ) => TryOf(PointText.Read(Form, s, provider, format), out result);

    /// <summary>Its system and every digit, the same in all cultures.</summary>
    public override string ToString() => ToString(null, null);

    /// <summary>
    /// In the format F, DM, DMS or P, with any number of decimals after it; or in G, as ToString() is.
    /// </summary>
    public string ToString(string? format, IFormatProvider? formatProvider = null) =>
        PointText.Format(Form, Values, format, formatProvider);

    /// <inheritdoc/>
    public bool TryFormat(
        Span<char> destination,
        out int charsWritten,
        ReadOnlySpan<char> format = default,
        IFormatProvider? provider = null
    ) => PointText.TryFormat(Form, Values, destination, out charsWritten, format, provider);

    /// <inheritdoc/>
    public bool TryFormat(
        Span<byte> utf8Destination,
        out int bytesWritten,
        ReadOnlySpan<char> format = default,
        IFormatProvider? provider = null
    ) => PointText.TryFormat(Form, Values, utf8Destination, out bytesWritten, format, provider);

    private static Compound<TPosition, TVertical> Of(Point<double> values) =>
        new(TPosition.Create(values.First, values.Second, 0), new(values.Third));

    private static bool TryOf(WrittenPoint point, out Compound<TPosition, TVertical> result)
    {
        result = Of(point.Problem is null ? point.Values : new(double.NaN, double.NaN, double.NaN));
        return point.Problem is null;
    }
}
