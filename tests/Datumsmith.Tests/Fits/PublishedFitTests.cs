using System.Text.Json.Nodes;

namespace Datumsmith.Tests.Fits;

/// <summary>Figures from independent least-squares fits with PROJ.</summary>
public class PublishedFitTests
{
    [Theory]
    [InlineData("Sweref99", "EPSG:3021", "10,55,24,69", "EPSG:3847", 225, 0.125, 0.370, 0.161)]
    [InlineData("Gda94", "Amg84Zone50", "114E,120E,20S,35S", "Gda94ToAmg84Zone50Mtm", 112, 0.491, 1.032, 0.652)]
    [InlineData("Gda94", "Amg84Zone51", "120,-34,126,-14", "Gda94ToAmg84Zone51Mtm", 147, 0.823, 1.732, 1.148)]
    [InlineData("Gda94", "Amg84Zone52", "126,-32,129,-14", "Gda94ToAmg84Zone52Mtm", 76, 0.625, 1.219, 0.642)]
    public void Direct_projections_of_the_default_routes(
        string from,
        string to,
        string area,
        string published,
        int points,
        double rms,
        double maximum,
        double publishedRms
    )
    {
        var fit = Fit($"direct-projection --from {from} --to {to} --sample default --area {area}");
        Assert.Equal(points, (int)fit["points"]);
        new[] { (double)fit["rms"], (double)fit["maximum"] }.Near(0.005, rms, maximum);
        Assert.Equal(
            publishedRms,
            Tool.Run($"compare --from {from} --to {to} --against {published} --area {area} --step 1")
                .Succeeded()
                .Numbers("horizontal", ' ')[^1],
            0.005
        );
    }

    [Fact]
    public void The_swedish_parameters_come_out_as_the_independent_fits_do()
    {
        var values = Fit("mtm --from Sweref99 --to EPSG:3021 --sample EPSG:1895 --area 10,55,24,69")["parameters"]
            .AsArray()
            .Select(parameter => (double)parameter["value"])
            .ToArray();
        Assert.Equal(15.8062897, values[0], 1e-7);
        Assert.Equal(1.000005564, values[1], 1e-9);
        values[2..].Near(0.01, 1500064.61, -667.45);
    }

    [SkippableTheory]
    [InlineData("direct-projection", "Etrs89", "etrs89", 1.100, 2.621)]
    [InlineData("helmert --heights zero", "Etrs89", "etrs89", 0.882, 2.119)]
    [InlineData("molodensky-badekas --heights zero", "Etrs89", "etrs89", 0.882, 2.119)]
    [InlineData("similarity", "Tm35Fin", "tm35fin", 1.089, 2.607)]
    [InlineData("affine", "Tm35Fin", "tm35fin", 0.961, 2.579)]
    public void The_finnish_points_fit_as_stated_and_exactly_with_a_rubber_sheet(
        string method,
        string from,
        string file,
        double rms,
        double maximum
    )
    {
        using var folder = new TempFolder();
        var source = Outside.Data($"points/finland-{file}.csv");
        var command =
            $"{method} --from {from} --to EPSG:2393 --source \"{source}\" --target \"{Outside.Data("points/finland-ykj.csv")}\" --id Fin";
        var fit = Fit(command);
        new[] { (double)fit["rms"], (double)fit["maximum"] }.Near(0.005, rms, maximum);
        Assert.All(
            fit["parameters"].AsArray().Where(parameter => (string)parameter["name"] == "scale"),
            scale => Assert.Equal(2.24, Math.Abs((double)scale["value"]), 0.005)
        );

        Fit($"{command} --rubber-sheet -o {folder["a.datum.yaml"]}");
        var result = Tool.Run(
                $"transform --definitions {folder.Path} --from {from} --to Ykj --via Fin --precision full \"{source}\""
            )
            .Succeeded();
        Assert.All(
            Outside.Rows("points/finland-ykj.csv"),
            row => result.Numbers(row[0]).Near(1e-6, double.Parse(row[1]), double.Parse(row[2]))
        );
    }

    [SkippableTheory]
    [InlineData("helmert")]
    [InlineData("molodensky-badekas")]
    public void With_weak_heights_they_fit_twice_as_well_and_the_scale_stays_small(string method)
    {
        var files =
            $"--source \"{Outside.Data("points/finland-etrs89.csv")}\" --target \"{Outside.Data("points/finland-ykj.csv")}\"";
        var fit = Fit($"{method} --from Etrs89 --to EPSG:2393 {files}");
        Assert.Equal(0.41, (double)fit["rms"], 0.005);
        Assert.InRange(
            (double)fit["parameters"].AsArray().Single(parameter => (string)parameter["name"] == "scale")["value"],
            -3,
            3
        );
    }

    private static JsonNode Fit(string arguments) =>
        JsonNode.Parse(Tool.Run($"fit {arguments} --json").Succeeded().Output);
}
