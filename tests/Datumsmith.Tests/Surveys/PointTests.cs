using Datumsmith.Files;

namespace Datumsmith.Tests.Surveys;

// The expected numbers are those of PROJ's cs2cs for 33.86 S, 151.2 E.
public class PointTests
{
    [Theory]
    [InlineData("33°51'36\"S 151°12'00\"E")]
    [InlineData("151°12'00\"E 33°51'36\"S")]
    [InlineData("S 33 51 36 E 151 12 00")]
    [InlineData("33°51.6'S, 151°12'E")]
    [InlineData("-33:51:36 151:12:00")]
    [InlineData("-33.86,151.2")]
    [InlineData("151.2 -33.86")]
    public void A_point_is_read_in_any_notation(string text)
    {
        var result = PointConversion.Run(ConversionRequest.OfPoint(text, "Mga2020Zone56") with { From = "Gda2020" });
        result.Values.Select(value => value.Number.Value).ToArray().Near(1e-4, 333491.2299, 6251909.2062);
    }

    [Theory]
    [InlineData("333,491.2299 6,251,909.2062")]
    [InlineData("333491,2299 6251909,2062")]
    [InlineData("N 6251909.2062 E 333491.2299")]
    [InlineData("56 333491.2299 6251909.2062")]
    public void So_is_a_point_on_a_grid(string text)
    {
        var result = PointConversion.Run(ConversionRequest.OfPoint(text, "Gda2020") with { From = "Mga2020Zone56" });
        result
            .Values.Where(value => value.Name != "zone")
            .Select(value => value.Number.Value)
            .ToArray()
            .Near(1e-9, -33.86, 151.2);
    }

    [Fact]
    public void A_point_is_not_told_to_add_a_column() =>
        Tool.Run("transform --from Itrf2014 --to Gda2020 --point -33.86,151.2")
            .SaysNothingOf("column")
            .Refused("--epoch");

    [Fact]
    public void The_answer_has_the_result_its_accuracy_and_its_route()
    {
        var lines = Tool.Run("transform --from Gda94 --to Mga2020 --point -33.86,151.2").Succeeded().Lines;
        Assert.Contains("zone      56", lines);
        Assert.Contains("accuracy  0.01 m", lines);
        Assert.Contains("route     Gda94ToGda2020 (EPSG:8048), then Mga2020Zone56", lines);
    }

    [Fact]
    public void A_point_that_is_refused_stops_no_other()
    {
        var outcome = Tool.Run("transform --from Gda94 --to Mga94Zone56 --point junk --point -33.86,151.2")
            .Says("'junk' is not a point in Gda94");
        Assert.Equal(1, outcome.Status);
        Assert.Contains("333491.2299 m", outcome.Output);
    }

    [Fact]
    public void A_point_takes_no_file() =>
        Tool.Run("transform --from Gda94 --to Gda2020 --point 1,2 marks.csv").Refused("takes no file");

    [Theory]
    [InlineData("151.2,-33.86", "longitude, then latitude")]
    [InlineData("-33.86,151.2", "latitude, then longitude")]
    public void Bare_numbers_are_taken_in_the_only_order_that_fits(string input, string order) =>
        Assert.Contains(
            "333491.2299,6251909.2062",
            Tool.Run("transform --from Gda94 --to Mga94Zone56", input).Succeeded().Says(order).Output
        );

    [Fact]
    public void Bare_numbers_that_fit_either_way_are_refused() =>
        Tool.Run("transform --from Wgs84 --to WebMercator", "10.5,51.2")
            .Refused("in either order", "--columns longitude,latitude");
}
