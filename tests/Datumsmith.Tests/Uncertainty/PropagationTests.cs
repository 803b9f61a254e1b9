using Datumsmith.Tests.Fits;

namespace Datumsmith.Tests.Uncertainty;

public class PropagationTests
{
    private const string Shifts = """
        version: 1
        datums: [{ id: A, ellipsoid: Grs80 }, { id: B, ellipsoid: Grs80 }, { id: C, ellipsoid: Grs80 }, { id: D, ellipsoid: Grs80 }]
        transformations:
          - { id: AToB, from: A, to: B, default: true, method: translation, translation: [1 m, 2 m, 3 m], accuracy: 3 m }
          - { id: BToC, from: B, to: C, default: true, method: translation, translation: [1 m, 2 m, 3 m], accuracy: 4 m }
          - { id: CToD, from: C, to: D, default: true, method: translation, translation: [1 m, 2 m, 3 m], accuracy: unknown }
        """;

    [Fact]
    public void Web_mercator_stretches_an_error_by_its_scales()
    {
        // Its scales are a / (N cos φ) along the parallel and a / (M cos φ) along the meridian.
        const double SquaredEccentricity = 0.00669437999014;
        var w = Math.Sqrt(1 - (SquaredEccentricity * 0.75));
        var result = Catalog
            .BuiltIn.FindRoute("Wgs84", "WebMercator")
            .Propagate(new(60, 10, 0, Covariance.FromDeviations(0.1, 0.2, 0.3)));
        Deviations(result).Near(1e-7, 0.1 * 2 * w, 0.2 * 2 * w * w * w / (1 - SquaredEccentricity), 0.3);
    }

    [Fact]
    public void A_turned_grid_turns_the_ellipse_and_a_unit_of_feet_leaves_it_in_metres()
    {
        var route = Catalog
            .BuiltIn.Parse(
                "version: 1\ngrids: [{ id: G, base: Mga94Zone50, method: similarity, scale-factor: 2, rotation: 30 deg, translation: [0 m, 0 m] }]"
            )
            .FindRoute("Mga94Zone50", "G");
        var ellipse = route
            .Propagate(new(5e5, 7e6, 0, Covariance.FromDeviations(0.01, 0.03, 0)))
            .Covariance.Ellipse95();
        new[] { ellipse.SemiMajorAxis, ellipse.SemiMinorAxis, ellipse.AzimuthDegrees }.Near(
            1e-5,
            0.06 * 2.4477,
            0.02 * 2.4477,
            30
        );

        var inFeet = Catalog
            .BuiltIn.FindRoute("EPSG:32118", "EPSG:2263")
            .Propagate(new(3e5, 6e4, 0, Covariance.FromDeviations(0.01, 0.03, 0.05)));
        Deviations(inFeet).Near(1e-8, 0.01, 0.03, 0.05);
    }

    [Theory]
    [InlineData("A", "C")]
    [InlineData("C", "A")]
    public void Stated_accuracies_add_in_quadrature_to_the_inputs(string from, string to)
    {
        var result = Catalog
            .BuiltIn.Parse(Shifts)
            .FindRoute(from, to)
            .Propagate(new(-30, 140, 0, Covariance.FromDeviations(1, 2, 12)));
        Deviations(result).Near(1e-4, Math.Sqrt(1 + 12.5), Math.Sqrt(4 + 12.5), 13);
    }

    [Fact]
    public void Unknown_stays_unknown()
    {
        var catalog = Catalog.BuiltIn.Parse(Shifts);
        Assert.All(
            Deviations(catalog.FindRoute("A", "D").Propagate(new(-30, 140, 0))),
            value => Assert.True(double.IsNaN(value))
        );
        var withoutHeight = catalog
            .FindRoute("A", "B")
            .Propagate(new(-30, 140, 0, Covariance.FromDeviations(0, 0, double.NaN)));
        Assert.Equal([true, true, false], Deviations(withoutHeight).Select(double.IsFinite));
    }

    [Theory]
    [InlineData(89.999999, 0)]
    [InlineData(90, 0)]
    [InlineData(-17, 180)]
    public void A_pole_and_the_antimeridian_are_ordinary_places(double latitude, double longitude)
    {
        var result = Catalog
            .BuiltIn.FindRoute("Wgs84", "EPSG:4978")
            .Propagate(new(latitude, longitude, 0, Covariance.FromDeviations(0.1, 0.1, 0.3)));
        Deviations(result).Near(1e-5, 0.1, 0.1, 0.3);
    }

    [Fact]
    public void The_edge_of_a_world_map_does_not_count_as_an_error_of_its_width() =>
        Assert.Equal(
            0.1,
            Catalog
                .BuiltIn.FindRoute("Wgs84", "WebMercator")
                .Propagate(new(0, 180, 0, Covariance.FromDeviations(0.1, 0.1, 0)))
                .Covariance.EastDeviation,
            1e-6
        );

    [SkippableTheory]
    [InlineData("nz_linz_nzgd2kgrid0005.tif")]
    [InlineData("nzgd2kgrid0005.gsb")]
    public void A_grid_files_accuracy_bands_take_the_place_of_the_stated_accuracy(string file)
    {
        Outside.Data($"surfaces/{file}");
        var route = Catalog
            .BuiltIn.Parse(
                $"version: 1\ntransformations: [{{ id: T, from: Nzgd49, to: Nzgd2000, method: distortion-surface, file: {file}, accuracy: 0.2 m }}]"
            )
            .FindRoute("Nzgd49", "Nzgd2000", "T");

        // GDAL reads 0.000835" and 0.000627" at this node, where a second is 23.27 m east and 30.85 m north.
        var result = route.Propagate(new(-41.3, 174.8, 0));
        Deviations(result)[..2].Near(0.00003, 0.000835 * 23.27, 0.000627 * 30.85);
        Assert.True(double.IsNaN(result.Covariance.UpDeviation));
    }

    [SkippableFact]
    public void A_geoids_accuracy_goes_to_the_height_alone()
    {
        Outside.Data("surfaces/au_ga_AUSGeoid98.tif");
        var route = Catalog.BuiltIn.FindRoute("Gda94", "Gda94+Ahd", "Gda94ToAhdAusGeoid98");
        Deviations(route.Propagate(new(-30, 140, 100))).Near(1e-6, 0, 0, route.Accuracy.Value);
    }

    [Fact]
    public void A_similaritys_uncertainty_grows_as_the_textbook_says_and_is_the_same_on_the_way_back()
    {
        // Of a new point at a distance d from the centroid, the variance is s² (1 + 1/n + d²/Σd²).
        var random = new Random(1);
        var points = new[] { (-500, 0), (500, 0), (0, 500), (0, -500) }
            .Select(p => Site.At($"{p}", p.Item1, p.Item2).Noisy(random, 0.02))
            .ToList();
        var fit = Site.Fit(points);
        var scatter = Math.Sqrt(fit.Residuals.Sum(residual => Math.Pow(residual.Offset.Horizontal, 2)) / 4);

        // F(2, 4) at 95% is 6.944, and chi-squared with two degrees of freedom is 5.991.
        var expected = scatter * Math.Sqrt((1 + 0.25 + 9) * 2 * 6.944 / 5.991);
        var there = fit.Route().Propagate(new(Site.East + 3000, Site.North, 350));
        Deviations(there)[..2].Near(expected / 1000, expected, expected);
        var back = Catalog
            .BuiltIn.Parse(fit.Yaml)
            .FindRoute("Mine", "Mga2020Zone51")
            .Propagate(there with { Covariance = default });
        Deviations(back).Near(expected / 1000, Deviations(there));
    }

    [Fact]
    public void A_compiled_fit_keeps_its_covariance()
    {
        var fit = Site.Fit(Site.Points(new(1), 6, 0.02));
        var lines = Compiler.Run(
            $"""
            var route = Datumsmith.Local.Fitted.Route;
            Console.WriteLine(route.Propagate(new({Site.East}, {Site.North}, 350)).Covariance);
            """,
            fit.Yaml
        );
        Assert.Equal(fit.Route().Propagate(new(Site.East, Site.North, 350)).Covariance.ToString(), lines[0]);
    }

    [Fact]
    public void A_negative_variance_and_a_point_that_cannot_be_computed_are_errors()
    {
        var route = Catalog.BuiltIn.FindRoute("Gda94", "Mga94Zone50");
        Assert.Throws<ArgumentException>(() => route.Propagate(new(-30, 117, 0, new(-1, 0, 0))));
        Assert.Throws<TransformException>(() => route.Propagate(new(-95, 117, 0)));
    }

    private static double[] Deviations(UncertainPoint point) =>
        [point.Covariance.EastDeviation, point.Covariance.NorthDeviation, point.Covariance.UpDeviation];
}
