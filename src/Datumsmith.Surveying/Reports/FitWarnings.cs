using Datumsmith.Fitting;

namespace Datumsmith.Surveying.Reports;

/// <summary>What a fit's user must be told, on the terminal and at the top of the report.</summary>
internal static class FitWarnings
{
    private const int MostOfAKind = 20;

    public static IEnumerable<string> Of(FitResult fit, FitWording wording) =>
        [
            .. fit.Notes.Select(note => $"note: {note}"),
            .. fit
                .Warnings.Append(fit.UncheckedWarning)
                .OfType<string>()
                .Concat(Uncheckable(fit))
                .Concat(Blunders(fit, wording))
                .Select(warning => $"warning: {warning}"),
        ];

    /// <summary>Where no point can be checked, the note that the fit is unchecked says it all.</summary>
    private static IEnumerable<string> Uncheckable(FitResult fit)
    {
        var positions = fit.Residuals.Where(residual => residual.IsUncheckable).ToList();
        foreach (var residual in positions.Take(positions.Count < fit.Statistics.Count ? MostOfAKind : 0))
        {
            yield return CannotBeChecked(residual.Point.Name, residual.Redundancy);
        }

        var someHeightIsChecked = fit.Residuals.Any(residual => residual.Height?.IsUncheckable == false);
        foreach (
            var residual in fit
                .Residuals.Where(each => each.Height?.IsUncheckable == true)
                .Take(someHeightIsChecked ? MostOfAKind : 0)
        )
        {
            yield return CannotBeChecked($"The height of {residual.Point.Name}", residual.Height!.Redundancy);
        }
    }

    private static string CannotBeChecked(string what, double redundancy) =>
        $"{what} cannot be checked by the others: its redundancy number is {redundancy:F4}, "
        + "so an error in it would bend the fit and not show. Add a point near it.";

    private static IEnumerable<string> Blunders(FitResult fit, FitWording wording)
    {
        var unit = ReportUnit.Of(fit);
        string Fate(bool isDropped) =>
            (isDropped, fit.Request.DropBlunders) switch
            {
                (true, _) => "It was dropped.",
                (_, true) => "It was kept, since the fit cannot spare it.",
                _ => $"It was kept; {wording.DropBlunders} leaves it out.",
            };

        var positions = fit
            .Residuals.Where(residual => residual.IsLikelyBlunder)
            .OrderByDescending(residual => residual.Standardised);
        foreach (var blunder in positions.Take(MostOfAKind))
        {
            // In a geocentric fit, a point's height is judged with its position.
            var miss = blunder.BeforeRubberSheet;
            var inHeight =
                blunder.Height is null && Math.Abs(miss.Up) > miss.Horizontal
                    ? $", and by {unit.Length(Math.Abs(miss.Up), 3)} in height"
                    : "";
            yield return $"{blunder.Point.Name} is a likely blunder: it misses by "
                + $"{unit.Length(miss.Horizontal, 3)}{inHeight}, "
                + $"a standardised residual of {blunder.Standardised:F1}. {Fate(blunder.IsDropped)}";
        }

        var heights = fit
            .Residuals.Where(residual => residual.Height?.IsLikelyBlunder == true)
            .OrderByDescending(residual => residual.Height!.Standardised);
        foreach (var blunder in heights.Take(MostOfAKind))
        {
            yield return $"The height of {blunder.Point.Name} is a likely blunder: it misses by "
                + $"{unit.Length(Math.Abs(blunder.Offset.Up), 3)}, a standardised residual of "
                + $"{blunder.Height!.Standardised:F1}. {Fate(blunder.Height.IsDropped)}";
        }
    }
}
