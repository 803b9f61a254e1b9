using System.Text.RegularExpressions;

namespace Datumsmith.Tests.Formats;

/// <summary>From each format to each, GDAL finds in our result what it finds in that of ogr2ogr.</summary>
public sealed class GdalAgreementTests : IDisposable
{
    private const string Parcels = """
        name,lot,area,WKT
        Rör 'å',7,1.25,"MULTIPOLYGON Z (((334000 6252000 1,334000 6252100 2,334100 6252100 3,334000 6252000 1),(334010 6252050 1,334020 6252080 1,334010 6252080 1,334010 6252050 1)),((335000 6252000 0,335000 6252100 0,335100 6252100 0,335000 6252000 0)))"
        007,-3,0.5,"MULTIPOLYGON Z (((336000 6252000 0,336000 6252100 0,336100 6252100 0,336000 6252000 0)),((337000 6252000 0,337000 6252100 0,337100 6252100 0,337000 6252000 0)))"
        nowhere,1,2.5,
        """;

    private static readonly string[] Formats = ["shp", "zip", "geojson", "geojson.gz", "gpkg", "parquet"];

    private readonly TempFolder _folder = new();

    public static TheoryData<string, string> Pairs
    {
        get
        {
            TheoryData<string, string> pairs = [];
            foreach (var from in Formats.Where(format => format != "geojson.gz"))
            {
                Array.ForEach(Formats, to => pairs.Add(from, to));
            }

            return pairs;
        }
    }

    public void Dispose() => _folder.Dispose();

    [SkippableTheory]
    [MemberData(nameof(Pairs))]
    public void Features_attributes_rings_and_system_agree(string from, string to)
    {
        var input = Seed(from);
        Tool.Run($"transform --to EPSG:3577 {input} -o {_folder[$"ours.{to}"]}").Succeeded();

        // GDAL's Parquet has outer rings anticlockwise, and a shapefile needs them turned.
        var theirs = (from, to) is ("parquet", "shp" or "zip") ? "theirs.shp" : "theirs.gpkg";
        Gdal.Run(_folder.Path, "ogr2ogr", "-t_srs", "EPSG:3577", theirs, input);

        var ours = Gdal.Read(_folder[$"ours.{to}"]);
        Gdal.AssertSame(AsWritten(Gdal.Read(_folder[theirs]), from, to), ours, 0.001);
        Assert.Equal(3577, ours.Code);
    }

    [SkippableTheory]
    [InlineData("geojsonl")]
    [InlineData("kml")]
    public void Formats_that_are_always_on_wgs84_agree(string format)
    {
        var input = Seed("gpkg");
        Tool.Run($"transform --to Wgs84 {input} -o {_folder[$"ours.{format}"]}").Succeeded();
        Gdal.Run(_folder.Path, "ogr2ogr", "-t_srs", "EPSG:4326", "theirs.gpkg", input);

        var theirs = AsWritten(Gdal.Read(_folder["theirs.gpkg"]), from: "", format).Features;
        var ours = Gdal.Read(_folder[$"ours.{format}"]).Features;
        Assert.Equal(theirs.Select(feature => feature.Structure), ours.Select(feature => feature.Structure));
        ours[0].Numbers.Near(9e-9, theirs[0].Numbers);
        Assert.Equal(theirs.Select(each => each.Attributes["lot"]), ours.Select(each => each.Attributes["lot"]));
    }

    [SkippableTheory]
    [InlineData("gpkg")]
    [InlineData("geojson")]
    [InlineData("shp")]
    [InlineData("parquet")]
    public void A_table_becomes_a_layer_of_points(string format)
    {
        // Flinders Peak, from the GDA Technical Manual.
        var table = _folder.Write("a.csv", "id,lat,lon,RL\n007,37 57 03.7203 S,144 25 29.5244 E,25.5\n");
        Tool.Run($"transform --from Gda94 --to Mga94Zone55 {table} -o {_folder[$"a.{format}"]}").Succeeded();
        var layer = Gdal.Read(_folder[$"a.{format}"]);
        layer.Features.Single().Numbers.Near(0.001, 273741.297, 5796489.777, 25.5);
        Assert.Equal((28355, "007"), (layer.Code, layer.Features[0].Attributes["id"]));
    }

    [SkippableTheory]
    [InlineData("gpkg")]
    [InlineData("parquet")]
    public void A_system_of_ones_own_takes_its_shift_along(string format)
    {
        const string Own =
            "+proj=tmerc +lon_0=151 +x_0=5000 +y_0=4000000 +ellps=GRS80 +towgs84=10,20,30,0.1,0.2,0.3,1.5 +units=us-ft";
        var input = Seed("gpkg");
        var output = $"ours.{format}";
        Tool.Run($"transform --heights keep --to \"{Own}\" {input} -o {_folder[output]}").Succeeded();
        Gdal.Run(_folder.Path, "ogr2ogr", "-t_srs", "EPSG:28356", "back.geojson", output);
        Gdal.AssertSame(Gdal.Read(input), Gdal.Read(_folder["back.geojson"]), 0.001);
    }

    private string Seed(string format)
    {
        _folder.Write("seed.csv", Parcels);
        _folder.Write("seed.csvt", "String,Integer,Real,WKT");
        var name = format == "zip" ? "in.shp.zip" : $"in.{format}";
        string[] encoding = format is "shp" or "zip" ? ["-lco", "ENCODING=UTF-8"] : [];
        Gdal.Run(
            _folder.Path,
            "ogr2ogr",
            ["-a_srs", "EPSG:28356", "-select", "name,lot,area", "-nlt", "MULTIPOLYGONZ", .. encoding, name, "seed.csv"]
        );
        return _folder[name];
    }

    /// <summary>A layer that becomes GeoJSON has its shells anticlockwise, as RFC 7946 says. Those in the shapefile and
    /// the GeoPackage start clockwise.</summary>
    private static GdalLayer AsWritten(GdalLayer layer, string from, string to)
    {
        static string Reversed(Match ring) => string.Join(',', ring.Value.Split(',').Reverse());
        return to.StartsWith("geojson", StringComparison.Ordinal) && from is "shp" or "zip" or "gpkg" or ""
            ? layer with
            {
                Features = layer.Features.ConvertAll(feature =>
                    feature with
                    {
                        Wkt = Regex.Replace(feature.Wkt, @"[^()]+(?=\))", Reversed),
                    }
                ),
            }
            : layer;
    }
}
