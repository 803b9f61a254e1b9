using System.Text.RegularExpressions;
using Datumsmith.Lanes;
using Datumsmith.Tests.Generator;
using Datumsmith.Tests.Surfaces;
using static Datumsmith.Tests.Ground;

namespace Datumsmith.Tests.Runtime;

// A batch of points that lie close together goes through windows of a surface, and a single point never does.
public partial class SameBitsTests
{
    [SkippableTheory]
    [MemberData(nameof(MethodsWithFiles))]
    public void Points_close_together_on_a_surface_get_the_bits_that_they_get_alone(string method)
    {
        using var folder = new TempFolder();
        var (file, home) = SampleSurfaces.For(method, folder);
        var yaml = Regex.Replace(
            Samples.OfMethod(method),
            @"file: (\[.*?\]|[\w.]+)",
            $"file: {Path.GetFileName(file)}"
        );
        var route = RouteOf(yaml, Path.GetDirectoryName(file));
        var unit = route.From.IsGeographic ? 1 : 111e3;
        foreach (var reach in new[] { 0.01, 0.4, 5 })
        {
            CheckCrowd(route, home, reach * unit, grain: 0);
        }
    }

    /// <summary>With a grain, points lie on the edges of cells and lattices, and so do their inverses.</summary>
    [SkippableTheory]
    [InlineData(-33.87, 151.2, 0.1, 0)]
    [InlineData(-37.8, 145, 1.5, 0)]
    [InlineData(-37.8, 145, 1.5, 0.025)]
    [InlineData(-31, 141, 7, 0)]
    [InlineData(-31, 141, 7, 0.05)]
    public void Points_on_nested_lattices_get_the_bits_that_they_get_alone(
        double latitude,
        double longitude,
        double reach,
        double grain
    )
    {
        Outside.Data("surfaces");
        CheckCrowd(
            Catalog.BuiltIn.FindRoute("Agd66", "Gda94", "Agd66ToGda94Grid"),
            new(latitude, longitude, 0),
            reach,
            grain
        );
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.125)]
    public void Lattices_that_overlap_jump_and_reach_out_give_a_crowd_the_bits_of_single_points(double grain)
    {
        using var folder = new TempFolder();
        static Func<double, double, (double, double)> Shifts(double size, double slope) =>
            (north, east) => (size + (slope * Math.Sin(3 * north * east)), (slope * Math.Cos(5 * east)) - size);
        File.WriteAllBytes(
            folder["odd.gsb"],
            GridFiles.Ntv2(
                bigEndian: false,
                ("EARLY", "NONE", -40.3, 175.7, 2, Shifts(3, 0.1)),
                ("WIDE", "NONE", -48, 166, 8, Shifts(6, 0.5)),
                ("ASKEW", "WIDE", -41.37, 172.11, 1.5, Shifts(6.5, 0.2)),
                ("ROUGH", "ASKEW", -41, 172.5, 0.25, Shifts(7, 9)),
                ("OUT", "WIDE", -49, 170, 1.5, Shifts(-2, 0.1))
            )
        );
        var route = GridFiles.Through(folder["odd.gsb"], "distortion-surface");
        foreach (
            var (latitude, longitude, reach) in new[]
            {
                (-44.0, 171.0, 0.5),
                (-40.5, 173, 1.5),
                (-38, 179.5, 2),
                (-42, 174, 9.0),
            }
        )
        {
            CheckCrowd(route, new(latitude, longitude, 0), reach, grain);
        }

        // A child answers only inside its parent.
        Assert.Throws<TransformException>(() => route.Transform(-48.5, 171));
    }

    [Theory]
    [InlineData("Itrf2014", "Mga2020Zone56", -33.9, 151.2)]
    [InlineData("EPSG:9989", "EPSG:6319@2010", 37.8, -122.3)]
    [InlineData("EPSG:7912", "EPSG:7912@2020", 88.9, 179.9)]
    public void A_point_with_its_own_epoch_gets_the_bits_that_it_gets_alone(
        string from,
        string to,
        double latitude,
        double longitude
    )
    {
        CheckOwnEpochs(Catalog.BuiltIn.FindRoute(from, to), new(latitude, longitude, 100));
    }

    [SkippableFact]
    public void Epochs_on_both_sides_of_earthquakes_share_a_batch()
    {
        Outside.Data("surfaces");
        CheckOwnEpochs(Catalog.BuiltIn.FindRoute("Nzgd2000", "Itrf96"), new(-42.4, 173.7, 0));
        CheckOwnEpochs(Catalog.BuiltIn.FindRoute("Itrf96", "Nzgd2000"), new(-42.4, 173.7, 0));
    }

    [Fact]
    public void A_row_with_its_own_epoch_has_the_same_digits_in_a_short_file_and_a_long_one()
    {
        const string Command = "transform --from Itrf2014 --to Mga2020Zone56 --precision full";
        const string Header = "latitude,longitude,height,epoch\n";
        string[] rows =
        [
            .. Enumerable.Range(0, 60).Select(i => $"{-33.9 + (i / 100.0)},151.2,{i},{2000 + (i * 7 % 30)}\n"),
        ];
        var among = Tool.Run(Command, Header + string.Concat(rows)).Succeeded();
        foreach (var row in new[] { 0, 17, 59 })
        {
            Assert.Equal(Tool.Run(Command, Header + rows[row]).Succeeded().Lines[1], among.Lines[row + 1]);
        }
    }

    private static void CheckCrowd(Route route, Point<double> home, double reach, double grain)
    {
        var random = new Random(5);
        double Near(double middle) =>
            middle + random.Between(-reach, reach) is var value && grain > 0
                ? Math.Round(value / grain) * grain
                : value;
        Point<double>[] points =
        [
            .. Enumerable
                .Range(0, Count)
                .Select(i => new Point<double>(
                    i % 211 == 7 ? double.NaN : Near(home.First),
                    Near(home.Second),
                    home.Third + i
                )),
        ];

        var back = route.Catalog.FindRoute(route.To, route.From, route.Via);
        foreach (var (way, given) in new[] { (route, points), (back, points), (back, Alone(route, points)) })
        {
            var expected = Alone(way, given);
            foreach (var width in Widths)
            {
                using var lanes = new LaneScope(width);
                var failed = expected.Count(point => double.IsNaN(point.First));
                AssertSame(
                    expected,
                    given,
                    InColumns(given, (a, b, c) => Assert.Equal(failed, way.Transform(a, b, c, Epoch).Failed)),
                    $"columns, {width}"
                );

                var results = new Point<double>[Count];
                way.Pipeline.Apply(given, results, Epoch);
                AssertSame(expected, given, results, $"whole points, {width}");
            }
        }
    }

    private static void CheckOwnEpochs(Route route, Point<double> home)
    {
        var random = new Random(6);
        var points = Around(home, isGeographic: true, random);
        double[] odd = [double.NaN, 24.5, 1800, 2200, 2010, 2020, double.PositiveInfinity];
        double[] epochs =
        [
            .. points.Select(_ => random.Next(20) == 0 ? odd[random.Next(odd.Length)] : random.Between(2000, 2030)),
        ];

        var causes = new PointStatus[Count];
        var expected = (Point<double>[])points.Clone();
        for (var i = 0; i < Count; i++)
        {
            ref var point = ref expected[i];
            causes[i] = Epochs.IsPlausible(epochs[i])
                ? route.TryTransform(ref point.First, ref point.Second, ref point.Third, epochs[i])
                : PointStatus.EpochOutOfRange;
            point = causes[i] == PointStatus.Ok ? point : new(double.NaN, double.NaN, double.NaN);
        }

        var failed = causes.Count(cause => cause != PointStatus.Ok);
        Assert.InRange(failed, 10, Count - 300);
        foreach (var width in Widths)
        {
            using var lanes = new LaneScope(width);
            AssertSame(
                expected,
                points,
                InColumns(
                    points,
                    (a, b, c) => Assert.Equal(failed, route.TransformInto(a, b, c, a, b, c, epochs).Failed)
                ),
                $"in place, {width}"
            );
            AssertSame(
                expected[..11],
                points,
                InColumns(points[..11], (a, b, c) => route.TransformInto(a, b, c, a, b, c, epochs.AsSpan(0, 11))),
                $"a few, {width}"
            );

            // In YXZ, a grid's northing comes first.
            var statuses = new PointStatus[Count];
            double[] values = [.. points.SelectMany(point => new[] { point.First, point.Second, point.Third })];
            route.TransformInterleaved(values, values, ArrayLayout.YXZ, epochs, statuses);
            var first = route.To.IsGeographic ? 0 : 1;
            AssertSame(
                expected,
                points,
                [.. values.Chunk(3).Select(each => new Point<double>(each[first], each[1 - first], each[2]))],
                $"interleaved, {width}"
            );
            Assert.Equal(causes, statuses);

            double[] pairs = [.. points.SelectMany(point => new[] { point.Second, point.First })];
            route.TransformInterleaved(pairs, pairs, ArrayLayout.XY, epochs);
            var flat = InColumns(points, (a, b, _) => route.TransformInto(a, b, [], a, b, [], epochs));
            AssertSame(
                flat,
                points,
                [
                    .. pairs
                        .Chunk(2)
                        .Select((each, i) => new Point<double>(each[1 - first], each[first], points[i].Third)),
                ],
                $"pairs, {width}"
            );
        }

        static T[] Copies<T>(T[] some) => [.. Enumerable.Repeat(some, 23).SelectMany(copy => copy)];
        AssertSame(
            Copies(expected),
            Copies(points),
            InColumns(
                Copies(points),
                (a, b, c) => Assert.Equal(23 * failed, route.TransformParallel(a, b, c, Copies(epochs)).Failed)
            ),
            "parallel"
        );
    }
}
