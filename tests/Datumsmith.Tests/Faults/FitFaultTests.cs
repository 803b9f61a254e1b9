using System.Text.Json.Nodes;

namespace Datumsmith.Tests.Faults;

/// <summary>Common points that were once refused, or fitted with a confidence that the fit did not have.</summary>
public sealed class FitFaultTests : IDisposable
{
    private const string ToMine = "--from Mga2020Zone51 --to Mine";

    private static readonly string Files = Path.Combine(Places.Root, "tests/Datumsmith.Tests/Faults/fits");
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Exact_points_without_heights_give_their_translation_back()
    {
        var fit = JsonNode.Parse(
            Fit("translation --from Agd84 --to Gda94 --json", "no-heights-agd84.csv", "no-heights-gda94.csv").Output
        );
        Assert.InRange((double)fit["rms"], 0, 0.001);
        fit["parameters"]
            .AsArray()
            .Select(parameter => (double)parameter["value"])
            .ToArray()
            .Near(0.002, -128.5, -53.0, 153.4);
    }

    [Fact]
    public void Taking_their_heights_as_zero_is_biased_as_it_was()
    {
        var result = Fit(
            "translation --from Agd84 --to Gda94 --heights zero --json",
            "no-heights-agd84.csv",
            "no-heights-gda94.csv"
        );
        Assert.Equal(3.4, (double)JsonNode.Parse(result.Output)["rms"], 0.05);
    }

    [Fact]
    public void A_fit_without_heights_records_that_and_a_run_with_heights_is_told()
    {
        Fit("translation --from Agd84 --to Gda94 --id Own", "no-heights-agd84.csv", "no-heights-gda94.csv");
        Assert.Contains("heights: unfitted", Yaml, StringComparison.Ordinal);
        var run = $"transform --definitions {_folder.Path} --from Agd84 --to Gda94 --via Own";
        Tool.Run(run, "name,lat,lon,h\nA,-24,126,300\n").Succeeded().Says("warning: Own was fitted without heights");
        Tool.Run(run, "name,lat,lon\nA,-24,126\n").Succeeded().SaysNothingOf("without heights");
        Assert.Equal(
            300,
            Tool.Run($"{run} --heights keep", "name,lat,lon,h\nA,-24,126,300\n").SaysNothingOf("warning").Numbers("A")[
                2
            ]
        );
    }

    [Fact]
    public void A_calibration_gives_the_mines_levels()
    {
        Fit($"calibration {ToMine}", "cal-mga.csv", "cal-mine.csv").SaysNothingOf("warning");
        var first = Transform("cal-mga.csv").Numbers("P1");
        first[..2].Near(0.03, 10400.761, 51150.223);
        Assert.Equal(1396.166, first[2], 0.0005);
    }

    [Theory]
    [InlineData("similarity")]
    [InlineData("affine")]
    [InlineData("mtm --similarity after")]
    public void Other_methods_say_that_they_leave_heights_alone(string method)
    {
        Fit($"{method} {ToMine}", "cal-mga.csv", "cal-mine.csv")
            .Says("leaves heights alone", "1000.000 m", "calibration");
        Assert.Equal(396.166, Transform("cal-mga.csv").Says("left alone").Numbers("P1")[2]);
    }

    [Theory]
    [InlineData("similarity")]
    [InlineData("calibration")]
    [InlineData("affine")]
    public void A_mirror_image_is_named(string method) =>
        Fit($"{method} {ToMine}", "cal-mga.csv", "mirror-mine.csv").Says("easting and northing look swapped");

    [Theory]
    [InlineData("calibration")]
    [InlineData("similarity")]
    public void Two_points_give_a_fit_that_is_marked_as_unchecked(string method)
    {
        Fit($"{method} {ToMine}", "two-mga.csv", "two-mine.csv").Says("unchecked");
        Assert.Contains("unchecked: true", Yaml, StringComparison.Ordinal);
        Assert.Contains("accuracy: unknown", Yaml, StringComparison.Ordinal);
        Transform("two-mga.csv").Says("unchecked").Numbers("P2").Near(0.0001, 10527.286, 52413.634);
    }

    [Fact]
    public void The_one_point_off_a_line_cannot_be_checked()
    {
        // P2 of the calibration's points is 560 m off the line. Here its easting is 5 m wrong.
        var source = _folder.Write(
            "a.csv",
            File.ReadAllText(Path.Combine(Files, "line-mga.csv")) + "Off,351900.927,6596576.857\n"
        );
        var target = _folder.Write(
            "b.csv",
            File.ReadAllText(Path.Combine(Files, "line-mine.csv")) + "Off,10532.286,52413.634\n"
        );
        var fit = JsonNode.Parse(
            Fit($"affine {ToMine} --json", source, target).Says("Off cannot be checked", "redundancy number").Output
        );
        var off = Assert.Single(fit["residuals"].AsArray(), residual => (bool)residual["isUncheckable"]);
        Assert.InRange((double)off["redundancy"], 0, 1e-6);
        Assert.Null(fit["crossValidatedError"]);
        Assert.Contains("accuracy: unknown", Yaml, StringComparison.Ordinal);
    }

    private string Yaml => File.ReadAllText(_folder["fit.datum.yaml"]);

    private Outcome Fit(string options, string source, string target) =>
        Tool.Run(
                $"fit {options} --source \"{Path.Combine(Files, source)}\" --target \"{Path.Combine(Files, target)}\" -o {_folder["fit.datum.yaml"]}"
            )
            .Succeeded();

    private Outcome Transform(string file) =>
        Tool.Run($"transform --definitions {_folder.Path} {ToMine} \"{Path.Combine(Files, file)}\"").Succeeded();
}
