namespace Datumsmith.Benchmarks;

/// <summary>The published command line on a folder of small shapefiles, beside a loop of ogr2ogr.</summary>
internal static class Folders
{
    private const int Few = 200;
    private const int Many = 2000;

    public static void Run(Report report)
    {
        if (!Shell.Has("ogr2ogr") || !PublishedTool.CanBeTimed)
        {
            report.Note("- Folders: skipped, as ogr2ogr, bash or GNU time is missing.");
            return;
        }

        using var tool = new PublishedTool();
        var rows = Enumerable.Range(0, 20).Select(i => $"P{i},{334_000 + (17 * i)},{6_250_000 + (23 * i)}\n");
        tool.Folder.Write("marks.csv", "name,easting,northing\n" + string.Concat(rows));
        tool.Bash($"{PublishedTool.Transform} --from EPSG:28356 --to EPSG:28356 marks.csv -o marks.shp");
        foreach (var count in new[] { Few, Many })
        {
            Directory.CreateDirectory(tool.Folder[$"job{count}"]);
            foreach (var part in new[] { "shp", "shx", "dbf", "prj" })
            {
                for (var i = 0; i < count; i++)
                {
                    File.Copy(tool.Folder[$"marks.{part}"], tool.Folder[$"job{count}/{i}.{part}"]);
                }
            }
        }

        static string Ours(int count, string options = "") =>
            $"{PublishedTool.Transform} --to EPSG:7856 job{count} -o new{count} {options}";

        tool.Folder.Write(
            "loop.sh",
            $"rm -rf gdal; mkdir gdal; for f in job{Many}/*.shp; do {Peers.Ogr2ogr} -t_srs EPSG:7856 gdal/${{f##*/}} $f; done"
        );
        var theirs = tool.Milliseconds("bash loop.sh", runs: 1);
        report.Faster(
            "A folder of 2,000 shapefiles",
            "ms",
            tool.Milliseconds(Ours(Many), runs: 2),
            "ogr2ogr",
            theirs,
            5
        );
        foreach (var (name, options) in new[] { ("- peak memory", ""), ("- with a record", "--report record.html") })
        {
            report.Within(
                name,
                "MB",
                tool.PeakMegabytes(Ours(Many, options)),
                "200 files",
                tool.PeakMegabytes(Ours(Few, options)),
                1.5
            );
        }
    }
}
