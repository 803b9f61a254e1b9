using System.Diagnostics.CodeAnalysis;
using Datumsmith.Notation;

namespace Datumsmith;

public readonly partial record struct Projected<TGrid>
{
    /// <summary>Reads an easting, a northing and any height. Without a provider, the current culture is used.</summary>
    /// <exception cref="FormatException">The text is none, or could mean two things. The message says why.</exception>
    public static Projected<TGrid> Parse(string s, IFormatProvider? provider = null) =>
        Parse((s ?? throw new ArgumentNullException(nameof(s))).AsSpan(), provider);

    /// <inheritdoc cref="Parse(string, IFormatProvider)"/>
    public static Projected<TGrid> Parse(ReadOnlySpan<char> s, IFormatProvider? provider = null) =>
        Of(PointText.Parse(Form, s, provider));

    /// <inheritdoc cref="Parse(string, IFormatProvider)"/>
    public static Projected<TGrid> Parse(ReadOnlySpan<byte> utf8Text, IFormatProvider? provider = null) =>
        Of(PointText.Parse(Form, utf8Text, provider));

    /// <inheritdoc/>
    public static bool TryParse(
        [NotNullWhen(true)] string? s,
        IFormatProvider? provider,
        out Projected<TGrid> result
    ) => TryParse(s.AsSpan(), provider, out result);

    /// <inheritdoc/>
    public static bool TryParse(ReadOnlySpan<char> s, IFormatProvider? provider, out Projected<TGrid> result) =>
        TryOf(PointText.Read(Form, s, provider), out result);

    /// <inheritdoc/>
    public static bool TryParse(ReadOnlySpan<byte> utf8Text, IFormatProvider? provider, out Projected<TGrid> result) =>
        TryOf(PointText.Read(Form, utf8Text, provider), out result);

    /// <summary>Its system and every digit, the same in all cultures.</summary>
    public override string ToString() => ToString(null, null);

    /// <summary>In the format F, with any number of decimals after it; or in G, as ToString() is.</summary>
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

    private static Projected<TGrid> Of(Point<double> values) => new(values.First, values.Second, values.Third);

    private static bool TryOf(WrittenPoint point, out Projected<TGrid> result)
    {
        result = Of(point.Problem is null ? point.Values : new(double.NaN, double.NaN, double.NaN));
        return point.Problem is null;
    }
}
