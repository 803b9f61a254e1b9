namespace Datumsmith.ApiTests;

public class BoxTests
{
    [SkippableTheory]
    [InlineData("EPSG:4283", "EPSG:28352", 126, -35, 133, -10)]
    [InlineData("EPSG:28352", "EPSG:4283", 200e3, 6100e3, 900e3, 8900e3)]
    [InlineData("EPSG:4326", "EPSG:3832", 170, -50, -170, -30)]
    [InlineData("EPSG:4326", "EPSG:3031", -180, -90, 180, -60)]
    [InlineData("EPSG:4326", "EPSG:3413", 10, 60, 200, 85)]
    public void A_box_is_as_large_as_its_edges_in_PROJ(
        string from,
        string to,
        double west,
        double south,
        double east,
        double north
    )
    {
        Outside.NeedProj();
        const int Steps = 50_000;
        var route = Catalog.BuiltIn.FindRoute(from, to);
        var width = east < west ? east + 360 - west : east - west;
        var edge = Enumerable
            .Range(0, Steps + 1)
            .Select(step => (X: west + (width * step / Steps), Y: double.Lerp(south, north, (double)step / Steps)))
            .SelectMany(along => new[] { (along.X, south), (along.X, north), (west, along.Y), (east, along.Y) })
            .ToList();
        double[] x = [.. edge.Select(place => place.Item1)],
            y = [.. edge.Select(place => place.Item2)];

        // PROJ has latitude first for these codes.
        (x, y) = route.From.IsGeographic ? (y, x) : (x, y);
        using Proj source = Proj.Create(from),
            target = Proj.Create(to),
            operation = source.To(target);
        operation.Transform(x, y, new double[x.Length]);
        (x, y) = route.To.IsGeographic ? (y, x) : (x, y);

        var box = route.TransformBox(west, south, east, north);
        var tolerance = route.To.IsGeographic ? 1e-8 : 0.01;
        Assert.Equal(
            [x.Min(), y.Min(), x.Max(), y.Max()],
            [box.West, box.South, box.East, box.North],
            (a, b) => Math.Abs(a - b) <= tolerance
        );
    }

    [Fact]
    public void A_box_across_180_has_a_greater_west_than_east()
    {
        var box = UtmZone60S.Unprojection.ApplyToBox(new(700e3, 8000e3, 900e3, 8200e3));
        Assert.InRange(box.West, 178, 179);
        Assert.InRange(box.East, -180, -179);
    }

    [Theory]
    [InlineData("EPSG:3413", 1)]
    [InlineData("EPSG:3031", -1)]
    public void A_box_over_a_pole_reaches_it_and_has_every_longitude(string grid, int sign)
    {
        var route = Catalog.BuiltIn.FindRoute(grid, "Wgs84");
        var furthest = route.Transform(-3e5, 7e5).First;
        var (west, south, east, north) = route.TransformBox(-3e5, -1e5, 2e5, 7e5);

        Assert.Equal((-180, 180), (west, east));
        Assert.Equal(90 * sign, sign > 0 ? north : south);
        Assert.Equal(furthest, sign > 0 ? south : north, 1e-9);
    }

    [Fact]
    public void A_box_that_a_projection_tears_spans_the_map()
    {
        var box = WebMercator.Projection.ApplyToBox(new(170, -20, -171, -10));
        Assert.Equal(-Math.PI * 6378137, box.West, 0.001);
        Assert.Equal(Math.PI * 6378137, box.East, 0.001);
    }

    [Fact]
    public void A_box_that_cannot_be_computed_whole_is_refused()
    {
        Assert.Throws<TransformException>(() => WebMercator.Projection.ApplyToBox(new(-180, -90, 180, 90)));
        Assert.Throws<ArgumentException>(() => WebMercator.Projection.ApplyToBox(new(0, 10, 10, 0)));
    }
}
