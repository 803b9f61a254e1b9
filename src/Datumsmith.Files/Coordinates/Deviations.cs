namespace Datumsmith.Files.Coordinates;

/// <summary>A point's standard deviations in metres. NaN is unknown.</summary>
internal sealed record Deviations(double East, double North, double Up)
{
    public static readonly Deviations Exact = new(0, 0, 0);

    /// <summary>Those of the point's result.</summary>
    public Deviations Through(Route route, in FilePoint point, double epoch)
    {
        var given = Covariance.FromDeviations(East, North, Up);
        var result = route.Propagate(new(point.First, point.Second, point.Third, given), epoch).Covariance;
        return new(result.EastDeviation, result.NorthDeviation, point.HasHeight ? result.UpDeviation : double.NaN);
    }
}
