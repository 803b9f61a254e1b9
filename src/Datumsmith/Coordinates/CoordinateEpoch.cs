using System.Globalization;
using System.Text.Json.Serialization;

namespace Datumsmith;

/// <summary>When coordinates were observed. A decimal year, a date and a moment each convert to it.</summary>
[JsonConverter(typeof(CoordinateEpochJsonConverter))]
public readonly record struct CoordinateEpoch
{
    private readonly double? _decimalYear;

    private const string PublishedWord = "published";

    /// <summary>Only forms that can be read one way: 01/02/2024 is January in one country, and February in the next.</summary>
    private static string[] Moments =>
        field ??= [
            .. from date in (string[])
                [
                    "yyyy-MM-dd",
                    "yyyy/M/d",
                    "d.M.yyyy",
                    "d MMM yyyy",
                    "d MMMM yyyy",
                    "d-MMM-yyyy",
                    "MMM d, yyyy",
                    "MMMM d, yyyy",
                ]
            from time in (string[])["", "'T'HH:mm:ss.FFFFFFFK", "'T'HH:mmK", " H:mm:ss.FFFFFFFK", " H:mmK"]
            select date + time,
        ];

    private CoordinateEpoch(double decimalYear) => _decimalYear = decimalYear;

    /// <summary>
    /// At either end of a <see cref="RouteRequest"/>: the epoch that its datum's control is published at.
    /// </summary>
    public static CoordinateEpoch Published => new() { IsPublished = true };

    /// <summary>Whether it is <see cref="Published"/>.</summary>
    public bool IsPublished { get; private init; }

    /// <summary>
    /// The decimal year, such as 2024.5. It is NaN for the default value, which means no epoch, and for <see
    /// cref="Published"/>.
    /// </summary>
    public double DecimalYear => _decimalYear ?? double.NaN;

    /// <summary>A decimal year, such as 2024.5.</summary>
    public static implicit operator CoordinateEpoch(double decimalYear) => new(decimalYear);

    /// <summary>The start of a day in UTC.</summary>
    public static implicit operator CoordinateEpoch(DateOnly date) =>
        new DateTimeOffset(date, TimeOnly.MinValue, TimeSpan.Zero);

    /// <summary>A moment.</summary>
    public static implicit operator CoordinateEpoch(DateTimeOffset moment) => new(Epochs.Of(moment));

    /// <summary>
    /// Reads a decimal year from 1800 to 2200, a date or a moment, or the word published. A date is as 2026-11-24,
    /// 2026/11/24, 24.11.2026 or 24 Nov 2026, and a moment without an offset is in UTC.
    /// </summary>
    public static bool TryParse(string? text, out CoordinateEpoch epoch)
    {
        var invariant = CultureInfo.InvariantCulture;
        text = text?.Trim();
        epoch = string.Equals(text, PublishedWord, StringComparison.OrdinalIgnoreCase) ? Published : default;
        if (double.TryParse(text, NumberStyles.AllowDecimalPoint, invariant, out var year) && Epochs.IsPlausible(year))
        {
            epoch = year;
        }
        else if (
            DateTimeOffset.TryParseExact(text, Moments, invariant, DateTimeStyles.AssumeUniversal, out var moment)
            && Epochs.IsPlausible(Epochs.Of(moment))
        )
        {
            epoch = moment;
        }

        return epoch != default;
    }

    /// <inheritdoc/>
    public override string ToString() =>
        _decimalYear is { } year ? NumberText.Exact(year)
        : IsPublished ? PublishedWord
        : "no epoch";
}
