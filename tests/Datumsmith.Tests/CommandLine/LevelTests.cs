namespace Datumsmith.Tests.CommandLine;

/// <summary>
/// Further levels and bearings, in tables and in shapes' attributes. The new datum's levels are 1.25 m higher.
/// </summary>
public sealed class LevelTests : IDisposable
{
    private const string Definitions = """
        version: 1
        vertical-datums: [{ id: Harbour }, { id: Town, parent: Harbour }]
        transformations:
          - { id: Raise, from: Harbour, to: Town, positions: Gda94, method: height-offset, offset: 1.25 m, accuracy: 0.01 m }
        """;

    private const string Contours = """
        {"type":"FeatureCollection","crs":{"type":"name","properties":{"name":"EPSG:28356"}},"features":[
        {"type":"Feature","properties":{"name":"a","ELEV":20,"strike":90.5,"last":"z"},"geometry":{"type":"LineString","coordinates":[[334000,6252000],[334100,6252050]]}},
        {"type":"Feature","properties":{"name":"b","ELEV":null,"strike":0.5,"last":"y"},"geometry":{"type":"LineString","coordinates":[[334000,6252100],[334100,6252150]]}}]}
        """;

    private readonly TempFolder _folder = new();

    private string Raise =>
        $"transform --definitions {_folder.Write("a.datum.yaml", Definitions)} --from Mga94Zone56+Harbour --to Mga94Zone56+Town";

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("IL", true)]
    [InlineData("Invert Level", true)]
    [InlineData("Lid RL", true)]
    [InlineData("US_IL", true)]
    [InlineData("IL2", true)]
    [InlineData("Cover Level (m)", true)]
    [InlineData("FFL", true)]
    [InlineData("Ground Elevation", true)]
    [InlineData("Sohlhöhe", true)]
    [InlineData("Depth", false)]
    [InlineData("Depth to invert", false)]
    [InlineData("Noise level", false)]
    [InlineData("Elevation gain", false)]
    [InlineData("Pole height", false)]
    [InlineData("RL accuracy", false)]
    public void Every_level_changes_with_the_datum_and_nothing_else_does(string heading, bool isLevel)
    {
        var result = Tool.Run(Raise, $"id,E,N,RL,{heading}\nA,334000,6252000,25,22\n").Succeeded();
        Assert.Equal($"id,easting,northing,RL,{heading}", result.Lines[0]);
        result.Numbers("A")[2..].Near(0, 26.25, isLevel ? 23.25 : 22);
    }

    [Theory]
    [InlineData("Cover Level")]
    [InlineData("IL")]
    public void A_pits_depth_stays_beside_its_levels(string heading)
    {
        var result = Tool.Run(Raise, $"id,E,N,{heading},Depth\nA,334000,6252000,25,3.2\n").Succeeded();
        Assert.Equal($"id,easting,northing,{heading},Depth", result.Lines[0]);
        result.Numbers("A")[2..].Near(0, 26.25, 3.2);
    }

    [Fact]
    public void A_lone_depth_that_becomes_a_level_is_a_warning() =>
        Tool.Run(Raise, "id,E,N,Depth\nA,334000,6252000,3\n")
            .Says("warning: 'Depth' is taken as a depth below Harbour")
            .Numbers("A")[2..]
            .Near(0, -1.75);

    [Theory]
    [InlineData("RL,Harbour,Harbour (m)")]
    [InlineData("RL,Harbour,Lid RL,Lid RL (Harbour)")]
    [InlineData("RL,IL (Harbour),IL")]
    public void Restated_headings_stay_apart(string headings)
    {
        var cells = string.Join(',', headings.Split(',').Select(_ => 20));
        var header = Tool.Run(Raise, $"id,E,N,{headings}\nA,334000,6252000,{cells}\n").Succeeded().Lines[0].Split(',');
        Assert.Equal(header.Distinct(), header);
        Assert.DoesNotContain(header, name => name.Contains("Harbour", StringComparison.Ordinal));
    }

    [Fact]
    public void A_top_of_kerb_is_reported() =>
        Tool.Run(Raise, "id,E,N,RL,Top of Kerb\nA,334000,6252000,25,25.1\n").Says("--column \"level=Top of Kerb\"");

    [Fact]
    public void A_doubtful_level_gets_a_notice_whose_advice_works()
    {
        const string Table =
            "id;E;N;RL;Floor level;Sill\nA;334000,5;6252000;25,5;22,5;3\nB;334000;6252000;25;;blocked\n";
        Tool.Run(Raise, Table).Says("--column \"level=Floor level\"");
        var result = Tool.Run($"{Raise} --column \"level=Floor level\" --column level=Sill", Table)
            .Succeeded()
            .Says("line 3: the Sill 'blocked'");
        Assert.EndsWith(";26,7500;23,7500;4,2500", result.Lines[1], StringComparison.Ordinal);
        Assert.EndsWith(";26,2500;;blocked", result.Lines[2], StringComparison.Ordinal);
        Tool.Run($"{Raise} --column level=Nothing", Table).Refused("no column 'Nothing'");
    }

    [Theory]
    [InlineData("--to Mga94Zone56+Town --heights keep", "RL")]
    [InlineData("--to Gda94Geocentric --heights keep", "Elevation")]
    public void Heights_that_cannot_be_kept_are_refused(string options, string heading) =>
        Tool.Run($"{Raise.Split(" --to")[0]} {options}", $"E,N,{heading}\n334000,6252000,25\n")
            .Refused("--heights keep contradicts");

    // PROJ gives the convergence at this point as 1.000035 degrees, by which true north lies east of the grid's.
    [Theory]
    [InlineData("Bearing", "90", "91.00003")]
    [InlineData("Bearing", "359.5", "0.50003")]
    [InlineData("Bearing", "90°00'00\"", "91°00'00.1\"")]
    [InlineData("Bearing (dd.mmss)", "45.3000", "46.30001")]
    [InlineData("Bearing (gon)", "100", "101.11115")]
    public void A_bearing_turns_and_keeps_its_notation(string heading, string cell, string expected) =>
        Assert.EndsWith(
            $";{expected}",
            Tool.Run(
                    $"transform --from Mga94Zone56 --to Gda94 --column \"bearing={heading}\"",
                    $"E;N;{heading}\n334000;6252000;{cell}\n"
                )
                .Succeeded()
                .Lines[1],
            StringComparison.Ordinal
        );

    [Theory]
    [InlineData("Mga2020Zone56", "Bearing")]
    [InlineData("Gda94", "True bearing")]
    public void A_bearing_that_stays_true_needs_no_notice(string to, string heading) =>
        Tool.Run($"transform --from Mga94Zone56 --to {to}", $"E,N,{heading}\n334000,6252000,90\n")
            .Succeeded()
            .SaysNothingOf("bearing");

    [SkippableTheory]
    [InlineData("shp", "shp")]
    [InlineData("gpkg", "gpkg")]
    [InlineData("geojson", "geojson")]
    [InlineData("parquet", "parquet")]
    [InlineData("shp", "gpkg")]
    [InlineData("gpkg", "geojson")]
    [InlineData("geojson", "shp")]
    [InlineData("parquet", "gpkg")]
    public void A_contours_whole_elevation_is_converted_on_request(string from, string to)
    {
        Gdal.Run(_folder.Path, "ogr2ogr", $"in.{from}", _folder.Write("made.geojson", Contours));
        var files = $"{_folder[$"in.{from}"]} -o {_folder[$"out.{to}"]}";
        Tool.Run($"{Raise} {files}").Refused("--column level=NAME");

        Tool.Run(
                $"{Raise.Replace("--to Mga94Zone56", "--to Gda94")} {files} --column level=elev --column bearing=strike"
            )
            .Succeeded();
        var features = Gdal.Read(_folder[$"out.{to}"]).Features;
        Assert.Equal(
            ["a", "21.25", "z"],
            [features[0].Attributes["name"], features[0].Attributes["ELEV"], features[0].Attributes["last"]]
        );
        Assert.Equal(91.50003, double.Parse(features[0].Attributes["strike"]), 0.00002);
        Assert.False(features[1].Attributes.ContainsKey("ELEV"));
    }

    [Fact]
    public void An_attribute_that_looks_like_a_level_and_stays_is_named() =>
        Tool.Run($"{Raise} {_folder.Write("a.geojson", Contours.Replace("6252000]", "6252000,20]"))}")
            .Succeeded()
            .Says("'ELEV' looks like a level", "--column \"level=ELEV\"");

    [Theory]
    [InlineData("xlsx")]
    [InlineData("parquet")]
    public void A_typed_table_has_its_levels_converted_too(string format)
    {
        using (var database = new DuckDB.NET.Data.DuckDBConnection("DataSource=:memory:"))
        {
            database.Open();
            using var command = database.CreateCommand();
            command.CommandText =
                $"COPY (SELECT 'A' id, 334000 E, 6252000 N, 25 RL, 22 IL) TO '{_folder["a.parquet"]}'";
            command.ExecuteNonQuery();
        }

        const string Same = "transform --from Mga94Zone56 --to Mga94Zone56";
        var input = format == "parquet" ? _folder["a.parquet"] : _folder["a.xlsx"];
        Tool.Run($"{Same} {_folder["a.parquet"]} -o {_folder["a.xlsx"]}").Succeeded();
        Tool.Run($"{Raise} {input} -o {_folder[$"b.{format}"]}").Succeeded();
        Tool.Run($"{Same} {_folder[$"b.{format}"]} -o {_folder["c.csv"]}").Succeeded();
        Assert.Equal("A,334000,6252000,26.25,23.25", File.ReadAllLines(_folder["c.csv"])[1]);
    }
}
