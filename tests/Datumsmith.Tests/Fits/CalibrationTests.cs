using Datumsmith.Fitting;
using static Datumsmith.Tests.Ground;

namespace Datumsmith.Tests.Fits;

public class CalibrationTests
{
    private static readonly CommonPoint Far = Site.At("Far", 2500, -1800, 120);

    [Fact]
    public void Exact_points_give_the_similarity_and_the_plane_back()
    {
        var fit = Site.Fit(Site.Points(new(1), 6));
        Assert.Equal(Site.Rotation, fit.Value("rotation"), 1e-9);
        Assert.Equal(Site.Scale, fit.Value("scale-factor"), 1e-11);
        new[] { fit.Value("slope-east"), fit.Value("slope-north") }.Near(
            1e-5,
            Site.SlopeEast * 1e6,
            Site.SlopeNorth * 1e6
        );
        Near(Far.Target.Tuple(), fit.Route().Of(Far.Source), Micrometre);
    }

    [Fact]
    public void A_geographic_source_gets_a_transverse_mercator_about_the_site()
    {
        var points = Site.Points(new(1), 8).ConvertAll(Site.OnDatum);
        var fit = Site.Fit(points, Site.Request(from: "Gda2020"));
        Assert.Equal(
            ["transverse-mercator", "similarity", "height-tilt"],
            fit.Definition.Steps.Select(step => step.Method)
        );
        Assert.Equal(
            points.Average(point => point.Source.Second),
            fit.Definition.Steps[0]["central-meridian"].Values[0],
            1e-4
        );

        // MGA's scale changes by 3.7 ppm a kilometre here, which the local projection does not share.
        Assert.InRange(fit.Statistics.Horizontal.Maximum, 0, 0.002);
    }

    [Fact]
    public void One_point_gives_a_shift()
    {
        var point = Site.At("A", 0, 0);
        var fit = Site.Fit([point]);
        Assert.Equal((UncheckedPart.All, null), (fit.Definition.Unchecked, fit.Definition.Accuracy));
        Near((10_100, 49_800, 1355), fit.Route().Transform(Site.East + 100, Site.North - 200, 355), Micrometre);
    }

    [Theory]
    [InlineData(FitMethod.Translation, "translation", 1)]
    [InlineData(FitMethod.Similarity, "similarity", 2)]
    [InlineData(FitMethod.Affine, "affine", 3)]
    [InlineData(FitMethod.DirectProjection, "direct", 2)]
    public void Every_method_takes_the_fewest_points_and_is_then_unchecked(FitMethod method, string name, int count)
    {
        var truth = Synthetic.Of(name, new(1));
        var points = truth.Points(new(2))[1..(count + 1)];
        var fit = Fitter.Fit(Catalog.BuiltIn, truth.Request with { Method = method }, points);
        Assert.Contains("unchecked: true", fit.Yaml, StringComparison.Ordinal);
        Assert.Null(fit.Route().Accuracy);
        Assert.Contains(fit.Route().Notes, note => note.Contains("unchecked", StringComparison.Ordinal));
        Assert.InRange(fit.Statistics.Horizontal.Maximum, 0, 1e-5);
    }

    [Theory]
    [InlineData(FitMethod.Helmert)]
    [InlineData(FitMethod.MolodenskyBadekas)]
    public void Three_points_give_seven_parameters_whose_heights_are_unchecked(FitMethod method)
    {
        var truth = Synthetic.Of("helmert", new(1));
        var fit = Fitter.Fit(Catalog.BuiltIn, truth.Request with { Method = method }, truth.Points(new(2))[1..4]);
        Assert.Equal(UncheckedPart.Heights, fit.Definition.Unchecked);
        Assert.Equal(truth.Parameters[^1], fit.Value("scale"), 1e-6);
    }

    [Fact]
    public void Each_point_counts_only_for_what_it_is_marked()
    {
        var points = Site.Points(new(3), 9);
        points[0] = points[0].Moved(0, 0, 7) with { Use = PointUse.Position };
        points[1] = points[1].Moved(5, 0) with { Use = PointUse.Height };
        points[2] = points[2].Moved(3, 0, 2) with { Use = PointUse.None };
        var fit = Site.Fit(points);
        Near(Far.Target.Tuple(), fit.Route().Of(Far.Source), Micrometre);
        new[]
        {
            fit.Residuals[0].Offset.Up,
            fit.Residuals[1].Offset.East,
            fit.Residuals[2].Offset.East,
            fit.Residuals[2].Offset.Up,
        }.Near(Micrometre, 7, 5, 3, 2);
        Assert.Equal(7, fit.Statistics.Count);
    }

    [Fact]
    public void The_scale_can_be_held_at_one()
    {
        var fit = Site.Fit(
            Site.Points(new(1), 6),
            Site.Request() with
            {
                Fixed = new Dictionary<string, double> { ["scale-factor"] = 1 },
            }
        );
        Assert.Equal(
            1000,
            Distance(
                fit.Route().Transform(Site.East, Site.North),
                fit.Route().Transform(Site.East + 1000, Site.North),
                false
            ),
            1e-5
        );
        Assert.Equal(Site.Rotation, fit.Value("rotation"), 1e-9);
    }

    [SkippableTheory]
    [InlineData("Mga2020Zone51")]
    [InlineData("Gda2020")]
    public void At_the_ground_scale_a_distance_is_the_one_that_a_tape_gives(string from)
    {
        Outside.NeedProj();
        List<CommonPoint> points = [Site.At("A", -400, -300), Site.At("B", 400, 300)];
        var given = from == "Gda2020" ? points.ConvertAll(Site.OnDatum) : points;
        var route = Site.Fit(given, Site.Request(from: from) with { HoldsGroundScale = true }).Route();

        using var proj = Proj.Create(
            "+proj=pipeline +step +inv +proj=utm +zone=51 +south +ellps=GRS80 +step +proj=cart +ellps=GRS80"
        );
        var ends = points.ConvertAll(point => proj.Transform(point.Source.First, point.Source.Second, 350));
        var chord = Distance((ends[0].X, ends[0].Y, ends[0].Z), (ends[1].X, ends[1].Y, ends[1].Z), false);
        Assert.Equal(chord, Distance(route.Of(given[0].Source), route.Of(given[1].Source), false), 0.0003);
    }

    [Theory]
    [InlineData("-900,0 900,100", "needs three levels")]
    [InlineData("-900,0 0,5 400,-3 900,0", "nearly on a line")]
    [InlineData("0,0 40,0 0,40 40,45", "too little of the site")]
    public void The_plane_is_level_unless_the_levels_can_support_a_slope(string levels, string why)
    {
        var points = Site.Points(new(1), 8).ConvertAll(point => point with { Use = PointUse.Position });
        points.AddRange(
            levels
                .Split(' ')
                .Select(pair => Site.At(pair, double.Parse(pair.Split(',')[0]), double.Parse(pair.Split(',')[1])))
        );
        var fit = Site.Fit(points);
        Assert.Equal((0, 0), (fit.Value("slope-east"), fit.Value("slope-north")));
        Assert.Contains(why, Assert.Single(fit.Notes), StringComparison.Ordinal);
    }

    [Fact]
    public void Three_levels_fix_a_plane_that_nothing_checks()
    {
        var fit = Site.Fit([Site.At("A", -900, 0), Site.At("B", 900, 0), Site.At("C", 0, 900)]);
        Assert.Contains("unchecked: heights", fit.Yaml, StringComparison.Ordinal);
        var result = fit.Route().Propagate(new(Site.East, Site.North, 350)).Covariance;
        Assert.True(double.IsNaN(result.UpDeviation) && double.IsFinite(result.EastDeviation));
    }

    [Fact]
    public void A_wrong_level_is_dropped_without_its_position()
    {
        var points = Site.Points(new(4), 12, 0.01);
        points[3] = points[3].Moved(0, 0, 0.5);
        var fit = Site.Fit(points, Site.Request() with { DropBlunders = true });
        Assert.Equal("P4", Assert.Single(fit.Residuals, residual => residual.Height.IsDropped).Point.Name);
        Assert.Equal(12, fit.Statistics.Count);
        Assert.Equal(0.5, fit.Residuals[3].Offset.Up, 0.04);
    }

    [Fact]
    public void Its_typed_class_gives_the_sites_coordinates_and_inverts_exactly()
    {
        var lines = Compiler.Run(
            $$"""
            using Datumsmith;
            using Datumsmith.Australia;
            using Datumsmith.Local;

            Projected<Mine> peg = Fitted.Transform(new Projected<Mga2020Zone51>({{Far.Source.First}}, {{Far.Source.Second}}, 120));
            Projected<Mga2020Zone51> back = Fitted.Instance.Inverse().Apply(peg);
            Console.WriteLine($"{peg.Easting} {peg.Northing} {peg.Height} {back.Easting} {back.Northing} {back.Height}");
            """,
            Site.Fit(Site.Points(new(1), 6)).Yaml
        );
        var numbers = Array.ConvertAll(lines[0].Split(' '), double.Parse);
        Near(Far.Target.Tuple(), (numbers[0], numbers[1], numbers[2]), Micrometre);
        Near(Far.Source.Tuple(), (numbers[3], numbers[4], numbers[5]), 1e-8);
    }
}
