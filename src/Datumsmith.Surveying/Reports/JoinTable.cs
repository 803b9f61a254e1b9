using Datumsmith.Files;
using Datumsmith.Files.Tables;
using static Datumsmith.Surveying.Reports.CsvCells;

namespace Datumsmith.Surveying.Reports;

/// <summary>Lines as CSV, with their lengths in the system's unit.</summary>
internal static class JoinTable
{
    public static void Write(Stream stream, JoinResult joins, OutputStyle style)
    {
        string Bearing(double degrees) => double.IsNaN(degrees) ? "" : AngleWriter.Bearing(degrees, style);
        string Length(double metres) =>
            style.FullPrecision
                ? EveryDigit(metres / joins.MetresPerUnit)
                : Number(metres / joins.MetresPerUnit, OutputStyle.Decimals(isAngle: false));

        using var writer = Open(stream);
        foreach (var line in joins.Lines)
        {
            using var row = writer.NewRow();
            row["from"].Set(AsText(line.From));
            row["to"].Set(AsText(line.To));
            row["grid_bearing"].Set(Bearing(line.GridBearing));
            row["grid_distance"].Set(Length(line.GridDistance));
            row["azimuth"].Set(Bearing(line.Azimuth));
            row["ellipsoid_distance"].Set(Length(line.EllipsoidDistance));
            row["ground_distance"].Set(Length(line.GroundDistance));
            row["height_difference"].Set(Length(line.HeightDifference));
        }
    }
}
