using Datumsmith.Methods;
using static Datumsmith.Tests.Ground;

namespace Datumsmith.Tests.Runtime;

/// <summary>
/// Drives points across the boundary of each short series, against PROJ or against the closed formulas.
/// </summary>
public class FastPathTests
{
    [SkippableFact]
    public void Transverse_mercator_agrees_with_proj_on_both_sides_of_its_series()
    {
        Outside.NeedProj();
        using var proj = Proj.Create("+proj=tmerc +lon_0=129 +k=0.9996 +x_0=500000 +y_0=10000000 +ellps=GRS80");
        double[] latitudes = [.. Enumerable.Range(-22, 45).Select(i => 4.0 * i), 88.7, 88.8, 88.9, -89.99, 90];
        double[] offsets = [0, 3, 11.5, 11.7, 11.999999, 12, 12.000001, -12.1, 13, -30];
        foreach (
            var (width, latitude, offset) in from width in Widths
            from latitude in latitudes
            from offset in offsets
            select (width, latitude, offset)
        )
        {
            using var lanes = new LaneScope(width);
            var (x, y, _, _) = proj.Transform(double.DegreesToRadians(129 + offset), double.DegreesToRadians(latitude));
            Near(
                (x, y, 0),
                InLanes((latitude, 129 + offset, 0), (a, b, c) => Mga94Zone52.Project(a, b, c)),
                Micrometre / 10
            );
            Near(
                (latitude, 129 + offset, 0),
                InLanes((x, y, 0), (a, b, c) => Mga94Zone52.Unproject(a, b, c)),
                Micrometre / 10,
                geographic: true
            );
        }
    }

    [SkippableTheory]
    [InlineData(177, -172)]
    [InlineData(-177, 172)]
    [InlineData(171, -179)]
    [InlineData(159, 170)]
    [InlineData(153, 164)]
    public void Transverse_mercator_returns_longitudes_within_180_degrees(int meridian, double longitude)
    {
        Outside.NeedProj();
        using var proj = Proj.Create($"+proj=tmerc +lon_0={meridian} +ellps=GRS80");
        var (x, y, _, _) = proj.Transform(double.DegreesToRadians(longitude), 0.3);
        var inverse = new Transform<Projected<Mga94Zone52>, Geographic<Gda94>>(
            null,
            Step.Forward(new TransverseMercator(Gda94.Ellipsoid, meridian, 0, 1, 0, 0)).Reversed()
        );
        Assert.Equal(longitude, inverse.Apply(new(x, y, 0)).LongitudeDegrees, 1e-12);
    }

    [Theory]
    [InlineData(100)]
    [InlineData(940)]
    [InlineData(960)]
    [InlineData(9000)]
    public void Helmert_equals_a_move_in_geocentric_coordinates_however_far_it_goes(double metres)
    {
        var shift = new Transform<Geographic<Agd84>, Geographic<Gda94>>(
            null,
            Step.Forward(new Helmert(Agd84.Ellipsoid, Gda94.Ellipsoid, [metres, 0, 0]))
        );
        var random = new Random(3);
        for (var i = 0; i < 20_000; i++)
        {
            var point = Geographic<Agd84>.FromDegrees(
                i % 3 == 0 ? random.Between(80, 90) : random.Between(-90, 90),
                random.Between(-180, 180),
                i % 5 == 0 ? random.Between(1.5e6, 1.7e6) : 0
            );
            var (x, y, z) = Agd84.ToGeocentric(point);
            var (actualX, actualY, actualZ) = Gda94.ToGeocentric(shift.Apply(point));
            Near((x + metres, y, z), (actualX, actualY, actualZ), Micrometre / 5, what: point);
        }
    }

    [Theory]
    [InlineData("Amg84Zone52", "Mga94Zone52")]
    [InlineData("Mga94Zone50", "Amg84Zone50")]
    [InlineData("Mga94Zone55", "Mga2020Zone55")]
    [InlineData("Rt90West25", "Sweref99Tm")]
    [InlineData("MountEden1949", "Nztm2000")]
    [InlineData("EPSG:28992", "EPSG:25831")]
    [InlineData("EPSG:2154", "EPSG:3857")]
    public void The_polynomial_equals_the_exact_steps_inside_its_box_and_across_its_faces(string from, string to)
    {
        var route = Catalog.BuiltIn.FindRoute(from, to);
        var area = route.From.Horizontal.Area;
        var exact = route.Assemble(stage => route.Build(stage.Steps));
        var random = new Random(7);
        var project = Catalog.BuiltIn.FindRoute(route.From.Horizontal.Parent, from);
        foreach (var width in Widths)
        {
            // Rays from the middle to well outside, so that whole groups lie within, astride and beyond the box.
            var points = Enumerable
                .Range(0, 40)
                .Select(_ => (North: random.Between(-1, 1), East: random.Between(-1, 1), Up: random.Between(-1, 1)))
                .SelectMany(ray =>
                    Enumerable
                        .Range(0, 256)
                        .Select(i => i / 200.0)
                        .Select(t =>
                            project.Transform(
                                double.Lerp(area.South, area.North, 0.5 + (t * ray.North)),
                                area.West + (area.Width * (0.5 + (t * ray.East))),
                                2000 + (4000 * t * ray.Up)
                            )
                        )
                )
                .ToList();
            double[] east = [.. points.Select(p => p.First)];
            double[] north = [.. points.Select(p => p.Second)];
            double[] up = [.. points.Select(p => p.Third)];
            using var lanes = new LaneScope(width);
            Assert.Equal(0, route.Transform(east, north, up).Failed);
            var expected = points.ConvertAll(p => new Lanes.Point<double>(p.First, p.Second, p.Third)).ToArray();
            exact.Apply(expected, expected, double.NaN);
            Assert.All(
                expected,
                (p, i) => Near((p.First, p.Second, p.Third), (east[i], north[i], up[i]), Micrometre / 4)
            );
        }
    }

    [Fact]
    public void The_polynomial_is_used_only_where_it_holds()
    {
        static Step Zone(double meridian) =>
            Step.Forward(new TransverseMercator(Gda94.Ellipsoid, meridian, 0, 0.9996, 5e5, 1e7));
        Step[] steps =
        [
            Zone(129).Reversed(),
            Step.Forward(new Helmert(Agd84.Ellipsoid, Gda94.Ellipsoid, [-128, -53, 153])),
            Zone(129),
        ];
        Assert.NotNull(ShortcutFit.TryFit(steps, new(-37, -9, 126, 132)));
        Assert.Null(ShortcutFit.TryFit(steps, new(-60, 0, 90, 170)));
    }
}
