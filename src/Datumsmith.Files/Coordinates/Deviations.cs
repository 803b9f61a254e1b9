namespace Datumsmith.Files.Coordinates;

/// <summary>A point's standard deviations in metres. NaN is unknown.</summary>
internal sealed record Deviations(double East, double North, double Up)
{
    public static readonly Deviations Exact = new(0, 0, 0);

    /// <summary>Says where the deviations of a run come from, or refuses a file that has no place for them.</summary>
    public static string Introduce(FileContents contents, bool isTable, Route route)
    {
        if (!isTable || contents.HasOnlyShapes)
        {
            throw new FileException(
                $"--uncertainty adds columns to a table of points, and {contents.Name} has shapes."
            );
        }

        var input =
            contents.Sigmas.Count == 0
                ? $"{contents.Name} has no column such as sd_e or sigma, so its points are taken as exact"
                : $"the input's are read from {string.Join(", ", contents.Sigmas.Select(name => $"'{name}'"))}";
        var geocentric =
            route.From.IsGeocentric && contents.Sigmas.Count > 1
                ? " Of X, Y and Z, the largest serves for each direction."
                : "";
        return "note: sd_e, sd_n and sd_h are standard deviations in metres, and empty where unknown; "
            + $"{input}.{geocentric}";
    }

    /// <summary>Those of the point's result.</summary>
    public Deviations Through(Route route, in FilePoint point, double epoch)
    {
        var given = Covariance.FromDeviations(East, North, Up);
        var result = route.Propagate(new(point.First, point.Second, point.Third, given), epoch).Covariance;
        return new(result.EastDeviation, result.NorthDeviation, point.HasHeight ? result.UpDeviation : double.NaN);
    }
}
