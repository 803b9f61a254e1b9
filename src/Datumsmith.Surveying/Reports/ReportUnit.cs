using Datumsmith.Files.Coordinates;
using Datumsmith.Fitting;

namespace Datumsmith.Surveying.Reports;

/// <summary>
/// The unit that a report gives lengths in: the foot of a target grid that has one, and otherwise the metre.
/// </summary>
internal sealed record ReportUnit(double Metres)
{
    public static readonly ReportUnit Metre = new(Metres: 1);

    public string Symbol => LengthUnits.WordFor(Metres);

    public string Plural =>
        Metres == 1 ? "metres"
        : Metres == UnitOfMeasure.UsSurveyFoot.Size ? "US survey feet"
        : "feet";

    public static ReportUnit Of(FitResult fit)
    {
        var unit = LengthUnits.OfPositions(fit.Request.To);
        return unit == UnitOfMeasure.Foot.Size || unit == UnitOfMeasure.UsSurveyFoot.Size ? new(unit) : Metre;
    }

    /// <summary>A cell of a table, which is empty for what is unknown.</summary>
    public string Figure(double metres) => double.IsFinite(metres) ? FitText.Fixed(metres / Metres, 4) : "";

    public string Length(double metres, int decimals = 4) => $"{FitText.Fixed(metres / Metres, decimals)} {Symbol}";
}
