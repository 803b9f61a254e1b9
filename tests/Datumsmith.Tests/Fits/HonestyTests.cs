using Datumsmith.Fitting;
using MathNet.Numerics.Statistics;

namespace Datumsmith.Tests.Fits;

/// <summary>A fit must not claim more than its points can show.</summary>
public class HonestyTests
{
    [Theory]
    [InlineData(FitMethod.Similarity, 0.15, 0.15)]
    [InlineData(FitMethod.Calibration, 0.15, 1)]
    [InlineData(FitMethod.Affine, 0.2, 0.3)]
    [InlineData(FitMethod.Similarity, 5, 500)]
    public void Three_blunders_among_twenty_points_are_all_found(FitMethod method, double least, double most)
    {
        var random = new Random(1);
        var exactly = 0;
        for (var trial = 0; trial < 100; trial++)
        {
            // They point the same way, which hides them best.
            var points = Site.Points(random, 20, 0.01);
            for (var i = 0; i < 3; i++)
            {
                points[i] = points[i].Moved(random.Between(least, most), 0);
            }

            var found = Site.Fit(points, Site.Request(method))
                .Residuals.Where(residual => residual.IsLikelyBlunder)
                .Select(residual => residual.Point.Name)
                .ToHashSet();
            Assert.Superset(new HashSet<string> { "P1", "P2", "P3" }, found);
            exactly += found.Count == 3 ? 1 : 0;
        }

        Assert.InRange(exactly, 88, 100);
    }

    [Theory]
    [Trait(Stage.Key, Stage.Release)]
    [InlineData(5)]
    [InlineData(20)]
    public void Sound_points_raise_an_alarm_in_about_one_fit_of_twenty_and_never_name_a_mistake(int count)
    {
        var random = new Random(2);
        var fits = Enumerable
            .Range(0, 400)
            .Select(_ => Site.Fit(Site.Points(random, count, 0.01), Site.Request(FitMethod.Similarity)))
            .ToList();

        // Three standard deviations above 5% of 400 is 33.
        Assert.InRange(fits.Count(fit => fit.Residuals.Any(residual => residual.IsLikelyBlunder)), 7, 33);
        Assert.Empty(fits.SelectMany(fit => fit.Warnings));
    }

    [Fact]
    public void Redundancy_numbers_are_those_of_the_textbook_formula()
    {
        // For a similarity, r = 1 - 1/n - d²/Σd², where d is the distance from the centroid.
        var points = Site.Points(new(3), 7, 0.01);
        var east = points.Average(point => point.Source.First);
        var north = points.Average(point => point.Source.Second);
        var squares = points.ConvertAll(point =>
            Math.Pow(point.Source.First - east, 2) + Math.Pow(point.Source.Second - north, 2)
        );
        Site.Fit(points, Site.Request(FitMethod.Similarity))
            .Residuals.Select(residual => residual.Redundancy)
            .ToArray()
            .Near(1e-9, [.. squares.Select(square => 1 - (1.0 / 7) - (square / squares.Sum()))]);
    }

    [Fact]
    public void A_far_point_that_fits_by_luck_is_uncheckable_and_counts_for_what_is_to_be_expected()
    {
        var points = Site.Points(new(3), 6, 0.01);
        var far = Site.At("Far", 60_000, 0);
        var (east, north, _) = Site.Fit(points).Route().Of(far.Source);
        var fit = Site.Fit([.. points, far with { Target = new(east, north) }], Site.Request(FitMethod.Similarity));
        Assert.Equal("Far", Assert.Single(fit.Residuals, residual => residual.IsUncheckable).Point.Name);
        Assert.InRange(fit.CrossValidatedError, 0.08, 1);
    }

    [Theory]
    [Trait(Stage.Key, Stage.Release)]
    [InlineData(FitMethod.Regression, 0)]
    [InlineData(FitMethod.RegionalMolodenskyBadekas, 3)]
    public void Cross_validation_chooses_terms_and_regions_afresh_for_each_point(FitMethod method, int regions)
    {
        var random = new Random(4);
        var truth = Synthetic.Of("helmert", random);
        var points = truth
            .Points(random, 36)
            .ConvertAll(point =>
                truth.Moved(
                    point,
                    Math.Sin(point.Source.First * 1.5) + Synthetic.Noise(random, 0.1),
                    Synthetic.Noise(random, 0.1)
                )
            );
        var request = truth.Request with { Method = method, Regions = regions };
        var misses = points.ConvertAll(point =>
        {
            var fit = Fitter.Fit(Catalog.BuiltIn, request, points.FindAll(other => other != point));
            var (latitude, longitude, _) =
                method == FitMethod.Regression
                    ? Polynomials(fit.Definition.Steps[0], point.Source)
                    : fit.Route().Of(point.Source);
            return Ground.Distance(
                (point.Target.First, point.Target.Second, 0),
                (latitude, longitude, 0),
                geographic: true
            );
        });
        Assert.InRange(
            Fitter.Fit(Catalog.BuiltIn, request, points).CrossValidatedError / misses.RootMeanSquare(),
            0.99,
            1.01
        );
    }

    [Theory]
    [InlineData(1 / 0.3048, "target looks to be in feet")]
    [InlineData(1200.0 / 3937, "source looks to be in feet")]
    public void Feet_against_metres_are_named(double factor, string words)
    {
        var points = Site.Points(new(1), 5, 0.01)
            .ConvertAll(point =>
                point with
                {
                    Target = new(point.Target.First * factor, point.Target.Second * factor),
                }
            );
        Assert.Contains(words, Assert.Single(Site.Fit(points).Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void Levels_in_feet_against_metres_are_named()
    {
        var points = Site.Points(new(1), 8, 0.01)
            .ConvertAll(point => point with { Target = point.Target with { Third = point.Target.Third / 0.3048 } });
        Assert.Contains(
            "target's heights look to be in feet",
            Assert.Single(Site.Fit(points).Warnings),
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData(5)]
    [InlineData(12)]
    [InlineData(500)]
    public void Two_exchanged_names_are_named(int count)
    {
        var points = Site.Points(new(6), count, 0.01);
        (points[1], points[3]) = (
            points[1] with
            {
                Target = points[3].Target,
            },
            points[3] with
            {
                Target = points[1].Target,
            }
        );
        Assert.Contains("P2 and P4 look exchanged", Assert.Single(Site.Fit(points).Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void The_wrong_zone_is_named_with_the_right_one_even_if_the_fit_fails()
    {
        var shift = Catalog.BuiltIn.FindRoute("Mga2020Zone51", "Amg84Zone52");
        var points = Site.Points(new(1), 6)
            .ConvertAll(point =>
                shift.Of(point.Source) is var (east, north, up) ? point with { Target = new(east, north, up) } : null
            );
        var request = Site.Request(FitMethod.Similarity) with { To = Catalog.BuiltIn.FindSystem("Amg84Zone51") };
        const string Words = "wrong zone .* fits (Mga2020Zone50|Amg84Zone52)";
        Assert.Matches(Words, Assert.Single(Site.Fit(points, request).Warnings));
        Assert.Matches(
            Words,
            Assert.Throws<FitException>(() => Site.Fit(points, request with { Method = FitMethod.Helmert })).Message
        );
    }

    [Fact]
    public void Points_nearly_on_a_line_are_named()
    {
        var random = new Random(1);
        var points = Enumerable
            .Range(0, 8)
            .Select(i => Site.At($"P{i}", 300 * i, random.Between(-5, 5)).Noisy(random, 0.01))
            .ToList();
        Assert.Contains(
            "nearly on a line",
            Assert.Single(Site.Fit(points, Site.Request(FitMethod.Affine)).Warnings),
            StringComparison.Ordinal
        );
    }

    /// <summary>A regression by hand, since its route refuses a point outside the others.</summary>
    private static (double, double, double) Polynomials(MethodCall step, Position point)
    {
        var u = step["normalisation"].Values[0] * (point.First - step["origin"].Values[0]);
        var v = step["normalisation"].Values[0] * (point.Second - step["origin"].Values[1]);
        double Degrees(string key) =>
            step[key].Values.Chunk(3).Sum(term => term[0] * Math.Pow(u, term[1]) * Math.Pow(v, term[2])) / 3600;
        return (point.First + Degrees("latitude-terms"), point.Second + Degrees("longitude-terms"), 0);
    }
}
