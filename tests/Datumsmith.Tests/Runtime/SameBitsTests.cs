using System.Text.RegularExpressions;
using Datumsmith.Definitions;
using Datumsmith.Lanes;
using Datumsmith.Tests.Generator;
using Datumsmith.Tests.Surfaces;
using static Datumsmith.Tests.Ground;

namespace Datumsmith.Tests.Runtime;

/// <summary>
/// A point's result depends on nothing but the point: not on its neighbours, the lanes or the kind of call.
/// </summary>
public partial class SameBitsTests
{
    private const double Epoch = 2024.5;
    private const int Count = 1500;

    private static readonly double[] BadValues =
    [
        double.NaN,
        double.PositiveInfinity,
        double.NegativeInfinity,
        double.MaxValue,
        1e300,
        -1e17,
        1e9,
        91,
        90,
        -90,
        180,
        -180,
        0,
        -0.0,
        double.Epsilon,
    ];

    public static TheoryData<string> MethodsWithoutFiles =>
        [.. Samples.Methods.Where(m => !m.Value.Contains("file:")).Select(m => m.Key)];

    public static TheoryData<string> MethodsWithFiles =>
        [.. Samples.Methods.Where(m => m.Value.Contains("file:")).Select(m => m.Key)];

    [Theory]
    [MemberData(nameof(MethodsWithoutFiles))]
    public void Every_formula_gives_a_point_the_same_bits_anywhere(string method)
    {
        var (latitude, longitude) = Samples.PlaceFor(method);
        CheckBothWays(() => RouteOf(Samples.OfMethod(method)), new(latitude, longitude, 100));
    }

    [SkippableTheory]
    [MemberData(nameof(MethodsWithFiles))]
    public void Every_kind_of_surface_gives_a_point_the_same_bits_anywhere(string method)
    {
        using var folder = new TempFolder();
        var (file, home) = SampleSurfaces.For(method, folder);
        var yaml = Regex.Replace(
            Samples.OfMethod(method),
            @"file: (\[.*?\]|[\w.]+)",
            $"file: {Path.GetFileName(file)}"
        );
        CheckBothWays(() => RouteOf(yaml, Path.GetDirectoryName(file)), home);
    }

    [Theory]
    [InlineData("Amg84Zone52", "Mga94Zone52", 500e3, 7500e3)]
    [InlineData("Mga94Zone55", "Mga94Zone56", 700e3, 6200e3)]
    [InlineData("Nzmg", "Nztm2000", 2600e3, 6000e3)]
    [InlineData("EPSG:2154", "EPSG:3857", 700e3, 6600e3)]
    [InlineData("EPSG:28992", "EPSG:25831", 155e3, 463e3)]
    [InlineData("Amg84Zone52+Ahd", "Mga94Zone52+Ahd", 500e3, 7500e3)]
    [InlineData("Mga2020Zone55", "Itrf2014", 500e3, 6200e3)]
    public void Routes_between_grids_give_a_point_the_same_bits_anywhere(
        string from,
        string to,
        double east,
        double north
    ) => CheckBothWays(() => Catalog.BuiltIn.FindRoute(from, to), new(east, north, 100));

    [Fact]
    public void Every_typed_class_gives_the_bits_of_its_route()
    {
        var checkedRoutes = 0;
        foreach (var definition in Catalog.BuiltIn.Definitions)
        {
            var route = definition switch
            {
                RouteDefinition { Via.Count: 0 } fused => Catalog.BuiltIn.FindRoute(fused.From, fused.To),
                GridDefinition { Parent: not null } grid => Catalog.BuiltIn.FindRoute(grid.Parent, grid.Id),
                TransformationDefinition shift
                    when Catalog.BuiltIn.Definitions.Any(d => d is DatumDefinition && d.Id == shift.From)
                        && Catalog.BuiltIn.Definitions.Any(d => d is DatumDefinition && d.Id == shift.To) =>
                    Catalog.BuiltIn.FindRoute(shift.From, shift.To, shift.Id),
                _ => null,
            };
            if (route is not { Area: { } area, Files.Count: 0 })
            {
                continue;
            }

            Point<double> home = new((area.South + area.North) / 2, area.West + (area.Width / 2), 100);
            if (route.From.Horizontal is GridDefinition start)
            {
                (home.First, home.Second, _) = Catalog
                    .BuiltIn.FindRoute(start.Parent, start.Id)
                    .Transform(home.First, home.Second);
            }

            var points = Around(home, route.From.IsGeographic, new(1))[..200];
            AssertSame(
                Alone(route, points),
                points,
                InColumns(points, (a, b, c) => TypedClasses.Transform(route, a, b, c, Epoch)),
                definition.Id
            );
            checkedRoutes++;
        }

        Assert.True(checkedRoutes > 100);
    }

    [Fact]
    public void A_chain_gives_the_bits_of_the_fused_class()
    {
        var chain = Amg84Zone52.Unprojection.Then(Agd84ToGda94.Instance).Then(Mga94Zone52.Projection);
        var points = Around(new(500e3, 7500e3, 100), isGeographic: false, new(2));
        var expected = InColumns(points, (a, b, c) => Amg84Zone52ToMga94Zone52.Transform(a, b, c));
        AssertSame(expected, points, InColumns(points, (a, b, c) => chain.Apply(a, b, c)), "chain");
        AssertSame(
            expected,
            points,
            InColumns(points, (a, b, c) => Mga94Zone52ToAmg84Zone52.Instance.Inverse().Apply(a, b, c)),
            "inverse"
        );
    }

    [Fact]
    public void A_typed_point_with_a_level_gives_the_bits_of_its_route()
    {
        var route = Catalog.BuiltIn.FindRoute("Amg84Zone52+Ahd", "Mga94Zone52+Ahd");
        var random = new Random(3);
        for (var i = 0; i < 100; i++)
        {
            var (east, north, level) = (random.Between(3e5, 7e5), random.Between(7e6, 8e6), random.Between(0, 900));
            var typed = Amg84Zone52ToMga94Zone52.Transform(
                new Compound<Projected<Amg84Zone52>, Ahd>(new(east, north), new(level))
            );
            Assert.Equal(
                route.Transform(east, north, level),
                (typed.Position.Easting, typed.Position.Northing, typed.Height.Metres)
            );
        }
    }

    [Fact]
    public void A_row_has_the_same_digits_in_a_short_file_and_a_long_one()
    {
        const string Command = "transform --from Amg84Zone52 --to Mga94Zone52 --precision full";
        const string Start = "easting,northing,height\n497720.408,7814115.806,487.71\n";
        var alone = Tool.Run(Command, Start).Succeeded();
        var among = Tool.Run(
                Command,
                Start + string.Concat(Enumerable.Repeat("1497720,7814115,9000\n497000,7814000,0\n", 50))
            )
            .Succeeded();
        Assert.Equal(alone.Lines[1], among.Lines[1]);
    }

    private static Route RouteOf(string yaml, string folder = ".")
    {
        var catalog = Catalog.BuiltIn.Parse(yaml, Path.Combine(folder, "sample.datum.yaml"));
        var sample = catalog.Definitions.OfType<TransformationDefinition>().Single(d => d.Id == "Sample");
        var (from, to) = (sample.From, sample.To) switch
        {
            ("Ahd", "Egm96") => ("Gda94+Ahd", "Gda94+Egm96"),
            ("Gda94", "Ahd") => ("Gda94", "Gda94+Ahd"),
            var ends => ends,
        };
        return catalog.FindRoute(from, to, "Sample");
    }

    private static void CheckBothWays(Func<Route> find, Point<double> home)
    {
        var random = new Random(14);
        var route = find();
        var points = Around(home, route.From.IsGeographic, random);
        var results = Check(find, points, random);

        // Half of the way back starts from those results, so that it covers the whole range too.
        var (first, second, third) = route.Transform(home.First, home.Second, home.Third, Epoch);
        var back = Around(new(first, second, third), route.To.IsGeographic, random);
        results.AsSpan(0, Count / 2).CopyTo(back);
        random.Shuffle(back);
        Check(() => route.Catalog.FindRoute(route.To, route.From, route.Via), back, random);
    }

    /// <summary>From a step away to beyond the other side of the Earth, with a bad value in one point of ten.</summary>
    private static Point<double>[] Around(Point<double> home, bool isGeographic, Random random)
    {
        var points = new Point<double>[Count];
        for (var i = 0; i < Count; i++)
        {
            var reach = Math.Pow(10, random.Between(-3, 2.4)) * (isGeographic ? 1 : 111e3);
            double[] values =
            [
                home.First + random.Between(-reach, reach),
                home.Second + random.Between(-reach, reach),
                home.Third + (Math.Pow(10, random.Between(0, 7)) * random.Between(-0.3, 1) * (i % 2)),
            ];
            if (random.Next(10) == 0)
            {
                values[random.Next(3)] = BadValues[random.Next(BadValues.Length)];
            }

            points[i] = new(values[0], values[1], values[2]);
        }

        return points;
    }

    private static Point<double>[] Check(Func<Route> find, Point<double>[] points, Random random)
    {
        // One route starts with single calls, and another with a batch.
        var expected = Alone(find(), points);
        var failed = expected.Count(point => double.IsNaN(point.First));
        Assert.InRange(failed, 10, Count - 100);

        var route = find();
        foreach (var width in Widths)
        {
            using var lanes = new LaneScope(width);
            AssertSame(
                expected,
                points,
                InColumns(points, (a, b, c) => Assert.Equal(failed, route.Transform(a, b, c, Epoch).Failed)),
                $"columns, {width}"
            );
            AssertSame(
                expected,
                points,
                InColumns(points, (a, b, c) => Assert.Equal(failed, InPieces(route, a, b, c, random))),
                $"pieces, {width}"
            );

            var results = new Point<double>[Count];
            Assert.Equal(failed, route.Pipeline.Apply(points, results, Epoch).Failed);
            AssertSame(expected, points, results, $"whole points, {width}");

            var order = Enumerable.Range(0, Count).ToArray();
            random.Shuffle(order);
            var shuffled = Array.ConvertAll(order, i => points[i]);
            results = InColumns(
                shuffled,
                (a, b, c) => route.At(Epoch).TransformInto(a, b, c, a, b, c, statuses: new PointStatus[Count])
            );
            AssertSame(Array.ConvertAll(order, i => expected[i]), shuffled, results, $"shuffled, {width}");
        }

        // Enough copies for more than one thread.
        Point<double>[] Copies(Point<double>[] some) => [.. Enumerable.Repeat(some, 23).SelectMany(copy => copy)];
        AssertSame(
            Copies(expected),
            Copies(points),
            InColumns(Copies(points), (a, b, c) => find().TransformParallel(a, b, c, Epoch)),
            "parallel"
        );
        AssertSame(expected, points, Alone(route, points), "alone, later");
        return expected;
    }

    private static int InPieces(Route route, double[] a, double[] b, double[] c, Random random)
    {
        var failed = 0;
        for (int start = 0, length; start < a.Length; start += length)
        {
            length = Math.Min(random.Next(1, random.Next(2) == 0 ? 10 : 100), a.Length - start);
            failed += route
                .Transform(a.AsSpan(start, length), b.AsSpan(start, length), c.AsSpan(start, length), Epoch)
                .Failed;
        }

        return failed;
    }

    private static Point<double>[] Alone(Route route, Point<double>[] points) =>
        Array.ConvertAll(
            points,
            point =>
            {
                route.TryTransform(ref point.First, ref point.Second, ref point.Third, Epoch);
                return point;
            }
        );

    private static Point<double>[] InColumns(Point<double>[] points, Action<double[], double[], double[]> transform)
    {
        var first = Array.ConvertAll(points, point => point.First);
        var second = Array.ConvertAll(points, point => point.Second);
        var third = Array.ConvertAll(points, point => point.Third);
        transform(first, second, third);
        return [.. first.Select((value, i) => new Point<double>(value, second[i], third[i]))];
    }

    private static void AssertSame(Point<double>[] expected, Point<double>[] points, Point<double>[] actual, string how)
    {
        static (long, long, long) Bits(Point<double> p) =>
            (
                BitConverter.DoubleToInt64Bits(p.First),
                BitConverter.DoubleToInt64Bits(p.Second),
                BitConverter.DoubleToInt64Bits(p.Third)
            );
        static string Text(Point<double> p) => $"({p.First:R}, {p.Second:R}, {p.Third:R})";

        Assert.Equal(expected.Length, actual.Length);
        for (var i = 0; i < expected.Length; i++)
        {
            if (Bits(expected[i]) != Bits(actual[i]))
            {
                Assert.Fail($"{how}: {Text(points[i])} gives {Text(actual[i])}, and alone {Text(expected[i])}.");
            }
        }
    }
}
