using System.Diagnostics.CodeAnalysis;
using Datumsmith.Notation;

namespace Datumsmith;

public readonly partial record struct Geographic<TDatum>
{
    /// <summary>
    /// Reads a latitude, a longitude and any height, such as 19°46'07"S 128°58'42"E. Without a provider, the current
    /// culture is used.
    /// </summary>
    /// <exception cref="FormatException">The text is none, or could mean two things. The message says why.</exception>
    public static Geographic<TDatum> Parse(string s, IFormatProvider? provider = null) =>
        Parse((s ?? throw new ArgumentNullException(nameof(s))).AsSpan(), provider);

    /// <inheritdoc cref="Parse(string, IFormatProvider)"/>
    public static Geographic<TDatum> Parse(ReadOnlySpan<char> s, IFormatProvider? provider = null) =>
        Of(PointText.Parse(Form, s, provider));

    /// <inheritdoc cref="Parse(string, IFormatProvider)"/>
    public static Geographic<TDatum> Parse(ReadOnlySpan<byte> utf8Text, IFormatProvider? provider = null) =>
        Of(PointText.Parse(Form, utf8Text, provider));

    /// <inheritdoc/>
    public static bool TryParse(
        [NotNullWhen(true)] string? s,
        IFormatProvider? provider,
        out Geographic<TDatum> result
    ) => TryParse(s.AsSpan(), provider, out result);

    /// <inheritdoc/>
    public static bool TryParse(ReadOnlySpan<char> s, IFormatProvider? provider, out Geographic<TDatum> result) =>
        TryOf(PointText.Read(Form, s, provider), out result);

    /// <inheritdoc/>
    public static bool TryParse(
        ReadOnlySpan<byte> utf8Text,
        IFormatProvider? provider,
        out Geographic<TDatum> result
    ) => TryOf(PointText.Read(Form, utf8Text, provider), out result);

    /// <summary>
    /// Reads angles in one format only. Packed angles, P, cannot be told from degrees in any other way.
    /// </summary>
    /// <exception cref="FormatException">The text is not in that format.</exception>
    public static Geographic<TDatum> ParseExact(
        ReadOnlySpan<char> s,
        ReadOnlySpan<char> format,
        IFormatProvider? provider = null
    ) => Of(PointText.Parse(Form, s, provider, format));

    /// <summary>Reads angles in one format only, or returns false.</summary>
    public static bool TryParseExact(
        ReadOnlySpan<char> s,
        ReadOnlySpan<char> format,
        IFormatProvider? provider,
        out Geographic<TDatum> result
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

    private static Geographic<TDatum> Of(Point<double> values) => new(values.First, values.Second, values.Third);

    private static bool TryOf(WrittenPoint point, out Geographic<TDatum> result)
    {
        result = Of(point.Problem is null ? point.Values : new(double.NaN, double.NaN, double.NaN));
        return point.Problem is null;
    }
}
