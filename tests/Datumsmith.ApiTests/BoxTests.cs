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
    public void On_request_a_box_beyond_the_range_gives_the_box_of_the_rest()
    {
        // Web tile 2/1/1 reaches from 90° west to Greenwich, and from the equator to 66.5° north.
        const double Side = 10018754.171394622;
        var route = Route.Between(3857, 27700);
        Assert.Throws<TransformException>(() => route.TransformBox(-Side, 0, 0, Side));

        var box = route.TransformBox(-Side, 0, 0, Side, partial: true);

        var random = new Random(4);
        var images = new List<(double East, double North)>();
        for (var i = 0; i < 200_000; i++)
        {
            var (x, y, z) = (random.Between(-Side, 0), random.Between(0, Side), 0.0);
            if (route.TryTransform(ref x, ref y, ref z) == PointStatus.Ok)
            {
                images.Add((x, y));
            }
        }

        Assert.InRange(images.Min(image => image.East) - box.West, 0, 100e3);
        Assert.InRange(images.Min(image => image.North) - box.South, 0, 100e3);
        Assert.InRange(box.East - images.Max(image => image.East), 0, 100e3);
        Assert.InRange(box.North - images.Max(image => image.North), 0, 100e3);
    }

    [Fact]
    public void The_part_of_a_box_that_is_on_the_globe_may_cross_180()
    {
        // A sphere seen from afar shows one half of itself.
        var view = ReferenceSystem.Parse("+proj=ortho +lon_0=170 +R=6371000");
        var route = Route.Between(view, new(view.Describe().Datum));

        var (west, south, east, north) = route.TransformBox(-1e7, -3185500, 1e7, 0, partial: true);

        Assert.Equal([80, -30, -100, 0], new[] { west, south, east, north }, (a, b) => Math.Abs(a - b) < 0.01);
        Assert.Throws<TransformException>(() => route.TransformBox(8e6, 0, 9e6, 1, partial: true));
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
