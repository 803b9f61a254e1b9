using System.Text.Json.Nodes;
using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO;

namespace Datumsmith.Tests.Faults;

/// <summary>
/// GIS files whose attributes, rings or labels were once lost. The right values are GDAL's and PROJ's.
/// </summary>
public sealed class AttributeFaultTests : IDisposable
{
    private static readonly string Files = Path.Combine(Places.Root, "tests/Datumsmith.Tests/Faults/gis");

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("cyrillic.shp", "12.5,Москва,")]
    [InlineData("latin.shp", "Zürich,")]
    [InlineData("comma.shp", "12.75,")]
    [InlineData("int10.shp", "4200000001,")]
    [InlineData("wide-real.shp", "-1.7976931348623157E+308,")]
    [InlineData("nan.shp", "NaN,")]
    [InlineData("memo.shp", ",b,")]
    [InlineData("same-names.shp", "a,b,")]
    [InlineData("decimal.parquet --from Wgs84", "-33.8,151.2,1234567890123456.78,0.1")]
    public void A_value_keeps_its_digits_and_its_letters(string file, string start)
    {
        Transform(file, "--to Wgs84", "o.csv").Succeeded();
        Assert.StartsWith(start, File.ReadAllLines(_folder["o.csv"])[1], StringComparison.Ordinal);
    }

    [SkippableTheory]
    [InlineData("real.shp", "o.gpkg", "area: Real", "area", 12.5)]
    [InlineData("int10.shp", "o.gpkg", "parcel: Integer64", "parcel", 4200000001)]
    [InlineData("huge.geojson", "o.shp", "v: Real", "v", -3.4028234663852886e38)]
    [InlineData("digits.geojson", "o.shp", "v: Real", "v", 1234567890123456.5)]
    public void A_number_stays_that_number(string file, string output, string type, string field, double value)
    {
        Transform(file, "--to Wgs84", output).Succeeded();
        var layer = Gdal.Read(_folder[output]);
        Assert.Contains(type, layer.Summary, StringComparison.Ordinal);
        Assert.Equal(value, double.Parse(layer.Features[0].Attributes[field]));
    }

    [SkippableFact]
    public void A_bad_cell_is_reported_and_costs_only_itself()
    {
        Transform("bad-date.shp", "--to Wgs84", "o.gpkg").Succeeded().Says("feature 1, field 'd'", "20240230");
        Assert.Equal("2024/03/05", Gdal.Read(_folder["o.gpkg"]).Features[1].Attributes["d"]);
    }

    [SkippableFact]
    public void Gdal_can_copy_the_field_that_a_bare_layer_is_given()
    {
        Transform("bare.geojson", "--to Wgs84", "o.shp").Succeeded();
        Gdal.Run(_folder.Path, "ogr2ogr", "copy.gpkg", "o.shp");
        Assert.Single(Gdal.Read(_folder["copy.gpkg"]).Features);
    }

    [SkippableTheory]
    [InlineData("EPSG:5513", "o.shp")]
    [InlineData("EPSG:5514", "o.shp")]
    [InlineData("EPSG:5513", "o.gpkg")]
    public void A_mirrored_grid_turns_no_shell_into_a_hole(string to, string output)
    {
        Transform("holes.shp", $"--to {to}", output).Succeeded();
        Assert.Equal([0, 1], PolygonsOf(output).Select(polygon => polygon.NumInteriorRings).Order());
    }

    [SkippableFact]
    public void GeoJsons_shells_run_anticlockwise()
    {
        Transform("holes.shp", "--to Wgs84", "o.geojson").Succeeded();
        var polygons = PolygonsOf("o.geojson");
        Assert.All(polygons, polygon => Assert.True(Orientation.IsCCW(polygon.Shell.Coordinates)));
        Assert.False(Orientation.IsCCW(Assert.Single(polygons.SelectMany(polygon => polygon.Holes)).Coordinates));
    }

    [Fact]
    public void A_blank_index_fails_its_shapes() =>
        Assert.Equal(
            1,
            Transform("shx-zeroed.shp", "--to Wgs84", "o.gpkg")
                .Says("143 features converted; 157 failed", "feature 300: its entry in the .shx")
                .Status
        );

    [Fact]
    public void An_altitude_is_in_metres()
    {
        Transform("levels-ftus.shp", "--to Wgs84", "o.kml").Succeeded();
        Assert.Contains(",1609.347", File.ReadAllText(_folder["o.kml"]), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("arcinfo.shp", "--to Wgs84", 9.179067179, 45.459385853, 1e-8)]
    [InlineData("mislabelled.shp", "--to EPSG:3857 --from EPSG:2223 --ignore-label", -12458469.849, 3954799.545, 0.001)]
    public void A_label_is_read_or_overruled(string file, string options, double x, double y, double tolerance)
    {
        Transform(file, options, "o.geojson").Succeeded();
        var position = JsonNode.Parse(File.ReadAllText(_folder["o.geojson"]))["features"][0]["geometry"]["coordinates"];
        position.AsArray().GetValues<double>().ToArray().Near(tolerance, x, y);
    }

    [Theory]
    [InlineData("undefined-label.gpkg", "--to Wgs84", "no system. Say with --from")]
    [InlineData("mislabelled.shp", "--to EPSG:3857", "--from and --ignore-label")]
    [InlineData("mislabelled.shp", "--to EPSG:3857 --from EPSG:2223", "--ignore-label")]
    [InlineData("mislabelled.shp", "--to EPSG:3857 --ignore-label", "needs --from")]
    [InlineData("native-geometry.parquet", "--to Wgs84 --from EPSG:7856", "says GDA94 / MGA zone 56")]
    public void A_label_that_is_missing_or_cannot_be_true_is_said_once(string file, string options, string words) =>
        Transform(file, options, "o.gpkg").SaysNothingOf("Did you mean").SaysNothingOf("feature 1").Refused(words);

    [Theory]
    [InlineData("undefined-label.gpkg --from Mga94Zone56", "o.gpkg")]
    [InlineData("native-geometry.parquet", "o.parquet")]
    [InlineData("infinite-box.parquet", "o.parquet")]
    public void A_file_with_an_unusual_label_is_converted(string file, string output) =>
        Transform(file, "--to Gda2020", output).Succeeded().Says("converted.");

    [SkippableFact]
    public void GeoParquet_gets_no_measures()
    {
        Transform("measures.gpkg", "--to Wgs84", "o.parquet").Succeeded().Says("M is left out");
        Assert.All(Gdal.Read(_folder["o.parquet"]).Features, feature => Assert.DoesNotMatch(" Z?M ", feature.Wkt));
    }

    private List<Polygon> PolygonsOf(string file) =>
        [.. ((MultiPolygon)new WKTReader().Read(Gdal.Read(_folder[file]).Features[0].Wkt)).Cast<Polygon>()];

    private Outcome Transform(string file, string options, string output) =>
        Tool.Run($"transform {options} {Path.Combine(Files, file)} -o {_folder[output]}");
}
