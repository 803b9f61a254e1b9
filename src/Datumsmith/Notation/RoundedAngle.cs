namespace Datumsmith.Notation;

/// <summary>An angle in parts. It is rounded once, as a whole, so no part can round up to 60.</summary>
/// <param name="IsNegative">False if it rounds to zero.</param>
/// <param name="Above">The whole degrees or minutes above its last part.</param>
/// <param name="Last">Its minutes or seconds, in units of their last decimal.</param>
internal readonly record struct RoundedAngle(bool IsNegative, ulong Above, ulong Last)
{
    public const int MostDecimals = 12;

    /// <summary>With that many decimals, a greater angle has too many units to count.</summary>
    public const double MostDegrees = 5000;

    /// <param name="degrees">The angle.</param>
    /// <param name="partsPerDegree">60 to end in minutes, or 3,600 to end in seconds.</param>
    /// <param name="unitsPerPart">Ten to the power of the decimals.</param>
    public static RoundedAngle Of(double degrees, int partsPerDegree, ulong unitsPerPart)
    {
        var units = (ulong)Math.Round(Math.Abs(degrees) * partsPerDegree * unitsPerPart);
        var (above, last) = Math.DivRem(units, 60 * unitsPerPart);
        return new(degrees < 0 && units > 0, above, last);
    }
}
