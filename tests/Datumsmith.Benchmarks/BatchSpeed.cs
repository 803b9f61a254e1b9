namespace Datumsmith.Benchmarks;

/// <summary>Nanoseconds a point in one direction.</summary>
/// <param name="Ours">In one long batch.</param>
/// <param name="Proj">The same in PROJ, or NaN without it.</param>
/// <param name="InCache">In a batch that the cache holds, as it does for the times below.</param>
/// <param name="OfFive">In batches of 5.</param>
/// <param name="OfThirtyTwo">In batches of 32.</param>
/// <param name="WithBadPoints">In a long batch in which one point in a hundred fails.</param>
/// <param name="Singly">One point a call.</param>
internal sealed record BatchTimes(
    double Ours,
    double Proj,
    double InCache,
    double OfFive,
    double OfThirtyTwo,
    double WithBadPoints,
    double Singly
);

internal sealed record BatchRow(string Name, SpeedTarget Target, BatchTimes Forward, BatchTimes Inverse);

/// <summary>Times batches with the instructions that this process is allowed.</summary>
internal static class BatchSpeed
{
    // Several of PROJ's inverses are truncated series, and a nested grid's has two answers along an edge. The tests
    // compare results closely.
    private const double Agreement = 0.5;

    public static BatchRow Measure(BatchCase batch)
    {
        // PROJ looks for grids by name, in the working folder too.
        if (batch.Route.Files.FirstOrDefault()?.Locate() is { } path)
        {
            Environment.CurrentDirectory = Path.GetDirectoryName(path);
        }

        return new(batch.Name, batch.Target, Measure(batch, inverse: false), Measure(batch, inverse: true));
    }

    /// <summary>Copying a point's three values, which no transformation in place can much outrun.</summary>
    public static double MemoryCopy()
    {
        var source = new double[3 * Workload.Million];
        var target = new double[source.Length];
        return Timing.Milliseconds(() => Array.Fill(source, 1), () => source.CopyTo(target, 0));
    }

    private static BatchTimes Measure(BatchCase batch, bool inverse)
    {
        var route = inverse ? batch.Back : batch.Route;
        var epoch = route.NeedsEpoch ? BatchCases.Epoch : double.NaN;
        var work = new Workload(new(), batch.Name, route, batch.Area, epoch);
        var tolerance = batch.StandIn is null ? Agreement : double.PositiveInfinity;

        void Whole(double[] a, double[] b, double[] c) => route.Transform(a, b, c, epoch);
        var few = new Workload(new(), batch.Name, route, batch.Area, epoch, count: 40_000);
        double[] Ours() =>
            [
                work.TimeUnchecked(Whole),
                few.Time(Whole),
                few.Time((a, b, c) => InBatches(route, epoch, 5, a, b, c)),
                few.Time((a, b, c) => InBatches(route, epoch, 32, a, b, c)),
                few.TimeUnchecked(Whole, SpoilOneInHundred),
                few.Time((a, b, c) => Singly(route, epoch, a, b, c)),
            ];

        // On both sides of PROJ's turn, since a busy neighbour on the machine can outlast one of ours.
        var before = Ours();
        var proj = work.TimeProj(batch.ProjSteps, inverse, tolerance, BatchCases.Epoch);
        var best = before.Zip(Ours(), Math.Min).ToArray();
        return new(best[0], proj, best[1], best[2], best[3], best[4], best[5]);
    }

    private static void InBatches(Route route, double epoch, int size, double[] a, double[] b, double[] c)
    {
        for (var i = 0; i < a.Length; i += size)
        {
            route.Transform(a.AsSpan(i, size), b.AsSpan(i, size), c.AsSpan(i, size), epoch);
        }
    }

    private static void Singly(Route route, double epoch, double[] a, double[] b, double[] c)
    {
        for (var i = 0; i < a.Length; i++)
        {
            route.TryTransform(ref a[i], ref b[i], ref c[i], epoch);
        }
    }

    /// <summary>At random places, half of them missing and half far out of range.</summary>
    private static void SpoilOneInHundred(double[] column)
    {
        var random = new Random(2);
        for (var i = 0; i < column.Length / 100; i++)
        {
            column[random.Next(column.Length)] = i % 2 == 0 ? double.NaN : 1e9;
        }
    }
}
