using Datumsmith.Australia;

namespace Datumsmith.Benchmarks;

/// <summary>
/// The published command line beside cs2cs, from a file to a file, start-up included.
/// </summary>
internal static class WholeProcess
{
    private const string Ours = $"{PublishedTool.Transform} --from Amg84Zone52 --to Mga94Zone52";

    // It gets a folder with its database alone. With the agencies' files it would take a grid, which is other work.
    private static readonly string Theirs =
        $"{(Peers.ProjData is null ? "" : "env PROJ_DATA=database ")}{Peers.Cs2cs} -f %.4f EPSG:20352 EPSG:28352";

    public static void Run(Report report)
    {
        if ((!File.Exists(Peers.Cs2cs) && !Shell.Has(Peers.Cs2cs)) || !PublishedTool.CanBeTimed)
        {
            report.Note("- The command line: skipped, as cs2cs, bash or GNU time is missing.");
            return;
        }

        using var tool = new PublishedTool();
        var folder = tool.Folder;
        if (Peers.ProjData is not null)
        {
            tool.Bash($"mkdir database && cp '{Peers.ProjData}/proj.db' database");
        }

        double Time(string command, int runs) => tool.Milliseconds($"{command} > out.txt", runs);
        double PeakMegabytes(string input) => tool.PeakMegabytes(Ours, input);

        foreach (var (rows, runs) in new[] { (10, 21), (5_000_000, 3) })
        {
            Write(folder, rows);
            var ours = Time($"{Ours} in.csv", runs);
            var last = File.ReadLines(folder["out.txt"]).Last().Split(',');
            var theirs = Time($"{Theirs} in.txt", runs);

            // cs2cs takes a projected system as two-dimensional, and so the height as zero for the shift.
            var peer = File.ReadLines(folder["out.txt"])
                .Last()
                .Split((char[])null, StringSplitOptions.RemoveEmptyEntries);
            if (Enumerable.Range(0, 2).Any(i => Math.Abs(double.Parse(last[i]) - double.Parse(peer[i])) > 0.1))
            {
                throw new InvalidOperationException(
                    $"cs2cs gives {string.Join(' ', peer)}, and Datumsmith {string.Join(' ', last)}."
                );
            }

            if (rows == 10)
            {
                report.Within("`transform`, 10 rows", "ms", ours, "cs2cs", theirs, 3);
            }
            else
            {
                report.Faster("`transform`, 5 million rows", "ms", ours, "cs2cs", theirs, 20);
            }
        }

        folder.Write(
            "dutch.csv",
            "easting,northing\n" + string.Concat(Enumerable.Range(0, 10).Select(i => $"15{i}000,463000\n"))
        );
        folder.Write("ten.csv", string.Join('\n', File.ReadLines(folder["in.csv"]).Take(11)));

        MeasureBest(report, tool);

        // In turn, so that a change in the machine's load falls on both.
        var pairs = Enumerable
            .Range(0, 31)
            .Select(_ =>
                (
                    ByCode: Time($"{PublishedTool.Transform} --from EPSG:28992 --to EPSG:25831 dutch.csv", 1),
                    ById: Time($"{Ours} ten.csv", 1)
                )
            )
            .ToList();
        double Median(IEnumerable<double> times) => times.Order().ElementAt(pairs.Count / 2);
        report.Within(
            "`transform`, 10 rows by register codes",
            "ms",
            Median(pairs.Select(pair => pair.ByCode)),
            "by catalog ids",
            Median(pairs.Select(pair => pair.ById)),
            1.5
        );

        var peak = PeakMegabytes("cat in.csv");
        report.Within("- peak memory", "MB", peak, "the limit", 150, 1);
        report.Within(
            "- peak memory at 50 million rows",
            "MB",
            PeakMegabytes("{ cat in.csv; for i in $(seq 9); do tail -n +2 in.csv; done; }"),
            "5 million",
            peak,
            1.1
        );
    }

    /// <summary>In Western Australia both programs take the agency's grid, and in the Netherlands a parameter set.</summary>
    private static void MeasureBest(Report report, PublishedTool tool)
    {
        if (Peers.ProjData is null)
        {
            return;
        }

        foreach (
            var (place, from, to, east, north) in new[]
            {
                ("a grid", 20350, 28350, 390_000, 6_460_000),
                ("a parameter set", 28992, 25831, 150_000, 463_000),
            }
        )
        {
            string Rows(char separator) =>
                string.Concat(Enumerable.Range(0, 10).Select(i => $"{east + (1000 * i)}{separator}{north}\n"));
            tool.Folder.Write("best.csv", "easting,northing\n" + Rows(','));
            tool.Folder.Write("best.txt", Rows(' '));
            var ours =
                $"{PublishedTool.Transform} --from EPSG:{from} --to EPSG:{to} --via best --surfaces '{Peers.ProjData}' best.csv";
            var theirs = $"{Peers.Cs2cs} -f %.4f EPSG:{from} EPSG:{to} best.txt";
            report.Within(
                $"`transform --via best`, 10 rows by {place}",
                "ms",
                tool.Milliseconds($"{ours} > out.txt", 21),
                "cs2cs",
                tool.Milliseconds($"{theirs} > out.txt", 21),
                3
            );
        }
    }

    private static void Write(TempFolder folder, int rows)
    {
        var random = new Random(1);
        using StreamWriter ours = new(folder["in.csv"]);
        using StreamWriter theirs = new(folder["in.txt"]);
        ours.WriteLine("easting,northing,height");
        for (var i = 0; i < rows; i++)
        {
            var (east, north, up) = Amg84Zone52.Project(
                Geographic<Agd84>.FromDegrees(
                    -31 + (15 * random.NextDouble()),
                    126 + (6 * random.NextDouble()),
                    2000 * random.NextDouble()
                )
            );
            ours.WriteLine($"{east:F3},{north:F3},{up:F3}");
            theirs.WriteLine($"{east:F3} {north:F3} {up:F3}");
        }
    }
}
