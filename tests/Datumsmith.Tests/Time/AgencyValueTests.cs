using Datumsmith.Tests.Routes;
using Xunit.Abstractions;

namespace Datumsmith.Tests.Time;

/// <summary>The agencies' own results for dated coordinates. Each test prints its misses.</summary>
public class AgencyValueTests(ITestOutputHelper output)
{
    [SkippableFact]
    public void Eurefs_example_holds_to_its_digits_at_one_epoch_and_to_two_centimetres_between_two() =>
        Assert.All(
            PublishedValue.In("euref-tn1"),
            row =>
            {
                var route = row.Request.Route();
                var miss = Ground.Distance(
                    row.Result,
                    route.Transform(row.Point.First, row.Point.Second, row.Point.Third),
                    geographic: false
                );
                Assert.InRange(
                    row.ChangesEpoch ? Print(row, miss) : row.MissBy(route),
                    0,
                    row.ChangesEpoch ? 0.02 : row.Tolerance
                );
            }
        );

    [SkippableFact]
    public void A_points_own_velocity_gives_eurefs_position_and_velocity_in_every_other_frame()
    {
        // The example has its station in six frames at 2010 and at 2020, which gives its velocity in each.
        var frames = PublishedValue.In("euref-tn1").FindAll(row => row.ChangesEpoch);
        static Velocity VelocityOf(PublishedValue row) =>
            Velocity.FromGeocentric(
                (row.Result.First - row.Point.First) / 10,
                (row.Result.Second - row.Point.Second) / 10,
                (row.Result.Third - row.Point.Third) / 10
            );

        foreach (var (from, to) in frames.SelectMany(from => frames.Select(to => (from, to))))
        {
            var route = (from.Request with { To = to.Request.To, HasPointVelocities = true }).Route();
            var (x, y, z, velocity) = route.Transform(
                new MovingPoint(from.Point.First, from.Point.Second, from.Point.Third, VelocityOf(from))
            );
            var expected = VelocityOf(to);
            new[] { x, y, z }.Near(from.Tolerance, to.Result.First, to.Result.Second, to.Result.Third);
            new[] { velocity.First, velocity.Second, velocity.Third }.Near(
                from.Tolerance / 10,
                expected.First,
                expected.Second,
                expected.Third
            );
        }
    }

    [SkippableFact]
    public void The_built_in_model_is_within_four_centimetres_of_htdp_on_the_mainland()
    {
        string[] islands = ["Puerto Rico", "Hawaii", "American Samoa", "Guam", "Saipan"];
        Assert.All(
            PublishedValue.In("ngs-htdp"),
            row =>
            {
                var route = row.Request.Route();
                var (first, second, third) = row.Point;
                var ellipse = route.Propagate(new(first, second, third, default)).Covariance.Ellipse95().SemiMajorAxis;
                output.WriteLine($"{row.Id} states {route.Accuracy} m, and its ellipse is {ellipse:0.000} m.");
                var miss = Print(row, row.HorizontalMissBy(route));
                Assert.True(miss <= 0.04 || islands.Contains(row.Id), $"{miss} m");
            }
        );
    }

    /// <summary>
    /// HTDP moves Saipan as it does Guam. The IGS's station there, CNMR, goes 9 mm a year faster west and 8 north.
    /// </summary>
    [Fact]
    public void Saipan_moves_as_its_own_station_does()
    {
        var velocity = World.Itrf2014.Motion.VelocityAt(Geographic<World.Itrf2014>.FromDegrees(15.2, 145.75));
        new[] { velocity.First, velocity.Second }.Near(0.002, -0.01724, 0.01256);
    }

    [SkippableFact]
    [Trait(Stage.Key, Stage.Release)]
    public void The_nordic_values_hold_by_the_nordic_grids() =>
        Assert.All(
            PublishedValue.In("nkg"),
            row => Assert.InRange(Print(row, row.MissBy(row.ByAgencysFiles())), 0, row.Tolerance)
        );

    [SkippableFact]
    [Trait(Stage.Key, Stage.Release)]
    public void Canadas_changes_of_epoch_hold_by_its_grid()
    {
        var rows = PublishedValue.In("nrcan-trx").FindAll(row => row.ChangesEpoch);
        var missed = rows.FindAll(row => Print(row, row.MissBy(row.ByAgencysFiles())) > row.Tolerance);

        // This one is 2.6 mm off. PROJ 9.9 gives these numbers by the same grid, which is version 7. Version 8 is not
        // public.
        var (latitude, longitude, height) = missed
            .Single(row => row.Id.StartsWith("QGIS", StringComparison.Ordinal))
            .Point;
        Ground.Near(
            (572832.2254, 4863253.0644, 388.8569),
            Assert.Single(missed).ByAgencysFiles().Transform(latitude, longitude, height),
            0.0001
        );
    }

    [SkippableFact]
    public void Places_move_as_their_plates_do_but_for_their_own_strain() =>
        Assert.All(
            File.ReadLines(Outside.Data("motion/plate-motion.csv")).Skip(1),
            line =>
            {
                var cells = Array.ConvertAll(line.Split(',')[^7..], double.Parse);
                var route = (Ask.For("Itrf2020", "Itrf2020") with { Epoch = cells[2], ToEpoch = cells[3] }).Route();
                var miss = Ground.Distance(
                    (cells[5], cells[4], 0),
                    route.Transform(cells[1], cells[0]) with
                    {
                        Third = 0,
                    },
                    geographic: true
                );
                output.WriteLine($"{line.Split(',')[0]}: {miss:0.000} m");

                // A plate's rotation alone misses nine stations in ten by under 17 mm a year, and half of them by under
                // 2.4.
                var isOnRigidPlate =
                    line.Contains("SOAM") || line.Contains("NUBI") || line.Contains("AUST") || line.Contains("Kansas");
                Assert.InRange(miss / (cells[2] - cells[3]), 0, isOnRigidPlate ? 0.0024 : 0.017);
            }
        );

    private double Print(PublishedValue row, double miss)
    {
        output.WriteLine($"{row.Id}: {miss:0.0000} m");
        return miss;
    }
}
