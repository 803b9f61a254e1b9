namespace Datumsmith.Tests.Faults;

/// <summary>
/// Tables whose levels, units, bearings or headings once lost their meaning. The right values are PROJ's, to 1 mm.
/// </summary>
public sealed class MeaningFaultTests : IDisposable
{
    private static readonly string Files = Path.Combine(Places.Root, "tests/Datumsmith.Tests/Faults/tables");
    private static readonly string Mine = $"--definitions {Files}/mine.datum.yaml";

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("--heights keep")]
    [InlineData("")]
    public void A_level_outlasts_a_change_of_grid(string options)
    {
        var result = Transform("nap-levels.csv", $"--from EPSG:7415 --to EPSG:25831 {options}")
            .Says("stay on NapHeight");
        Assert.EndsWith(",Elevation", result.Lines[0], StringComparison.Ordinal);
        Assert.EndsWith(",2.150", result.Lines[1], StringComparison.Ordinal);
    }

    [SkippableFact]
    public void A_pits_lid_and_invert_move_together_and_stay_levels()
    {
        var result = Transform(
            "pits.csv",
            $"--from Nztm2000+EPSG:5759 --to Nztm2000+Nzvd2016 --surfaces {Outside.Data("surfaces")}"
        );
        Assert.Equal("Pit,easting,northing,RL,IL", result.Lines[0]);
        result.Numbers("MH1")[2..].Near(0.001, 24.980, 21.780);
        Tool.Run("transform --from Nztm2000 --to Nzmg", result.Output).Numbers("MH1")[2..].Near(0.001, 24.980, 21.780);
    }

    [Fact]
    public void A_bare_datums_name_is_a_level_for_a_calibration()
    {
        var result = Transform("ahd.csv", $"{Mine} --from Mga2020Zone51 --to Mine");
        Assert.Equal("Pt,easting,northing,level", result.Lines[0]);
        Assert.Equal(1380, result.Numbers("A")[2], 0.01);
    }

    [Fact]
    public void An_azimuth_gets_a_notice_and_turns_on_request()
    {
        var options = $"{Mine} --from Mine --to Mga2020Zone51";
        Transform("collars.csv", options)
            .Says("38.25", "--column \"bearing=Azimuth\"")
            .Numbers("DD001")[3..]
            .Near(0, 90, -60, 250);
        Transform("collars.csv", $"{options} --column bearing=Azimuth")
            .SaysNothingOf("stays")
            .Numbers("DD001")[3..]
            .Near(0.0001, 51.75, -60, 250);
    }

    [Fact]
    public void Headings_that_name_the_target_get_a_warning() =>
        Transform("already2020.csv", "--from Mga94Zone56 --to Mga2020Zone56")
            .Says("warning: the header 'MGA2020 Easting' names Mga2020", "converted already");

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_site_in_feet_comes_back_in_feet(bool isDefined)
    {
        var unit = isDefined ? $"--definitions {Files}/us-unit.datum.yaml" : "";
        var fit = Tool.Run(
                $"fit calibration --from EPSG:6319 --to Job --source {Files}/us-gnss.csv --target {Files}/us-site-ft.csv "
                    + $"{unit} -o {_folder["job.yaml"]} --report {_folder["job.html"]}"
            )
            .Succeeded();
        Assert.Contains("in US survey feet", fit.Output, StringComparison.Ordinal);
        Assert.Contains(
            "Statistics in US survey feet",
            File.ReadAllText(_folder["job.html"]),
            StringComparison.Ordinal
        );

        var definitions = $"{unit} --definitions {_folder["job.yaml"]}";
        var site = Transform("us-gnss.csv", $"{definitions} --from EPSG:6319 --to Job");
        Assert.Equal("P,easting_usft,northing_usft,level_usft", site.Lines[0]);
        site.Numbers("0").Near(0.003, 5000, 10000, 5280);
        Assert.Equal(
            1592.147,
            Tool.Run($"transform {definitions} --from Job --to EPSG:6319", site.Output).Numbers("0")[2],
            0.001
        );
    }

    [SkippableFact]
    public void A_bare_height_on_a_grid_in_feet_has_its_unit_said()
    {
        var options = $"--from EPSG:6430 --to EPSG:6430+5773 --surfaces {Outside.Data("surfaces")}";
        Transform("stateplane-z.csv", options).Says("taken to be in metres", "--height-unit us-ft");
        Assert.Equal(
            1609.274,
            Transform("stateplane-z.csv", $"{options} --height-unit us-ft")
                .SaysNothingOf("--height-unit")
                .Numbers("C1")[2],
            0.001
        );
    }

    [Fact]
    public void A_row_on_another_datum_is_named() =>
        Transform("datum-column.csv", "--from Wgs84 --to Nztm2000").Says("warning: 'Datum'", "NZGD49", "line 3");

    [Theory]
    [InlineData("lo19-yx.csv", "EPSG:2048", -33.920819966, 18.480917765)]
    [InlineData("utm-suffix.csv", "Utm", -42.884157725, 147.318388120)]
    [InlineData("este-norte.csv", "EPSG:32719", -33.446363025, -70.656844944)]
    public void Letters_and_words_of_other_countries_are_read(
        string file,
        string from,
        double latitude,
        double longitude
    ) =>
        Array
            .ConvertAll(Transform(file, $"--from {from} --to Wgs84").Lines[1].Split(',', ';')[^2..], double.Parse)
            .Near(1e-8, latitude, longitude);

    [Fact]
    public void A_title_is_no_header()
    {
        var result = Transform("gcp-list.txt", "--from EPSG:32632 --to EPSG:25832 --columns easting,northing,height")
            .Says("'WGS84 UTM 32N' stays", "old system");
        Assert.Equal("WGS84 UTM 32N", result.Lines[0]);
    }

    [Fact]
    public void A_height_that_no_place_has_is_missing() =>
        Tool.Run("transform --from Mga94Zone56 --to Mga2020Zone56", "id,E,N,z\nA,334000,6252000,-9999999\n")
            .Succeeded()
            .Numbers("A")
            .Near(0.001, 334000.478, 6252001.415, -9999999);

    [Theory]
    [InlineData("-9999")]
    [InlineData("1e30")]
    public void A_longitude_that_no_place_has_fails_its_row(string longitude) =>
        Assert.Equal(
            1,
            Tool.Run("transform --from Wgs84 --to WebMercator", $"lat,lon\n3,4\n3,{longitude}\n")
                .Says("line 3: the longitude is past 720")
                .Status
        );

    [Theory]
    [InlineData("marks.csv", "marks.tab", ".tab")]
    [InlineData("marks.csv", "marks.las", ".las")]
    [InlineData("site.dgn", "marks.csv", ".dgn")]
    public void A_format_that_is_not_supported_is_refused_by_name(string input, string output, string extension)
    {
        Tool.Run($"transform --from Wgs84 --to Wgs84 {_folder.Write(input, "lat,lon\n1,2\n")} -o {_folder[output]}")
            .Refused($"{extension} is", "not supported");
        Assert.False(File.Exists(_folder[output]));
    }

    [SkippableFact]
    public async Task A_named_pipe_is_written_to()
    {
        Outside.Need("mkfifo");
        Shell.Run(_folder.Path, "mkfifo", "pipe").Succeeded();
        var reading = Task.Run(() => Shell.Run(_folder.Path, "cat", "pipe"));

        Transform("pits.csv", $"--from Nztm2000 --to Nztm2000 -o {_folder["pipe"]}");
        Shell.Run(_folder.Path, "test", "-p", "pipe").Succeeded();
        (await reading).Numbers("MH1").Near(0, 1757000, 5920000, 25.3, 22.1);
    }

    private static Outcome Transform(string file, string options) =>
        Tool.Run($"transform {options} {Path.Combine(Files, file)}").Succeeded();
}
