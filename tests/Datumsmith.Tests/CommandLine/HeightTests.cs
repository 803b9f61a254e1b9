namespace Datumsmith.Tests.CommandLine;

/// <summary>
/// A height is treated as its kind. By PROJ, an ellipsoidal 25 m at this point is 24.905 m on GDA2020.
/// </summary>
public class HeightTests
{
    private const string Horizontal = "--from Mga94Zone56 --to Mga2020Zone56";

    [Theory]
    [InlineData("RL")]
    [InlineData("Elevation (ft)")]
    [InlineData("Level")]
    [InlineData("Orthometric Height")]
    [InlineData("Height above MSL")]
    [InlineData("H (AHD)")]
    [InlineData("mAHD")]
    [InlineData("z_navd88")]
    [InlineData("Height (NAVD 88)")]
    [InlineData("Height [EGM2008]")]
    [InlineData("Depth")]
    public void A_levelled_height_is_left_alone(string heading)
    {
        var result = Run(Horizontal, heading, "25.00").Succeeded().SaysNothingOf("--heights");
        Assert.Equal($"id,easting,northing,{heading}", result.Lines[0]);
        Assert.EndsWith(",25.00", result.Lines[1], StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("", "z", "25", true)]
    [InlineData("", "Height (ft)", "82.021", true)]
    [InlineData("--heights ellipsoidal", "h", "25", false)]
    [InlineData("", "HAE", "25", false)]
    [InlineData("--heights keep", "Ellipsoid Ht", "25", false)]
    [InlineData("--column height=Elevation --heights ellipsoidal", "Elevation", "25", false)]
    public void An_ellipsoidal_height_moves_with_a_note_if_that_was_assumed(
        string options,
        string heading,
        string value,
        bool isAssumed
    )
    {
        var result = Run($"{Horizontal} {options}", heading, value).Succeeded();
        Assert.Equal(24.905, result.Numbers("A")[2], 0.001);
        Assert.Equal(isAssumed, result.Error.Contains("use --heights keep", StringComparison.Ordinal));
    }

    [Fact]
    public void A_bare_height_that_does_not_move_needs_no_note() =>
        Run("--from Mga94Zone56 --to Gda94", "z", "25").Succeeded().SaysNothingOf("--heights");

    [Theory]
    [InlineData("+5703", "+6360", "Elevation", "304.8006", "Elevation_usft", 1000)]
    [InlineData("+6360", "+5703", "Elevation (ft)", "1000", "Elevation", 304.8006)]
    [InlineData("+6360", "+5703", "Elevation (m)", "25", "Elevation (m)", 25)]
    [InlineData("+5715", "+5714", "Depth (fathoms)", "10", "level", -18.288)]
    [InlineData("+5714", "+5715", "RL", "-12", "depth", 12)]
    [InlineData("+5703", "+6360", "Depth (m)", "304.8006", "level_usft", -1000)]
    [InlineData("", "+6360", "NAVD88", "304.8006", "level_usft", 1000)]
    public void Feet_and_depths_are_honoured(
        string from,
        string to,
        string heading,
        string value,
        string newHeading,
        double expected
    )
    {
        var result = Run($"--from Mga94Zone56{from} --to Mga94Zone56{to}", heading, value).Succeeded();
        Assert.Equal($"id,easting,northing,{newHeading}", result.Lines[0]);
        Assert.Equal(expected, result.Numbers("A")[2], 0.0001);
    }

    [Theory]
    [InlineData("--to Mga94Zone56+Ahd", "remark", "25", "has none")]
    [InlineData("--to Mga94Zone56+Ahd", "Elevation", "25", "needs to know its datum")]
    [InlineData("--to Gda94Geocentric", "RL", "25", "needs to know its datum")]
    [InlineData("--to Gda2020", "height,alt", "25,26", "--column \"height=height\"")]
    [InlineData("--to Gda2020 --column height=Nothing", "z", "25", "'Nothing'")]
    [InlineData("--to Gda2020 --column latitude=z", "z", "25", "no role")]
    public void A_change_that_lacks_its_heights_is_refused(
        string options,
        string heading,
        string value,
        string words
    ) => Run($"--from Mga94Zone56 {options}", heading, value).Refused(words);

    [Fact]
    public void A_column_is_picked_by_its_header_and_the_other_is_named()
    {
        var result = Run($"{Horizontal} --column height=alt", "height,alt", "7,25").Succeeded().Says("'height' stayed");
        result.Numbers("A")[2..].Near(0.001, 7, 24.905);
    }

    [Theory]
    [InlineData("n/a")]
    [InlineData("#N/A")]
    [InlineData("-")]
    [InlineData("NaN")]
    [InlineData("-9999")]
    public void A_missing_height_stays_as_it_is_written(string value)
    {
        var result = Run(Horizontal, "z", value).Succeeded();
        result.Numbers("A")[..2].Near(0.001, 334000.478, 6252001.415);
        Assert.EndsWith($",{value}", result.Lines[1], StringComparison.Ordinal);
    }

    private static Outcome Run(string options, string heading, string value) =>
        Tool.Run($"transform {options}", $"id,E,N,{heading}\nA,334000,6252000,{value}\n");
}
