using Datumsmith.Files;
using Datumsmith.Files.Recording;
using Datumsmith.Fitting;
using static Datumsmith.Surveying.Reports.Page;

namespace Datumsmith.Surveying.Reports;

/// <summary>A fit's report.</summary>
internal static class FitPage
{
    private const int MostCorrelations = 14;

    public static string Html(
        FitResult fit,
        Catalog catalog,
        IEnumerable<LeftOutPoint> unread,
        IEnumerable<string?> inputs,
        FitWording wording
    )
    {
        var before = FitText.BeforeSheet(fit);
        var unit = ReportUnit.Of(fit);
        var warnings = string.Concat(FitWarnings.Of(fit, wording).Select(warning => $"<li>{Text(warning)}</li>"));
        var correlations =
            fit.Parameters.Count <= MostCorrelations
                ? Table("Correlations", FitText.Correlations(fit))
                : "<p>There are too many correlations for a table. The JSON output has them.</p>";
        var residuals = FitText.Residuals(fit, FitText.LargestFirst(fit));
        var body = $"""
            <p>{Introduction(fit)}</p>
            <ul>{warnings}</ul>
            {Facts(
                ("Date", Date(DateTimeOffset.Now)),
                ("Program", $"Datumsmith {RunRecord.CurrentVersion}"),
                ("Register", RunRecord.CurrentRegister)
            )}
            {Fingerprints("Inputs", Digests.Of(inputs))}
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
            """;
        return Whole(fit.Definition.Id, body);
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
}
