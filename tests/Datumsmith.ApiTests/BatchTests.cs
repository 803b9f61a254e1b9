using System.Threading.Channels;

namespace Datumsmith.ApiTests;

public class BatchTests
{
    private const int Count = 1300;

    private static readonly Transform<Geographic<Agd84>, Projected<Mga94Zone52>> ToMap = Agd84ToGda94.Instance.Then(
        Mga94Zone52.Projection
    );
    private static readonly Route RouteToMap = Catalog.BuiltIn.FindRoute("Agd84", "Mga94Zone52");

    // The first is the station of Featherstone, Galloway, Goulding and Reit.
    private static readonly Geographic<Agd84>[] Points =
    [
        .. Enumerable
            .Range(0, Count)
            .Select(i =>
                Geographic<Agd84>.FromDegrees(-19.768614333 - (i / 1000.0), 128.978239361 + (i / 900.0), 487.710 + i)
            ),
    ];

    [Theory]
    [InlineData(ArrayLayout.XY)]
    [InlineData(ArrayLayout.XYZ)]
    [InlineData(ArrayLayout.YX)]
    [InlineData(ArrayLayout.YXZ)]
    public void Interleaved_arrays_keep_their_layout(ArrayLayout layout)
    {
        var size = layout is ArrayLayout.XY or ArrayLayout.YX ? 2 : 3;
        double[] Laid(double x, double y, double z) =>
            (layout is ArrayLayout.XY or ArrayLayout.XYZ ? [x, y, z] : new[] { y, x, z })[..size];

        double[] values =
        [
            .. Points.SelectMany(point => Laid(point.LongitudeDegrees, point.LatitudeDegrees, point.Height)),
        ];
        var expected = Points
            .Select(point => ToMap.Apply(size == 2 ? point with { Height = 0 } : point))
            .SelectMany(map => Laid(map.Easting, map.Northing, map.Height));
        var results = new double[values.Length];

        Assert.Equal(new(Count, 0), ToMap.ApplyInterleaved(values, results, layout));
        AssertNear(expected, results);
        Assert.Equal(0, Memory.Allocated(() => ToMap.ApplyInterleaved(values, results, layout)));
        RouteToMap.TransformInterleaved(values, values, layout);
        AssertNear(expected, values);
    }

    [Fact]
    public void Columns_go_into_others_and_stay_as_they_were()
    {
        var (latitudes, longitudes, heights) = Columns();
        double[] eastings = new double[Count],
            northings = new double[Count];

        Assert.Equal(
            0,
            Memory.Allocated(() => ToMap.ApplyInto(latitudes, longitudes, heights, eastings, northings, []))
        );
        Assert.Equal(Columns().Latitudes, latitudes);
        Ground.Near((497854.015, 7814281.676, 0), (eastings[0], northings[0], 0), 0.003);
        AssertNear(Points.Select(point => ToMap.Apply(point).Northing), northings);

        // Each result replaces a value of its own point, so the columns may change places.
        RouteToMap.TransformInto(latitudes, longitudes, heights, longitudes, latitudes, heights);
        AssertNear(northings, latitudes);
    }

    [Fact]
    public void Each_point_has_the_status_that_it_would_throw_alone()
    {
        Geographic<Agd84>[] points = [.. Points];
        points[3] = Geographic<Agd84>.FromDegrees(double.NaN, 0);
        points[600] = Geographic<Agd84>.FromDegrees(91, 129);
        points[^1] = Geographic<Agd84>.FromDegrees(0, 39);
        var results = new Projected<Mga94Zone52>[Count];
        PointStatus[] statuses = [.. Enumerable.Repeat(PointStatus.OutsideDomain, Count)];

        Assert.Equal(3, ToMap.Apply(points, results, statuses).Failed);
        Assert.Equal(
            points.Select(point =>
                (Record.Exception(() => ToMap.Apply(point)) as TransformException)?.Status ?? PointStatus.Ok
            ),
            statuses
        );
        Assert.Equal(
            statuses.Select(status => status != PointStatus.Ok),
            results.Select(result => double.IsNaN(result.Easting))
        );
    }

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    [InlineData(3)]
    [InlineData(600)]
    public void Spans_that_partly_overlap_are_refused_untouched(int shift)
    {
        var values = Enumerable.Range(0, 4000).Select(i => i / 100.0).ToArray();
        var before = values.ToArray();
        var other = new double[1200];
        Span<double> Source() => values.AsSpan(1000, 1200);
        Span<double> Target() => values.AsSpan(1000 + shift, 1200);

        Assert.Throws<ArgumentException>(() => ToMap.ApplyInterleaved(Source(), Target(), ArrayLayout.XY));
        Assert.Throws<ArgumentException>(() => ToMap.ApplyInterleaved(Source(), Target(), ArrayLayout.XYZ));
        Assert.Throws<ArgumentException>(() => ToMap.ApplyInto(Source(), other, [], other, Target(), []));
        Assert.Throws<ArgumentException>(() => ToMap.ApplyInto(other, other, [], Source(), Target(), []));
        Assert.Throws<ArgumentException>(() => ToMap.Apply(Source(), Target()));
        Assert.Throws<ArgumentException>(() =>
            ToMap.ApplyParallel(values.AsMemory(1000, 1200), values.AsMemory(1000 + shift, 1200))
        );
        Assert.Equal(before, values);
    }

    [Fact]
    public void Arrays_of_the_wrong_size_are_refused()
    {
        Assert.Throws<ArgumentException>(() => ToMap.ApplyInterleaved(new double[4], new double[4], ArrayLayout.XYZ));
        Assert.Throws<ArgumentException>(() => ToMap.ApplyInterleaved(new double[4], new double[2], ArrayLayout.XY));
        Assert.Throws<ArgumentException>(() =>
            Gda94.GeographicToGeocentric.ApplyInterleaved(new double[4], new double[4], ArrayLayout.XY)
        );
        Assert.Throws<ArgumentException>(() =>
            ToMap.Apply(Points, new Projected<Mga94Zone52>[Count], new PointStatus[1])
        );
    }

    [Fact]
    public async Task Sequences_come_out_in_order_and_are_read_only_as_needed()
    {
        var expected = Points.Select(point => ToMap.Apply(point).Easting);
        AssertNear(expected, ToMap.ApplyEach(Points).Select(map => map.Easting));
        AssertNear(
            expected,
            await ToMap.ApplyEachAsync(Points.ToAsyncEnumerable()).Select(map => map.Easting).ToListAsync()
        );
        Assert.Equal(2, ToMap.ApplyEach(Enumerable.Repeat(Points[0], int.MaxValue)).Take(2).Count());
    }

    [Fact]
    public async Task A_live_feed_is_not_held_up_for_a_full_batch()
    {
        var feed = Channel.CreateUnbounded<Geographic<Agd84>>();
        using var stop = new CancellationTokenSource();
        await using var results = ToMap.ApplyEachAsync(feed.Reader.ReadAllAsync(), stop.Token).GetAsyncEnumerator();

        await feed.Writer.WriteAsync(Points[0]);
        Assert.True(await results.MoveNextAsync());
        Assert.Equal(497854.015, results.Current.Easting, 0.003);

        await stop.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(async () => await results.MoveNextAsync());
    }

    [Fact]
    public void Points_that_were_read_before_a_source_failed_are_not_lost()
    {
        var source = Enumerable.Range(0, 10).Select(i => i < 3 ? Points[i] : throw new IOException());
        var count = 0;
        Assert.Throws<IOException>(() => ToMap.ApplyEach(source).Select(_ => count++).ToList());
        Assert.Equal(3, count);
    }

    [Fact]
    public void Parallel_calls_can_be_cancelled()
    {
        var cancelled = new CancellationToken(canceled: true);
        var (latitudes, longitudes, heights) = Columns();

        Assert.Throws<OperationCanceledException>(() => ToMap.ApplyParallel(latitudes, longitudes, heights, cancelled));
        Assert.Throws<OperationCanceledException>(() =>
            ToMap.ApplyParallel(Points, new Projected<Mga94Zone52>[Count], cancelled)
        );
        Assert.Throws<OperationCanceledException>(() =>
            RouteToMap.TransformParallel(latitudes, longitudes, heights, cancelled)
        );
        Assert.Equal(Columns().Latitudes, latitudes);
    }

    [Fact]
    public void A_default_transform_says_why_it_cannot_work()
    {
        Transform<Geographic<Agd84>, Geographic<Gda94>> none = default;
        Action[] uses =
        [
            () => none.Apply(Points[0]),
            () => none.TryApply(Points[0], out _),
            () => none.Apply(new double[1], new double[1]),
            () => none.ApplyParallel(Points, new Geographic<Gda94>[Count]),
            () => none.At(2020),
            () => none.Inverse(),
            () => Amg84Zone52.Unprojection.Then(none),
            () => none.With(default(Ahd)),
        ];
        Assert.All(
            uses,
            use => Assert.Contains("default value", Assert.Throws<InvalidOperationException>(use).Message)
        );
    }

    private static (double[] Latitudes, double[] Longitudes, double[] Heights) Columns() =>
        (
            Array.ConvertAll(Points, point => point.LatitudeDegrees),
            Array.ConvertAll(Points, point => point.LongitudeDegrees),
            Array.ConvertAll(Points, point => point.Height)
        );

    private static void AssertNear(IEnumerable<double> expected, IEnumerable<double> actual) =>
        Assert.Equal(expected, actual, (a, b) => Math.Abs(a - b) <= Ground.Micrometre);
}
