using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Datumsmith.Interchange.Exporting;

namespace Datumsmith.Tests.CommandLine;

public sealed class GisTests : IDisposable
{
    private const string Features = """
        { "type": "FeatureCollection", "crs": { "type": "name", "properties": { "name": "urn:ogc:def:crs:EPSG::20352" } }, "bbox": [0, 0, 1, 1], "mine": [1.10],
          "features": [
            { "type": "Feature", "id": "007", "properties": { "name": "Rör \"å\"", "big": 12345678901234567890.10, "coordinates": [1, 2] },
              "geometry": { "type": "Point", "coordinates": [497720.408, 7814115.806, 487.710, 42.5] } },
            { "type": "Feature", "properties": null, "geometry": null } ] }
        """;

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void GeoJson_keeps_all_but_its_coordinates_and_its_system()
    {
        var result = Tool.Run($"transform --to Mga94Zone52 {_folder.Write("a.geojson", Features)}").Succeeded();
        var before = JsonNode.Parse(Features);
        var after = JsonNode.Parse(result.Output);
        after["features"]
            [0]["geometry"]["coordinates"]
            .AsArray()
            .GetValues<double>()
            .ToArray()
            .Near(0.002, 497854.015, 7814281.676, 494.388, 42.5);
        after["bbox"]
            .AsArray()
            .GetValues<double>()
            .ToArray()
            .Near(0.002, 497854.015, 7814281.676, 497854.015, 7814281.676);
        Assert.Equal(
            before["features"][0]["properties"].ToJsonString(),
            after["features"][0]["properties"].ToJsonString()
        );
        Assert.Equal(
            ("urn:ogc:def:crs:EPSG::28352", "[1.10]", 2),
            (
                (string)after["crs"]["properties"]["name"],
                after["mine"].ToJsonString(),
                after["features"].AsArray().Count
            )
        );
    }

    [Theory]
    [InlineData("497720.408", "9e7")]
    [InlineData("\"Point\"", "\"Polygon\"")]
    public void A_feature_that_fails_stays_without_a_geometry(string before, string after)
    {
        var result = Tool.Run(
            $"transform --to Gda94 {_folder.Write("a.json", Features.Replace(before, after, StringComparison.Ordinal))}"
        );
        Assert.Equal(
            (1, null, "007"),
            (
                result.Status,
                JsonNode.Parse(result.Output)["features"][0]["geometry"],
                (string)JsonNode.Parse(result.Output)["features"][0]["id"]
            )
        );
        Assert.Contains("feature 1", result.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("--from Mga94Zone52", "", "", "says AGD84 / AMG zone 52")]
    [InlineData("", "\"mine\":", "\"mine\"", "not valid GeoJSON at line 1")]
    [InlineData("", "urn:ogc:def:crs:EPSG::20352", "Unheard", "a.json: There is no datum or grid 'Unheard'")]
    public void A_contradiction_or_a_broken_file_is_refused(
        string options,
        string before,
        string after,
        string words
    ) =>
        Tool.Run(
                $"transform {options} --to Gda94 {_folder.Write("a.json", before.Length == 0 ? Features : Features.Replace(before, after, StringComparison.Ordinal))}"
            )
            .Refused(words);

    [SkippableTheory]
    [InlineData("shp", 20352, 28352, "POINT ZM (497720.408 7814115.806 487.71 7)")]
    [InlineData(
        "shp",
        20352,
        4283,
        "MULTILINESTRING M ((497720 7814115 1,497820 7814215 2),(400000 7000000 3,400100 7000100 4))"
    )]
    [InlineData(
        "shp",
        20352,
        7852,
        "MULTIPOLYGON Z (((4e5 7e6 1,4e5 7.1e6 2,5e5 7.1e6 3,4e5 7e6 1),(4.1e5 7.05e6 1,4.2e5 7.08e6 1,4.1e5 7.08e6 1,4.1e5 7.05e6 1)),((6e5 7e6 0,6e5 7.1e6 0,7e5 7.1e6 0,6e5 7e6 0)))"
    )]
    [InlineData("shp", 20352, 28352, "POINT Z (497720.408 7814115.806 487.71)")]
    [InlineData("shp", 20352, 28352, "MULTIPOINT Z ((497720 7814115 4),(497820 7814215 5))")]
    [InlineData("shp", 20352, 28352, "LINESTRING ZM (497720 7814115 4 0,497820 7814215 5 0)")]
    [InlineData("shp", 27200, 2193, "MULTIPOINT ((2510000 6023150),(2660000 5990000))")]
    [InlineData("shp", 3021, 3006, "POLYGON ((1628293 6580822,1628393 6580922,1628393 6580822,1628293 6580822))")]
    [InlineData("shp", 4283, 3577, "LINESTRING (130 -20,140 -30)")]
    [InlineData(
        "geojson",
        27200,
        2193,
        "POLYGON Z ((2510000 6023150 1,2660000 5990000 2,2600000 6100000 3,2510000 6023150 1))"
    )]
    public void Gdal_names_the_system_and_agrees_with_the_coordinates(string extension, int from, int to, string shape)
    {
        _folder.Write("seed.csv", $"name,WKT\nRör,\"{shape}\"\nempty,\n");
        string[] latin = extension == "shp" ? ["-lco", "ENCODING=CP1252"] : [];
        Gdal.Run(
            _folder.Path,
            "ogr2ogr",
            ["-a_srs", $"EPSG:{from}", "-select", "name", .. latin, $"in.{extension}", "seed.csv"]
        );
        Tool.Run($"transform --to EPSG:{to} {_folder[$"in.{extension}"]} -o {_folder[$"ours.{extension}"]}")
            .Succeeded();

        // GDAL gives a pipeline its coordinates in EPSG's order of axes.
        static string Swap(int code) => code is 4283 or 2193 or 3021 or 3006 ? " +step +proj=axisswap +order=2,1" : "";
        var pipeline =
            ProjWriter
                .Pipeline(Catalog.BuiltIn.FindRoute($"EPSG:{from}", $"EPSG:{to}"))
                .Insert("+proj=pipeline".Length, Swap(from)) + Swap(to);
        Gdal.Run(
            _folder.Path,
            "ogr2ogr",
            "-s_srs",
            $"EPSG:{from}",
            "-t_srs",
            $"EPSG:{to}",
            "-ct",
            pipeline,
            $"theirs.{extension}",
            $"in.{extension}"
        );
        string ours = Gdal.Run(_folder.Path, "ogrinfo", "-al", $"ours.{extension}");
        string theirs = Gdal.Run(_folder.Path, "ogrinfo", "-al", $"theirs.{extension}");
        static double[] Numbers(string report) =>
            [
                .. Regex
                    .Matches(Regex.Match(report, @"\n  [A-Z ]+\(\(*[-\d].*").Value, @"-?[\d.]+")
                    .Select(number => double.Parse(number.Value)),
            ];
        Assert.NotEmpty(Numbers(ours));
        Numbers(ours).Near(to == 4283 ? 5e-9 : 0.0005, Numbers(theirs));
        Assert.Contains($"\n    ID[\"EPSG\",{to}]]", ours, StringComparison.Ordinal);
        Assert.Equal(Regex.Match(theirs, "\n(PROJ|GEOG)CRS.*").Value, Regex.Match(ours, "\n(PROJ|GEOG)CRS.*").Value);
        Assert.All(
            ["= Rör", "= empty", "Feature Count: 2"],
            part => Assert.Contains(part, ours, StringComparison.Ordinal)
        );
    }

    [SkippableFact]
    public void A_shapefile_keeps_its_attribute_bytes_and_is_checked_against_its_prj()
    {
        Gdal.Run(_folder.Path, "ogr2ogr", "-select", "name", "in.shp", _folder.Write("a.geojson", Features));
        var files = $"{_folder["in.shp"]} -o {_folder["out.shp"]}";
        Tool.Run($"transform --from Amg66Zone52 --to Gda94 {files}").Refused("in.prj says", "Amg84Zone52");
        Tool.Run($"transform --from Amg84Zone52 --to Gda94 {files}").Succeeded();
        Assert.Equal(File.ReadAllBytes(_folder["in.dbf"]), File.ReadAllBytes(_folder["out.dbf"]));

        var whole = File.ReadAllBytes(_folder["out.shp"]);
        var input = File.ReadAllBytes(_folder["in.shp"]);
        File.WriteAllBytes(_folder["in.shp"], input[..^9]);
        Tool.Run($"transform --to Wgs84 {files}").Refused("shorter");
        File.WriteAllBytes(_folder["in.shp"], input);
        File.Delete(_folder["in.prj"]);
        Tool.Run($"transform --to Wgs84 {files}").Refused("--from");
        Assert.Equal(whole, File.ReadAllBytes(_folder["out.shp"]));
    }
}
