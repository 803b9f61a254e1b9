using static System.FormattableString;

namespace Datumsmith.Tests;

/// <summary>Inputs that are large in one way, on WGS 84.</summary>
internal static class LargeInputs
{
    /// <summary>GeoJSON of one polygon, whose shore has as many vertices as it has islands.</summary>
    public static string Lake(int islands)
    {
        var across = (int)Math.Ceiling(Math.Sqrt(islands));
        var side = 0.3 / across;
        string Island(int i)
        {
            var (x, y) = (150.7 + (0.6 * (i % across) / across), -33.3 + (0.6 * (i / across) / across));
            return Invariant($"[[{x:F7},{y:F7}],[{x:F7},{y + side:F7}],[{x + side:F7},{y:F7}],[{x:F7},{y:F7}]]");
        }

        return Polygon(Enumerable.Range(0, islands).Select(Island).Prepend(Shore(islands)));
    }

    /// <summary>GeoJSON of one polygon, at 26 bytes a vertex.</summary>
    public static string Island(int vertices) => Polygon([Shore(vertices)]);

    public static string WideTable(int columns) =>
        $"lat,lon{string.Concat(Enumerable.Repeat(",RL", columns))}\n-33,151{string.Concat(Enumerable.Repeat(",1", columns))}\n";

    /// <summary>YAML in which each datum is the parent of the next.</summary>
    public static string Chain(int datums)
    {
        string Parent(int i) => i == 0 ? "Wgs84" : $"D{i - 1}";
        var all = Enumerable.Range(0, datums);
        return "version: 1\ndatums:\n"
            + string.Concat(all.Select(i => $"  - {{ id: D{i}, ellipsoid: Grs80 }}\n"))
            + "transformations:\n"
            + string.Concat(
                all.Select(i =>
                    $"  - {{ id: T{i}, from: D{i}, to: {Parent(i)}, method: translation, translation: [1 m, 0 m, 0 m], accuracy: 1 m }}\n"
                )
            );
    }

    private static string Shore(int vertices)
    {
        var angles = Enumerable.Range(0, vertices + 1).Select(i => 2 * Math.PI * (i % vertices) / vertices);
        return $"[{string.Join(',', angles.Select(angle => Invariant($"[{151 + (0.5 * Math.Cos(angle)):F7},{-33 + (0.5 * Math.Sin(angle)):F7}]")))}]";
    }

    private static string Polygon(IEnumerable<string> rings) =>
        "{\"type\":\"FeatureCollection\",\"features\":[{\"type\":\"Feature\",\"properties\":{},\"geometry\":"
        + $"{{\"type\":\"Polygon\",\"coordinates\":[{string.Join(',', rings)}]}}}}]}}";
}
