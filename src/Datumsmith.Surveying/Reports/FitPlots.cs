using Datumsmith.Files.Coordinates;
using Datumsmith.Fitting;
using ScottPlot;

namespace Datumsmith.Surveying.Reports;

/// <summary>The pictures of a fit's report.</summary>
internal static class FitPlots
{
    private const int MostArrows = 1500;
    private const int MostLabels = 30;
    private const int LongestLabel = 24;
    private static readonly Color Usual = Color.FromHex("#1f5fa8");
    private static readonly Color Blunder = Color.FromHex("#d1301f");

    /// <summary>In the target system, whose axes the residuals are along.</summary>
    public static Plot Map(FitResult fit, Catalog catalog) =>
        Arrows(
            fit,
            catalog,
            $"Residuals in {fit.Request.To}{FitText.BeforeSheet(fit)}",
            residual => new(residual, residual.BeforeRubberSheet, residual.Standardised, residual.IsLikelyBlunder)
        );

    /// <summary>Null if no heights were fitted.</summary>
    public static Plot? HeightMap(FitResult fit, Catalog catalog)
    {
        static Mark Upright(Residual residual) =>
            new(
                residual,
                new(0, residual.Offset.Up),
                residual.Height?.Standardised ?? residual.Standardised,
                residual.Height?.IsLikelyBlunder ?? residual.IsLikelyBlunder
            );

        return fit.Statistics.Up is null
            ? null
            : Arrows(fit, catalog, "Height residuals: up the page where the given height is higher", Upright);
    }

    /// <summary>Where a target position is on the maps.</summary>
    public static Func<Position, Coordinates> Placer(FitResult fit, Catalog catalog)
    {
        var locator = fit.Request.To.Horizontal is DatumDefinition ? Locator.Of(catalog, fit.Request.To) : null;
        return point => Place(point, fit.Residuals[0].Point.Target, locator);
    }

    /// <summary>A bench mark that has no position on the site is shown where the fit puts it.</summary>
    private static Func<CommonPoint, Position> Targets(FitResult fit, Catalog catalog)
    {
        if (fit.Residuals.All(residual => double.IsFinite(residual.Point.Target.First)) || fit.RubberSheet is not null)
        {
            return point => point.Target;
        }

        var route = UncertaintyMap.RouteOf(fit, catalog);
        return point =>
        {
            var (first, second, third) = (point.Source.First, point.Source.Second, point.Source.Third ?? 0);
            route.TryTransform(ref first, ref second, ref third);
            return double.IsFinite(point.Target.First) ? point.Target : new(first, second);
        };
    }

    private static Plot Arrows(FitResult fit, Catalog catalog, string title, Func<Residual, Mark> markOf)
    {
        var every = (fit.Residuals.Count + MostArrows - 1) / MostArrows;
        var targetOf = Targets(fit, catalog);
        var shown = fit
            .Residuals.Select(markOf)
            .Where(mark => double.IsFinite(mark.Arrow.Horizontal + targetOf(mark.Residual.Point).First))
            .Where((mark, i) => i % every == 0 || mark.IsBlunder)
            .OrderByDescending(mark => mark.Standardised)
            .Take(2 * MostArrows)
            .ToList();
        var placeOf = Placer(fit, catalog);
        var places = shown.ConvertAll(mark => placeOf(targetOf(mark.Residual.Point)));

        // Blunders do not set the scale of the arrows.
        var map = new VectorMap(
            every > 1 ? $"{title}, one point in {every}" : title,
            VectorMap.Around(places, fit.Request.To.Horizontal is DatumDefinition),
            inDegrees: fit.Request.To.Horizontal is DatumDefinition,
            longest: shown.Where(mark => !mark.IsBlunder).Select(mark => mark.Arrow.Horizontal).DefaultIfEmpty().Max(),
            share: Math.Clamp(1.2 / Math.Sqrt(shown.Count), 0.04, 0.1)
        )
        {
            Unit = ReportUnit.Of(fit),
        };

        map.Plot.Add.Markers(places.ToArray(), MarkerShape.FilledCircle, shown.Count > 200 ? 3 : 5, Colors.Black);
        foreach (var (i, mark) in shown.Index())
        {
            map.Arrow(places[i], mark.Arrow, mark.IsBlunder ? Blunder : Usual);
            if (i < MostLabels && (mark.IsBlunder || shown.Count <= MostLabels))
            {
                var name = string.Concat(
                    mark.Residual.Point.Name.ReplaceLineEndings(" ").EnumerateRunes().Take(LongestLabel)
                );
                map.Label(name, places[i], mark.IsBlunder ? Blunder : Colors.DimGray);
            }
        }

        List<LegendEntry> legend = [new("Given minus fitted", Usual)];
        if (shown.Exists(mark => mark.IsBlunder))
        {
            legend.Add(new("Likely blunder (may be cut short)", Blunder));
        }

        return map.Finish(legend);
    }

    public static Plot Histogram(FitResult fit)
    {
        var unit = ReportUnit.Of(fit);
        var width = VectorMap.Round(
            Math.Max(fit.Statistics.Horizontal.Maximum / unit.Metres, 1e-4)
                / Math.Clamp(Math.Sqrt(fit.Statistics.Count), 4, 20)
        );
        var plot = new Plot();
        plot.Add.Bars(
            fit.Residuals.Where(residual => double.IsFinite(residual.Redundancy))
                .GroupBy(residual => Math.Floor(residual.BeforeRubberSheet.Horizontal / unit.Metres / width))
                .Select(bin => new Bar
                {
                    Position = (bin.Key + 0.5) * width,
                    Value = bin.Count(),
                    Size = width,
                    FillColor = Usual,
                    LineColor = Colors.White,
                    LineWidth = 1,
                })
                .ToList()
        );
        plot.Axes.Margins(bottom: 0);
        plot.XLabel($"Horizontal residual{FitText.BeforeSheet(fit)} ({unit.Symbol})");
        plot.YLabel("Points");
        return plot;
    }

    /// <summary>
    /// Longitudes go on from the first point's, so that a map across the antimeridian stays in one piece.
    /// </summary>
    private static Coordinates Place(Position point, Position firstPoint, Locator? locator)
    {
        if (locator is null)
        {
            return new(point.First, point.Second);
        }

        var start = locator.Place(firstPoint.First, firstPoint.Second, firstPoint.Third ?? 0).Longitude;
        var place = locator.Place(point.First, point.Second, point.Third ?? 0);
        return new(start + Math.IEEERemainder(place.Longitude - start, 360), place.Latitude);
    }

    /// <summary>A point's arrow on one of the maps.</summary>
    private sealed record Mark(Residual Residual, Offset Arrow, double Standardised, bool IsBlunder);
}
