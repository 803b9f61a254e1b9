extern alias generator;

using Microsoft.CodeAnalysis.Diagnostics;

namespace Datumsmith.ApiTests;

public class EpochTests
{
    // Alice Springs at 2018.0, the worked example of the GDA2020 Technical Manual, section 3.3.1.
    private static readonly Geographic<Itrf2014> Alice = Itrf2014.FromGeocentric(
        new(-4052052.6588, 4212835.9938, -2545104.6946)
    );

    [Fact]
    public void The_last_epoch_wins_through_chains_and_inverses()
    {
        var early = Itrf2014ToGda2020.At(2001).Then(Gda2020.GeographicToGeocentric);
        AssertPublished(early.At(2018).Apply(Alice));
        AssertPublished(early.At(2030).At(2018).Apply(Alice));
        AssertPublished(early.Inverse().At(2018).Inverse().Apply(Alice));
        AssertPublished(
            early.At(2018).Then(Gda2020.GeocentricToGeographic).Then(Gda2020.GeographicToGeocentric).Apply(Alice)
        );

        var results = new Geocentric<Gda2020>[100];
        early.At(2018).Apply([.. Enumerable.Repeat(Alice, results.Length)], results);
        Assert.All(results, AssertPublished);
    }

    [Fact]
    public void A_batch_from_grid_to_grid_follows_the_last_epoch_too()
    {
        var chain = Mga2020Zone53
            .Unprojection.Then(Gda2020ToItrf2014.At(2001))
            .Then(Itrf2014ToGda94.At(2010))
            .Then(Mga94Zone53.Projection);
        Projected<Mga2020Zone53>[] points = [.. Enumerable.Repeat(new Projected<Mga2020Zone53>(386353, 7381852), 5000)];
        var results = new Projected<Mga94Zone53>[points.Length];
        chain.Apply(points, results);
        chain.At(2030).Apply(points, results);

        var expected = Mga94Zone53.Project(
            Itrf2014ToGda94.Transform(Gda2020ToItrf2014.Transform(Mga2020Zone53.Unproject(points[0]), 2030), 2030)
        );
        Assert.Equal(expected.Northing, results[0].Northing, Ground.Micrometre);
    }

    [Fact]
    public void Links_keep_their_own_epochs_until_the_chain_is_given_one()
    {
        var twoYearsOn = Itrf2014ToGda2020.At(2018).Then(Gda2020ToItrf2014.At(2020));

        // At 2020.0 the two frames coincide.
        var (x, y, z) = Itrf2014.ToGeocentric(twoYearsOn.Apply(Alice));
        AssertPublished(new(x, y, z));
    }

    [Fact]
    public void A_date_or_a_moment_is_an_epoch()
    {
        var newYearInDarwin = new DateTimeOffset(2018, 1, 1, 9, 30, 0, TimeSpan.FromHours(9.5));
        AssertPublished(Gda2020.ToGeocentric(Itrf2014ToGda2020.Transform(Alice, new DateOnly(2018, 1, 1))));
        AssertPublished(Gda2020.ToGeocentric(Itrf2014ToGda2020.At(newYearInDarwin).Apply(Alice)));

        var route = Catalog.BuiltIn.FindRoute("Itrf2014", "Gda2020Geocentric").At(2001).At(newYearInDarwin);
        var (x, y, z) = route.Transform(Alice.LatitudeDegrees, Alice.LongitudeDegrees, Alice.Height);
        AssertPublished(new(x, y, z));
        Assert.Equal(2024.5, ((CoordinateEpoch)new DateOnly(2024, 7, 2)).DecimalYear);
        Assert.Throws<ArgumentOutOfRangeException>(() => Itrf2014ToGda2020.At(default(DateOnly)));
        Assert.Throws<ArgumentOutOfRangeException>(() => Itrf2014ToGda2020.At(default(CoordinateEpoch)));
    }

    [Fact]
    public void Each_point_of_a_batch_may_have_its_own()
    {
        double[] epochs = [2018, 2020, 2020, 18, double.NaN, 2018];
        Geographic<Itrf2014>[] points = [.. epochs.Select(_ => Alice)];
        var results = new Geocentric<Gda2020>[epochs.Length];
        var statuses = new PointStatus[epochs.Length];
        var chain = Itrf2014ToGda2020.At(2001).Then(Gda2020.GeographicToGeocentric);

        Assert.Equal(2, chain.Apply(points, results, epochs, statuses).Failed);
        AssertPublished(results[0]);
        AssertPublished(results[5]);
        Assert.Equal(-4052052.6588, results[2].X, Ground.Micrometre);
        Assert.Equal(
            [PointStatus.Ok, PointStatus.EpochOutOfRange, PointStatus.EpochOutOfRange, PointStatus.Ok],
            statuses[2..]
        );
        Assert.Equal(0, Memory.Allocated(() => chain.Apply(points, results, epochs, statuses)));
        Assert.Throws<ArgumentException>(() => chain.Apply(points, results, epochs.AsSpan(1)));
    }

    [Fact]
    public void An_empty_list_of_epochs_is_no_epoch() =>
        Assert.ThrowsAny<ArgumentException>(() =>
            Itrf2014ToGda2020.Transform([Alice], new Geographic<Gda2020>[1], epochs: [])
        );

    [Theory]
    [InlineData("Itrf2014ToGda2020.Transform(default(Geographic<Itrf2014>));", "CS0619")]
    [InlineData("Itrf2014ToGda2020.Transform(new double[1], new double[1], new double[1]);", "CS0619")]
    [InlineData("Itrf2014ToGda2020.Instance.Then(Mga2020Zone53.Projection);", "CS0619")]
    [InlineData("Itrf2014ToGda2020.Route.Transform(1, 2, 3);", "DS020")]
    [InlineData("Itrf2014ToGda2020.Route.Transform(new NetTopologySuite.Geometries.Point(1, 2));", "DS020")]
    [InlineData("Itrf2014ToGda2020.Route.Transform(1, 2, 3, 2020);", null)]
    [InlineData("Itrf2014ToGda2020.Route.At(2020).Transform(1, 2, 3);", null)]
    [InlineData("Agd84ToGda94.Route.Transform(1, 2, 3);", null)]
    public async Task The_compiler_says_that_an_epoch_is_missing(string statement, string id)
    {
        const string Usings =
            "using Datumsmith; using Datumsmith.Australia; using Datumsmith.World; using Datumsmith.NetTopologySuite;";
        var all = await Compiler
            .Compilation(Usings + statement)
            .WithAnalyzers([new generator::Datumsmith.Hosting.MissingEpochAnalyzer()])
            .GetAllDiagnosticsAsync();
        var problem = all.SingleOrDefault(each => each.Severity >= Microsoft.CodeAnalysis.DiagnosticSeverity.Warning);

        Assert.Equal(id, problem?.Id);
        Assert.True(id is null || problem.GetMessage().Contains("epoch"));
    }

    private static void AssertPublished(Geocentric<Gda2020> point) =>
        Ground.Near((-4052052.7373, 4212835.9835, -2545104.5867), (point.X, point.Y, point.Z), 0.0002);
}
