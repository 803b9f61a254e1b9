using System.Text;
using Datumsmith.GroundMotion;
using Datumsmith.Lanes;
using Datumsmith.MotionTool;
using Xunit.Abstractions;

namespace Datumsmith.Tests.Time;

/// <summary>The built-in model of motion, and the tool that computes it.</summary>
public class ModelTests(ITestOutputHelper output)
{
    private static readonly string Committed = Path.Combine(Places.Root, "definitions/motion/model.txt");

    [SkippableFact]
    [Trait(Stage.Key, Stage.Release)]
    public void It_predicts_stations_that_it_has_not_seen_and_knows_how_well()
    {
        var result = MotionWriter.Validation(Outside.Data("motion"));
        output.WriteLine($"{result}");
        Assert.InRange(result.MedianMiss, 0, 1);
        Assert.InRange(result.MissOfNineInTen, 0, 5);
        Assert.InRange(result.MedianDeviation, 0, 2);
        Assert.InRange(result.ShareInsideEllipse, 0.90, 0.98);
        Assert.InRange(result.ShareInsideVertically, 0.90, 0.98);
    }

    /// <summary>Another processor may round a correction the other way, so the two are compared as values.</summary>
    [SkippableFact]
    [Trait(Stage.Key, Stage.Release)]
    public void The_committed_model_is_what_the_tool_computes()
    {
        var computed = MotionModel.Unpack(Encoding.ASCII.GetBytes(MotionWriter.Model(Outside.Data("motion"))));
        var places = Outside
            .Rows("motion/stations.csv")
            .Select(row => (Latitude: double.Parse(row[1]), Longitude: double.Parse(row[2])))
            .ToList();
        var same = places.Count(at =>
            computed.At(at.Latitude, at.Longitude, 0).Equals(MotionModel.Lattice.At(at.Latitude, at.Longitude, 0))
        );
        Assert.InRange(same, 0.99 * places.Count, places.Count);
    }

    /// <summary>The package has it once for each of two frameworks.</summary>
    [Fact]
    public void It_adds_at_most_500_kilobytes_to_the_package() =>
        Assert.InRange(2 * new FileInfo(Committed).Length, 1, 500_000);

    [Fact]
    public void It_has_no_jump_at_the_edge_of_a_tile_at_180_degrees_or_at_a_pole()
    {
        const double Hair = 1e-9;
        static void Same(Point<double> a, Point<double> b) =>
            new[] { a.First, a.Second, a.Third }.Near(1e-7, b.First, b.Second, b.Third);

        var random = new Random(1);
        for (var i = 0; i < 200_000; i++)
        {
            var latitude = random.Between(-90, 90);
            var longitude = random.Between(-180, 180);
            var parallel = random.Next(-44, 45) * 2;
            var meridian = random.Next(-90, 91) * 2;
            Same(
                MotionModel.VelocityAt(parallel - Hair, longitude),
                MotionModel.VelocityAt(parallel + Hair, longitude)
            );
            Same(MotionModel.VelocityAt(latitude, meridian - Hair), MotionModel.VelocityAt(latitude, meridian + Hair));
            Same(
                MotionModel.VelocityAt(90 * Math.Sign(latitude), longitude),
                MotionModel.VelocityAt(90 * Math.Sign(latitude), 0)
            );
        }
    }

    [Theory]
    [InlineData("Kansas", 39, -98, false)]
    [InlineData("Brasília", -15.8, -47.9, false)]
    [InlineData("Alice Springs", -23.7, 133.9, false)]
    [InlineData("London", 51.5, -0.1, false)]
    [InlineData("Los Angeles", 34.05, -118.25, true)]
    [InlineData("Tokyo", 35.7, 139.7, true)]
    [InlineData("Santiago", -33.45, -70.67, true)]
    [InlineData("Christchurch", -43.5, 172.6, true)]
    [InlineData("Istanbul", 41, 29, true)]
    [InlineData("Kīlauea", 19.4, -155.28, true)]
    public void It_knows_where_earthquakes_and_volcanoes_move_the_ground(
        string place,
        double latitude,
        double longitude,
        bool deforms
    ) => Assert.True(deforms == MotionModel.QualityAt(latitude, longitude).IsDeforming, place);

    /// <summary>Stations on Kīlauea differ from the Pacific plate, and from each other, by 5 to 10 cm a year.</summary>
    [Fact]
    public void Its_deviation_is_large_on_a_volcano() =>
        Assert.InRange(MotionModel.QualityAt(19.4, -155.28).Horizontal, 0.015, 0.15);

    /// <summary>
    /// The Cocos plate has no station here and no rotation in the plate model, and moves at 8 cm a year.
    /// </summary>
    [Fact]
    public void Its_deviation_is_large_where_it_knows_nothing() =>
        Assert.InRange(MotionModel.QualityAt(10, -95).Horizontal, 0.01, 0.1);
}
