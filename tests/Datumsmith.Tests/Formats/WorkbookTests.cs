using static Datumsmith.Tests.Books;

namespace Datumsmith.Tests.Formats;

/// <summary>The point is Flinders Peak, whose coordinates are in the GDA Technical Manual.</summary>
public sealed class WorkbookTests : IDisposable
{
    private const string ToGrid = "--from Gda94 --to Mga94Zone55";
    private const double Latitude = -(37 + (57 / 60.0) + (3.7203 / 3600));
    private const double Longitude = 144 + (25 / 60.0) + (29.5244 / 3600);
    private const double Easting = 273741.297;
    private const double Northing = 5796489.777;

    private readonly TempFolder _folder = new();

    private string Output => _folder["out.xlsx"];

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Only_the_coordinates_and_their_headings_change()
    {
        var marks =
            Header(1, "Control survey of the site")
            + Header(3, "Name", "Latitude", "Longitude", "RL", "Date", "Note")
            + Row(4, Text("A4", "007"), Point(4), Number("D4", 25), Number("E4", 43832, DateStyle), Text("F4", "=1+1"));
        Transform(("About", Row(1, Formula("A1", "2*3", 6)), null), ("Marks", marks, null)).Says("1 point converted");

        var cells = Cells(Output, sheet: 2);
        AssertConverted(cells, row: 4);
        Assert.Equal(["northing", "easting", "RL"], Values(cells, "B3", "C3", "D3"));
        Assert.Equal(["007", "25", "43832", "=1+1"], Values(cells, "A4", "D4", "E4", "F4"));
        Assert.Equal((null, 1u), (cells["F4"].Formula, cells["E4"].Style));
        Assert.Equal(Part(_folder["in.xlsx"], "sheet1.xml"), Part(Output, "sheet1.xml"));
        AssertValid(Output);
    }

    [Fact]
    public void Formulas_stay_and_lose_only_the_results_that_are_stale()
    {
        var marks =
            Header(1, "Name", "Latitude", "Longitude", "Twice", "Count")
            + Row(2, Number("A2", 1), Point(2), Formula("D2", "B2*2", -75), Formula("E2", "A2+1", 2))
            + Row(3, Text("A3", "Mean"), Formula("B3", "AVERAGE(B2:B2)", Latitude));
        var sums = Row(1, Formula("A1", "'My marks'!D2+1", -74), Formula("B1", "'My marks'!E2&amp;\"B2\"", 2));
        Transform(("My marks", marks, null), ("Sums", sums, null)).Says("1 point converted.", "3 of the formulas");

        var cells = Cells(Output);
        Assert.Equal([new(null, "B2*2", 0), new("2", "A2+1", 0)], new[] { cells["D2"], cells["E2"] });
        Assert.Equal("AVERAGE(B2:B2)", cells["B3"].Formula);
        Assert.Equal([null, "2"], Values(Cells(Output, sheet: 2), "A1", "B1"));
        Assert.Contains("fullCalcOnLoad=\"1\"", Part(Output, "/workbook.xml"), StringComparison.Ordinal);
    }

    [Fact]
    public void A_formula_that_a_coordinate_shared_is_handed_to_the_cells_that_keep_it()
    {
        const string Shared = """t="shared" si="0" """;
        var marks =
            Header(1, "Name", "Latitude", "Longitude", "Other")
            + Row(
                2,
                Number("B2", Latitude),
                Formula("C2", "F2+$G$1+LOG10(F:F)&amp;\"A1\"", Longitude, Shared + """ref="C2:D2" """),
                Formula("D2", "", 5, Shared)
            );
        Transform(("Marks", marks, null)).Says("1 of the cells of coordinates had formulas");
        AssertConverted(Cells(Output), row: 2);
        Assert.Equal("G2+$G$1+LOG10(G:G)&\"A1\"", Cells(Output)["D2"].Formula);
    }

    [Fact]
    public void A_formatted_table_and_its_references_follow_the_new_headings()
    {
        const string Table = """
            id="1" name="Marks" displayName="Marks" ref="A1:C2"><tableColumns count="3"><tableColumn id="1" name="Name"/>
            <tableColumn id="2" name="Lat [deg]"/><tableColumn id="3" name="Lon"/></tableColumns>
            """;
        var sums = Row(1, Formula("A1", "MAX(Marks[Lat '[deg']],Marks[[#This Row],[Lon]],Other[Lon])", 1));
        Transform(("Marks", Header(1, "Name", "Lat [deg]", "Lon") + Row(2, Point(2)), Table), ("Sums", sums, null));
        Assert.Equal("MAX(Marks[northing],Marks[[#This Row],[easting]],Other[Lon])", Cells(Output, 2)["A1"].Formula);
        Assert.Contains("name=\"northing\"", Part(Output, "table1.xml"), StringComparison.Ordinal);
        AssertValid(Output);
    }

    [Fact]
    public void Angles_may_be_text_or_be_formatted_as_hours()
    {
        var row = Row(2, Text("B2", "37°57'03.7203\"S"), Number("C2", Longitude / 24, Books.AngleStyle));
        Transform(("Marks", Header(1, "Name", "Latitude", "Longitude") + row, null));
        AssertConverted(Cells(Output), row: 2);
    }

    [Fact]
    public void The_first_sheet_with_coordinates_is_taken_unless_another_is_picked()
    {
        var marks = Header(1, "Name", "Latitude", "Longitude") + Row(2, Point(2));
        Transform(("Old", marks, null), ("New", marks, null)).Says("only the sheet Old", "--sheet picks one: New");
        Assert.Equal(Latitude, Cells(Output, sheet: 2)["B2"].Number);

        Run($"{ToGrid} --sheet new").Succeeded();
        AssertConverted(Cells(Output, sheet: 2), row: 2);
        Run($"{ToGrid} --sheet Newer").Refused("no sheet 'Newer'", "Old, New");
    }

    [Fact]
    public void A_zone_gets_a_column_of_its_own_and_overwrites_nothing()
    {
        var header = Header(1, "Name", "Latitude", "Longitude");
        Write(_folder["in.xlsx"], ("Marks", header + Row(2, Point(2)), null));
        Run("--from Gda94 --to Mga94").Succeeded();
        Assert.Equal(["zone", "55"], Values(Cells(Output), "D1", "D2"));

        Write(_folder["in.xlsx"], ("Marks", header + Row(2, Point(2), Text("D2", "a remark")), null));
        Run("--from Gda94 --to Mga94").Refused("D2 is in use");
    }

    [Fact]
    public void A_row_that_fails_is_named_and_keeps_no_old_coordinate()
    {
        var broken = Row(7, """<c r="B7" t="e"><v>#N/A</v></c>""", Number("C7", Longitude));
        Write(_folder["in.xlsx"], ("Marks", Header(1, "Name", "Lat", "Lon") + Row(2, Point(2)) + broken, null));
        Assert.Equal(1, Run(ToGrid).Says("Marks in", "row 7: the latitude '#N/A'").Status);
        Assert.Equal([null, null], Values(Cells(Output), "B7", "C7"));
    }

    [SkippableFact]
    public void Text_that_becomes_a_workbook_stays_text()
    {
        var table = _folder.Write("a.csv", $"id,lat,lon,note\n007,{Latitude},{Longitude},=1+1\n");
        Tool.Run($"transform {ToGrid} {table} -o {Output}").Succeeded();
        var row = Assert.Single(Gdal.Read(Output).Features).Attributes;
        Assert.Equal(("007", "=1+1"), (row["id"], row["note"]));
        Assert.Equal(Easting, double.Parse(row["easting"]), 0.001);
        Assert.DoesNotContain("<f", Part(Output, "sheet1.xml"), StringComparison.Ordinal);
    }

    [Fact]
    public void A_sheet_that_becomes_a_table_has_dates_for_its_dates()
    {
        var marks = Header(1, "Date", "Lat", "Lon") + Row(2, Number("A2", 43832, DateStyle), Point(2));
        var input = Write(_folder["in.xlsx"], ("Marks", marks, null));
        Tool.Run($"transform {ToGrid} {input} -o {_folder["a.csv"]}").Succeeded();
        Assert.StartsWith("2020-01-02,273741.29", File.ReadAllLines(_folder["a.csv"])[1], StringComparison.Ordinal);
    }

    private static string Point(int row) => Number($"B{row}", Latitude) + Number($"C{row}", Longitude);

    private static IEnumerable<string> Values(Dictionary<string, BookCell> cells, params string[] addresses) =>
        addresses.Select(address => cells[address].Value);

    private static void AssertConverted(Dictionary<string, BookCell> cells, int row) =>
        new[] { cells[$"B{row}"].Number, cells[$"C{row}"].Number }.Near(0.001, Northing, Easting);

    private Outcome Run(string options) => Tool.Run($"transform {options} {_folder["in.xlsx"]} -o {Output}");

    private Outcome Transform(params (string Name, string Rows, string Table)[] sheets)
    {
        Write(_folder["in.xlsx"], sheets);
        return Run(ToGrid).Succeeded();
    }
}
