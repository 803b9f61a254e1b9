using System.Globalization;
using Datumsmith.Fitting;

namespace Datumsmith.Surveying.Reports;

/// <summary>
/// A fit's figures as tables of text, whose first row is the heading. The terminal and the HTML report show the same
/// ones.
/// </summary>
internal static class FitText
{
    private const int MostRowsOnScreen = 20;

    public static string Headline(FitResult fit)
    {
        var unit = ReportUnit.Of(fit);
        var methods = string.Join(", ", fit.Definition.Steps.Select(step => step.Method));
        var points = fit.Statistics.Count == 1 ? "1 point" : $"{fit.Statistics.Count} points";
        var heights = fit is { Statistics.Up: { } up, CrossValidatedHeightError: { } error }
            ? $" Heights: RMS {unit.Length(up.Rms)}; {Validated(error, unit)}."
            : "";
        return $"{fit.Definition.From} to {fit.Definition.To} by {methods}, from {points}. "
            + $"RMS {unit.Length(fit.Statistics.Horizontal.Rms)}{BeforeSheet(fit)}; "
            + $"{Validated(fit.CrossValidatedError, unit)}.{heights}";
    }

    public static string BeforeSheet(FitResult fit) => fit.RubberSheet is null ? "" : " before the rubber sheet";

    public static IEnumerable<Residual> LargestFirst(FitResult fit) =>
        fit
            .Residuals.OrderByDescending(residual => residual.BeforeRubberSheet.Horizontal)
            .ThenByDescending(residual => Math.Abs(residual.Offset.Up));

    public static void Write(FitResult fit, TextWriter text, FitWording wording)
    {
        var showsAll = fit.Residuals.Count <= MostRowsOnScreen;
        var wrongHeights = fit
            .Residuals.Where(residual => residual.Height?.IsLikelyBlunder == true)
            .Take(MostRowsOnScreen / 2);
        var shown = showsAll ? fit.Residuals : LargestFirst(fit).Take(MostRowsOnScreen / 2).Union(wrongHeights);
        List<string[]>[] tables =
        [
            Parameters(fit),
            RegionTests(fit),
            Statistics(fit.Statistics, ReportUnit.Of(fit)),
            Residuals(fit, shown),
        ];

        text.WriteLine($"{fit.Definition.Id}: {Headline(fit)}");
        foreach (var table in tables.Where(table => table.Count > 1))
        {
            text.WriteLine();
            WriteTable(table, text);
        }

        var rest = showsAll ? "" : $" These are the largest; {wording.FullReports} have them all.";
        text.WriteLine($"Residuals are given minus fitted, in {ReportUnit.Of(fit).Plural}{BeforeSheet(fit)}.{rest}");
    }

    public static void WriteTable(List<string[]> rows, TextWriter text)
    {
        var widths = rows[0].Select((_, column) => rows.Max(row => row[column].Length)).ToList();
        foreach (var row in rows)
        {
            var cells = row.Select(
                (cell, column) => column == 0 ? cell.PadRight(widths[0]) : cell.PadLeft(widths[column])
            );
            text.WriteLine(string.Join("  ", cells).TrimEnd());
        }
    }

    public static List<string[]> Parameters(FitResult fit)
    {
        List<string[]> rows =
        [
            ["Parameter", "Value", "Standard error", "Unit"],
        ];
        var unit = ReportUnit.Of(fit);
        foreach (var parameter in fit.Parameters)
        {
            var (size, symbol) = parameter.Unit == "m" ? (unit.Metres, unit.Symbol) : (1, parameter.Unit);

            // Each is about a tenth of a millimetre on the ground.
            var decimals = parameter.Unit switch
            {
                "m" => 4,
                "deg" => 9,
                "" => 11,
                _ => 6,
            };
            var error = parameter.StandardError switch
            {
                0 => "fixed",
                double.NaN => "unknown",
                var known => Fixed(known / size, decimals),
            };
            rows.Add([parameter.Name, Fixed(parameter.Value / size, decimals), error, symbol]);
        }

        return rows;
    }

    /// <summary>The lower triangle of the matrix.</summary>
    public static List<string[]> Correlations(FitResult fit)
    {
        List<string[]> rows =
        [
            ["", .. fit.Parameters.Select((_, i) => $"{i + 1}")],
        ];
        foreach (var (i, row) in fit.Correlations.Index())
        {
            rows.Add([$"{i + 1} {fit.Parameters[i].Name}", .. row.Select((value, j) => j > i ? "" : Fixed(value, 2))]);
        }

        return rows;
    }

    public static List<string[]> RegionTests(FitResult fit)
    {
        List<string[]> rows =
        [
            ["Regions", "F", "Probability", "Parameters"],
        ];
        foreach (var test in fit.RegionTests.Where(test => double.IsFinite(test.F)))
        {
            var verdict = test.IsSignificant ? "differ significantly" : "do not differ";
            rows.Add([string.Join(", ", test.Regions), $"{test.F:F2}", $"{test.Probability:F4}", verdict]);
        }

        return rows;
    }

    public static List<string[]> Statistics(OffsetStatistics statistics, ReportUnit unit)
    {
        List<string[]> rows =
        [
            ["Component", "Maximum", "Minimum", "Mean", "Std dev", "RMS"],
        ];
        void Add(string component, Summary? summary)
        {
            if (summary is not null)
            {
                double[] figures =
                [
                    summary.Maximum,
                    summary.Minimum,
                    summary.Mean,
                    summary.StandardDeviation,
                    summary.Rms,
                ];
                rows.Add([component, .. figures.Select(unit.Figure)]);
            }
        }

        Add("east", statistics.East);
        Add("north", statistics.North);
        Add("up", statistics.Up);
        Add("horizontal", statistics.Horizontal);
        return rows;
    }

    public static List<string[]> Residuals(FitResult fit, IEnumerable<Residual> residuals)
    {
        var unit = ReportUnit.Of(fit);
        string[] IfHeights(string cell) => fit.Statistics.Up is null ? [] : [cell];

        List<string[]> rows =
        [
            ["Point", "East", "North", .. IfHeights("Up"), "Horizontal", "Standardised", "Redundancy", ""],
        ];
        foreach (var residual in residuals)
        {
            var offset = residual.BeforeRubberSheet;

            rows.Add([
                residual.Point.Name.ReplaceLineEndings(" "),
                unit.Figure(offset.East),
                unit.Figure(offset.North),
                .. IfHeights(unit.Figure(offset.Up)),
                unit.Figure(offset.Horizontal),
                double.IsNaN(residual.Redundancy) && !residual.IsDropped ? "" : $"{residual.Standardised:F2}",
                double.IsNaN(residual.Redundancy) ? "" : Fixed(residual.Redundancy, 2),
                string.Join(", ", Remarks(residual)),
            ]);
        }

        return rows;
    }

    private static IEnumerable<string> Remarks(Residual residual)
    {
        string?[] remarks =
        [
            residual.Point.Use switch
            {
                PointUse.Position => "position only",
                PointUse.Height => "height only",
                PointUse.None => "not used",
                _ => null,
            },
            residual switch
            {
                { IsDropped: true } => "dropped",
                { IsLikelyBlunder: true } => "likely blunder",
                { IsUncheckable: true } => "uncheckable",
                _ => null,
            },
            residual.Height switch
            {
                { IsDropped: true } => "height dropped",
                { IsLikelyBlunder: true } => "likely height blunder",
                { IsUncheckable: true } => "height uncheckable",
                _ => null,
            },
        ];
        return remarks.OfType<string>();
    }

    private static string Validated(double error, ReportUnit unit) =>
        double.IsNaN(error) ? "unchecked" : $"cross-validated error {unit.Length(error)}";

    // Adding zero turns a rounded -0 into 0.
    public static string Fixed(double value, int decimals) =>
        (Math.Round(value, decimals) + 0.0).ToString($"F{decimals}", CultureInfo.InvariantCulture);
}
