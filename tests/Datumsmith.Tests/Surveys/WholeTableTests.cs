using static Datumsmith.Tests.Books;

namespace Datumsmith.Tests.Surveys;

// The results are PROJ's, as in Marks.
public class WholeTableTests
{
    private const string Route = "transform --from Mga94Zone56 --to Mga2020Zone56";

    [Fact]
    public void Every_pair_of_coordinates_is_converted()
    {
        const string Pipes =
            "pipe,from_easting,from_northing,to_easting,to_northing,size\nL1,334368.634,6250948.345,334901.220,6251320.118,300\n";
        Tool.Run($"{Route} --all-pairs", Pipes)
            .Succeeded()
            .Numbers("L1")
            .Near(2e-4, 334369.1118, 6250949.7603, 334901.6979, 6251321.5332, 300);
        Tool.Run(Route, Pipes).Says("--all-pairs");
    }

    [Fact]
    public void A_pair_that_is_no_position_stays()
    {
        const string Pegs =
            "peg,design_easting,design_northing,mine_easting,mine_northing\nP,334368.634,6250948.345,1000.5,5000.5\n";
        Tool.Run($"{Route} --all-pairs", Pegs)
            .Says("'mine_easting' and 'mine_northing' stayed")
            .Numbers("P")
            .Near(2e-4, 334369.1118, 6250949.7603, 1000.5, 5000.5);
    }

    [Fact]
    public void Every_sheet_that_has_coordinates_is_converted()
    {
        using var folder = new TempFolder();
        static string Sheet(double east, double north) =>
            Header(1, "name", "easting", "northing") + Row(2, Text("A2", "P"), Number("B2", east), Number("C2", north));
        Write(
            folder["in.xlsx"],
            ("One", Sheet(334368.634, 6250948.345), null),
            ("Notes", Header(1, "read me"), null),
            ("Two", Sheet(334901.220, 6251320.118), null)
        );
        Tool.Run($"{Route} --all-sheets {folder["in.xlsx"]} -o {folder["out.xlsx"]}")
            .Succeeded()
            .Says("Notes", "2 points converted");
        Assert.Equal(334369.1118, double.Parse(Cells(folder["out.xlsx"], 1)["B2"].Value), 2e-4);
        Assert.Equal(334901.6979, double.Parse(Cells(folder["out.xlsx"], 3)["B2"].Value), 2e-4);
    }
}
