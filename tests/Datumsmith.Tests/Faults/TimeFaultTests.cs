namespace Datumsmith.Tests.Faults;

/// <summary>Epochs that were once dropped or refused. The right numbers are PROJ's, or the agency's.</summary>
public sealed class TimeFaultTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [SkippableFact]
    [Trait(Stage.Key, Stage.Release)]
    public void The_best_route_to_sweden_has_the_land_uplift() =>
        Assert.Equal(
            49.690,
            Transform(
                    $"--from EPSG:9989 --to EPSG:4977 --via best --epoch 2026.5 --surfaces {Outside.AllSurfaces()}",
                    "63.8,20.3,50"
                )
                .Numbers("p")[2],
            0.001
        );

    [Fact]
    public void Results_that_are_not_at_the_published_epoch_say_how_far_that_is_and_the_cure_works()
    {
        // NGS's example in California, whose result at 2010 is 37, -122.
        const string Fix = "37.000005484,-122.0000193357,29.452";
        var outcome = Transform("--from EPSG:9989 --to EPSG:6319 --epoch 2020", Fix)
            .Says("warning:", "published at 2010", "up to 0.4", "--to Nad83_2011@published");
        Assert.Equal(0.44, MetresFrom(outcome, 37, -122), 0.01);
        Assert.InRange(
            MetresFrom(
                Transform("--from EPSG:9989 --to Nad83_2011@published --epoch 2020", Fix).SaysNothingOf("Accuracy 0 m"),
                37,
                -122
            ),
            0,
            0.04
        );
    }

    /// <summary>
    /// The plate model alone gives that place. The stations and the change of frame add about a centimetre.
    /// </summary>
    [Fact]
    public void A_dated_fix_reaches_sirgas_2000_at_its_epoch() =>
        Assert.InRange(
            MetresFrom(
                Transform("--from EPSG:9989 --to EPSG:4989 --epoch 2026.5", "-15.8,-47.9,0"),
                -15.800002958,
                -47.899999056
            ),
            0,
            0.02
        );

    [Fact]
    public void An_epoch_may_follow_a_system()
    {
        var numbers = Transform("--from EPSG:9989@2025.5 --to EPSG:7931", "47.2,-1.5,60").Numbers("p");
        Ground.Near(
            (47.199994050, -1.500008069, 59.983),
            (numbers[0], numbers[1], numbers[2]),
            0.001,
            geographic: true
        );
    }

    [Theory]
    [InlineData("--from EPSG:9989 --epoch 2026-11-24")]
    [InlineData("--from EPSG:9989@2026-11-24")]
    [InlineData("--from EPSG:9989@2026-11-24T00:00Z")]
    public void A_date_is_an_epoch(string source) =>
        Assert.Equal(
            Transform($"--from EPSG:9989 --epoch {2026 + (327 / 365.0):R} --to EPSG:7931", "47.2,-1.5,60").Output,
            Transform($"{source} --to EPSG:7931", "47.2,-1.5,60").Output
        );

    [Theory]
    [InlineData("2026/11/24")]
    [InlineData("24.11.2026")]
    [InlineData("24 Nov 2026")]
    [InlineData("24-NOV-2026")]
    [InlineData("November 24, 2026")]
    [InlineData("2026-11-24 00:00:00")]
    [InlineData("2026-11-24T01:00+01:00")]
    public void A_column_has_dates_as_people_write_them(string date) =>
        Assert.Equal(
            Transform($"--from EPSG:9989 --epoch {2026 + (327 / 365.0):R} --to EPSG:7931", "47.2,-1.5,60").Numbers("p"),
            Tool.Run("transform --from EPSG:9989 --to EPSG:7931", $"id,lat,lon,height,epoch\np,47.2,-1.5,60,\"{date}\"")
                .Succeeded()
                .Numbers("p")[..3]
        );

    [Fact]
    public void A_date_that_can_be_read_two_ways_fails_its_row() =>
        Assert.Equal(
            1,
            Tool.Run("transform --from EPSG:9989 --to EPSG:7931", "lat,lon,epoch\n47,1,01/02/2024")
                .Says("line 2: the epoch '01/02/2024'", "such as 2026-11-24")
                .Status
        );

    [Fact]
    public void Two_epochs_for_the_source_must_agree() =>
        Tool.Run("transform --from EPSG:9989@2020 --epoch 2021 --to EPSG:7931", "lat,lon\n47,1")
            .Refused("--epoch is 2021, but --from says 2020");

    [SkippableTheory]
    [InlineData("gpkg", "--from Gda2020 --to EPSG:9000 --epoch 2024.5", "2024.5")]
    [InlineData("parquet", "--from Gda2020 --to EPSG:9000 --epoch 2024.5", "2024.5")]
    [InlineData("gpkg", "--from Itrf2020@2026 --to Itrf2020@2010", "2010")]
    [InlineData("gpkg", "--from Itrf2020@2026 --to Gda2020@published", null)]
    [InlineData("gpkg", "--from Gda2020 --to Wgs84 --epoch 2024.5", null)]
    public void A_label_has_the_epoch_where_the_frame_moves(string format, string options, string epoch)
    {
        var layer = _folder["in.gpkg"];
        var output = _folder[$"out.{format}"];
        var from = options.Split(' ')[1].Split('@')[0];
        Tool.Run($"transform --from {from} --to {from} -o {layer}", "id,lat,lon\np,-33.8,151").Succeeded();
        Tool.Run($"transform {options} {layer} -o {output}").Succeeded();
        Assert.Equal(epoch, EpochOf(output));
    }

    [SkippableFact]
    public void A_fixed_datums_label_has_no_epoch()
    {
        Tool.Run(
                $"transform --to EPSG:7856 {Places.Root}/tests/Datumsmith.Tests/Faults/gis/dated.gpkg -o {_folder["out.gpkg"]}"
            )
            .Succeeded();
        Assert.Null(EpochOf(_folder["out.gpkg"]));
    }

    [Fact]
    public void A_label_that_cannot_have_the_epoch_is_reported() =>
        Transform($"--from Itrf2020@2026 --to Itrf2020@2010 -o {_folder["out.shp"]}", "-33.8,151,0")
            .Says("at the epoch 2010", "cannot say");

    private static Outcome Transform(string options, string point) =>
        Tool.Run($"transform {options}", $"id,lat,lon,height\np,{point}").Succeeded();

    private static double MetresFrom(Outcome outcome, double latitude, double longitude) =>
        Ground.Distance(
            (latitude, longitude, 0),
            (outcome.Numbers("p")[0], outcome.Numbers("p")[1], 0),
            geographic: true
        );

    private string EpochOf(string path) =>
        Gdal.Run(_folder.Path, "ogrinfo", "-ro", "-so", "-al", path).Split("Coordinate epoch: ") is [_, var rest]
            ? $"{double.Parse(rest.Split('\n')[0])}"
            : null;
}
