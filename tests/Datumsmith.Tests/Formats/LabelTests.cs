namespace Datumsmith.Tests.Formats;

/// <summary>GDAL reads the labels that we write, and reads ArcInfo's as we do.</summary>
public sealed class LabelTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [SkippableTheory]
    [InlineData("EPSG:2048", "EPSG:4148", -33.9, 18.5, "shp")]
    [InlineData("EPSG:2048", "EPSG:4148", -33.9, 18.5, "gpkg")]
    [InlineData("EPSG:29371", "EPSG:4293", -19, 11.9, "shp")]
    [InlineData("EPSG:5513", "EPSG:4156", 50, 15, "shp")]
    [InlineData("EPSG:5513", "EPSG:4156", 50, 15, "gpkg")]
    [InlineData("EPSG:8044", "EPSG:8042", 49, 31.5, "shp")]
    [InlineData("EPSG:3295", "EPSG:4675", 9.5, 138.1, "shp")]
    [InlineData("EPSG:6247", "EPSG:4686", 4.7, -74.1, "shp")]
    public void Gdal_takes_a_layer_back_by_its_label(
        string grid,
        string datum,
        double latitude,
        double longitude,
        string format
    )
    {
        var output = _folder[$"a.{format}"];
        Tool.Run(
                $"transform --from {datum} --to {grid} -o {output}",
                FormattableString.Invariant($"lat,lon,RL\n{latitude},{longitude},7\n")
            )
            .Succeeded();

        Gdal.Run(_folder.Path, "ogr2ogr", "-t_srs", datum, "-dim", "XY", "back.geojson", output);
        Gdal.Read(_folder["back.geojson"]).Features[0].Numbers.Near(1e-7, longitude, latitude);

        Tool.Run($"transform --to {datum} {output} -o {_folder["ours.geojson"]}").Succeeded();
        Gdal.Read(_folder["ours.geojson"]).Features[0].Numbers.Near(1e-8, longitude, latitude, 7);
    }

    [SkippableTheory]
    [InlineData("UTM|Zone 55|Datum WGS84|Units METERS|Yshift 10000000.0|Parameters", 4326, 500100, 6000000)]
    [InlineData(
        "UTM|Zone 12|Datum NAD27|Zunits NO|Units METERS|Spheroid CLARKE1866|Xshift 0.0000|Yshift 0.0000|Parameters",
        4267,
        400000,
        4000000
    )]
    [InlineData("GEOGRAPHIC|Datum NAD83|Units DD|Spheroid GRS1980|Parameters", 4269, -100, 40)]
    [InlineData("STATEPLANE|Fipszone 501|Datum NAD83|Units FEET|Parameters", 4269, 3120000, 1250000)]
    [InlineData("STATEPLANE|Zone 3676|Datum NAD27|Units FEET|Parameters", 4267, 430000, 1370000)]
    [InlineData(
        "ALBERS|Datum NAD83|Units METERS|Parameters|29 30 0.000 /* 1st standard parallel|45 30 0.000|-96 0 0.000|23 0 0.000|0.0|0.0",
        4269,
        100000,
        2000000
    )]
    [InlineData(
        "LAMBERT|Datum NAD83|Units METERS|Parameters|43 0 0|45 30 0|-120 30 0|41 45 0|400000.0|0.0",
        4269,
        300000,
        200000
    )]
    [InlineData(
        "TRANSVERSE|Datum NAD83|Units METERS|Parameters|0.9996|-90 0 0|0 0 0|520000|-4480000",
        4269,
        560000,
        300000
    )]
    public void ArcInfos_prj_is_read_as_gdal_reads_it(string lines, int datum, double x, double y)
    {
        Tool.Run($"transform --from WebMercator --to WebMercator -o {_folder["a.shp"]}", $"E,N\n{x},{y}\n").Succeeded();
        _folder.Write("a.prj", $"Projection    {lines.Replace("|", "\r\n")}\r\n");

        Gdal.Run(_folder.Path, "ogr2ogr", "-t_srs", $"EPSG:{datum}", "theirs.geojson", "a.shp");
        Tool.Run($"transform --to EPSG:{datum} {_folder["a.shp"]} -o {_folder["ours.geojson"]}").Succeeded();
        Gdal.Read(_folder["ours.geojson"])
            .Features[0]
            .Numbers.Near(1e-8, Gdal.Read(_folder["theirs.geojson"]).Features[0].Numbers);
    }

    [Theory]
    [InlineData("no label at all", "no datum or grid")]
    [InlineData("Projection ROBINSON\nDatum WGS84\nParameters\n", "the projection 'ROBINSON'")]
    [InlineData("PROJCS[\"cut", "a.prj")]
    public void A_label_that_cannot_be_read_can_be_overruled(string label, string words)
    {
        Tool.Run($"transform --from Wgs84 --to Wgs84 -o {_folder["a.shp"]}", "lat,lon\n1,2\n").Succeeded();
        _folder.Write("a.prj", label);
        var command = $"transform --to Wgs84 {_folder["a.shp"]} -o {_folder["b.shp"]}";
        Tool.Run(command).SaysNothingOf("Did you mean").Refused(words, "--from and --ignore-label");
        Tool.Run($"{command} --from Wgs84 --ignore-label").Succeeded().Says("is ignored");
    }

    [Fact]
    public void Degrees_under_a_grids_label_get_one_warning() =>
        Tool.Run(
                $"transform --to Wgs84 {_folder.Write("a.geojson", """{"type":"Point","crs":{"type":"name","properties":{"name":"EPSG:28356"}},"coordinates":[151,-33]}""")}"
            )
            .Says("look like degrees", "--ignore-label");
}
