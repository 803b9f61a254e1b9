using Datumsmith.Fitting;
using Datumsmith.Tests.Fits;
using Xunit.Abstractions;

namespace Datumsmith.Tests.Uncertainty;

/// <summary>Sites of 4 to 12 points, each point with errors of its own, are fitted and asked for a new point.</summary>
public class CoverageTests(ITestOutputHelper output)
{
    private const int Sites = 1000;

    [Theory]
    [Trait(Stage.Key, Stage.Release)]
    [InlineData(FitMethod.Calibration, "Mga2020Zone51")]
    [InlineData(FitMethod.Calibration, "Gda2020")]
    [InlineData(FitMethod.Affine, "Mga2020Zone51")]
    public void The_95_percent_ellipse_holds_the_true_position_inside_the_network_and_far_outside(
        FitMethod method,
        string from
    )
    {
        var random = new Random(1);
        CommonPoint Given(CommonPoint point) => from == "Gda2020" ? point.OnDatum() : point;
        int[] held = [0, 0];
        List<bool> heights = [];
        for (var site = 0; site < Sites; site++)
        {
            var sigma = random.Between(0.02, 0.1);
            var route = Site.Fit(
                    Site.Points(random, random.Next(4, 13), sigma).ConvertAll(Given),
                    Site.Request(method, from)
                )
                .Route();
            foreach (var (i, radii) in new[] { Math.Sqrt(random.NextDouble()), 3 }.Index())
            {
                var point = Given(Site.AtDistance("New", radii * Site.Radius, random).Noisy(random, sigma));
                var result = route.Propagate(new(point.Source.First, point.Source.Second, point.Source.Third.Value));
                held[i] += Holds(
                    result.Covariance.Ellipse95(),
                    point.Target.First - result.First,
                    point.Target.Second - result.Second
                )
                    ? 1
                    : 0;
                if (double.IsFinite(result.Covariance.UpDeviation))
                {
                    heights.Add(
                        Math.Abs(point.Target.Third.Value - result.Third) < 1.96 * result.Covariance.UpDeviation
                    );
                }
            }
        }

        output.WriteLine(
            $"Inside {held[0]}, outside {held[1]}; heights {heights.Count(holds => holds)} of {heights.Count}"
        );
        Assert.All(held, count => Assert.InRange(count, 930, 970));
        if (method == FitMethod.Calibration)
        {
            Assert.InRange(heights.Average(holds => holds ? 1 : 0), 0.93, 0.97);
        }
    }

    [Theory]
    [Trait(Stage.Key, Stage.Release)]
    [InlineData("helmert")]
    [InlineData("direct")]
    public void So_does_that_of_a_datum_shift_or_a_direct_projection(string name)
    {
        var random = new Random(2);
        var truth = Synthetic.Of(name, random);
        CommonPoint Noisy(CommonPoint point) =>
            truth.Moved(
                point,
                Synthetic.Noise(random, 0.05),
                Synthetic.Noise(random, 0.05),
                Synthetic.Noise(random, 0.05)
            );
        var control = truth.Points(random, 8, reach: 0.5);
        List<CommonPoint>[] fresh = [truth.Points(random, Sites, reach: 0.5), truth.Points(random, Sites, reach: 1.5)];
        int[] held = [0, 0];
        for (var site = 0; site < Sites; site++)
        {
            var route = Fitter.Fit(Catalog.BuiltIn, truth.Request, control.ConvertAll(Noisy)).Route();
            foreach (var (i, point) in fresh.Select(points => Noisy(points[site])).Index())
            {
                var result = route.Propagate(new(point.Source.First, point.Source.Second, point.Source.Third.Value));
                var (east, north) = (point.Target.First - result.First, point.Target.Second - result.Second);
                if (route.To.IsGeographic)
                {
                    var perDegree = Columns.MetresPerDegree(Gda94.Ellipsoid, result.First);
                    (east, north) = (north * perDegree.East, east * perDegree.North);
                }

                held[i] += Holds(result.Covariance.Ellipse95(), east, north) ? 1 : 0;
            }
        }

        output.WriteLine($"Inside {held[0]}, outside {held[1]}");
        Assert.All(held, count => Assert.InRange(count, 930, 970));
    }

    private static bool Holds(ErrorEllipse ellipse, double east, double north)
    {
        var (sin, cos) = Math.SinCos(double.DegreesToRadians(ellipse.AzimuthDegrees));
        var along = (east * sin) + (north * cos);
        var across = (east * cos) - (north * sin);
        return double.Hypot(along / ellipse.SemiMajorAxis, across / ellipse.SemiMinorAxis) <= 1;
    }
}
