using Datumsmith.Files.Coordinates;
using Datumsmith.Fitting;
using Datumsmith.Surveying.Points;
using static Datumsmith.Surveying.Reports.CsvCells;

namespace Datumsmith.Surveying.Reports;

/// <summary>How two routes differ at each point, as CSV.</summary>
internal static class DifferenceTable
{
    private const int MetreDecimals = 4;

    public static void Write(
        Stream stream,
        ReferenceSystem system,
        List<NamedPoint> points,
        IReadOnlyList<Offset> differences
    )
    {
        var names = CoordinateNames.Of(system);
        var coordinate = system.IsGeographic ? 9 : MetreDecimals;
        using var writer = Open(stream);
        foreach (var (point, offset) in points.Zip(differences))
        {
            using var row = writer.NewRow();
            row["name"].Set(AsText(point.Name));
            row[names[0]].Set(Number(point.Position.First, coordinate));
            row[names[1]].Set(Number(point.Position.Second, coordinate));
            row["diff_east"].Set(Number(offset.East, MetreDecimals));
            row["diff_north"].Set(Number(offset.North, MetreDecimals));
            row["diff_up"].Set(Number(offset.Up, MetreDecimals));
            row["distance"].Set(Number(offset.Horizontal, MetreDecimals));
        }
    }
}
