using Datumsmith.Fitting;
using static Datumsmith.Tests.Ground;

namespace Datumsmith.Tests.Fits;

public class MissingHeightTests
{
    [Fact]
    public void The_heights_that_some_points_have_are_used()
    {
        var truth = Synthetic.Of("helmert", new(1));
        var whole = truth.Points(new(2)).ConvertAll(AtSeaLevel(truth));
        var fit = Fitter.Fit(
            Catalog.BuiltIn,
            truth.Request,
            [.. whole.Select((point, i) => i < 6 ? point : WithoutHeights(point))]
        );
        Assert.Equal(FittedHeights.Unstated, fit.Definition.Heights);
        Assert.StartsWith("6 of 24 points have a height", Assert.Single(fit.Notes), StringComparison.Ordinal);
        Assert.All(whole, point => Near(point.Target.Tuple(), fit.Route().Of(point.Source), 0.002, geographic: true));
    }

    [Theory]
    [InlineData(FitMethod.Helmert, 0.01)]
    [InlineData(FitMethod.MolodenskyBadekas, 0.01)]
    [InlineData(FitMethod.Helmert, 2.5)]
    public void Without_heights_the_scale_does_not_run_away(FitMethod method, double reach)
    {
        var random = new Random(3);
        var truth = Synthetic.Of("helmert", new(1));
        var points = truth
            .Points(random, 12, reach)
            .ConvertAll(AtSeaLevel(truth))
            .ConvertAll(point =>
                WithoutHeights(truth.Moved(point, Synthetic.Noise(random, 0.02), Synthetic.Noise(random, 0.02)))
            );
        var fit = Fitter.Fit(Catalog.BuiltIn, truth.Request with { Method = method }, points);
        Assert.InRange(fit.Statistics.Horizontal.Rms, 0.01, 0.04);
        Assert.InRange(fit.Value("scale"), -50, 50);
        Assert.All(points, point => Assert.InRange(fit.Route().Of(point.Source).Item3, -100, 100));
        Assert.True(double.IsNaN(fit.Route().Propagate(new(-25, 129, 0)).Covariance.UpDeviation));
    }

    private static Converter<CommonPoint, CommonPoint> AtSeaLevel(Synthetic truth)
    {
        var route = Catalog
            .BuiltIn.Parse(
                $"version: 1\ntransformations: [{{ id: T, from: Agd84, to: Gda94, accuracy: 0 m, {truth.Yaml} }}]"
            )
            .FindRoute("Agd84", "Gda94", "T");
        return point =>
        {
            var source = point.Source with { Third = 0 };
            var (latitude, longitude, height) = route.Of(source);
            return new(point.Name, source, new(latitude, longitude, height));
        };
    }

    private static CommonPoint WithoutHeights(CommonPoint point) =>
        point with
        {
            Source = point.Source with { Third = null },
            Target = point.Target with { Third = null },
        };
}
