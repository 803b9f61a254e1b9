using System.Net;
using Datumsmith.Fitting;
using ScottPlot;

namespace Datumsmith.Surveying.Reports;

/// <summary>
/// A fit's report: one HTML file with no script and no link. Every piece of text passes through the encoder.
/// </summary>
internal static class FitPage
{
    private const int MostCorrelations = 14;

    /// <summary>A table of up to so many rows is not split between pages.</summary>
    private const int MostKeptWhole = 30;

    private const string Meta = """<meta charset="utf-8"><meta name="viewport" content="width=device-width">""";

    private const string Style = """
        body { font: 15px/1.45 system-ui, sans-serif; color: #1c2430; }
        body { max-width: 62rem; margin: 2rem auto; padding: 0 1rem; }
        h2 { margin-top: 2rem; font-size: 1.15rem; }
        img { max-width: 100%; }
        .scroll { overflow: auto; max-height: 34rem; }
        table { border-collapse: collapse; font-variant-numeric: tabular-nums; }
        th, td { padding: .15rem .7rem; text-align: right; border-bottom: 1px solid #dde2e8; white-space: nowrap; }
        th { position: sticky; top: 0; background: #eef1f5; }
        th:first-child, td:first-child { text-align: left; }
        pre { background: #eef1f5; padding: 1rem; font-size: .8rem; white-space: pre-wrap; overflow-wrap: anywhere; }
        li { color: #8a3b00; }
        li, h1 { overflow-wrap: anywhere; }
        td:first-child, td:last-child { white-space: pre-wrap; overflow-wrap: anywhere; }
        td:first-child { min-width: 4em; }
        @page { size: A4; margin: 15mm; }
        @media print {
          body { font-size: 9.5pt; max-width: none; margin: 0; padding: 0; }
          h2 { margin-top: 1rem; break-after: avoid; }
          .scroll { overflow: visible; max-height: none; }
          table { font-size: 8.5pt; }
          th, td { padding: .05rem .4rem; }
          th { position: static; }
          tr, img, .whole { break-inside: avoid; }
          img { max-height: 112mm; }
          pre { font-size: 7pt; }
        }
        """;

    public static string Html(FitResult fit, Catalog catalog, IEnumerable<LeftOutPoint> unread, FitWording wording)
    {
        var title = Text(fit.Definition.Id);
        var before = FitText.BeforeSheet(fit);
        var unit = ReportUnit.Of(fit);
        var warnings = string.Concat(FitWarnings.Of(fit, wording).Select(warning => $"<li>{Text(warning)}</li>"));
        var correlations =
            fit.Parameters.Count <= MostCorrelations
                ? Table("Correlations", FitText.Correlations(fit))
                : "<p>There are too many correlations for a table. The JSON output has them.</p>";
        var residuals = FitText.Residuals(fit, FitText.LargestFirst(fit));
        return $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>{Meta}<title>{title}</title><style>{Style}</style></head>
            <body>
            <h1>{title}</h1>
            <p>{Introduction(fit)}</p>
            <ul>{warnings}</ul>
            {Table("Points left out", LeftOut(fit, unread))}
            {Table("Settings for a controller", ControllerSettings.Of(fit, catalog))}
            {Table($"Statistics in {unit.Plural}{before}", FitText.Statistics(fit.Statistics, unit))}
            {Picture(FitPlots.Map(fit, catalog), 960, 760, "Map of the residual vectors")}
            {Picture(FitPlots.Histogram(fit), 960, 300, "Histogram of the horizontal residuals")}
            {Picture(FitPlots.HeightMap(fit, catalog), 960, 760, "Map of the height residuals")}
            {Uncertainty(fit, catalog)}
            {Table("Parameters", FitText.Parameters(fit))}
            {correlations}
            {Table("Do the regions differ?", FitText.RegionTests(fit))}
            {Table($"Residuals in {unit.Plural}{before}: given minus fitted, largest first", residuals)}
            <div class="whole"><h2>Definition</h2><pre class="scroll">{Text(fit.Yaml)}</pre></div>
            </body>
            </html>

            """;
    }

    private static string Introduction(FitResult fit)
    {
        var text = Text(FitText.Headline(fit));
        if (fit.Definition.Accuracy is not null)
        {
            text +=
                " The cross-validated error is the RMS miss when each point is predicted from the others, "
                + "and is the definition's accuracy.";
        }

        if (fit.RubberSheet is not null)
        {
            var largest = fit
                .Residuals.Where(residual => double.IsFinite(residual.Redundancy))
                .Max(residual => residual.Offset.Horizontal);
            text += $" With the rubber sheet, the largest residual is {ReportUnit.Of(fit).Length(largest)}.";
        }

        return text;
    }

    private static List<string[]> LeftOut(FitResult fit, IEnumerable<LeftOutPoint> unread)
    {
        List<string[]> rows =
        [
            ["Point", "Why"],
            .. unread.Select(point => new[] { point.Name, point.Why }),
        ];
        var unit = ReportUnit.Of(fit);
        foreach (var residual in fit.Residuals)
        {
            string?[] reasons =
            [
                residual.IsDropped
                    ? $"a likely blunder, {unit.Length(residual.BeforeRubberSheet.Horizontal, 3)} off"
                    : null,
                residual.Height?.IsDropped == true
                    ? $"its height is a likely blunder, {unit.Length(Math.Abs(residual.Offset.Up), 3)} off"
                    : null,
                residual.Point.Use switch
                {
                    PointUse.None => "marked as not to be used",
                    PointUse.Height => "its position is not used",
                    PointUse.Position when residual.Point.Target.Third is not null => "its height is not used",
                    _ => null,
                },
            ];
            rows.AddRange(reasons.OfType<string>().Select(why => new[] { residual.Point.Name, why }));
        }

        return rows;
    }

    private static string Uncertainty(FitResult fit, Catalog catalog)
    {
        var map = UncertaintyMap.Of(fit, catalog);
        var text = (map, fit.Definition.Accuracy) switch
        {
            (not null, _) =>
                "A new point's true position lies within this distance of its result at least 95 times in 100. "
                    + "The figure is the longer half-axis of its error ellipse, "
                    + "and assumes that the model holds as well there as at the points.",
            (_, null) => "It is unknown, since the points could not check each other.",
            _ => "It is not mapped for this fit: the cross-validated error stands for every place.",
        };
        var picture = Picture(map, 960, 760, "Map of the predicted uncertainty");
        return $"""<div class="whole"><h2>Predicted uncertainty</h2><p>{text}</p>{picture}</div>""";
    }

    private static string Text(string text) => WebUtility.HtmlEncode(text);

    private static string Picture(Plot? plot, int width, int height, string description)
    {
        if (plot is null)
        {
            return "";
        }

        using (plot)
        {
            var png = Convert.ToBase64String(plot.GetImageBytes(width, height, ImageFormat.Png));
            return $"""<p><img alt="{description}" src="data:image/png;base64,{png}"></p>""";
        }
    }

    /// <summary>The first row is the headings. A table with no other is left out.</summary>
    private static string Table(string heading, List<string[]> rows)
    {
        static string Row(string[] cells, string tag) =>
            $"<tr>{string.Concat(cells.Select(cell => $"<{tag}>{Text(cell)}</{tag}>"))}</tr>\n";

        if (rows.Count < 2)
        {
            return "";
        }

        var body = string.Concat(rows.Skip(1).Select(row => Row(row, "td")));
        var table = $"<table><thead>{Row(rows[0], "th")}</thead>\n{body}</table>";
        var title = $"<h2>{Text(heading)}</h2>\n";
        return rows.Count <= MostKeptWhole
            ? $"<div class=\"whole\">{title}{table}</div>"
            : $"{title}<div class=\"scroll\">{table}</div>";
    }
}
