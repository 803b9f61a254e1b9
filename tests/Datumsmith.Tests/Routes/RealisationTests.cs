namespace Datumsmith.Tests.Routes;

/// <summary>
/// Dated fixes that go to an ensemble, whose control is really on one of its members. The numbers are PROJ 9.8's.
/// </summary>
public class RealisationTests
{
    /// <summary>PROJ's result is for EPSG:22818, the same grid on the latest version of NAD83(CSRS).</summary>
    [Theory]
    [InlineData("")]
    [InlineData("--via best")]
    public void The_datum_of_all_versions_is_reached_by_a_version_and_not_by_wgs84(string options) =>
        Transform($"--to EPSG:2959 {options}", "45.4,-75.7,60")
            .Numbers("p")
            .Near(0.001, 445215.2439, 5027624.0181, 61.0779);

    [SkippableFact]
    [Trait(Stage.Key, Stage.Release)]
    public void A_catalog_grid_has_the_best_route_of_the_member_that_epsg_puts_it_on() =>
        Transform($"--to EPSG:3067+3900 --via best --surfaces {Outside.AllSurfaces()}", "65,25.5,60")
            .Numbers("p")
            .Near(0.001, 429269.4869, 7209293.2017, 42.2425);

    [Fact]
    public void That_route_states_the_accuracy_of_the_agencys_model_alone()
    {
        var request = Ask.For("EPSG:9989", "Tm35Fin") with { Epoch = 2026.9, Extent = Ask.At(65, 25.5) };
        var best = (request with { Best = true }).Route();
        Assert.Equal(("10869 Member:10690", 0.004), (best.Codes(), best.Accuracy));
        Assert.Equal(best, (request with { Via = best.ViaNames }).Route());
    }

    /// <summary>The station UME6 stands here, and rises 9.83 mm a year.</summary>
    [Fact]
    public void Land_uplift_under_an_ensemble_is_a_warning_whose_cure_works()
    {
        const string Fix = "63.58,19.51,50";
        Transform("--to EPSG:4937", Fix).Says("warning: control on Etrs89", "--to Etrs89@1999.5 for SWEREF99");
        var cured = Transform("--to Etrs89@1999.5", Fix).SaysNothingOf("realisation");
        Assert.Equal(50 - (0.00983 * (2026.9 - 1999.5)), cured.Numbers("p")[2], 0.03);
    }

    [Fact]
    public void Control_that_starts_on_an_ensemble_gets_the_warning_too() =>
        Tool.Run("transform --from EPSG:4937 --to EPSG:9989 --epoch 2026.9", "lat,lon\n38,23.7")
            .Says("warning: control on Etrs89", "2007.5");

    [Fact]
    public void On_stable_ground_an_ensemble_brings_no_warning() =>
        Transform("--to EPSG:4937", "50,10,60").SaysNothingOf("warning");

    [Fact]
    public void Null_shifts_that_make_up_most_of_a_defaults_error_are_a_warning() =>
        Transform("--to EPSG:10689", "61.5,23.76,60").Says("warning: a surface is more accurate", "--via EPSG:10869");

    [Fact]
    public void The_best_route_without_an_epoch_says_what_one_would_bring()
    {
        var request = Ask.For("EPSG:9989", "EPSG:4989") with { Best = true, Extent = Ask.At(-15.8, -47.9) };
        var cure = Assert.Single(Assert.Single(request.Route().Warnings()).Cures);
        Assert.Equal((true, 0), (cure.NeedsEpoch, cure.Via.Count));
        Assert.EndsWith("Frozen:4674", (request with { Epoch = 2026.9 }).Route().Codes(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_default_that_asks_for_an_epoch_names_the_geoid_that_needs_none_and_the_best_takes_it()
    {
        var request = Ask.For("EPSG:4955", "EPSG:4617+6647") with { Extent = Ask.At(45.4, -75.7) };
        var notice = Assert.Single(request.Route().Notices, notice => notice.Code == NoticeCodes.EpochNeeded);
        Assert.Equal(["EPSG:9246"], notice.Cures[0].Via);
        Assert.Equal("Member:8252 9246", (request with { Best = true }).Route().Codes());
    }

    private static Outcome Transform(string options, string point) =>
        Tool.Run($"transform --from EPSG:9989@2026.9 {options}", $"id,lat,lon,height\np,{point}").Succeeded();
}
