using Datumsmith.Fitting;

namespace Datumsmith.Surveying.Reports;

/// <summary>A fit's parameters as they are keyed into a field controller. The first row is the heading.</summary>
internal static class ControllerSettings
{
    /// <summary>A regression's or a regional set's table is not keyed in by hand.</summary>
    private const int MostValues = 4;

    public static List<string[]> Of(FitResult fit, Catalog catalog)
    {
        List<string[]> rows =
        [
            ["Setting", "Value"],
        ];
        var steps = fit.Definition.Steps;
        if (
            fit.RubberSheet is not null
            || steps.Any(step => step.Parameters.Any(parameter => parameter.Printed.Count > MostValues))
        )
        {
            return rows;
        }

        rows.Add(["Source system", fit.Definition.From]);
        if (
            catalog.FindDefinition(fit.Definition.From) is SystemDefinition source
            && catalog.DatumOf(source) is { Ellipsoid: var ellipsoid }
        )
        {
            rows.Add(["Ellipsoid", $"a = {ellipsoid.SemiMajorAxis} m, 1/f = {ellipsoid.InverseFlattening}"]);
        }

        rows.AddRange(
            fit.Request.Method == FitMethod.Calibration ? OfCalibration(fit, catalog) : steps.SelectMany(OfStep)
        );
        return rows;
    }

    private static IEnumerable<string[]> OfStep(MethodCall step) =>
        [
            [step.Inverse ? "Inverse method" : "Method", step.Method],
            .. step
                .Parameters.Where(parameter => parameter.Printed.Count > 0)
                .Select(parameter => new[] { $"   {parameter.Key}", parameter.Printed.ToString() }),
        ];

    private static List<string[]> OfCalibration(FitResult fit, Catalog catalog)
    {
        double Value(string name) => fit.Parameters.Single(parameter => parameter.Name == name).Value;
        string Length(string name) => ReportUnit.Of(fit).Length(Value(name));

        var grid = catalog.FindDefinition(fit.Definition.From) as GridDefinition;
        var projection = grid?.Steps ?? (fit.Projection is { } own ? [own] : []);
        List<string[]> rows =
        [
            .. projection.SelectMany(OfStep),
            ["Horizontal adjustment", ""],
            ["   Origin north", Length("origin-north")],
            ["   Origin east", Length("origin-east")],
            ["   Translation north", Length("shift-north")],
            ["   Translation east", Length("shift-east")],
            ["   Rotation, added to bearings", Sexagesimal(Value("rotation"))],
            ["   Scale factor", FitText.Fixed(Value("scale-factor"), 10)],
        ];
        if (fit.GivesSiteLevels)
        {
            rows.AddRange([
                ["Vertical adjustment", ""],
                ["   Geoid", fit.Request.Geoid?.Id ?? "none"],
                ["   Origin north, on the site's grid", Length("height-origin-north")],
                ["   Origin east, on the site's grid", Length("height-origin-east")],
                ["   Constant adjustment", Length("height-offset")],
                ["   Slope north", $"{FitText.Fixed(Value("slope-north"), 3)} ppm"],
                ["   Slope east", $"{FitText.Fixed(Value("slope-east"), 3)} ppm"],
            ]);
        }

        return rows;
    }

    private static string Sexagesimal(double degrees)
    {
        var thousandths = (long)Math.Round(Math.Abs(degrees) * 3600 * 1000);
        var (minutes, rest) = Math.DivRem(thousandths, 60 * 1000);
        var sign = degrees < 0 && thousandths > 0 ? "-" : "";
        return $"{sign}{minutes / 60}°{minutes % 60:00}'{rest / 1000.0:00.000}\"";
    }
}
