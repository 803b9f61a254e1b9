using System.Text.Json.Nodes;
using NetTopologySuite.IO;

namespace Datumsmith.Tests.Faults;

/// <summary>GIS files that were once refused or damaged. GDAL reads the results, and gives the right values.</summary>
public sealed class GisFaultTests : IDisposable
{
    private const string ToMga2020 = "--to Mga2020Zone55";

    // EPSG:8048, from GDA94 to GDA2020, between the two grids of zone 55.
    private const string Pipeline =
        "+proj=pipeline +step +inv +proj=utm +zone=55 +south +ellps=GRS80 +step +proj=cart +ellps=GRS80 "
        + "+step +proj=helmert +x=0.06155 +y=-0.01087 +z=-0.04019 +rx=-0.0394924 +ry=-0.0327221 +rz=-0.0328979 "
        + "+s=-0.009994 +convention=coordinate_frame +step +inv +proj=cart +ellps=GRS80 "
        + "+step +proj=utm +zone=55 +south +ellps=GRS80";

    private static readonly string Files = Path.Combine(Places.Root, "tests/Datumsmith.Tests/Faults/gis");

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [SkippableTheory]
    [InlineData("rings.shp", 4)]
    [InlineData("invalid.shp", 6)]
    [InlineData("edited.shp", 3)]
    [InlineData("shrunk.shp", 3)]
    [InlineData("onepoint.shp", 3)]
    public void Every_live_vertex_moves_and_none_is_added_or_lost(string file, int count)
    {
        Transform(file, ToMga2020).Says($"{count} features converted.");
        var source = Path.Combine(Files, file);
        Gdal.Run(_folder.Path, "ogr2ogr", "-t_srs", "EPSG:7855", "-ct", Pipeline, "theirs.geojson", source);
        Gdal.AssertSame(Gdal.Read(_folder["theirs.geojson"]), Gdal.Read(_folder[file]), 0.001);
    }

    [SkippableTheory]
    [InlineData("rings.shp")]
    [InlineData("rings.gpkg")]
    [InlineData("rings.geojson")]
    public void A_hole_that_is_listed_first_stays_a_hole(string output)
    {
        Transform("rings.shp", ToMga2020, output);
        Assert.Equal(9900, new WKTReader().Read(Gdal.Read(_folder[output]).Features[0].Wkt).Area, 0.1);
    }

    [SkippableFact]
    public void The_index_says_which_record_is_live()
    {
        Transform("edited.shp", ToMga2020);
        Assert.Equal(6095001.4, Gdal.Read(_folder["edited.shp"]).Features[0].Numbers[1], 0.05);
    }

    [Fact]
    public void An_open_ring_is_converted_and_stays_open()
    {
        Transform("open-ring.geojson", ToMga2020).Says("2 features converted.");
        var ring = Json("open-ring.geojson")["features"][1]["geometry"]["coordinates"][0].AsArray();
        Assert.Equal(4, ring.Select(position => position.ToJsonString()).Distinct().Count());
        Assert.All(ring, position => Assert.InRange((double)position[1], 6.24e6, 6.26e6));
    }

    [SkippableFact]
    public void Levels_and_their_datum_outlast_a_change_of_grid()
    {
        Transform("amg66-ahd.shp", "--to Mga94Zone55");
        var layer = Gdal.Read(_folder["amg66-ahd.shp"]);
        Assert.Equal(600, layer.Features[0].Numbers[2]);
        Assert.Contains("Australian Height Datum", layer.Summary, StringComparison.Ordinal);
    }

    [SkippableTheory]
    [InlineData("sweref-rh2000.shp")]
    [InlineData("compound.geojson")]
    public void A_height_that_is_on_the_targets_datum_stays(string file)
    {
        Transform(file, "--to EPSG:3006+5613");
        var layer = Gdal.Read(_folder[file]);
        Assert.Equal(20, layer.Features[0].Numbers[2]);
        Assert.Contains("RH2000", layer.Summary, StringComparison.Ordinal);
    }

    [SkippableFact]
    public void An_esri_name_finds_its_datums_shift()
    {
        Transform("lambert72.shp", "--to EPSG:4326");
        Gdal.Read(_folder["lambert72.shp"]).Features[0].Numbers.Near(9e-6, 4.368752, 50.840411);
    }

    [Fact]
    public void Grads_are_read_as_grads()
    {
        Transform("grads.geojson", "--to Wgs84");
        Numbers(Json("grads.geojson")["coordinates"]).Near(1e-6, 4.586641, 44.999987);
    }

    [Fact]
    public void A_features_own_crs_is_used_and_not_left_stale()
    {
        Transform("feature-crs.geojson", "--to Mga94Zone55");
        var after = Json("feature-crs.geojson");
        Numbers(after["features"][0]["geometry"]["coordinates"]).Near(5, 691054.92, 6091835.52);
        Assert.DoesNotContain("4202", after.ToJsonString(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_polygon_across_180_degrees_keeps_its_size()
    {
        Transform("straddle180.geojson", "--to EPSG:4326");
        var ring = Json("straddle180.geojson")["features"][0]["geometry"]["coordinates"][0].AsArray();
        ring.Select(position => (double)position[0]).ToArray().Near(1e-8, 179.5, 180.5, 180.5, 179.5, 179.5);
    }

    [Fact]
    public void A_box_across_180_degrees_has_its_west_side_first()
    {
        Transform("antimeridian.geojson", "--from Nzgd2000 --to Wgs84");
        Numbers(Json("antimeridian.geojson")["bbox"]).Near(1e-8, 174, -44, -176.5, -41);
    }

    private static double[] Numbers(JsonNode array) => [.. array.AsArray().GetValues<double>()];

    private JsonNode Json(string file) => JsonNode.Parse(File.ReadAllText(_folder[file]));

    private Outcome Transform(string file, string options, string output = null) =>
        Tool.Run($"transform {options} {Path.Combine(Files, file)} -o {_folder[output ?? file]}").Succeeded();
}
