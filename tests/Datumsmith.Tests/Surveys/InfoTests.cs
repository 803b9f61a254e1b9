using System.Text.Json;
using Datumsmith.Survey;
using Datumsmith.Surveying;
using Xunit.Abstractions;

namespace Datumsmith.Tests.Surveys;

public sealed class InfoTests(ITestOutputHelper log) : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void It_says_what_a_table_holds()
    {
        var layer = Inspect(
            Marks
                .Mga94.Replace("Easting,", "Easting MGA94 (ft),", StringComparison.Ordinal)
                .Replace("Northing,", "Northing (ft),", StringComparison.Ordinal)
        );
        Assert.Equal(["name", "easting", "northing", "height"], layer.Columns.Select(column => column.Role));
        Assert.Equal((4L, "Mga94"), (layer.Count, layer.NamedInHeadings[0]));
        Assert.Contains("levels", layer.Heights);
        layer
            .Extent.SelectMany(range => new[] { range.Minimum, range.Maximum })
            .ToArray()
            .Near(1e-6, 333980.1, 335420.905, 6250100.25, 6251320.118, 12.005, 48.22);
    }

    [Theory]
    [InlineData("Mga94Zone56", SystemFit.Fits)]
    [InlineData("Mga94", SystemFit.Fits)]
    [InlineData("Mga94Zone55", SystemFit.Elsewhere)]
    [InlineData("Gda94", SystemFit.Outside)]
    [InlineData("EPSG:27700", SystemFit.Outside)]
    public void A_claim_is_tested_against_the_numbers(string claim, SystemFit fit) =>
        Assert.Equal(
            fit,
            Inspect(
                Marks.Mga94,
                request => request with { File = request.File with { System = claim }, Near = (-33.9, 151.2) }
            ).Fit
        );

    [Fact]
    public void A_label_that_the_numbers_cannot_have_is_said_to_be_wrong()
    {
        Tool.Run($"transform --from Mga94Zone56 --to Mga94Zone56 -o {_folder["marks.shp"]}", Marks.Mga94).Succeeded();
        Assert.Contains("the numbers fit Mga94Zone56", Tool.Run($"info {_folder["marks.shp"]}").Succeeded().Output);
        _folder.Write("marks.prj", Tool.Run("export Gda94 --format prj").Output);
        Assert.Contains(
            "do not fit Gda94: they are not degrees",
            Tool.Run($"info {_folder["marks.shp"]}").Succeeded().Output
        );
        File.Delete(_folder["marks.prj"]);
        Assert.Contains("none: there is no", Tool.Run($"info {_folder["marks.shp"]}").Succeeded().Output);
    }

    [Fact]
    public void Position_does_not_tell_datums_apart_and_says_so()
    {
        var text = Tool.Run("info --near -33.9,151.1", Marks.Mga94).Succeeded().Output;
        Assert.Contains("1. Mga2020Zone56", text);
        Assert.Contains("Position cannot tell it from: Mga94Zone56", text);
    }

    [Theory]
    [InlineData(Marks.Mga94, "Mga94Zone56")]
    [InlineData(Marks.Mga2020, "Mga2020Zone56")]
    public void One_surveyed_point_tells_them_apart(string table, string system)
    {
        var known = Marks.Mga2020.ReplaceLineEndings("\n").Split('\n')[2].Split(',');
        var best = Inspect(
            table,
            request => request with { Known = [$"{known[0]}={known[1]},{known[2]}"], KnownSystem = "Mga2020Zone56" }
        ).Candidates[0];
        Assert.Equal(system, best.System.ToString());
        Assert.DoesNotContain(best.Alike, other => other.ToString().StartsWith("Mga", StringComparison.Ordinal));
    }

    [Fact]
    public void Control_tells_the_two_feet_apart()
    {
        var control = _folder.Write("control.csv", Marks.Mga94);
        var json = Tool.Run(
                $"info --against {control} --system Mga94Zone56 --json",
                Marks.Changed(Marks.Mga94, (e, n, h) => (n / 0.3048, e / 0.3048, h))
            )
            .Succeeded()
            .Output;
        var best = JsonDocument.Parse(json).RootElement.GetProperty("layers")[0].GetProperty("candidates")[0];
        Assert.Equal(
            ("EPSG:28356", true, 0.3048),
            (
                best.GetProperty("system").GetProperty("code").GetString(),
                best.GetProperty("isSwapped").GetBoolean(),
                best.GetProperty("otherUnit").GetDouble()
            )
        );
    }

    [Theory]
    [InlineData("1,6250948.345,334368.634,25.31,IP\n2,6251320.118,334901.22,31.87,IP\n", "with the axes swapped")]
    [InlineData("334368,634;6250948,345\n334901,22;6251320,118\n", "Mga2020Zone56")]
    [InlineData("x,y\n151.2,-33.86\n", "in degrees")]
    [InlineData("lat,lon\n33°51'36\"S,151°12'00\"E\n", "in degrees")]
    [InlineData("x,y,z\n-4646559.0,2554474.5,-3533571.0\n", "Geocentric")]
    [InlineData("WKT\n\"LINESTRING (334368 6250948, 334901 6251320)\"\n", "Mga2020Zone56")]
    [InlineData("name,mgrs\nA,56HLH3436850948\n", "Wgs84")]
    public void Every_kind_of_table_is_placed(string table, string words) =>
        Assert.Contains(
            words,
            Tool.Run("info --near -33.87,151.2", table).Succeeded().Output.Split("likeliest first:")[1]
        );

    [SkippableFact]
    public void A_whole_countrys_points_are_near_any_place_in_it()
    {
        var request = new InspectionRequest(new(Outside.Data("points/finland-ykj.csv"))) { Near = (62, 25) };
        var best = FileInspection.Run(request).Layers[0].Candidates[0];
        Assert.Equal("Ykj", best.System.ToString());
        Assert.InRange(best.Distance, 0, 50_000);
    }

    [Fact]
    public void A_sites_own_grid_fits_no_system() =>
        Assert.Contains(
            "No known system",
            Tool.Run("info --near -33.87,151.2", "name,e,n\nA,1000,5000\n").Succeeded().Output
        );

    [Fact]
    public void A_known_point_must_be_in_the_file() =>
        Tool.Run("info --known X9=-33.86,151.2", Marks.Mga94).Refused("no point called 'X9'");

    [Theory]
    [Trait(Stage.Key, Stage.Release)]
    [InlineData("as they are")]
    [InlineData("swapped")]
    [InlineData("in the other unit")]
    public void The_true_grid_is_among_the_first_five_for_a_place_known_to_20_km(string numbers)
    {
        var random = new Random(24);
        List<int> ranks = [];
        foreach (var (code, grid, latitude, longitude) in SeededGrids.Take(seed: 200).Take(200))
        {
            var (x, y) = SeededGrids.On(grid, latitude, longitude);
            var scale =
                numbers != "in the other unit" ? 1
                : grid.MetresPerUnit == 1 ? 1 / 0.3048
                : grid.MetresPerUnit;
            (x, y) = numbers == "swapped" ? (y, x) : (x * scale, y * scale);
            var near = Geodesic.Destination(
                new(6378137, 298.257223563),
                latitude,
                longitude,
                360 * random.NextDouble(),
                20_000 * Math.Sqrt(random.NextDouble())
            );
            var candidates = Inspect(
                $"name,x,y\nA,{x:F3},{y:F3}\nB,{x + 300:F3},{y + 200:F3}\n",
                request => request with { Near = (near.Latitude, near.Longitude) }
            ).Candidates;

            // One that puts the points where they truly are cannot be told from the true one.
            ranks.Add(
                candidates
                    .ToList()
                    .FindIndex(each =>
                        each.Alike.Append(each.System).Any(system => system.Horizontal.Id == grid.Id)
                        || Geodesic
                            .Between(new(6378137, 298.257223563), latitude, longitude, each.Latitude, each.Longitude)
                            .Distance < 1500
                    ) + 1
            );
            if (ranks[^1] is 0 or > 5)
            {
                log.WriteLine($"{code} has the rank {ranks[^1]}.");
            }
        }

        log.WriteLine(
            $"First: {ranks.Count(rank => rank == 1)}. In the first five: {ranks.Count(rank => rank is >= 1 and <= 5)}."
        );
        Assert.InRange(ranks.Count(rank => rank is >= 1 and <= 5), 190, 200);
    }

    private LayerSummary Inspect(string table, Func<InspectionRequest, InspectionRequest> change = null)
    {
        var request = new InspectionRequest(new(_folder.Write("table.csv", table)));
        return Assert.Single(FileInspection.Run(change?.Invoke(request) ?? request).Layers);
    }
}
