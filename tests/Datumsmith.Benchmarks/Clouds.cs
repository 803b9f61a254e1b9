namespace Datumsmith.Benchmarks;

/// <summary>The published command line beside PDAL, on a cloud of point format 6 from MGA94 to MGA2020.</summary>
internal static class Clouds
{
    private const int Points = 20_000_000;
    private const int MostMegabytes = 150;
    private const string Ours = $"{PublishedTool.Transform} --to EPSG:7856";

    // Lines of a scanner over rolling ground, so that it packs as a real cloud does.
    private const string Scan = """
        import sys, laspy, pyproj, numpy as np
        header = laspy.LasHeader(point_format=6, version="1.4")
        header.add_crs(pyproj.CRS(28356))
        header.scales, header.offsets = [0.001] * 3, [334000, 6250000, 0]
        random, step = np.random.default_rng(1), 1000000
        with laspy.open(sys.argv[1], mode="w", header=header) as writer:
            for first in range(0, int(sys.argv[2]), step):
                i = np.arange(first, first + step)
                points = laspy.ScaleAwarePointRecord.zeros(step, header=header)
                points.X = i % 4000 * 250 + random.integers(0, 60, step)
                points.Y = i // 4000 * 250 + random.integers(0, 60, step)
                points.Z = (30000 + 9000 * np.sin(points.X / 9e4) * np.cos(points.Y / 7e4) + random.normal(0, 30, step)).astype(int)
                points.intensity, points.gps_time = random.integers(0, 900, step), 1e8 + i / 4e5
                writer.write_points(points)
        """;

    public static void Run(Report report)
    {
        var programs = Environment.GetEnvironmentVariable("DATUMSMITH_TEST_CLOUD_TOOLS");
        if (programs is null || !PublishedTool.CanBeTimed)
        {
            report.Note("- Point clouds: skipped, as PDAL, laspy, bash or GNU time is missing.");
            return;
        }

        using var tool = new PublishedTool();
        tool.Folder.Write("scan.py", Scan);
        tool.Folder.Write(
            "first.py",
            "import sys, laspy\np = laspy.open(sys.argv[1]).read_points(1)\nprint(p.x[0], p.y[0])"
        );
        double[] FirstPoint(string file) =>
            Array.ConvertAll(tool.Bash($"'{programs}/python' first.py {file}").Output.Split(' '), double.Parse);
        foreach (var (extension, target) in new[] { ("las", 10), ("laz", 1.5) })
        {
            var (input, output) = ($"in.{extension}", $"out.{extension}");
            tool.Bash($"'{programs}/python' scan.py {input} {Points}; sync");
            var command = $"{Ours} {input} -o {output}";
            var ours = tool.Milliseconds(command, runs: 3);
            var ourFirst = FirstPoint(output);

            // Without "forward", PDAL would write another point format, and centimetres.
            var theirs = tool.Milliseconds(
                $"env PROJ_DATA='{programs}/../share/proj' '{programs}/pdal' translate {input} {output} reprojection --filters.reprojection.out_srs=EPSG:7856 --writers.las.forward=header,scale,offset",
                runs: 1
            );
            if (ourFirst.Zip(FirstPoint(output)).Any(pair => Math.Abs(pair.First - pair.Second) > 0.0011))
            {
                throw new InvalidOperationException($"{input}: PDAL disagrees with Datumsmith.");
            }

            report.Faster($".{extension}, 20 million points", "ms", ours, "pdal translate", theirs, target);
            var peak = tool.PeakMegabytes(command);
            report.Within("- peak memory", "MB", peak, "the limit", MostMegabytes, 1);
            tool.Bash($"rm {output}; '{programs}/python' scan.py {input} {10L * Points}");
            report.Within("- at 200 million", "MB", tool.PeakMegabytes(command), "20 million", peak, 1.1);
            tool.Bash($"rm {input} {output}");
        }
    }
}
