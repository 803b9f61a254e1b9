using Datumsmith.Surveying;
using Xunit.Abstractions;

namespace Datumsmith.Tests.Surveys;

public class JoinTests(ITestOutputHelper log)
{
    private const string FlindersToBuninyong =
        "name,easting,northing\nFlinders,273741.297,5796489.777\nBuninyong,228854.052,5828259.038\n";

    [SkippableTheory]
    [InlineData("Mga2020Zone56", -33.8, 151.2, "6378137 1/298.257222101")]
    [InlineData("EPSG:27700", 54, -2, "6377563.396 1/299.3249646")]
    [InlineData("EPSG:2232", 39, -105, "6378137 1/298.257222101")]
    [InlineData("EPSG:2048", -33.5, 19, "6378137 1/298.257223563")]
    [InlineData("EPSG:3460", -17, 179.9, "6378135 1/298.26")]
    public void Lines_agree_with_GeographicLib(string system, double latitude, double longitude, string ellipsoid)
    {
        Outside.Need("GeodSolve");
        using var folder = new TempFolder();
        var random = new Random(24);
        var grid = (GridDefinition)Catalog.BuiltIn.FindSystem(system).Horizontal;

        // The lines are from metres to a hundred kilometres long.
        double Step(int i) => (random.NextDouble() - 0.5) * Math.Pow(10, -(i / 10));
        var places = Enumerable
            .Range(0, 50)
            .Select(i => (Latitude: latitude + Step(i), Longitude: longitude + Step(i)))
            .ToList();
        var rows = places.Select(
            (place, i) =>
                SeededGrids.On(grid, place.Latitude, place.Longitude) is var (first, second)
                    ? $"P{i},{first:R},{second:R}\n"
                    : ""
        );
        var file = folder.Write("points.csv", "name,easting,northing\n" + string.Concat(rows));
        folder.Write(
            "lines",
            string.Concat(
                places.Zip(
                    places.Skip(1),
                    (a, b) => $"{a.Latitude:F14} {a.Longitude:F14} {b.Latitude:F14} {b.Longitude:F14}\n"
                )
            )
        );

        var expected = Shell
            .Run(folder.Path, "GeodSolve", ["-i", "-p", "9", "-e", .. ellipsoid.Split(' '), "--input-file", "lines"])
            .Succeeded()
            .Lines;
        var lines = Joins.Run(new(new(file) { System = system })).Lines;
        var misses = lines
            .Zip(
                expected,
                (line, answer) =>
                {
                    var numbers = Array.ConvertAll(answer.Split(' '), double.Parse);
                    var sideways =
                        double.DegreesToRadians(Math.IEEERemainder(line.Azimuth - numbers[0], 360)) * numbers[2];
                    return double.Hypot(line.EllipsoidDistance - numbers[2], sideways);
                }
            )
            .ToList();
        log.WriteLine($"{system}: within {misses.Max():E1} m.");
        Assert.Equal(49, misses.Count);
        Assert.InRange(misses.Max(), 0, 1e-4);
    }

    // The GDA technical manual's line. Its plane bearing is 305°17'21.19", and its azimuth 306°52'05.37".
    [Fact]
    public void The_table_has_the_technical_manuals_line()
    {
        var outcome = Tool.Run("join --system Mga94Zone55", FlindersToBuninyong)
            .Succeeded()
            .Says("1 line has no ground distance");
        Assert.Equal(
            "from,to,grid_bearing,grid_distance,azimuth,ellipsoid_distance,ground_distance,height_difference",
            outcome.Lines[0]
        );
        var numbers = outcome.Numbers("Flinders");
        new[] { numbers[0], numbers[2] }.Near(0.02 / 3600, Ground.Dms(305, 17, 21.19), Ground.Dms(306, 52, 5.37));
        new[] { numbers[1], numbers[3] }.Near(0.002, 54992.279, 54972.271);
    }

    // Over a kilometre, the straight line between two points at one height is within 0.01 mm of the level one.
    [Theory]
    [InlineData(",ellipsoidal height", ",800", "")]
    [InlineData(",RL", ",777.5", "--separation 22.5")]
    [InlineData(",z", ",777.5", "--separation 22.5")]
    [InlineData("", "", "--height 800")]
    public void The_ground_distance_is_that_at_the_lines_height(string heading, string height, string options)
    {
        var a = Gda2020.ToGeocentric(Geographic<Gda2020>.FromDegrees(-33.86, 151.2, 800));
        var b = Gda2020.ToGeocentric(Geographic<Gda2020>.FromDegrees(-33.865, 151.208, 800));
        var outcome = Tool.Run(
            $"join --system Gda2020 {options}",
            $"name,lat,lon{heading}\nA,-33.86,151.2{height}\nB,-33.865,151.208{height}\n"
        );
        Assert.Equal(
            Ground.Distance((a.X, a.Y, a.Z), (b.X, b.Y, b.Z), geographic: false),
            outcome.SaysNothingOf("warning").Numbers("A")[2],
            1e-4
        );
    }

    // The quarry's levels are some 625 m below its ellipsoidal heights, which is 100 ppm.
    [Fact]
    public void A_sites_levels_are_reduced_through_its_calibration()
    {
        using var folder = new TempFolder();
        var gnss = folder.Write("gnss.csv", File.ReadAllText(Path.Combine(Places.Root, "samples/quarry-gnss.csv")));
        var control = folder.Write(
            "control.csv",
            File.ReadAllText(Path.Combine(Places.Root, "samples/quarry-control.csv"))
        );
        var yaml = folder["quarry.datum.yaml"];
        Tool.Run(
                $"fit calibration --from Gda2020 --to Quarry --source {gnss} --target {control} --scale ground -o {yaml}"
            )
            .Succeeded();
        var onSite = Tool.Run($"transform --definitions {yaml} --from Gda2020 --to Quarry {gnss}").Output;

        var expected = Tool.Run($"join --system Gda2020 {gnss}").Numbers("CP1")[2];
        Assert.Equal(
            expected,
            Tool.Run($"join --definitions {yaml} --system Quarry", onSite).SaysNothingOf("stand in").Numbers("CP1")[4],
            2e-4
        );
        Assert.Equal(
            1,
            Tool.Run($"transform --definitions {yaml} --from Quarry --to Quarry --factors", onSite).Numbers("CP1")[^2],
            5e-6
        );
    }

    [Fact]
    public void Lines_can_start_at_one_station()
    {
        var lines = Tool.Run("join --system Mga94Zone56 --from SS7", Marks.Mga94).Succeeded().Lines[1..];
        Assert.Equal(
            ["SS7,PM101", "SS7,PM102", "SS7,T5"],
            lines.Select(line => string.Join(',', line.Split(',')[..2]))
        );
        Assert.EndsWith(",13.3050", lines[0]);
        Tool.Run("join --system Mga94Zone56 --from ss07", Marks.Mga94).Refused("Did you mean 'SS7'?");
    }

    [Fact]
    public void A_grid_in_feet_has_its_lengths_in_feet()
    {
        var outcome = Tool.Run(
                "join --system EPSG:2232 --output-angles dms",
                "name,easting,northing\n=A,3140000,1700000\nB,3140300,1700400\n"
            )
            .Says("in us-ft");
        Assert.StartsWith("'=A,B,\"36°52'11.631525\"\"\",500.0000,", outcome.Lines[1]);
    }

    [Fact]
    public void A_line_across_a_zones_edge_is_on_the_zone_where_it_starts()
    {
        // Buninyong is also given on its own zone in the manual.
        const string Points =
            "name,zone,easting,northing\nFlinders,55,273741.297,5796489.777\nBuninyong,54,758173.797,5828674.340\n";
        Assert.Equal(
            54992.279,
            Tool.Run("join --system Mga94", Points).Says("where it starts").Numbers("Flinders")[1],
            0.002
        );
    }

    [Fact]
    public void A_bad_row_is_named_and_the_other_lines_are_given()
    {
        var outcome = Tool.Run(
                "join --system Mga94Zone56",
                Marks.Mga94.Replace("334901.220", "x", StringComparison.Ordinal)
            )
            .Says("line 3");
        Assert.Equal((1, 3), (outcome.Status, outcome.Lines.Length));
    }

    [Fact]
    public void The_advice_names_this_commands_option() => Tool.Run("join", Marks.Mga94).Refused("Say with --system");
}
