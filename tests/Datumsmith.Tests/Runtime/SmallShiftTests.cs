using Datumsmith.Methods;
using Datumsmith.Surfaces;
using Datumsmith.Tests.Surfaces;
using static Datumsmith.Tests.Ground;

namespace Datumsmith.Tests.Runtime;

/// <summary>The series for small moves, on both sides of their limits, against PROJ and against the closed formulas.</summary>
public class SmallShiftTests
{
    private static readonly Ellipsoid Grs80 = new(6378137, 298.257222101);

    [SkippableTheory]
    [InlineData(6378137, 298.257222101, 1)]
    [InlineData(6378137, 298.257222101, 30)]
    [InlineData(6378137, 298.257223563, 1)]
    [InlineData(6378136, 298.25784, 10)]
    [InlineData(6378388, 297, 1)]
    public void A_time_dependent_set_moves_a_point_as_proj_does_in_geocentric_coordinates(
        double axis,
        double inverseFlattening,
        double size
    )
    {
        Outside.NeedProj();
        var method = new TimeDependentHelmert(
            Grs80,
            new(axis, inverseFlattening),
            RotationConvention.CoordinateFrame,
            [size, -size / 2, size / 3],
            [0.02 * size, -0.01, 0.015],
            0.1,
            [0.01, 0.02, -0.03],
            [0.001, -0.002, 0.0015],
            -0.002,
            referenceEpoch: 2010
        );
        using var move = Proj.Create(
            $"+proj=pipeline +step +proj=cart +ellps=GRS80 +step +proj=helmert +x={size} +y={-size / 2} +z={size / 3} "
                + $"+rx={0.02 * size} +ry=-0.01 +rz=0.015 +s=0.1 +dx=0.01 +dy=0.02 +dz=-0.03 +drx=0.001 +dry=-0.002 "
                + "+drz=0.0015 +ds=-0.002 +t_epoch=2010 +convention=coordinate_frame"
        );
        using var onTarget = Proj.Create($"+proj=cart +a={axis} +rf={inverseFlattening}");
        var shift = new Transform<Geographic<Gda94>, Geographic<Gda2020>>(null, Step.Forward(method));
        var back = shift.Inverse();

        var random = new Random(8);
        for (var i = 0; i < 5000; i++)
        {
            var latitude = i % 3 == 0 ? random.Between(75, 90) : random.Between(-90, 90);
            var start = Geographic<Gda94>.FromDegrees(
                latitude,
                random.Between(-180, 180),
                random.Between(-500, i % 7 == 0 ? 3e6 : 9000)
            );
            var epoch = random.Between(1990, 2050);
            var end = shift.At(epoch).Apply(start);

            var expected = move.Transform(
                Radians(start.LongitudeDegrees),
                Radians(latitude),
                start.Height,
                epoch: epoch
            );
            var actual = onTarget.Transform(Radians(end.LongitudeDegrees), Radians(end.LatitudeDegrees), end.Height);
            Near((expected.X, expected.Y, expected.Z), (actual.X, actual.Y, actual.Z), Micrometre / 10, what: start);

            var (x, y, z) = Gda94.ToGeocentric(start);
            var (backX, backY, backZ) = Gda94.ToGeocentric(back.At(epoch).Apply(end));
            Near((x, y, z), (backX, backY, backZ), Micrometre / 10, what: start);
        }
    }

    [Theory]
    [InlineData(0.05)]
    [InlineData(0.2)]
    [InlineData(5)]
    public void The_slopes_of_a_grid_give_what_projecting_again_does(double seconds)
    {
        using var folder = new TempFolder();
        (double, double) Shift(double north, double east) =>
            (seconds * Math.Sin(north), seconds * Math.Cos(east + north));
        File.WriteAllBytes(folder["wide.gsb"], GridFiles.Ntv2(false, ("WIDE", "NONE", -88, 60, 88, Shift)));
        var grid = new TransverseMercator(Grs80, 153, 0, 0.9996, 5e5, 1e7);
        var surface = new DistortionSurface(new SurfaceFile(folder["wide.gsb"]));
        foreach (var shift in new[] { Step.Forward(surface), Step.Inverse(surface) })
        {
            Step[] steps = [Step.Inverse(grid), shift, Step.Forward(grid)];
            var area = new Area(-80, 84, 150, 156);
            Assert.IsType<ShiftOnGrid>(Assert.Single(Shortcuts.Shorten(steps, area)));

            var random = new Random(9);
            Lanes.Point<double>[] points =
            [
                .. Enumerable
                    .Range(0, 20_000)
                    .Select(_ => new Lanes.Point<double>(random.Between(-87, 87), random.Between(139, 167), 50)),
            ];
            new Pipeline([Step.Forward(grid)]).Apply(points, points, double.NaN);
            var expected = new Lanes.Point<double>[points.Length];
            Assert.Equal(0, new Pipeline(steps).Apply(points, expected, double.NaN).Failed);

            var quick = new Pipeline(steps, area);
            foreach (var width in Widths)
            {
                using var lanes = new LaneScope(width);
                var actual = new Lanes.Point<double>[points.Length];
                quick.Apply(points, actual, double.NaN);
                for (var i = 0; i < points.Length; i++)
                {
                    var (east, north, up) = actual[i];
                    Near((expected[i].First, expected[i].Second, 50), (east, north, up), 0.15 * Micrometre, what: i);

                    var alone = new Lanes.Point<Lanes.Scalar>(points[i].First, points[i].Second, 50);
                    quick.Apply(ref alone, double.NaN);
                    Assert.Equal((east, north), (alone.First.Value, alone.Second.Value));
                }
            }
        }
    }

    [Fact]
    public void A_route_with_nothing_to_do_counts_its_bad_points_in_every_layout()
    {
        var route = Catalog.BuiltIn.FindRoute("Gda94", "Gda94");
        double[] values =
        [
            .. Enumerable
                .Range(0, 80)
                .Select(i =>
                    i switch
                    {
                        5 => double.NaN,
                        40 => double.PositiveInfinity,
                        _ => 10.0,
                    }
                ),
        ];
        var statuses = new PointStatus[40];
        Assert.Equal(2, route.TransformInterleaved(values, values, ArrayLayout.XY, statuses: statuses).Failed);
        Assert.Equal(
            [2, 20],
            statuses.Index().Where(each => each.Item == PointStatus.NotFinite).Select(each => each.Index)
        );
        Assert.Equal([4, 5, 40, 41], values.Index().Where(each => double.IsNaN(each.Item)).Select(each => each.Index));
    }

    private static double Radians(double degrees) => double.DegreesToRadians(degrees);
}
