using CsCheck;
using Datumsmith.Fitting;
using MathNet.Numerics.Statistics;
using static Datumsmith.Tests.Fits.Synthetic;

namespace Datumsmith.Tests.Fits;

public class RecoveryTests
{
    private const string Regression =
        "method: regression, origin: [-25 deg, 129 deg], normalisation: 0.4, boundary: [[-40 deg, 110 deg], [-40 deg, 150 deg], [0 deg, 129 deg]], "
        + "latitude-terms: [[5 arcsec, 0, 0], [0.3 arcsec, 1, 0], [-0.2 arcsec, 1, 2]], longitude-terms: [[4 arcsec, 0, 0], [0.1 arcsec, 0, 2]]";

    public static TheoryData<string> Methods => [.. Names];

    [Theory]
    [MemberData(nameof(Methods))]
    public void Points_made_from_known_parameters_give_them_back(string name) =>
        Assert.All(
            Gen.Int.Array[20].Generate(new PCG(1, 4), null, out _),
            seed =>
            {
                var random = new Random(seed);
                var truth = Of(name, random);
                var fit = Fitter.Fit(Catalog.BuiltIn, truth.Request, truth.Points(random));
                Assert.InRange(fit.Statistics.Horizontal.Maximum, 0, 1e-6);
                Assert.All(
                    fit.Parameters.Zip(truth.Parameters).Where(pair => double.IsFinite(pair.Second)),
                    pair =>
                        Assert.Equal(
                            pair.Second,
                            pair.First.Value,
                            pair.First.Unit switch
                            {
                                "m" => 1e-4,
                                "" => 1e-11,
                                "deg" => 1e-9,
                                _ => 1e-6,
                            }
                        )
                );
            }
        );

    [Theory]
    [Trait(Stage.Key, Stage.Release)]
    [MemberData(nameof(Methods))]
    public void Standard_errors_and_correlations_agree_with_the_scatter_of_noisy_trials(string name) =>
        CheckScatter(Of(name, new(1)), 24, request => request);

    [Fact]
    [Trait(Stage.Key, Stage.Release)]
    public void So_do_those_of_regional_sets() =>
        CheckScatter(
            Of("helmert", new(1)),
            40,
            request => request with { Method = FitMethod.RegionalMolodenskyBadekas, Regions = 2 }
        );

    [Theory]
    [MemberData(nameof(Methods))]
    public void The_cross_validated_error_is_that_of_refitting_without_each_point(string name)
    {
        var random = new Random(2);
        var truth = Of(name, random);
        var points = truth
            .Points(random, 12)
            .ConvertAll(point => truth.Moved(point, Noise(random, 0.1), Noise(random, 0.1), Noise(random, 0.1)));
        var misses = points.ConvertAll(point =>
        {
            var route = Catalog
                .BuiltIn.Parse(Fitter.Fit(Catalog.BuiltIn, truth.Request, points.FindAll(other => other != point)).Yaml)
                .FindRoute(truth.From, truth.To, "Fitted");
            var (first, second, _) = route.Transform(point.Source.First, point.Source.Second, point.Source.Third.Value);
            return Ground.Distance(
                (first, second, 0),
                (point.Target.First, point.Target.Second, 0),
                route.To.IsGeographic
            );
        });

        // Turning before projecting is about the points' own middle, which moves when one is left out.
        var fit = Fitter.Fit(Catalog.BuiltIn, truth.Request, points);
        Assert.Equal(Math.Round(fit.CrossValidatedError, 4), fit.Definition.Accuracy);
        Assert.InRange(fit.CrossValidatedError / misses.RootMeanSquare(), name == "direct-before" ? 0 : 0.98, 1.02);
    }

    [Fact]
    [Trait(Stage.Key, Stage.Release)]
    public void Regression_finds_the_terms_that_are_there_and_their_errors()
    {
        var truth = new Synthetic(FitMethod.Regression, "Agd84", "Gda94", Regression, []);
        var random = new Random(3);
        var points = truth.Points(random, 60);
        var fit = Fitter.Fit(Catalog.BuiltIn, truth.Request, points);
        var k = 0.4 / fit.Definition.Steps[0]["normalisation"].Values[0];
        Assert.Equal(
            ["longitude U^0 V^0", "longitude U^0 V^2", "latitude U^0 V^0", "latitude U^1 V^0", "latitude U^1 V^2"],
            fit.Parameters.Select(parameter => parameter.Name)
        );
        fit.Parameters.Select(parameter => parameter.Value)
            .ToArray()
            .Near(1e-7, 4, 0.1 * k * k, 5, 0.3 * k, -0.2 * k * k * k);

        var trials = Enumerable
            .Range(0, 120)
            .Select(_ =>
                Fitter.Fit(
                    Catalog.BuiltIn,
                    truth.Request,
                    points.ConvertAll(point => truth.Moved(point, Noise(random, 0.01), Noise(random, 0.01)))
                )
            )
            .Where(trial => trial.Parameters.Select(p => p.Name).SequenceEqual(fit.Parameters.Select(p => p.Name)))
            .ToList();
        Assert.InRange(trials.Count, 80, 120);
        Assert.All(
            Enumerable.Range(0, 5),
            i =>
                Assert.InRange(
                    trials.Select(t => t.Parameters[i].Value).StandardDeviation()
                        / trials.Average(t => t.Parameters[i].StandardError),
                    0.75,
                    1.25
                )
        );
    }

    [Theory]
    [InlineData(1, false)]
    [InlineData(2, true)]
    public void Regions_get_their_own_parameters_back_and_differ_only_if_they_do(int easternSeed, bool differ)
    {
        var random = new Random(4);
        Synthetic west = Of("molodensky-badekas", new(1));
        Synthetic east = Of("molodensky-badekas", new(easternSeed));
        List<CommonPoint> points =
        [
            .. west.Points(random, 40)
                .Where(point => point.Source.Second < 129)
                .Select(point => point with { Region = "a" }),
            .. east.Points(random, 40)
                .Where(point => point.Source.Second > 129)
                .Select(point => point with { Region = "b" }),
        ];
        var request = west.Request with { Method = FitMethod.RegionalMolodenskyBadekas };
        var exact = Fitter.Fit(Catalog.BuiltIn, request, points);
        exact
            .Parameters.Where(parameter => parameter.Unit != "m")
            .Select(parameter => parameter.Value)
            .ToArray()
            .Near(1e-6, [.. west.Parameters[3..], .. east.Parameters[3..]]);
        var noisy = Fitter.Fit(
            Catalog.BuiltIn,
            request,
            points.ConvertAll(point => west.Moved(point, Noise(random, 0.05), Noise(random, 0.05), Noise(random, 0.05)))
        );
        Assert.Equal(differ, Assert.Single(noisy.RegionTests).IsSignificant);
    }

    [Fact]
    public void Any_parameter_of_a_direct_projection_can_be_held()
    {
        var truth = Of("direct", new(5));
        string[] keys = ["central-meridian", "scale-factor", "false-easting", "false-northing"];
        Assert.All(
            Enumerable.Range(1, 15),
            held =>
            {
                var values = keys.Index()
                    .Where(key => (held >> key.Index & 1) == 1)
                    .ToDictionary(key => key.Item, key => truth.Parameters[key.Index] + 1e-7);
                var fit = Fitter.Fit(Catalog.BuiltIn, truth.Request with { Fixed = values }, truth.Points(new(6)));
                Assert.Equal(
                    values,
                    fit.Parameters.Where(parameter => parameter.StandardError == 0)
                        .ToDictionary(parameter => parameter.Name, parameter => parameter.Value)
                );
                Assert.InRange(fit.Statistics.Horizontal.Rms, 0, 1);
            }
        );
    }

    [Theory]
    [InlineData("direct-after")]
    [InlineData("direct-before")]
    public void A_small_rotated_network_holds_its_meridian_and_fits(string name)
    {
        var truth = Of(name, new(5));
        var random = new Random(1);
        var fit = Fitter.Fit(
            Catalog.BuiltIn,
            truth.Request,
            truth
                .Points(random, 12, 0.002)
                .ConvertAll(point => truth.Moved(point, Noise(random, 0.01), Noise(random, 0.01)))
        );
        Assert.InRange(fit.Statistics.Horizontal.Rms, 0.005, 0.02);
        Assert.Contains("held at their middle", fit.Notes[0], StringComparison.Ordinal);
    }

    [Fact]
    public void A_blunder_is_flagged_and_dropped_only_on_request_and_a_weak_point_counts_for_little()
    {
        var truth = Of("similarity", new(7));
        var random = new Random(8);
        var points = truth
            .Points(random)
            .ConvertAll(point => truth.Moved(point, Noise(random, 0.01), Noise(random, 0.01)));
        points[5] = truth.Moved(points[5], 1, 0);
        FitResult kept = Fitter.Fit(Catalog.BuiltIn, truth.Request, points);
        FitResult dropped = Fitter.Fit(Catalog.BuiltIn, truth.Request with { DropBlunders = true }, points);
        Assert.Equal(
            ("P5", false, 24),
            (
                Assert.Single(kept.Residuals, r => r.IsLikelyBlunder).Point.Name,
                kept.Residuals[5].IsDropped,
                kept.Statistics.Count
            )
        );
        Assert.Equal(
            ("P5", 23),
            (Assert.Single(dropped.Residuals, r => r.IsDropped).Point.Name, dropped.Statistics.Count)
        );

        points[5] = points[5] with { Sigma = new(1000, 1000, 1000) };
        Assert.Equal(
            dropped.Residuals[5].Offset.East,
            Fitter.Fit(Catalog.BuiltIn, truth.Request, points).Residuals[5].Offset.East,
            1e-5
        );
    }

    [Theory]
    [InlineData(FitMethod.Affine, "0,0 9,1", "Too few")]
    [InlineData(FitMethod.Similarity, "5,5 5,5 5,5 5,5", "coincident")]
    [InlineData(FitMethod.Affine, "0,0 1,1 2,2 3,3 9,9", "collinear")]
    [InlineData(FitMethod.Helmert, "0,0 1,1 2,2 3,3 9,9", "collinear")]
    public void Points_that_fix_nothing_are_refused(FitMethod method, string kilometres, string words)
    {
        CommonPoint[] points =
        [
            .. kilometres
                .Split(' ')
                .Select(pair => Array.ConvertAll(pair.Split(','), double.Parse))
                .Select(
                    (p, i) =>
                        new CommonPoint(
                            $"P{i}",
                            new(5e5 + (100 * p[0]), 7e6 + (100 * p[1])),
                            new(5e5 + (100 * p[0]), 7e6 + (100 * p[1]))
                        )
                ),
        ];
        Assert.Contains(
            words,
            Assert
                .Throws<FitException>(() =>
                    Fitter.Fit(Catalog.BuiltIn, Of("affine", new(1)).Request with { Method = method }, points)
                )
                .Message,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void A_fit_that_does_not_converge_says_so()
    {
        var truth = Of("direct-after", new(1));
        var points = truth
            .Points(new(1))
            .ConvertAll(point => point with { Target = new(point.Target.Second, point.Target.First) });
        var request = truth.Request with
        {
            Similarity = SimilarityOrder.None,
            Fixed = new Dictionary<string, double> { ["scale-factor"] = 1, ["false-easting"] = 9e7 },
        };
        Assert.Contains(
            "does not converge",
            Assert.Throws<FitException>(() => Fitter.Fit(Catalog.BuiltIn, request, points)).Message,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void A_folded_rubber_sheet_names_its_points()
    {
        (double, double)[] places = [(0, 0), (1000, 0), (0, 1000), (1000, 1000), (500, 500), (501, 500)];
        CommonPoint[] points =
        [
            .. places.Select(
                (p, i) =>
                    new CommonPoint($"P{i}", new(p.Item1, p.Item2), new(i < 4 ? p.Item1 : 1001 - p.Item1, p.Item2))
            ),
        ];
        var request = new FitRequest(
            FitMethod.Similarity,
            "Fitted",
            FitRequest.LocalGrid("Old"),
            FitRequest.LocalGrid("New")
        )
        {
            RubberSheetFile = "a.json",
        };
        Assert.Matches(
            "folds over .*P4, P5",
            Assert.Throws<FitException>(() => Fitter.Fit(Catalog.BuiltIn, request, points)).Message
        );
    }

    private static void CheckScatter(Synthetic truth, int count, Func<FitRequest, FitRequest> adapt)
    {
        // With 300 trials a standard deviation is known to 4%, and a correlation to 0.06.
        var random = new Random(9);
        var points = truth.Points(random, count);
        var trials = Enumerable
            .Range(0, 300)
            .Select(_ =>
                Fitter.Fit(
                    Catalog.BuiltIn,
                    adapt(truth.Request),
                    points.ConvertAll(point =>
                        truth.Moved(point, Noise(random, 0.05), Noise(random, 0.05), Noise(random, 0.05))
                    )
                )
            )
            .ToList();
        IEnumerable<double> Values(int i) => trials.Select(trial => trial.Parameters[i].Value);
        Assert.All(
            Enumerable.Range(0, trials[0].Parameters.Count),
            i =>
            {
                Assert.InRange(
                    Values(i).StandardDeviation()
                        / trials.Select(trial => trial.Parameters[i].StandardError).RootMeanSquare(),
                    0.85,
                    1.15
                );
                Assert.Equal(Correlation.Pearson(Values(0), Values(i)), trials[0].Correlations[0][i], 0.2);
            }
        );
    }
}
