namespace Datumsmith.Tests.Faults;

/// <summary>Tables that were once refused or misread. The right values are PROJ's, to 1 mm.</summary>
public class TableFaultTests
{
    private const string ToMga2020 = "--from Mga94Zone56 --to Mga2020Zone56";
    private const double Easting = 334000.478;
    private const double Northing = 6252001.415;

    private static readonly string Files = Path.Combine(Places.Root, "tests/Datumsmith.Tests/Faults/tables");

    [Fact]
    public void A_height_on_a_named_datum_keeps_its_text_and_its_header()
    {
        var result = Transform("ahd-height.csv", "--from Amg66Zone56 --to Mga2020Zone56").SaysNothingOf("--heights");
        Assert.Equal("Name,easting,northing,AHD Height", result.Lines[0]);
        Assert.EndsWith(",25.000", result.Lines[1], StringComparison.Ordinal);
    }

    [Fact]
    public void A_bare_height_moves_and_the_note_says_how_far() =>
        Transform("pnezd.csv", $"{ToMga2020} --columns P,N,E,Z,D")
            .Says("0.095 m", "--heights keep")
            .Numbers("1")
            .Near(0.001, Easting, Northing, 24.905);

    [Fact]
    public void A_collectors_file_keeps_its_layout()
    {
        var result = Transform("pnezd.csv", $"{ToMga2020} --columns PNEZD --heights keep");
        Assert.EndsWith(",25.000,PEG", Assert.Single(result.Lines), StringComparison.Ordinal);
        result.Numbers("1").Near(0.001, Northing, Easting, 25);
    }

    [Fact]
    public void A_collectors_descriptions_stay_whole()
    {
        var result = Transform("penzd.txt", $"{ToMga2020} --columns PENZD --heights keep");
        Assert.Equal(
            ["25.000 TOP OF KERB", "25.100 TREE 0.3, 8m spread", "25.200 PEG", "25.200"],
            result.Lines.Select(line => line.Split(' ', 4)[3])
        );
        result.Numbers("1", ' ').Near(0.001, Easting, Northing, 25);
    }

    [SkippableFact]
    public void An_abbreviated_ellipsoidal_height_reaches_its_vertical_datum()
    {
        var options =
            $"--from Gda94 --to Mga94Zone56+Ahd --via Gda94ToAhdAusGeoid98 --surfaces {Outside.Data("surfaces")}";
        Assert.Equal(24.176, Transform("ellip-height.csv", options).Numbers("A")[2], 0.001);
    }

    [Theory]
    [InlineData(ToMga2020)]
    [InlineData("--from Mga94Zone56+Ahd --to Mga2020Zone56+Ahd")]
    public void Each_of_a_receivers_heights_is_treated_as_its_kind(string options)
    {
        var result = Transform("receiver.csv", options).Says("'Longitude' and 'Latitude'", "old datum");
        result.Numbers("1").Near(0.001, Easting, Northing, 25, 151.2056, -33.8585, 47.405, 0.01, 0.01, 0.02, 1.8);
        Assert.Contains(",25.000,", result.Lines[1], StringComparison.Ordinal);
        Assert.Contains(
            "Elevation,Description,Longitude,Latitude,Ellipsoidal height,",
            result.Lines[0],
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData("packed-header.csv", "--from Gda94 --to Mga94Zone56", 329698.700, 6291776.648)]
    [InlineData("west.csv", "--from Etrs89 --to EPSG:25830", 620802.167, 5734682.083)]
    public void A_headers_qualifiers_are_used(string file, string options, double easting, double northing) =>
        Transform(file, options).Numbers("A").Near(0.001, easting, northing);

    [Fact]
    public void An_s_that_could_be_a_band_is_remarked_on_and_the_advice_works()
    {
        Transform("band-s.csv", "--from Utm --to Wgs84").Says("read as south", "--zone-letters band");
        Transform("band-s.csv", "--from Utm --to Wgs84 --zone-letters band")
            .SaysNothingOf("south")
            .Numbers("LA")
            .Near(1e-6, 34.046392, -118.245933);
    }

    [Fact]
    public void A_zone_column_follows_the_points() =>
        Transform("stale-zone.csv", "--from Mga94Zone55 --to Mga94Zone56")
            .Numbers("A")
            .Near(0.001, 56, 223786.281, 6099812.254);

    [Fact]
    public void A_ditto_mark_swallows_no_row()
    {
        var result = Transform("ditto.csv", $"{ToMga2020} --columns P,N,E,Z,D --heights keep").Says("4 points");
        result.Numbers("3").Near(0.001, Easting + 20, Northing + 20, 25.2);
    }

    [Fact]
    public void A_missing_height_does_not_cost_the_position()
    {
        var result = Transform("null-height.csv", ToMga2020);
        result.Numbers("A").Near(0.001, Easting, Northing);
        Assert.EndsWith(",NULL", result.Lines[1], StringComparison.Ordinal);
    }

    [Fact]
    public void Well_known_text_moves_with_its_row()
    {
        var cells = Transform("wkt-and-xy.csv", ToMga2020).Lines[1].Split(',');
        Array.ConvertAll(cells[2..], double.Parse).Near(0.001, Easting, Northing);
        Array.ConvertAll(cells[1].Split('(', ')')[1].Split(' '), double.Parse).Near(0.001, Easting, Northing);
    }

    private static Outcome Transform(string file, string options) =>
        Tool.Run($"transform {options} {Path.Combine(Files, file)}").Succeeded();
}
