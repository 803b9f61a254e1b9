using System.Globalization;

namespace Datumsmith.Surveying.Reports;

/// <summary>
/// A check in words and tables, whose first row is the heading. The terminal and the record show the same ones.
/// </summary>
internal static class CheckText
{
    private const int MostRowsOnScreen = 50;

    public static string Of(CheckResult check)
    {
        using var text = new StringWriter(CultureInfo.InvariantCulture);
        var showsAll = check.Residuals.Count <= MostRowsOnScreen;
        text.WriteLine(Headline(check));
        text.WriteLine();
        FitText.WriteTable(
            Residuals(check, showsAll ? check.Residuals : WorstFirst(check).Take(MostRowsOnScreen)),
            text
        );
        text.WriteLine(
            "Residuals are the file minus the control, in metres."
                + (showsAll ? "" : " These are the largest; -o and --json have them all.")
        );
        text.WriteLine();
        FitText.WriteTable(FitText.Statistics(check.Statistics, ReportUnit.Metre), text);
        foreach (var paragraph in Unmatched(check).Concat(check.Biases.Select(bias => bias.Message)))
        {
            text.WriteLine();
            text.WriteLine(paragraph);
        }

        return text.ToString();
    }

    public static string Headline(CheckResult check)
    {
        var (request, count) = (check.Request, check.Residuals.Count);
        var past = check.Residuals.Count(residual => residual.IsPastTolerance);
        var tolerance =
            $"{request.Tolerance} m" + (request.HeightTolerance is { } height ? $", or {height} m in height" : "");
        var verdict =
            past == 0
                ? $"{(count == 1 ? "the 1 point is" : $"all {count} points are")} within"
                : $"{past} of {count} {(count == 1 ? "point" : "points")} {(past == 1 ? "is" : "are")} past";
        var failed = check.Failed == 0 ? "" : $" {check.Failed} more could not be read or converted.";
        return $"{request.File.Path} against {request.Control.Path}, in {check.System}: "
            + $"{verdict} the tolerance of {tolerance}.{failed}";
    }

    public static IEnumerable<ControlResidual> WorstFirst(CheckResult check) =>
        check
            .Residuals.OrderByDescending(residual => residual.IsPastTolerance)
            .ThenByDescending(residual => double.MaxNumber(residual.Offset.Horizontal, Math.Abs(residual.Offset.Up)));

    public static List<string[]> Residuals(CheckResult check, IEnumerable<ControlResidual> residuals)
    {
        string[] IfHeights(string cell) => check.Statistics.Up is null ? [] : [cell];
        var hasFiles = check.Residuals.Any(residual => residual.File != check.Request.File.Path);
        string[] IfFiles(string cell) => hasFiles ? [cell] : [];
        static string Figure(double metres) => CsvCells.Number(metres, decimals: 4);

        return
        [
            ["Point", "East", "North", .. IfHeights("Up"), "Horizontal", "", .. IfFiles("File")],
            .. residuals.Select(each =>
                (string[])
                    [
                        each.Name.ReplaceLineEndings(" "),
                        Figure(each.Offset.East),
                        Figure(each.Offset.North),
                        .. IfHeights(Figure(each.Offset.Up)),
                        Figure(each.Offset.Horizontal),
                        each.IsPastTolerance ? "past tolerance" : "",
                        .. IfFiles(each.File),
                    ]
            ),
        ];
    }

    public static IEnumerable<string> Unmatched(CheckResult check)
    {
        const int MostNames = 40;
        static string[] Line(string where, IReadOnlyList<string> names) =>
            names.Count == 0
                ? []
                :
                [
                    $"Not matched, only in {where} ({names.Count}): "
                        + $"{string.Join(", ", names.Take(MostNames))}{(names.Count > MostNames ? ", ..." : "")}",
                ];

        return [.. Line("the file", check.OnlyInFile), .. Line("the control", check.OnlyInControl)];
    }
}
