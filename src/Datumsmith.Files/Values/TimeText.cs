using System.Globalization;

namespace Datumsmith.Files.Values;

/// <summary>Dates and times that a format keeps as text, in the forms that GDAL reads as such.</summary>
internal static class TimeText
{
    private static readonly string[] Moments =
    [
        "yyyy-MM-dd'T'HH:mm:ss.FFFFFFFK",
        "yyyy-MM-dd HH:mm:ss.FFFFFFFK",
        "yyyy-MM-dd'T'HH:mmK",
        "yyyy-MM-dd HH:mm:ss.FFFFFFFzz",
    ];

    /// <summary>A date, a time of day, a moment, or a moment with an offset; or null for any other text.</summary>
    public static object? Read(string text)
    {
        var invariant = CultureInfo.InvariantCulture;
        if (text is [_, _, ':', ..])
        {
            return TimeOnly.TryParseExact(text, "HH:mm:ss.FFFFFFF", invariant, default, out var time) ? time : null;
        }

        if (text is not [>= '0' and <= '9', _, _, _, '-' or '/', ..] || text.Length > 35)
        {
            return null;
        }

        text = text.Replace('/', '-');
        if (DateOnly.TryParseExact(text, "yyyy-MM-dd", invariant, default, out var date))
        {
            return date;
        }

        if (!DateTimeOffset.TryParseExact(text, Moments, invariant, DateTimeStyles.AssumeUniversal, out var moment))
        {
            return null;
        }

        if (text.AsSpan("yyyy-MM-dd".Length).ContainsAny('+', '-'))
        {
            return moment;
        }

        return text.EndsWith('Z') ? moment.UtcDateTime : moment.DateTime;
    }
}
