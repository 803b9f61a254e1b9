using System.Text.Json;
using Datumsmith.Fitting;

namespace Datumsmith.Surveying.Reports;

/// <summary>A fit's figures for programs. Lengths are in metres.</summary>
internal static class FitJson
{
    private static readonly JsonSerializerOptions Options = new(JsonSerializerDefaults.Web)
    {
        WriteIndented = true,
        Converters = { new UnknownAsNull() },
    };

    public static void Write(FitResult fit, Stream output)
    {
        JsonSerializer.Serialize(
            output,
            new
            {
                fit.Definition.Id,
                fit.Definition.From,
                fit.Definition.To,
                Methods = fit.Definition.Steps.Select(step => step.Method),
                Unit = "m",
                Points = fit.Statistics.Count,
                fit.Statistics.Horizontal.Rms,
                fit.Statistics.Horizontal.Maximum,
                fit.CrossValidatedError,
                fit.CrossValidatedHeightError,
                Unchecked = fit.Definition.Unchecked.ToString().ToLowerInvariant(),
                fit.Parameters,
                fit.Correlations,
                fit.Statistics,
                fit.RegionTests,
                fit.Notes,
                fit.Warnings,
                Residuals = fit.Residuals.Select(residual => new
                {
                    residual.Point.Name,
                    residual.Offset.East,
                    residual.Offset.North,
                    residual.Offset.Up,
                    residual.Offset.Horizontal,
                    BeforeRubberSheet = fit.RubberSheet is null
                        ? null
                        : new { residual.BeforeRubberSheet.East, residual.BeforeRubberSheet.North },
                    residual.Standardised,
                    residual.IsLikelyBlunder,
                    residual.IsDropped,
                    Use = residual.Point.Use.ToString().ToLowerInvariant(),
                    residual.Redundancy,
                    residual.IsUncheckable,
                    residual.Height,
                }),
                fit.Yaml,
            },
            Options
        );
        output.Write("\n"u8);
    }
}
