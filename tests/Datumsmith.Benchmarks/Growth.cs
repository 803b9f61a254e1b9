using System.IO.Compression;

namespace Datumsmith.Benchmarks;

/// <summary>The published command line on inputs that are large in one way, beside a tenth of each.</summary>
internal static class Growth
{
    private const string Same = $"{PublishedTool.Transform} --from Wgs84 --to Wgs84";

    public static void Run(Report report)
    {
        if (!PublishedTool.CanBeTimed)
        {
            report.Note("- Growth: skipped, as bash or GNU time is missing.");
            return;
        }

        using var tool = new PublishedTool();
        void Compare(string what, int size, Func<int, string> prepare)
        {
            var tenth = tool.Milliseconds(prepare(size / 10), runs: 3);
            report.Within(what, "ms", tool.Milliseconds(prepare(size), runs: 3), "a tenth of them", tenth, 10);
        }

        Compare(
            "A lake with 30,000 islands, shapefile to GeoPackage",
            30_000,
            islands =>
            {
                tool.Folder.Write("lake.geojson", LargeInputs.Lake(islands));
                tool.Bash($"{Same} lake.geojson -o lake.shp");
                return $"{Same} lake.shp -o lake.gpkg";
            }
        );
        Compare(
            "10,000 columns with one heading",
            10_000,
            columns => $"{Same} {tool.Folder.Write("wide.csv", LargeInputs.WideTable(columns))} -o out.csv"
        );
        Compare(
            "A chain of 9,500 datums",
            9500,
            datums =>
                $"{Same} --definitions {tool.Folder.Write("chain.yaml", LargeInputs.Chain(datums))} "
                + $"{tool.Folder.Write("one.csv", "lat,lon\n1,2\n")} -o out.csv"
        );
        Compare(
            "250 MB of blank lines in a .gz",
            250,
            megabytes => $"{Same} {WriteBlankLines(tool.Folder["blank.csv.gz"], megabytes)} -o /dev/null"
        );

        var island = tool.Folder.Write("island.geojson", LargeInputs.Island(vertices: 2_000_000));
        var peak = tool.PeakMegabytes($"{PublishedTool.Transform} --to Mga2020Zone56 {island} -o out.geojson");
        report.Within("One GeoJSON feature, peak memory", "MB", peak, "its size", new FileInfo(island).Length / 1e6, 5);
    }

    private static string WriteBlankLines(string path, int megabytes)
    {
        using var packed = new StreamWriter(new GZipStream(File.Create(path), CompressionLevel.Optimal));
        packed.Write("lat,lon\n1,2\n");
        for (var i = 0; i < megabytes; i++)
        {
            packed.Write(new string('\n', 1_000_000));
        }

        return path;
    }
}
