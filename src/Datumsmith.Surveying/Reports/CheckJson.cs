namespace Datumsmith.Surveying.Reports;

/// <summary>A check's figures for programs. Lengths are in metres.</summary>
internal static class CheckJson
{
    public static object Of(CheckResult check) =>
        new
        {
            File = check.Request.File.Path,
            Control = check.Request.Control.Path,
            System = $"{check.System}",
            Unit = "m",
            check.Request.Tolerance,
            HeightTolerance = check.Request.HeightTolerance ?? check.Request.Tolerance,
            check.Passes,
            check.Failed,
            check.Statistics,
            check.Biases,
            Residuals = check.Residuals.Select(residual => new
            {
                residual.Name,
                residual.File,
                residual.Offset.East,
                residual.Offset.North,
                residual.Offset.Up,
                residual.Offset.Horizontal,
                residual.IsPastTolerance,
            }),
            check.OnlyInFile,
            check.OnlyInControl,
            Notices = check.Notices.Select(ReportJson.Of),
        };
}
