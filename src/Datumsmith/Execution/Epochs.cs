namespace Datumsmith;

/// <summary>Decimal years, such as 2024.5.</summary>
public static class Epochs
{
    internal const double Earliest = 1800;
    internal const double Latest = 2200;

    /// <summary>The decimal year of a moment.</summary>
    public static double Of(DateTimeOffset moment)
    {
        var utc = moment.UtcDateTime;
        return utc.Year + ((utc.DayOfYear - 1 + utc.TimeOfDay.TotalDays) / (DateTime.IsLeapYear(utc.Year) ? 366 : 365));
    }

    /// <summary>
    /// Whether a number can be an epoch. The range, 1800 to 2200, catches two-digit years and dates written as
    /// 20240630.
    /// </summary>
    public static bool IsPlausible(double epoch) => epoch is >= Earliest and <= Latest;

    internal static double Check(double epoch)
    {
        if (!IsPlausible(epoch))
        {
            throw new ArgumentOutOfRangeException(
                nameof(epoch),
                epoch,
                "A time-dependent route needs an epoch: a decimal year from 1800 to 2200."
            );
        }

        return epoch;
    }
}
