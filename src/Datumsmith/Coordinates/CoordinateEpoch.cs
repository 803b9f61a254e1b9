using System.Text.Json.Serialization;

namespace Datumsmith;

/// <summary>When coordinates were observed. A decimal year, a date and a moment each convert to it.</summary>
[JsonConverter(typeof(CoordinateEpochJsonConverter))]
public readonly record struct CoordinateEpoch
{
    private readonly double? _decimalYear;

    private CoordinateEpoch(double decimalYear) => _decimalYear = decimalYear;

    /// <summary>The decimal year, such as 2024.5. It is NaN for the default value, which means no epoch.</summary>
    public double DecimalYear => _decimalYear ?? double.NaN;

    /// <summary>A decimal year, such as 2024.5.</summary>
    public static implicit operator CoordinateEpoch(double decimalYear) => new(decimalYear);

    /// <summary>The start of a day in UTC.</summary>
    public static implicit operator CoordinateEpoch(DateOnly date) =>
        new DateTimeOffset(date, TimeOnly.MinValue, TimeSpan.Zero);

    /// <summary>A moment.</summary>
    public static implicit operator CoordinateEpoch(DateTimeOffset moment) => new(Epochs.Of(moment));

    /// <inheritdoc/>
    public override string ToString() => _decimalYear is { } year ? NumberText.Exact(year) : "no epoch";
}
