namespace Datumsmith.Tests.Uncertainty;

/// <summary>EPSG states 1 m for this shift, which is 0.7071 m on each axis.</summary>
public sealed class UncertaintyColumnTests : IDisposable
{
    private const string Shift = "transform --from Agd84 --to Gda94 --via EPSG:1280 --uncertainty";
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Points_without_deviations_are_taken_as_exact_and_the_run_says_so()
    {
        var result = Tool.Run(Shift, "name,lat,lon,h,code\nA,-30,140,10,x\nB,-30,140,,y\n").Says("taken as exact");
        Assert.EndsWith(",code,sd_e,sd_n,sd_h", result.Lines[0], StringComparison.Ordinal);
        Assert.EndsWith(",x,0.7071,0.7071,1.0000", result.Lines[1], StringComparison.Ordinal);
        Assert.EndsWith(",y,0.7071,0.7071,", result.Lines[2], StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("sd_e,sd_n,sd_h", "1,2,3", "sd_e,sd_n,sd_h", "1.2247,2.1213,3.1623")]
    [InlineData("sd_n (mm),sd_e (mm),sd_h (mm)", "2000,1000,3000", "sd_n,sd_e,sd_h", "2.1213,1.2247,3.1623")]
    [InlineData("sd_e,sd_n", "1,2", "sd_e,sd_n,sd_h", "1.2247,2.1213,")]
    [InlineData("sd_e,sd_n,sd_h", ",2,3", "sd_e,sd_n,sd_h", ",,3.1623")]
    [InlineData("sigma", "1", "sigma,sd_e,sd_n,sd_h", "1,1.2247,1.2247,1.4142")]
    public void A_tables_own_deviations_are_carried_through(
        string header,
        string cells,
        string newHeader,
        string newCells
    )
    {
        var result = Tool.Run(Shift, $"name,lat,lon,h,{header}\nA,-30,140,10,{cells}\n").Succeeded();
        Assert.Equal([newHeader, newCells], result.Lines.Select(line => line.Split(',', 5)[4]));
    }

    [Fact]
    public void A_bad_deviation_fails_its_row_alone()
    {
        var result = Tool.Run(Shift, "name,lat,lon,sigma\nA,-30,140,-1\nB,-30,140,wide\nC,-30,140,0\n")
            .Says("line 2", "negative", "line 3", "'wide'");
        Assert.Equal(1, result.Status);
        result.Numbers("C")[^2..].Near(0.0001, 0.7071, 0.7071);
    }

    [Fact]
    public void A_workbook_gets_the_columns_as_numbers()
    {
        var book = Books.Write(
            _folder["in.xlsx"],
            (
                "Marks",
                Books.Header(1, "lat", "lon") + Books.Row(2, Books.Number("A2", -30), Books.Number("B2", 140)),
                null
            )
        );
        Tool.Run($"{Shift} {book} -o {_folder["out.xlsx"]}").Succeeded();
        Books.AssertValid(_folder["out.xlsx"]);
        var cells = Books.Cells(_folder["out.xlsx"]);
        Assert.Equal("sd_n", cells["D1"].Value);
        Assert.Equal(0.7071, cells["D2"].Number, 0.0001);
    }

    [Fact]
    public void A_table_that_becomes_features_has_them_as_attributes()
    {
        var table = _folder.Write("in.csv", "name,lat,lon\nA,-30,140\n");
        Tool.Run($"{Shift} {table} -o {_folder["out.geojson"]}").Succeeded();
        var feature = System.Text.Json.Nodes.JsonNode.Parse(File.ReadAllText(_folder["out.geojson"]))["features"][0];
        Assert.Equal(0.7071, (double)feature["properties"]["sd_e"], 0.0001);
    }

    [Fact]
    public void Shapes_have_no_place_for_them() =>
        Tool.Run(
                $"{Shift} {_folder.Write("in.geojson", """{"type":"LineString","coordinates":[[140,-30],[141,-30]]}""")}"
            )
            .Refused("--uncertainty", "has shapes");
}
