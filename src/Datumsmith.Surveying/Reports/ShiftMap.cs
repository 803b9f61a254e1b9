using Datumsmith.Files;
using ScottPlot;

namespace Datumsmith.Surveying.Reports;

/// <summary>The map of a run's extent, with the shifts of some of its points.</summary>
internal static class ShiftMap
{
    private static readonly Color Outline = Colors.Gray;
    private static readonly Color Arrows = Color.FromHex("#1f5fa8");

    public static void LoadLibrary() => new Plot().Dispose();

    public static Plot Of(Shifts shifts)
    {
        // Longitudes run on past 180 degrees where the extent crosses it.
        var area = shifts.Extent;
        var east = area.West + area.Width;
        Coordinates At(PointShift shift) =>
            new(area.West + ((shift.Longitude - area.West + 360 + 1e-9) % 360), shift.Latitude);
        Coordinates[] corners =
        [
            new(area.West, area.South),
            new(east, area.South),
            new(east, area.North),
            new(area.West, area.North),
            new(area.West, area.South),
        ];

        var map = new VectorMap(
            "Extent and shifts",
            VectorMap.Around(corners, inDegrees: true),
            inDegrees: true,
            shifts.Horizontal.Maximum,
            share: 0.05
        );
        map.Plot.Add.ScatterLine(corners, Outline).LinePattern = LinePattern.Dashed;
        map.Plot.Add.Markers(shifts.Sample.Select(At).ToArray(), MarkerShape.FilledCircle, size: 4, Arrows);
        foreach (var shift in shifts.Sample)
        {
            map.Arrow(At(shift), new(shift.East, shift.North), Arrows);
        }

        return map.Finish(
            new LegendEntry("Extent of all points", Outline),
            new LegendEntry("Shift of a sample", Arrows)
        );
    }
}
