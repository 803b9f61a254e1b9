using Datumsmith.Surfaces;
using Xunit.Abstractions;

namespace Datumsmith.Tests.Conformance;

/// <summary>The register against points that PROJ computed from the same dataset. It prints its counts.</summary>
public class RegisterTests(ITestOutputHelper output)
{
    private const double TenthOfAMillimetre = 1e-4;

    // PROJ's values for these are off, as ProjectionTests shows with the worked examples of Guidance Note 7-2.
    // It leaves out the turn of the Belgian conic, and has a short series for Laborde's projection.
    private static readonly string[] ProjIsLessExact = ["31300", "8441", "29701"];

    private static readonly string[] MissesOnWgs84 =
    [
        // PROJ takes another of the pair's published sets, and the two disagree by more than they state.
        .. "2737 3797 4408 5513 8679 20823 21896 22033 22770 22780 27039 32084 32098".Split(' '),
        // PROJ takes the outlier EPSG:1812.
        .. "24047 24048".Split(' '),
        // The Belgian conic, and the two codes for the whole of UTM, which are refused.
        .. "31300 32600 32700".Split(' '),
    ];

    private static readonly Catalog World = Catalog.BuiltIn;

    [SkippableFact]
    public void Every_grid_agrees_both_ways_or_is_refused_by_name()
    {
        List<string> wrong = [];
        List<string> refused = [];
        var rows = GridRows().FindAll(row => row.Grid is not null);
        foreach (var row in rows.Where(row => !ProjIsLessExact.Contains(row.Code)))
        {
            try
            {
                var there = World.FindRoute(row.Base, row.Code);
                var metresPerUnit = ((GridDefinition)there.To.Horizontal).MetresPerUnit;
                var back = World.FindRoute(row.Code, row.Base).Transform(row.Grid.Value.East, row.Grid.Value.North);
                var (east, north, _) = there.Transform(row.Latitude, row.Longitude);
                var miss = Math.Max(
                    double.Hypot(east - row.Grid.Value.East, north - row.Grid.Value.North) * metresPerUnit,
                    Ground.Distance((row.Latitude, row.Longitude, 0), back with { Third = 0 }, geographic: true)
                );
                if (!(miss <= TenthOfAMillimetre))
                {
                    wrong.Add($"{row.Code}: {miss:G3} m by {there}");
                }
            }
            catch (RouteException error)
            {
                refused.Add(error.Message);
            }
        }

        var agreeing = rows.Count - ProjIsLessExact.Length - wrong.Count - refused.Count;
        output.WriteLine($"{agreeing} of {rows.Count} agree.\n{string.Join('\n', refused.Concat(wrong))}");
        Assert.Empty(wrong);
        Assert.All(refused, message => Assert.Contains("The projection '", message, StringComparison.Ordinal));
        Assert.InRange(agreeing, 5380, rows.Count);
    }

    [SkippableFact]
    public void Nearly_every_grid_reaches_wgs84_within_the_two_accuracies()
    {
        List<string> missed = [];
        var withArea = 0;
        var rows = GridRows().FindAll(row => row.OnWgs84 is not null && row.Grid is not null);
        foreach (var row in rows)
        {
            var (latitude, longitude, accuracy) = row.OnWgs84.Value;
            try
            {
                var route = Default(row.Code);
                if (route is null)
                {
                    withArea++;
                    route = World.FindRoute(
                        row.Code,
                        "Wgs84",
                        new Area(latitude - 0.01, latitude + 0.01, longitude - 0.01, longitude + 0.01)
                    );
                }

                var result = route.Transform(row.Grid.Value.East, row.Grid.Value.North, 0, epoch: 2026.5);
                var miss = Ground.Distance((latitude, longitude, 0), result with { Third = 0 }, geographic: true);
                if (route.Files.Count > 0 || miss > accuracy + (route.Accuracy ?? 0) + 0.001)
                {
                    missed.Add($"{row.Code}: {miss:G3} m by {route}, of {route.Accuracy} m and {accuracy} m");
                }
            }
            catch (RouteException error)
            {
                missed.Add($"{row.Code}: {error.Message.Split('\n')[0]}");
            }
        }

        output.WriteLine(
            $"{rows.Count - missed.Count} of {rows.Count} get there; {withArea} have no default.\n{string.Join('\n', missed)}"
        );
        Assert.Equal(MissesOnWgs84.Order(), missed.Select(miss => miss.Split(':')[0]).Order());
    }

    [SkippableFact]
    public void Every_parameter_set_agrees_but_for_the_meridian_of_paris()
    {
        List<string> missed = [];
        var rows = Outside.Rows("register/transformations.csv");
        foreach (var row in rows)
        {
            var numbers = Array.ConvertAll(row[4..], cell => cell.Length == 0 ? double.NaN : double.Parse(cell));
            try
            {
                var route = World.FindRoute(Geographic(row[2]), Geographic(row[3]), World.FindTransformation(row[0]));
                var result = route.Transform(numbers[2], numbers[1], 0, epoch: numbers[0]);
                var miss = Ground.Distance((numbers[4], numbers[3], 0), result with { Third = 0 }, geographic: true);
                if (!(miss <= 2 * TenthOfAMillimetre))
                {
                    missed.Add($"{row[0]}: {miss:G3} m by {route}");
                }
            }
            catch (RouteException error)
            {
                missed.Add($"{row[0]}: {error.Message}");
            }
        }

        output.WriteLine($"{rows.Length - missed.Count} of {rows.Length} agree.\n{string.Join('\n', missed)}");

        // EPSG puts Paris at 2.5969213 grads, and PROJ at 2°20'14.025", which is 0.3 mm further west.
        Assert.Equal(["1265", "1266", "1763", "1881"], missed.Select(miss => miss.Split(':')[0]));
    }

    [SkippableFact]
    public void Every_kind_of_surface_agrees_both_ways()
    {
        var catalog = World.With(new SurfaceStore([Outside.Data("register/surfaces")], usualFolders: false));
        foreach (var row in Outside.Rows("register/through-surfaces.csv"))
        {
            var shift = catalog.FindTransformation(row[0]);
            var isGeoid = row[6].Length > 0;
            var target = isGeoid ? $"{row[1]}+{shift.To}" : shift.To;
            var numbers = Array.ConvertAll(row[2..6], double.Parse);

            // Every point went in at 100 m, which moves the result of a geocentric translation by 0.8 mm.
            var start = (numbers[1], numbers[0], 100.0);

            var there = catalog.FindRoute(row[1], target, row[0]).Transform(start.Item1, start.Item2, start.Item3);
            var back = catalog.FindRoute(target, row[1], row[0]).Transform(there.First, there.Second, there.Third);

            Ground.Near(
                (numbers[3], numbers[2], isGeoid ? double.Parse(row[6]) : there.Third),
                there,
                TenthOfAMillimetre,
                geographic: true,
                row[0]
            );
            Ground.Near(start, back, Ground.Micrometre, geographic: true, row[0]);
        }
    }

    private static ReferenceSystem Geographic(string code) => World.FindSystem(code) with { IsGeocentric = false };

    private static Route Default(string code)
    {
        try
        {
            return World.FindRoute(code, "Wgs84");
        }
        catch (RouteException)
        {
            return null;
        }
    }

    private static List<GridRow> GridRows() => [.. Outside.Rows("register/projected.csv").Select(GridRow.Of)];

    private sealed record GridRow(
        string Code,
        string Base,
        double Latitude,
        double Longitude,
        (double East, double North)? Grid,
        (double Latitude, double Longitude, double Accuracy)? OnWgs84
    )
    {
        public static GridRow Of(string[] cells)
        {
            double At(int index) => double.Parse(cells[index]);

            // The file has EPSG's order of axes.
            var isNorthingFirst =
                cells[5].StartsWith("northing", StringComparison.Ordinal)
                || cells[5].StartsWith("southing", StringComparison.Ordinal);
            (double, double)? grid =
                cells[6].Length == 0 ? null
                : isNorthingFirst ? (At(7), At(6))
                : (At(6), At(7));
            return new(
                cells[0],
                cells[2],
                At(4),
                At(3),
                grid,
                cells[8].Length == 0 ? null : (At(9), At(8), cells[10] == "unknown" ? 0 : At(10))
            );
        }
    }
}
