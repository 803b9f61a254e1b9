using System.Text.RegularExpressions;

namespace Datumsmith.Benchmarks;

/// <summary>The published command line beside ogr2ogr, on parcels of five vertices with three attributes.</summary>
internal static class FileFormats
{
    private const int Million = 1_000_000;
    private const int MostMegabytes = 150;
    private const string Ours = $"{PublishedTool.Transform} --to EPSG:7856";

    // Left to itself, GDAL may choose a grid file or no shift at all.
    private const string Theirs =
        "ogr2ogr -t_srs EPSG:7856 -ct '+proj=pipeline +step +inv +proj=utm +zone=56 +south +ellps=GRS80 "
        + "+step +proj=cart +ellps=GRS80 +step +proj=helmert +x=0.06155 +y=-0.01087 +z=-0.04019 +rx=-0.0394924 "
        + "+ry=-0.0327221 +rz=-0.0328979 +s=-0.009994 +convention=coordinate_frame +step +inv +proj=cart "
        + "+ellps=GRS80 +step +proj=utm +zone=56 +south +ellps=GRS80'";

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
        foreach (
            var (name, extension, target) in new[]
            {
                ("Shapefile", "shp", 5),
                ("GeoJSON", "geojson", 5),
                ("GeoPackage", "gpkg", 2),
            }
        )
        {
            tool.Bash(
                $"ogr2ogr -a_srs EPSG:28356 -oo AUTODETECT_TYPE=YES -select lot,owner,area in.{extension} one.csv"
            );
            var files = $"in.{extension} -o out.{extension}";
            var ours = tool.Milliseconds($"{Ours} {files}", runs: 3);
            var ourFirst = FirstVertex(tool, $"out.{extension}");
            var theirs = tool.Milliseconds($"{Theirs} out.{extension} in.{extension}", runs: 1);
            if (
                ourFirst
                    .Zip(FirstVertex(tool, $"out.{extension}"))
                    .Any(pair => Math.Abs(pair.First - pair.Second) > 0.001)
            )
            {
                throw new InvalidOperationException($"ogr2ogr disagrees with Datumsmith's {name}.");
            }

            report.Faster($"{name}, a million features", "ms", ours, "ogr2ogr", theirs, target);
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
