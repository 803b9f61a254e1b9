namespace Datumsmith.Tests.Runtime;

/// <summary>A value that no place has fails its own point, in every kind of call, and no other.</summary>
public class LimitTests
{
    [Theory]
    [InlineData("Wgs84", "WebMercator", -9999, 0, PointStatus.LongitudeOutOfRange)]
    [InlineData("Wgs84", "WebMercator", 1e30, 0, PointStatus.LongitudeOutOfRange)]
    [InlineData("Wgs84", "WebMercator", 151, -3.4e38, PointStatus.HeightOutOfRange)]
    [InlineData("Gda94", "Gda2020", 151, -9999999, PointStatus.HeightOutOfRange)]
    [InlineData("Gda94", "Gda94", 151, 3.4e38, PointStatus.HeightOutOfRange)]
    [InlineData("Gda94", "Gda94Geocentric", 511, 400_000_000, PointStatus.Ok)]
    [InlineData("Gda94", "Gda2020", -209, -700_000, PointStatus.Ok)]
    public void Alone_and_in_columns(string from, string to, double longitude, double height, PointStatus expected)
    {
        var route = Catalog.BuiltIn.FindRoute(from, to);
        var (first, second, third) = (-33.0, longitude, height);
        Assert.Equal(expected, route.TryTransform(ref first, ref second, ref third));

        var sound = route.Transform(-33, 151, 10);
        foreach (var count in new[] { 1, 3, 7, 37, 600 })
        {
            foreach (var place in new[] { 0, count / 2, count - 1 })
            {
                double[] Column(double usual, double odd) =>
                    [.. Enumerable.Range(0, count).Select(i => i == place ? odd : usual)];
                var (latitudes, longitudes, heights) = (Column(-33, -33), Column(151, longitude), Column(10, height));
                Assert.Equal(
                    expected == PointStatus.Ok ? 0 : 1,
                    route.Transform(latitudes, longitudes, heights).Failed
                );
                Assert.Equal(Column(sound.Second, second), longitudes);
            }
        }
    }

    [Fact]
    public void In_a_typed_batch_whose_source_stays_as_it_was()
    {
        foreach (var place in Enumerable.Range(0, 21))
        {
            Projected<Mga94Zone56>[] points =
            [
                .. Enumerable
                    .Range(0, 21)
                    .Select(i => new Projected<Mga94Zone56>(334000, 6252000, i == place ? -3.4e38 : 25)),
            ];
            var results = new Geographic<Gda94>[points.Length];
            var transform = Mga94Zone56.Projection.Inverse();

            Assert.Equal(1, transform.Apply(points, results).Failed);
            Assert.Equal(place, Array.FindIndex(results, result => double.IsNaN(result.LatitudeDegrees)));
            Assert.Equal(334000, points[place].Easting);
            Assert.Equal(
                PointStatus.HeightOutOfRange,
                Assert.Throws<TransformException>(() => transform.Apply(points[place])).Status
            );
        }
    }
}
