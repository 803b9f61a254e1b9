using System.Text.Json.Nodes;
using Datumsmith.Interchange;

namespace Datumsmith.Tests.Routes;

/// <summary>What goes into the planner, and what comes out as data.</summary>
public class RequestTests
{
    [Fact]
    public void Routes_with_the_same_operations_are_equal_however_they_were_asked_for()
    {
        var usual = Ask.For("EPSG:5514", "EPSG:25833").Route();
        var named = Catalog.BuiltIn.FindRoute("EPSG:5514", "EPSG:25833", "EPSG:15965");
        Assert.Single(new HashSet<Route> { usual, named });
        Assert.NotEqual(usual, Catalog.BuiltIn.FindRoute("EPSG:5514", "EPSG:25833", "EPSG:1622"));
    }

    [Theory]
    [InlineData("EPSG:5514", "EPSG:25833")]
    [InlineData("EPSG:27700", "Wgs84")]
    [InlineData("EPSG:7415", "EPSG:4937")]
    [InlineData("Agd66", "Gda2020")]
    public void Every_alternative_is_given_again_by_its_names(string from, string to)
    {
        var request = Ask.For(from, to);
        var alternatives = request.Route().Alternatives();
        Assert.NotEmpty(alternatives);
        Assert.All(alternatives, other => Assert.Equal(other, (request with { Via = other.ViaNames }).Route()));
    }

    [Fact]
    public void A_route_keeps_its_requests_epoch()
    {
        var request = Ask.For("Itrf2014", "Gda2020");
        var dated = (request with { Epoch = 2026.5 }).Route();
        Assert.Equal(request.Route().Transform(-27, 153, 0, epoch: 2026.5), dated.Transform(-27, 153, 0));
        Assert.Equal(dated, (request with { Epoch = 2026.5, ToEpoch = 2020.0 }).Route());
    }

    [Fact]
    public void Two_imports_with_one_id_are_two_systems()
    {
        using var importer = new Importer(Catalog.BuiltIn);
        var first = importer.Import("+proj=aeqd +lat_0=50 +lon_0=9 +datum=WGS84");
        var second = importer.Import("+proj=aeqd +lat_0=51 +lon_0=10 +datum=WGS84");
        var route = first.Catalog.FindRoute(first.Catalog.FindSystem(first.Id), second.Catalog.FindSystem(second.Id));

        // From PROJ.
        Ground.Near((-71697.216, -110754.718, 0), route.Transform(0, 0, 0), 0.001);
    }

    [Fact]
    public void The_states_say_what_the_height_is_measured_from()
    {
        var toEllipsoid = (Ask.For("EPSG:7415", "EPSG:4937") with { Best = true }).Route();
        Assert.Equal(("NapHeight", true), (toEllipsoid.States[0].HeightFrom, toEllipsoid.States[0].IsLevel));
        Assert.Equal(("Etrs89", false), (toEllipsoid.States[^1].HeightFrom, toEllipsoid.States[^1].IsLevel));

        var byGrid = (Ask.For("EPSG:4937", "EPSG:31467") with { Via = ["EPSG:15948"] }).Route();
        Assert.Equal(("Dhdn", "Etrs89"), (byGrid.States[^1].Datum, byGrid.States[^1].HeightFrom));
        Assert.Contains(byGrid.Notices, notice => notice.Code == NoticeCodes.HeightNotMoved);
    }

    [Fact]
    public void A_null_shift_past_a_published_route_warns()
    {
        var route = (Ask.For("Osgb36", "Wgs84") with { Via = ["NullShift"] }).Route();
        Assert.Equal((52, -1, 0), route.Transform(52, -1, 0));
        Assert.Null(route.Accuracy);
        Assert.Contains(route.Warnings(), notice => notice.Code == NoticeCodes.NullShift);
    }

    [Fact]
    public void The_json_has_the_route_its_notices_and_its_alternatives()
    {
        var route = Ask.For("EPSG:5514", "EPSG:25833").Route();
        var json = JsonNode.Parse(Tool.Run("explain --from EPSG:5514 --to EPSG:25833 --json").Succeeded().Output);
        IEnumerable<string> Each(string list, string member) =>
            json[list].AsArray().Select(item => (string)item[member]);

        Assert.Equal(route.Accuracy, (double)json["accuracy"]);
        Assert.Equal(route.Operations.Select(leg => leg.Definition.Id), Each("operations", "id"));
        Assert.Equal(route.Notices.Select(notice => notice.Code), Each("notices", "code"));
        Assert.Equal(route.Alternatives().Count, json["alternatives"].AsArray().Count);
    }

    [Fact]
    public void The_json_of_a_refusal_has_its_cures()
    {
        var outcome = Tool.Run("explain --from Wgs84 --to EPSG:4547 --json");
        var notice = JsonNode.Parse(outcome.Output)["notices"][0];
        Assert.Equal((2, NoticeCodes.NothingJoins), (outcome.Status, (string)notice["code"]));
        Assert.Equal("--via NullShift", (string)notice["cures"][0]["words"]);
    }

    /// <summary>More rows than a pipe's remembered start, so the whole is read twice from a copy.</summary>
    [Fact]
    public void A_pipes_extent_chooses_as_a_files_does()
    {
        var rows = string.Concat(Enumerable.Repeat("33.7,-84.4\n", 200_000));
        Tool.Run("transform - --from Nad27 --to Wgs84", $"lat,lon\n{rows}43.7,-79.4\n")
            .SaysNothingOf("Georgia")
            .Refused("--via EPSG:1173");
    }
}
