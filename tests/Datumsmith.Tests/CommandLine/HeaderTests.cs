namespace Datumsmith.Tests.CommandLine;

/// <summary>Whatever a header says is used or reported, and no cell is left stale in silence.</summary>
public class HeaderTests
{
    private const string Unchanged = "transform --from Wgs84 --to Wgs84";
    private const string ToMga2020 = "transform --from Mga94Zone56 --to Mga2020Zone56";

    [Theory]
    [InlineData("Latitude (S),Longitude (W)", "33.5,70.25")]
    [InlineData("Lat S,Lon W", "33 30,70 15")]
    [InlineData("South latitude,Longitude °W", "-33.5,-70.25")]
    [InlineData("Latitude (S),Longitude (E)", "33.5 S,70.25 W")]
    [InlineData("Latitude (N/S),Longitude (E/W)", "-33.5,-70.25")]
    [InlineData("lat (dd.mmss),lon (D.MS)", "-33.3,-70.15")]
    [InlineData("Lat (DD.MMSS S),Lon (DD.MMSS W)", "33.3,70.15")]
    [InlineData("lat (ddmm.mmmm),lon (dddmm.mmmm)", "3330.0S,07015.0W")]
    [InlineData("lat_ddmmss,lon_dddmmss", "-333000,-701500")]
    [InlineData("lat (gon),lon (grads)", "-37.2222222222,-78.0555555556")]
    [InlineData("lat_rad,lon_rad", "-0.58468529942,-1.22609379953")]
    [InlineData("pickup_latitude,pickup_longitude", "-33.5,-70.25")]
    [InlineData("STARTLATITUDE,STARTLONGITUDE", "-33.5,-70.25")]
    [InlineData("centroid_x,centroid_y", "-70.25,-33.5")]
    public void Angles_are_read_as_their_header_says(string header, string cells) =>
        Tool.Run(Unchanged, $"id,{header}\nA,{cells}\n").Succeeded().Numbers("A").Near(1e-9, -33.5, -70.25);

    [Theory]
    [InlineData("lat,Longitude (W)\n51,1.25\n51,-0.5", "both signs")]
    [InlineData("Lat (DMS),Lon (DMS)\n-33.3000,151.1000", "--angles packed")]
    public void A_header_that_its_values_leave_open_is_refused(string table, string words) =>
        Tool.Run(Unchanged, table).Refused(words);

    [Theory]
    [InlineData("E (links),N (links)", "'links'")]
    [InlineData("E (zone 55),N (zone 55)", "names zone 55")]
    [InlineData("E (EPSG:28355),N", "names epsg 28355")]
    [InlineData("E (ED50),N", "names Ed50")]
    [InlineData("Westing,N", "'Westing'")]
    public void A_qualifier_that_is_not_used_is_reported(string header, string words) =>
        Tool.Run(ToMga2020, $"{header}\n334000,6252000\n").Succeeded().Says(words);

    [Fact]
    public void A_plain_foot_is_the_grids_own()
    {
        var result = Tool.Run(
            "transform --from EPSG:2263 --to EPSG:2263",
            "id,Easting (ft),Northing (ft)\nA,988000,212000\n"
        );
        result.Succeeded().Numbers("A").Near(0.0001, 988000, 212000);
    }

    [Fact]
    public void Of_two_prefixed_pairs_one_is_converted_and_the_other_is_named_and_can_be_picked()
    {
        const string Trips = "id,pickup_lat,pickup_lon,dropoff_lat,dropoff_lon\nA,-33.5,151.166666667,1,2\n";
        var first = Tool.Run("transform --from Gda94 --to Mga94Zone56", Trips)
            .Succeeded()
            .Says("'dropoff_lat' and 'dropoff_lon'");
        Assert.Equal("id,pickup_easting,pickup_northing,dropoff_lat,dropoff_lon", first.Lines[0]);
        first.Numbers("A").Near(0.001, 329698.700, 6291776.648, 1, 2);

        var second = Tool.Run($"{Unchanged} --column latitude=dropoff_lat", Trips).Succeeded();
        Assert.Equal("id,pickup_lat,pickup_lon,dropoff_latitude,dropoff_longitude", second.Lines[0]);
    }

    [Theory]
    [InlineData("Utm", "zone", "56H")]
    [InlineData("Utm", "zone", "Zone 56 south")]
    [InlineData("Utm", "zone_number,zone_letter", "56,H")]
    [InlineData("Mga94", "zone", "56H")]
    public void A_zone_may_have_a_band(string family, string header, string cells) =>
        Tool.Run($"transform --from {family} --to Wgs84", $"id,{header},E,N\nA,{cells},329698.700,6291776.648\n")
            .Succeeded()
            .Numbers("A")
            .Near(1e-8, -33.5, 151.166666667);

    [Fact]
    public void Other_bands_show_what_s_is_and_a_wrong_band_fails()
    {
        var result = Tool.Run(
            "transform --from Utm --to Wgs84",
            "id,zone,E,N\nLA,11S,385000,3768000\nB,11U,385000,3768000\n"
        );
        result.Says("line 3", "band U", "--zone-letters hemisphere").Numbers("LA").Near(1e-6, 34.046392, -118.245933);
    }

    [Fact]
    public void A_zone_column_is_rewritten_only_where_it_is_about_the_grid()
    {
        Assert.StartsWith(
            "33N,",
            Tool.Run("transform --from EPSG:25832 --to EPSG:25833", "zone,E,N\n32,700000,5700000").Lines[1],
            StringComparison.Ordinal
        );
        Assert.StartsWith(
            "R2,",
            Tool.Run("transform --from Mga94Zone55 --to Mga94Zone56", "zone,E,N\nR2,770000,6100000").Lines[1],
            StringComparison.Ordinal
        );
        Tool.Run("transform --from Mga94Zone55 --to EPSG:3577", "zone,E,N\n55,770000,6100000")
            .Says("'zone' stays as it is");
    }

    [Fact]
    public void A_kept_layout_keeps_the_headings_that_stay_true()
    {
        var result = Tool.Run($"{ToMga2020} --keep-layout", "Pt,North,MGA94 East,Z (ft)\nA,6252000,334000,82.021\n")
            .Succeeded();
        Assert.Equal("Pt,North,easting,Z (ft)", result.Lines[0]);
        result.Numbers("A").Near(0.003, 6252001.415, 334000.478, 24.905 / 0.3048);
        Tool.Run("transform --from Mga94Zone56 --to Mga2020 --columns PNE", "1,6252000,334000")
            .Refused("no column for the zone");
    }

    [Fact]
    public void A_quote_that_swallows_rows_is_reported_and_a_cell_of_two_lines_is_not()
    {
        Tool.Run(Unchanged, "lat,lon,note\n33 30 S,70 15 W,\"\n33 31 S,70 16 W,\"\n")
            .Says("warning: standard input, line 2", "not converted");
        Tool.Run(Unchanged, "lat,lon,note\n-33.5,-70.25,\"Gate 1,\nthen left, 200 m\"\n")
            .Succeeded()
            .SaysNothingOf("warning");
    }
}
