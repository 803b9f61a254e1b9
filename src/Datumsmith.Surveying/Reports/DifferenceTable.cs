using System.Globalization;
using Datumsmith.Files.Coordinates;
using Datumsmith.Fitting;
using Datumsmith.Surveying.Points;
using nietras.SeparatedValues;

namespace Datumsmith.Surveying.Reports;

/// <summary>How two routes differ at each point, as CSV.</summary>
internal static class DifferenceTable
{
    private const string Metres = "F4";

    public static void Write(
        Stream stream,
        ReferenceSystem system,
        List<NamedPoint> points,
        IReadOnlyList<Offset> differences
    )
    {
        var names = CoordinateNames.Of(system);
        var coordinate = system.IsGeographic ? "F9" : Metres;
        using var writer = new SepWriterOptions(new Sep(',')) { Escape = true }.To(stream, leaveOpen: true);
        foreach (var (point, offset) in points.Zip(differences))
        {
            using var row = writer.NewRow();
            row["name"].Set(AsText(point.Name));
            row[names[0]].Set(Number(point.Position.First, coordinate));
            row[names[1]].Set(Number(point.Position.Second, coordinate));
            row["diff_east"].Set(Number(offset.East, Metres));
            row["diff_north"].Set(Number(offset.North, Metres));
            row["diff_up"].Set(Number(offset.Up, Metres));
            row["distance"].Set(Number(offset.Horizontal, Metres));
        }
    }

    // A spreadsheet would run a name that starts like a formula.
    private static string AsText(string name) =>
        name is ['=' or '+' or '-' or '@' or '\t' or '\r', ..] ? "'" + name : name;

    private static string Number(double value, string format) =>
        double.IsFinite(value) ? value.ToString(format, CultureInfo.InvariantCulture) : "";
}
