using Datumsmith.Tests.Routes;

namespace Datumsmith.Tests.Faults;

/// <summary>
/// Routes that were once chosen badly. The right numbers are PROJ's by the right route, or the agency's.
/// </summary>
public sealed class RouteFaultTests : IDisposable
{
    private const string Geographic = "lat,lon,height";
    private const string OnGrid = "easting,northing,height";
    private const string Wellington = "-41.29,174.78,30";

    private static readonly string Files = Path.Combine(Places.Root, "tests/Datumsmith.Tests/Faults/gis");

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("Wgs84", "EPSG:7856", true, 0, -27.47, 153.02, "8450")]
    [InlineData("EPSG:9989", "EPSG:22717", false, 2026.9, 43.65, -79.38, "9991 8265")]
    [InlineData("EPSG:9989", "EPSG:10967", false, 2026.5, 39, -98, "11485")]
    [InlineData("EPSG:6319", "EPSG:6318+5703", false, 0, 39, -98, "9229")]
    [InlineData("EPSG:9989", "EPSG:6424+6360", true, 2026.9, 34.05, -118.25, "10334 9229")]
    [InlineData("EPSG:2227", "EPSG:6420", true, 0, 37.7, -122.4, "8556 8861 8862 8559")]
    [InlineData("EPSG:24047", "EPSG:32647", false, 0, 13.75, 100.5, "1304")]
    [InlineData("EPSG:24047", "EPSG:32647", true, 0, 13.75, 100.5, "1304")]
    [InlineData("EPSG:6319", "EPSG:10968", true, 0, 39, -98, "9774 10969")]
    [InlineData("EPSG:4937", "EPSG:4258+5728", true, 0, 46.95, 7.44, "PROJ:EPSG_4937_TO_EPSG_5728")]
    [InlineData("EPSG:4979", "EPSG:9705", false, 0, 56, 10, "8037")]
    public void The_agencys_route_is_chosen(
        string from,
        string to,
        bool best,
        double epoch,
        double latitude,
        double longitude,
        string codes
    )
    {
        var request = Ask.For(from, to) with { Best = best, Extent = Ask.At(latitude, longitude) };
        Assert.Equal(codes, (epoch > 0 ? request with { Epoch = epoch } : request).Route().Codes());
    }

    [SkippableTheory]
    [Trait(Stage.Key, Stage.Release)]
    [InlineData("--from EPSG:3912+8690 --to EPSG:4937", OnGrid, "461678.098,100768.596,300", 346.479)]
    [InlineData("--from EPSG:8240+5713 --to EPSG:8240+20035 --via EPSG:10113", Geographic, "45.42,-75.7,100", 99.679)]
    [InlineData("--from EPSG:4269+7968 --to EPSG:4269+5703", Geographic, "39,-98,100", 100.132)]
    [InlineData("--from EPSG:4937 --to EPSG:7416", Geographic, "56,10,100", 60.572)]
    public void The_height_is_the_agencys(string options, string header, string point, double height) =>
        Assert.Equal(
            height,
            Transform($"{options} --surfaces {Outside.AllSurfaces()}", header, point).Numbers("p")[2],
            0.001
        );

    [SkippableFact]
    [Trait(Stage.Key, Stage.Release)]
    public void The_best_route_to_a_state_plane_with_levels_uses_the_epoch_and_the_current_geoid()
    {
        var options =
            $"--from EPSG:9989 --to EPSG:6424+6360 --via best --epoch 2026.9 --surfaces {Outside.AllSurfaces()}";
        Transform(options, Geographic, "34.05,-118.25,60").Numbers("p")[..2].Near(0.001, 6485941.657, 1840671.678);
    }

    [SkippableFact]
    public void A_height_does_not_come_back_from_a_geoid_to_leave_by_a_distortion_grid()
    {
        var options = $"--from EPSG:7415 --to EPSG:4937 --via best --surfaces {Outside.Data("register/surfaces")}";
        Assert.Equal(53.277, Transform(options, OnGrid, "155000,463000,10").Numbers("p")[2], 0.001);
    }

    [SkippableFact]
    public void A_distortion_grid_says_that_it_leaves_an_ellipsoidal_height()
    {
        var options =
            $"--from EPSG:4937 --to EPSG:31467 --via EPSG:15948 --surfaces {Outside.Data("register/surfaces")}";
        var outcome = Transform(options, Geographic, "50,9,100")
            .Says("warning: EPSG:15948", "does not move an ellipsoidal height");
        Assert.Equal(100, outcome.Numbers("p")[2]);
    }

    [SkippableTheory]
    [InlineData("Itrf2020")]
    [InlineData("EPSG:10177")]
    [InlineData("EPSG:10605")]
    public void The_best_route_to_New_Zealand_is_the_deformation_model(string from)
    {
        Outside.Data("surfaces/nz_linz_nzgd2000-20180701.json");
        var outcome = Transform($"--from {from} --to Nztm2000 --via best --epoch 2026.9", Geographic, Wellington);
        outcome.Numbers("p")[..2].Near(0.001, 1749046.341, 5427520.358);
    }

    [Theory]
    [InlineData("EPSG:10177")]
    [InlineData("EPSG:10605")]
    public void A_default_that_drops_the_epoch_names_the_route_that_uses_it(string from) =>
        Transform($"--from {from} --to Nztm2000 --epoch 2026.9", Geographic, Wellington)
            .Says("warning: the epoch is not used", "--via EPSG:9102", "nz_linz_nzgd2000-20180701.json");

    [Fact]
    public void A_grid_has_its_datums_timed_route() =>
        Transform("--from EPSG:9989 --to EPSG:22717 --epoch 2026.9", Geographic, "43.65,-79.38,60")
            .Numbers("p")
            .Near(0.001, 630644.811, 4834274.280, 61.109);

    [Fact]
    public void An_epoch_on_the_ensemble_changes_no_number_and_brings_a_warning()
    {
        const string Options = "--from Wgs84 --to Mga2020Zone56";
        var dated = Transform($"{Options} --epoch 2026.9", Geographic, "-27.47,153.02,0").Says("warning:", "G2296");
        Assert.Equal(Transform(Options, Geographic, "-27.47,153.02,0").Output, dated.Output);
    }

    [Fact]
    public void A_version_of_a_datum_reaches_the_datum_of_all_versions_without_a_shift()
    {
        var route = Ask.For("EPSG:8237", "EPSG:2949").Route();
        Assert.False(route.NeedsEpoch);
        Ground.Near(
            Ask.For("EPSG:4617", "EPSG:2949").Route().Transform(46.8, -71.2, 0),
            route.Transform(46.8, -71.2, 0),
            Ground.Micrometre
        );
    }

    [Theory]
    [InlineData(
        "--from EPSG:5514 --to EPSG:25833",
        OnGrid,
        "-743000,-1043000,0",
        "--via EPSG:5226, which needs no file"
    )]
    [InlineData("--from EPSG:4612 --to EPSG:6668", Geographic, "38.26,140.88,0", "--via EPSG:6713")]
    [InlineData("--from EPSG:6319 --to EPSG:10968", Geographic, "39,-98,0", "over a metre apart")]
    [InlineData("--from EPSG:24047 --to EPSG:32647", OnGrid, "662000,1520000,0", "EPSG:1812 states 3 m")]
    [InlineData("--from EPSG:9989 --to EPSG:4977 --epoch 2026.5", Geographic, "63.8,20.3,50", "The ground has moved")]
    public void A_doubtful_route_warns(string options, string header, string point, string words)
    {
        var notes = Transform(options, header, point).Error.Split('\n');
        Assert.Contains(
            notes,
            note =>
                note.StartsWith("warning:", StringComparison.Ordinal) && note.Contains(words, StringComparison.Ordinal)
        );
    }

    [Fact]
    public void A_default_that_reaches_its_geoid_by_null_shifts_names_the_datums_own()
    {
        var route = (Ask.For("EPSG:4617+5713", "EPSG:4617+6647") with { Extent = Ask.At(45.4, -75.7) }).Route();
        var warning = Assert.Single(route.Warnings(), notice => notice.Code == NoticeCodes.BetterRoute);
        Assert.Contains("EPSG:9246", warning.Cures[0].Via);
    }

    [Fact]
    public void Far_from_the_earthquake_there_is_no_warning_of_it() =>
        Transform("--from EPSG:4612 --to EPSG:6668", Geographic, "33.6,130.4,0").SaysNothingOf("6713");

    [Fact]
    public void The_old_web_mercator_keeps_the_latitude() =>
        Assert.Equal(4968191.930, Ask.For("Wgs84", "EPSG:3785").Route().Transform(40.7, -74, 0).Second, 0.001);

    [Fact]
    public void Datums_that_nothing_joins_are_joined_on_request()
    {
        const string Options = "--from Wgs84 --to EPSG:4547";
        Transform(Options, Geographic, "30.59,114.3,0").Refused("nothing joins", "--via NullShift");
        var joined = Transform($"{Options} --via NullShift", Geographic, "30.59,114.3,0").Says("Accuracy unknown");
        Assert.Equal(528773.192, joined.Numbers("p")[0], 0.001);

        Transform("--from \"+proj=utm +zone=32 +ellps=GRS80\" --to Wgs84", OnGrid, "500000,5500000,0")
            .Refused("--via NullShift");
    }

    [Fact]
    public void An_error_lists_only_the_routes_that_hold_a_files_points() =>
        Tool.Run($"transform {Files}/nad27-georgia.shp --to Wgs84 -o {_folder["out.geojson"]}")
            .SaysNothingOf("Bahamas")
            .SaysNothingOf("Canada")
            .Refused("--via EPSG:1173", "--via EPSG:8555", "needs us_noaa_conus.tif");

    [SkippableFact]
    public void Old_projs_list_of_grids_means_nad27()
    {
        var options = $"--from EPSG:26715 --to EPSG:4269 --via best --surfaces {Outside.Data("register/surfaces")}";
        Tool.Run($"transform {Files}/grid-list-label.shp {options} -o {_folder["out.csv"]}")
            .Says("1 feature converted.");
        var cells = File.ReadAllLines(_folder["out.csv"])[1].Split(',')[1..];
        Array.ConvertAll(cells, double.Parse).Near(1e-9, 41.587842916, -93.636073590);
    }

    /// <summary>EPSG:1989 states 1 m, and three other sets for Portugal are 8 to 14 m from it.</summary>
    [Fact]
    public void A_set_that_several_rougher_ones_disagree_with_is_a_warning() =>
        Transform("--from EPSG:23029 --to Wgs84 --via EPSG:1989", "easting,northing", "560000,4372000")
            .Says("warning: EPSG:1989 and");

    [Fact]
    public void A_family_is_explained_by_one_of_its_zones() =>
        Assert.Contains(
            "transverse-mercator",
            Tool.Run("explain --from Gda94 --to Mga94").Says("family of zones").Output,
            StringComparison.Ordinal
        );

    private static Outcome Transform(string options, string header, string point) =>
        Tool.Run($"transform - {options}", $"name,{header}\np,{point}\n");
}
