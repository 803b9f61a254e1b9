using System.Text;
using Datumsmith.Fitting;
using ScottPlot;

namespace Datumsmith.Surveying.Reports;

/// <summary>
/// The map of how two routes differ: shades and contours of the distance, and arrows for its direction.
/// </summary>
internal static class DifferenceMap
{
    private const int Width = 1100;
    private const int Height = 850;
    private const int ArrowsAcross = 15;

    private static readonly Color ContourColor = Color.FromHex("#6b4c9a");

    /// <summary>The differences are those of a lattice over the area, row by row from the south-west.</summary>
    public static void Write(
        Stream stream,
        string path,
        string title,
        Area area,
        int columns,
        IReadOnlyList<Offset> differences
    )
    {
        var known = differences.Select(offset => offset.Horizontal).Where(double.IsFinite).DefaultIfEmpty().ToList();
        var extent = new CoordinateRect(area.West, area.West + area.Width, area.South, area.North);
        var nodes = Nodes(extent, columns, differences);
        var interval = VectorMap.Round(Math.Max(known.Max() - known.Min(), 1e-3) / 6);

        var map = new VectorMap(title, extent, inDegrees: true, known.Max(), share: 0.9 / ArrowsAcross);
        AddShades(map, nodes, extent);

        List<Coordinates> labelled = [];
        for (var level = Math.Floor(known.Min() / interval) + 1; level * interval < known.Max(); level++)
        {
            AddContour(map, nodes, level * interval, labelled, labelSpacing: extent.Width / 20);
        }

        AddArrows(map, nodes, differences);

        using var plot = map.Finish(
            new("Direction and size", Colors.Black),
            new($"Contours every {interval:0.####} m", ContourColor)
        );
        var isSvg = path.EndsWith(".svg", StringComparison.OrdinalIgnoreCase);
        stream.Write(
            isSvg
                ? Encoding.UTF8.GetBytes(plot.GetSvgXml(Width, Height))
                : plot.GetImageBytes(Width, Height, ImageFormat.Png)
        );
    }

    /// <summary>Longitude, latitude and the horizontal distance.</summary>
    private static Coordinates3d[,] Nodes(CoordinateRect extent, int columns, IReadOnlyList<Offset> differences)
    {
        var rows = differences.Count / columns;
        var nodes = new Coordinates3d[rows, columns];
        for (var i = 0; i < differences.Count; i++)
        {
            var (row, column) = Math.DivRem(i, columns);
            nodes[row, column] = new(
                extent.Left + (extent.Width * column / (columns - 1)),
                extent.Bottom + (extent.Height * row / (rows - 1)),
                differences[i].Horizontal
            );
        }

        return nodes;
    }

    private static void AddShades(VectorMap map, Coordinates3d[,] nodes, CoordinateRect extent)
    {
        // A heat map's rows run from the top.
        var rows = nodes.GetLength(0);
        var shades = new double[rows, nodes.GetLength(1)];
        for (var row = 0; row < rows; row++)
        {
            for (var column = 0; column < nodes.GetLength(1); column++)
            {
                shades[rows - 1 - row, column] = nodes[row, column].Z;
            }
        }

        var heat = map.Plot.Add.Heatmap(shades);
        heat.Position = extent;
        heat.Colormap = new ScottPlot.Colormaps.CustomInterpolated([
            Color.FromHex("#f7fbff"),
            Color.FromHex("#fee08b"),
            Color.FromHex("#f46d43"),
        ]);
        map.Plot.Add.ColorBar(heat).Label = "Horizontal distance (m)";
    }

    private static void AddContour(
        VectorMap map,
        Coordinates3d[,] nodes,
        double level,
        List<Coordinates> labelled,
        double labelSpacing
    )
    {
        var segments = Contour(nodes, level);
        foreach (var segment in segments)
        {
            map.Plot.Add.ScatterLine(segment, ContourColor);
        }

        // The label goes as near the middle of the line as the other labels allow.
        var fromMiddle = segments.Skip(segments.Count / 2).Concat(segments);
        var free = fromMiddle.FirstOrDefault(segment =>
            labelled.TrueForAll(other => other.Distance(segment[0]) > labelSpacing)
        );
        if (free is [var place, _])
        {
            labelled.Add(place);
            map.Label($"{level:0.####}", place, ContourColor);
        }
    }

    private static void AddArrows(VectorMap map, Coordinates3d[,] nodes, IReadOnlyList<Offset> differences)
    {
        var rows = nodes.GetLength(0);
        var columns = nodes.GetLength(1);
        var every = Math.Max(1, Math.Max(rows, columns) / ArrowsAcross);
        for (var row = every / 2; row < rows; row += every)
        {
            for (var column = every / 2; column < columns; column += every)
            {
                var node = nodes[row, column];
                if (double.IsFinite(node.Z))
                {
                    map.Arrow(new(node.X, node.Y), differences[(row * columns) + column], Colors.Black);
                }
            }
        }
    }

    // Marching squares. The library's own contours cannot leave out the cells where a route fails.
    private static List<Coordinates[]> Contour(Coordinates3d[,] nodes, double level)
    {
        List<Coordinates[]> segments = [];
        for (var row = 0; row + 1 < nodes.GetLength(0); row++)
        {
            for (var column = 0; column + 1 < nodes.GetLength(1); column++)
            {
                Coordinates3d[] corners =
                [
                    nodes[row, column],
                    nodes[row, column + 1],
                    nodes[row + 1, column + 1],
                    nodes[row + 1, column],
                ];
                if (corners.All(corner => double.IsFinite(corner.Z)))
                {
                    segments.AddRange(Crossings(corners, level).Chunk(2));
                }
            }
        }

        return segments;
    }

    /// <summary>Where the edges of a cell pass through a level.</summary>
    private static IEnumerable<Coordinates> Crossings(Coordinates3d[] corners, double level)
    {
        for (var i = 0; i < corners.Length; i++)
        {
            var start = corners[i];
            var end = corners[(i + 1) % corners.Length];
            if ((start.Z < level) != (end.Z < level))
            {
                var along = (level - start.Z) / (end.Z - start.Z);
                yield return new(double.Lerp(start.X, end.X, along), double.Lerp(start.Y, end.Y, along));
            }
        }
    }
}
