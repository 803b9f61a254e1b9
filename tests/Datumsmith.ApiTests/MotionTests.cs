using System.Text.Json;
using Datumsmith.World;

namespace Datumsmith.ApiTests;

/// <summary>
/// A frame's typed way between two epochs. The station and its velocity are those of EUREF Technical Note 1.
/// </summary>
public class MotionTests
{
    private static readonly Geographic<Itrf2020> At2010 = Itrf2020.FromGeocentric(
        new Geocentric<Itrf2020>(4027893.675, 307045.9069, 4919475.1721)
    );
    private static readonly Velocity Own = Velocity.FromGeocentric(-0.01361, 0.01686, 0.01024);

    [Fact]
    public void A_point_moves_by_its_own_velocity_or_by_the_model()
    {
        Assert.InRange(MetresFrom2020(Itrf2020.Motion.Move(At2010, Own, 2010, 2020)), 0, 0.0001);
        Assert.InRange(MetresFrom2020(Itrf2020.Motion.Move(At2010, 2010, new DateOnly(2020, 1, 1))), 0, 0.02);

        var modelled = Itrf2020.Motion.VelocityAt(At2010);
        var known = Own.ToEastNorthUp(At2010.LatitudeDegrees, At2010.LongitudeDegrees);
        Assert.Equal(known.First, modelled.First, 3 * Itrf2020.Motion.DeviationAt(At2010).First);
        Assert.Equal(known.Second, modelled.Second, 3 * Itrf2020.Motion.DeviationAt(At2010).Second);
    }

    [Fact]
    public void A_batch_has_the_bits_of_single_calls_and_neither_allocates()
    {
        var points = Enumerable
            .Range(0, 1001)
            .Select(i => Geographic<Itrf2020>.FromDegrees((i * 0.17) - 85, i * 0.7, i))
            .ToArray();
        var results = new Geographic<Itrf2020>[points.Length];
        Assert.Equal(0, Memory.Allocated(() => Itrf2020.Motion.Move(points, results, 2026.9, 2010)));
        Assert.Equal(
            0,
            Memory.Allocated(() => Itrf2020.Motion.Move(Itrf2020.Motion.Move(At2010, 2010, 2020), Own, 2020, 2010))
        );
        Assert.Equal(points.Select(point => Itrf2020.Motion.Move(point, 2026.9, 2010)), results);

        points[3] = Geographic<Itrf2020>.FromDegrees(0, 0, height: -3.4e38);
        Assert.Equal(1, Itrf2020.Motion.Move(points, results, 2026.9, 2010).Failed);
    }

    [Fact]
    public void A_velocity_in_millimetres_and_an_epoch_that_is_none_are_refused()
    {
        Assert.Throws<ArgumentOutOfRangeException>(() =>
            Itrf2020.Motion.Move(At2010, Velocity.FromEastNorthUp(18, 16), 2010, 2020)
        );
        Assert.Throws<ArgumentOutOfRangeException>(() => Itrf2020.Motion.Move(At2010, 2010, CoordinateEpoch.Published));
    }

    [Fact]
    public void The_published_epoch_goes_through_json() =>
        Assert.Equal(
            CoordinateEpoch.Published,
            JsonSerializer.Deserialize<CoordinateEpoch>(JsonSerializer.Serialize(CoordinateEpoch.Published))
        );

    private static double MetresFrom2020(Geographic<Itrf2020> point)
    {
        var moved = Itrf2020.ToGeocentric(point);
        return double.Hypot(double.Hypot(moved.X - 4027893.5389, moved.Y - 307046.0755), moved.Z - 4919475.2745);
    }
}
