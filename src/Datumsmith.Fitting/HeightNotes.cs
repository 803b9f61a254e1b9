namespace Datumsmith.Fitting;

/// <summary>Says what a fit did with the heights that it had, or lacked.</summary>
internal static class HeightNotes
{
    /// <param name="request">The fit.</param>
    /// <param name="all">Its points.</param>
    /// <param name="kind">What its definition says of heights.</param>
    public static IEnumerable<string> Of(FitRequest request, Network all, FittedHeights kind)
    {
        var offered = all.Points.Where(point => point.Use != PointUse.None).ToList();
        if (
            request.Method != FitMethod.Calibration
            && offered.FindAll(point => !point.CountsForPosition) is [var first, ..] levels
        )
        {
            yield return "Only a calibration can use a point for its height alone, "
                + $"so {levels.Count} are left out, starting with {first.Name}.";
        }

        var note = Network.IsSpatial(request.Method) ? OfGeocentric(all) : OfPlane(request, offered, kind);
        if (note is not null)
        {
            yield return note;
        }

        if (request.Geoid is { } geoid && geoid.From != (all.From is GridDefinition grid ? grid.Parent : all.From.Id))
        {
            yield return $"{geoid.Id} is a geoid for {geoid.From}. It is read at the source's own latitude and "
                + "longitude, and the height plane takes up the difference.";
        }
    }

    private static string? OfGeocentric(Network all)
    {
        var used = all.HasHeights.Where((_, i) => all.Points[i].CountsForPosition).ToList();
        var known = used.Count(hasHeights => hasHeights);
        if (known == used.Count)
        {
            return null;
        }

        if (!all.TakesWeakHeights)
        {
            return "Not every point has a height in both systems, so all heights are taken as zero. "
                + "The result is for horizontal positions.";
        }

        return known == 0
            ? "No point has a height in both systems, so the fit is for positions alone, "
                + "and may move heights by tens of metres."
            : $"{known} of {used.Count} points have a height in both systems. The others count for their positions.";
    }

    private static string? OfPlane(FitRequest request, List<CommonPoint> points, FittedHeights kind)
    {
        if (kind != FittedHeights.Unfitted)
        {
            return null;
        }

        if (request.Method == FitMethod.Calibration)
        {
            return "No point has a height to use in both systems, so the calibration leaves heights alone.";
        }

        if (
            !points.Exists(point =>
                (point.Source.Third is not null && !request.From.IsGeocentric)
                || (point.Target.Third is not null && !request.To.IsGeocentric)
            )
        )
        {
            return null;
        }

        var rises = points
            .Where(point => point.HasHeights && !request.From.IsGeocentric && !request.To.IsGeocentric)
            .Select(point => point.Target.Third - point.Source.Third);
        var amount = rises.Average() is { } rise
            ? FormattableString.Invariant($" Those given differ by {rise:F3} m on average.")
            : "";
        var better = request.To.Horizontal is GridDefinition ? "calibration" : "Helmert set";
        return $"This method leaves heights alone.{amount} A {better} fits them too.";
    }
}
