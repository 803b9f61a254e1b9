using System.Text.Json;
using Datumsmith.Files;
using Datumsmith.Surveying;

namespace Datumsmith.Tests.Surveys;

public sealed class CheckTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Residuals_are_the_file_minus_the_control_and_nothing_is_fitted()
    {
        var file =
            Marks.Changed(Marks.Mga94, (e, n, h) => h > 40 ? (e + 0.03, n + 0.04, h) : (e + 0.01, n - 0.002, h + 0.004))
            + "NEW,334000,6250000,1\n";
        var check = Check(file, Marks.Mga94 + "LOST,334000,6250000,1\n");
        var first = check.Residuals[0].Offset;
        new[] { first.East, first.North, first.Up }.Near(1e-8, 0.01, -0.002, 0.004);
        new[] { check.Statistics.East.Mean, check.Statistics.East.Rms }.Near(1e-8, 0.015, Math.Sqrt(0.0003));
        Assert.Equal(
            ["T5"],
            check.Residuals.Where(residual => residual.IsPastTolerance).Select(residual => residual.Name)
        );
        Assert.Equal(["NEW", "LOST"], [.. check.OnlyInFile, .. check.OnlyInControl]);
    }

    [Theory]
    [InlineData(0.02, 0, "", 0)]
    [InlineData(0.0201, 0, "", 1)]
    [InlineData(0, 0.03, "", 1)]
    [InlineData(0, 0.03, "--height-tolerance 0.05", 0)]
    public void The_status_says_whether_any_point_is_past_the_tolerance(
        double east,
        double up,
        string options,
        int status
    ) =>
        Assert.Equal(
            status,
            Run(
                Marks.Changed(Marks.Mga94, (e, n, h) => (e + east, n, h + up)),
                Marks.Mga94,
                $"--system Mga94Zone56 {options}"
            ).Status
        );

    [Fact]
    public void A_file_in_another_system_is_converted_first()
    {
        var outcome = Run(Marks.Mga94, Marks.Mga2020, "--from Mga94Zone56 --system Mga2020Zone56 --json")
            .Succeeded()
            .Says("EPSG:8048");
        Assert.InRange(
            JsonDocument
                .Parse(outcome.Output)
                .RootElement.GetProperty("statistics")
                .GetProperty("horizontal")
                .GetProperty("maximum")
                .GetDouble(),
            0,
            0.0002
        );
    }

    [Theory]
    [InlineData("marks.gpkg")]
    [InlineData("marks.shp")]
    [InlineData("marks.geojson")]
    public void A_label_gives_either_files_system(string name)
    {
        var table = _folder.Write("marks.csv", Marks.Mga94);
        Tool.Run($"transform --from Mga94Zone56 --to Gda94 {table} -o {_folder[name]}").Succeeded();
        var other = _folder.Write("other.csv", Marks.Mga2020);
        Tool.Run($"check {_folder[name]} --against {other} --system Mga2020Zone56 --tolerance 0.001").Succeeded();
        Tool.Run($"check {other} --from Mga2020Zone56 --against {_folder[name]} --tolerance 0.001").Succeeded();
    }

    // GeodSolve: a metre north of 33.86 S is 0.000009015518 degrees, and a metre east is 0.000010806597.
    [Fact]
    public void Degrees_become_metres()
    {
        var offset = Check(
            "name,lat,lon\nA,-33.859990984482,151.200010806597\n",
            "name,lat,lon\nA,-33.86,151.2\n",
            "Gda94"
        )
            .Residuals[0]
            .Offset;
        new[] { offset.East, offset.North }.Near(1e-5, 1, 1);
    }

    [Fact]
    public void A_missed_datum_shift_is_named_with_a_cure_that_works()
    {
        var bias = Check(Marks.Mga94, Marks.Mga2020, "Mga2020Zone56").Biases[0];
        Assert.Equal(BiasKind.DatumShift, bias.Kind);
        Assert.EndsWith("Try --from Mga94Zone56.", bias.Message);
    }

    [Fact]
    public void A_shift_that_was_made_needlessly_is_named() =>
        Assert.Contains(
            "Try --from Mga2020Zone56",
            Run(Marks.Mga2020, Marks.Mga2020, "--from Mga94Zone56 --system Mga2020Zone56").Output
        );

    [Fact]
    public void An_epoch_that_was_applied_needlessly_is_named()
    {
        const string Points = "name,lat,lon\nA,-33.86,151.2\nB,-33.87,151.21\n";
        Assert.Matches(
            "Try --from (Gda2020|Wgs84)",
            Run(Points, Points, "--from Itrf2014 --epoch 2030 --system Gda2020").Output
        );
    }

    // The shift from GDA94 to GDA2020 is 26 years of motion, so a year is 18.4 mm east and 54.4 mm north on the grid.
    [Fact]
    public void An_epoch_is_named()
    {
        var bias = Assert.Single(
            Check(
                Marks.Changed(Marks.Mga2020, (e, n, h) => (e + (7 * 0.0184), n + (7 * 0.0544), h)),
                Marks.Mga2020,
                "Mga2020Zone56"
            ).Biases
        );
        Assert.Equal(BiasKind.Epoch, bias.Kind);
        Assert.Contains("7.0 years after", bias.Message);
    }

    [Theory]
    [InlineData(1.000002, "they are in international feet")]
    [InlineData(0.999998, "they are in US survey feet")]
    public void The_other_foot_is_named(double ratio, string words)
    {
        const string Control =
            "name,easting,northing,z\nA,3140000,1700000,0\nB,3141000,1700500,0\nC,3139500,1701200,0\n";
        var bias = Assert.Single(
            Check(Marks.Changed(Control, (e, n, h) => (e * ratio, n * ratio, h)), Control, "EPSG:2232").Biases
        );
        Assert.Equal(BiasKind.Foot, bias.Kind);
        Assert.Contains(words, bias.Message);
    }

    [Theory]
    [InlineData(1, 22.4, BiasKind.Geoid)]
    [InlineData(1 / 0.3048, 0, BiasKind.Foot)]
    [InlineData(1, 0.15, BiasKind.Unexplained)]
    public void A_bias_in_height_is_named(double ratio, double offset, BiasKind kind) =>
        Assert.Equal(
            kind,
            Assert
                .Single(
                    Check(Marks.Changed(Marks.Mga94, (e, n, h) => (e, n, (h * ratio) + offset)), Marks.Mga94).Biases
                )
                .Kind
        );

    [Fact]
    public void Swapped_axes_are_named() =>
        Assert.Equal(
            BiasKind.SwappedAxes,
            Check(Marks.Changed(Marks.Mga94, (e, n, h) => (n, e, h)), Marks.Mga94).Biases[0].Kind
        );

    [Fact]
    public void An_offset_that_fits_no_cause_is_given_none() =>
        Assert.Equal(
            BiasKind.Unexplained,
            Assert
                .Single(Check(Marks.Changed(Marks.Mga94, (e, n, h) => (e + 0.6, n - 0.4, h)), Marks.Mga94).Biases)
                .Kind
        );

    [Fact]
    public void One_blunder_is_no_bias() =>
        Assert.Empty(
            Check(Marks.Changed(Marks.Mga94, (e, n, h) => h > 40 ? (e + 5, n, h + 20) : (e, n, h)), Marks.Mga94).Biases
        );

    [Fact]
    public void Names_are_matched_exactly_and_near_misses_are_shown()
    {
        Run(Marks.Mga94.Replace("SS7", "ss 07", StringComparison.Ordinal), Marks.Mga94, "--system Mga94Zone56")
            .Says("'ss 07' and 'SS7'");
        Run(Marks.Mga94, "name,e,n\nX,334000,6250000\n", "--system Mga94Zone56").Refused("No point of");
    }

    [Fact]
    public void A_name_that_the_control_has_twice_is_not_checked()
    {
        var check = Check(Marks.Mga94, Marks.Mga94 + "SS7,334000,6250000,1\n");
        Assert.DoesNotContain(check.Residuals, residual => residual.Name == "SS7");
        Assert.Contains(
            check.Notices,
            notice => notice.Message.Contains("line 4 and line 6", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void A_row_that_cannot_be_read_fails_the_check() =>
        Assert.False(Check(Marks.Mga94 + "X,abc,1,2\n", Marks.Mga94).Passes);

    [Theory]
    [InlineData("7,6250948.345,334368.634,25.31,IP\n")]
    [InlineData("Point,Easting,Northing,RL\n7,334368.634,6250948.345,25.31\n")]
    public void Control_has_its_own_header_or_else_the_files_columns(string control) =>
        Assert.Equal(
            0,
            Run("7,6250948.345,334368.634,25.31,IP\n", control, "--system Mga94Zone56 --columns PNEZD").Status
        );

    [Fact]
    public void A_sites_grid_needs_no_definition()
    {
        const string Control = "name,e,n,RL\nA,1000,5000,10\nB,1030,5040,12\n";
        var check = Check(Marks.Changed(Control, (e, n, h) => (e + 0.5, n, h)), Control, "Local");
        Assert.Equal(0.5, check.Statistics.East.Mean, 1e-9);
        Assert.Equal(
            "A,B,36.869897646,50.0000,,,,2.0000",
            Tool.Run("join --system local", Control).Says("tied to no datum").Lines[1]
        );
    }

    [Fact]
    public void A_file_without_heights_needs_no_geoid() =>
        Run("name,e,n\nPM101,334368.634,6250948.345\n", Marks.Mga2020, "--from Mga94Zone56 --system Mga2020Zone56+Ahd")
            .Succeeded()
            .Says("only the position is checked");

    private CheckResult Check(string file, string control, string system = "Mga94Zone56") =>
        ControlCheck.Run(
            new(
                new PointFile(_folder.Write("file.csv", file)),
                new(_folder.Write("control.csv", control)) { System = system },
                Tolerance: 0.02
            )
        );

    private Outcome Run(string file, string control, string options) =>
        Tool.Run(
            $"check {_folder.Write("file.csv", file)} --against {_folder.Write("control.csv", control)} --tolerance 0.02 {options}"
        );
}
