using System.Text.RegularExpressions;

namespace Datumsmith.Benchmarks;

/// <summary>The published command line beside ogr2ogr, on parcels of five vertices with three attributes.</summary>
internal static class FileFormats
{
    private const int Million = 1_000_000;
    private const int MostMegabytes = 150;
    private const string Ours = $"{PublishedTool.Transform} --to EPSG:7856";

    // As users give it. It chooses the same parameter set, or the check of the first vertex fails.
    private static readonly string Theirs = $"{Peers.Ogr2ogr} -t_srs EPSG:7856";

    public static void Run(Report report)
    {
        if (!Shell.Has("ogr2ogr") || !PublishedTool.CanBeTimed)
        {
            report.Note("- File formats: skipped, as ogr2ogr, bash or GNU time is missing.");
            return;
        }

        using var tool = new PublishedTool();
        WriteParcels(tool.Folder["one.csv"], Million);
        WriteParcels(tool.Folder["ten.csv"], 10 * Million);
        WriteParcels(tool.Folder["some.csv"], 300_000);
        Race(report, tool, "Shapefile, 300,000 features", "some.csv", "shp", target: 6);
        foreach (
            var (name, extension, target) in new[]
            {
                ("Shapefile", "shp", 6),
                ("GeoJSON", "geojson", 5),
                ("GeoPackage", "gpkg", 2),
            }
        )
        {
            Race(report, tool, $"{name}, a million features", "one.csv", extension, target);
            MeasureMemory(report, tool, extension);
        }

        Make(tool, "one.csv", "in.parquet");
        var parquet = tool.Milliseconds($"{Ours} in.parquet -o out.parquet", runs: 3);
        report.Note($"- GeoParquet, a million features in row groups of 65,536: {parquet:0} ms.");
        MeasureMemory(report, tool, "parquet");

        const string firstVertices = @"sed -nE 's/^([0-9]+,[^,]+),.*\(\(([0-9.]+) ([0-9.]+),.*/\1,\2,\3/p'";
        tool.Bash($"{{ echo name,owner,easting,northing; head -n 500001 one.csv | {firstVertices}; }} > marks.csv");
        Make(tool, "marks.csv", "in.xlsx");
        const string workbook = $"{Ours} --from EPSG:28356 in.xlsx -o out.xlsx";
        report.Note($"- Workbook of 500,000 rows: {tool.Milliseconds(workbook, runs: 3):0} ms.");
        report.Within("Workbook of 500,000 rows, peak memory", "MB", tool.PeakMegabytes(workbook), "the limit", 500, 1);
    }

    private static void Race(
        Report report,
        PublishedTool tool,
        string name,
        string parcels,
        string extension,
        double target
    )
    {
        tool.Bash(
            $"rm -f in.*; ogr2ogr -a_srs EPSG:28356 -oo AUTODETECT_TYPE=YES -select lot,owner,area in.{extension} {parcels}; sync"
        );
        var ours = tool.Milliseconds($"{Ours} in.{extension} -o out.{extension}", runs: 5);
        var ourFirst = FirstVertex(tool, $"out.{extension}");
        var theirs = tool.Milliseconds($"{Theirs} out.{extension} in.{extension}", runs: 1);
        if (ourFirst.Zip(FirstVertex(tool, $"out.{extension}")).Any(pair => Math.Abs(pair.First - pair.Second) > 0.001))
        {
            throw new InvalidOperationException($"{name}: ogr2ogr disagrees with Datumsmith.");
        }

        report.Faster(name, "ms", ours, "ogr2ogr", theirs, target);
    }

    private static void Make(PublishedTool tool, string table, string output) =>
        tool.Bash($"{PublishedTool.Transform} --from EPSG:28356 --to EPSG:28356 {table} -o {output}");

    private static void MeasureMemory(Report report, PublishedTool tool, string extension)
    {
        var command = $"{Ours} in.{extension} -o out.{extension}";
        var peak = tool.PeakMegabytes(command);
        report.Within($"- .{extension}, peak memory", "MB", peak, "the limit", MostMegabytes, 1);

        Make(tool, "ten.csv", $"in.{extension}");
        report.Within("- at ten million", "MB", tool.PeakMegabytes(command), "one million", peak, 1.1);
        tool.Bash("rm in.* out.*");
    }

    private static double[] FirstVertex(PublishedTool tool, string file)
    {
        var vertex = Regex.Match(tool.Bash($"ogrinfo -ro -al -q -fid 1 {file}").Output, @"\(\(([\d.]+) ([\d.]+)");
        return [double.Parse(vertex.Groups[1].Value), double.Parse(vertex.Groups[2].Value)];
    }

    private static void WriteParcels(string path, int count)
    {
        var random = new Random(1);
        using var writer = new StreamWriter(path);
        writer.WriteLine("lot,owner,area,WKT");
        for (var i = 0; i < count; i++)
        {
            var west = Math.Round(300_000 + (100_000 * random.NextDouble()), 3);
            var south = Math.Round(6_200_000 + (100_000 * random.NextDouble()), 3);
            var (east, north) = (west + 20, south + 40);
            var ring = $"{west:F3} {south:F3},{west:F3} {north:F3},{east:F3} {north:F3},{east:F3} {south:F3}";
            writer.WriteLine($"{i},Owner {i % 1000},800.5,\"POLYGON (({ring},{west:F3} {south:F3}))\"");
        }
    }
}
