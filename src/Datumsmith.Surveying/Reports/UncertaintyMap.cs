using Datumsmith.Definitions;
using Datumsmith.Fitting;
using ScottPlot;

namespace Datumsmith.Surveying.Reports;

/// <summary>A map of the uncertainty that a fit gives a new point, over its network and beyond.</summary>
internal static class UncertaintyMap
{
    private const int Columns = 90;
    private const int Rows = 72;
    private const int MostPoints = 3000;

    /// <summary>The fit as its YAML has it, without any vertical datum.</summary>
    public static Route RouteOf(FitResult fit, Catalog catalog) =>
        catalog.Parse(fit.Yaml).FindRoute(NameOf(fit.Request.From), NameOf(fit.Request.To), fit.Definition.Id);

    /// <summary>Null if the fit has no covariance.</summary>
    public static Plot? Of(FitResult fit, Catalog catalog)
    {
        if (fit.Definition.Covariance is null)
        {
            return null;
        }

        var used = fit
            .Residuals.Where(residual => double.IsFinite(residual.Redundancy))
            .Select(residual => residual.Point.Target)
            .ToList();
        Coordinates[] places =
        [
            .. used.Where((_, i) => i % ((used.Count / MostPoints) + 1) == 0).Select(FitPlots.Placer(fit, catalog)),
        ];
        var inDegrees = fit.Request.To.Horizontal is DatumDefinition;
        var extent = Widened(VectorMap.Around(places, inDegrees), inDegrees);
        var radii = Sample(fit, catalog, extent);
        if (!radii.Cast<double>().Any(double.IsFinite))
        {
            return null;
        }

        var plot = new VectorMap(
            "Horizontal uncertainty of a new point, at 95%",
            extent,
            inDegrees,
            longest: 1,
            share: 1
        ).Plot;
        var unit = ReportUnit.Of(fit);
        for (var row = 0; row < radii.GetLength(0); row++)
        {
            for (var column = 0; column < radii.GetLength(1); column++)
            {
                radii[row, column] /= unit.Metres;
            }
        }

        var shading = plot.Add.Heatmap(radii);
        shading.Extent = extent;
        shading.FlipVertically = true;
        shading.Colormap = new ScottPlot.Colormaps.CustomInterpolated([
            Color.FromHex("#fffdf0"),
            Color.FromHex("#fdbf6f"),
            Color.FromHex("#c4451c"),
        ]);
        plot.Add.ColorBar(shading).Label = unit.Plural;
        plot.Add.Markers(places, MarkerShape.FilledCircle, places.Length > 200 ? 3 : 6, Colors.Black);
        plot.Axes.SetLimits(extent.Left, extent.Right, extent.Bottom, extent.Top);
        return plot;
    }

    private static string NameOf(ReferenceSystem system) => (system with { Vertical = null }).ToString();

    /// <summary>Twice the network's size, in about the picture's shape.</summary>
    private static CoordinateRect Widened(CoordinateRect box, bool inDegrees)
    {
        var stretch = inDegrees ? 1 / Math.Max(0.1, Math.Cos(double.DegreesToRadians(box.VerticalCenter))) : 1;
        var up = Math.Max(box.Height, box.Width / stretch);
        var across = 1.1 * up * stretch;
        return new(
            box.HorizontalCenter - across,
            box.HorizontalCenter + across,
            box.VerticalCenter - up,
            box.VerticalCenter + up
        );
    }

    /// <summary>From the south-west. Where the fit cannot be computed, it is NaN.</summary>
    private static double[,] Sample(FitResult fit, Catalog catalog, CoordinateRect extent)
    {
        var fitted = catalog.Parse(fit.Yaml);
        var there = fitted.FindRoute(fit.Request.From.Horizontal.Id, fit.Request.To.Horizontal.Id, fit.Definition.Id);
        var back = fitted.FindRoute(there.To, there.From, there.Via);
        var datum = there.To.Horizontal as DatumDefinition;
        var metres = new double[Rows, Columns];
        for (var row = 0; row < Rows; row++)
        {
            for (var column = 0; column < Columns; column++)
            {
                var x = extent.Left + (extent.Width * (column + 0.5) / Columns);
                var y = extent.Bottom + (extent.Height * (row + 0.5) / Rows);
                var (first, second, third) = datum is null ? (x, y, 0.0) : (y, x - datum.PrimeMeridian, 0.0);
                var isInside = back.TryTransform(ref first, ref second, ref third) == PointStatus.Ok;
                metres[row, column] = isInside ? AxisAt(there, new(first, second, third)) : double.NaN;
            }
        }

        return metres;
    }

    private static double AxisAt(Route route, UncertainPoint point)
    {
        try
        {
            return route.Propagate(point).Covariance.Ellipse95().SemiMajorAxis;
        }
        catch (TransformException)
        {
            return double.NaN;
        }
    }
}
