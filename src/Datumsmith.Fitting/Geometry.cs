namespace Datumsmith.Fitting;

/// <summary>Checks that the points are enough, and spread enough, for a method.</summary>
internal static class Geometry
{
    private const double SamePlace = 0.001;

    private const int NeededForAnArea = 3;

    /// <summary>Whether a method needs points that are not on a line.</summary>
    public static bool NeedsArea(FitMethod method) =>
        method
            is not (
                FitMethod.Translation
                or FitMethod.Calibration
                or FitMethod.Similarity
                or FitMethod.DirectProjection
            );

    /// <summary>Returns a note if some points coincide harmlessly.</summary>
    public static string? Check(Network network, FitMethod method, bool forSheet)
    {
        var needed = method switch
        {
            _ when forSheet || NeedsArea(method) => NeededForAnArea,
            FitMethod.Translation => 1,
            FitMethod.Calibration => Math.Clamp(network.Count, 1, 2),
            _ => 2,
        };
        if (network.Count < needed)
        {
            var advice = needed == 2 && network.Count == 1 ? " A calibration takes one, as a shift." : "";
            throw new FitException(
                $"Too few common points: this method needs {needed}, and there are {network.Count}.{advice}"
            );
        }

        string? CheckEnd(SystemDefinition system, Columns columns)
        {
            var plane = Plane(system, columns);
            var twins = FindTwins(network, system, plane, needed, forSheet);
            if (
                NeedsArea(method)
                && Spread.Of(plane) is var spread
                && spread.Across < Math.Max(SamePlace, 1e-4 * spread.Along)
            )
            {
                throw new FitException(
                    $"The points are collinear in {system.Id}, so nothing fixes this method across their line."
                );
            }

            return twins;
        }

        var inSource = CheckEnd(network.From, network.Source);
        var note = CheckEnd(network.To, network.Target) ?? inSource;
        return note is null ? null : $"{note}. They check each other, so the cross-validated error is too small.";
    }

    /// <summary>
    /// Names points that coincide, and refuses them where the fit cannot do without their being apart.
    /// </summary>
    private static string? FindTwins(
        Network network,
        SystemDefinition system,
        PlanePoint[] plane,
        int needed,
        bool forSheet
    )
    {
        static PlanePoint Rounded(PlanePoint point) =>
            new(Math.Round(point.X / SamePlace), Math.Round(point.Y / SamePlace));

        var places = Enumerable
            .Range(0, plane.Length)
            .GroupBy(i => Rounded(plane[i]), i => network.Points[i].Name)
            .ToList();
        if (places.Find(place => place.Count() > 1) is not { } twins)
        {
            return null;
        }

        var note = $"{string.Join(" and ", twins.Take(3))} are coincident in {system.Id}";
        if (forSheet)
        {
            throw new FitException($"{note}, and a rubber sheet needs each place once.");
        }

        if (places.Count < needed)
        {
            throw new FitException($"{note}, which leaves too few places: this method needs {needed}.");
        }

        return note;
    }

    /// <summary>Roughly metres from the first point. A line of latitude and longitude counts as straight.</summary>
    public static PlanePoint[] Plane(SystemDefinition system, Columns columns)
    {
        var scale = new GroundScale(1, 1);
        var x = columns.First;
        var y = columns.Second;
        if (system is DatumDefinition datum)
        {
            scale = Columns.MetresPerDegree(datum.Ellipsoid, columns.First.Average());
            x = columns.UnwrappedLongitudes();
            y = columns.First;
        }

        return [.. x.Select((_, i) => new PlanePoint((x[i] - x[0]) * scale.East, (y[i] - y[0]) * scale.North))];
    }
}
