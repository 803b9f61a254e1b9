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

/// <summary>
/// Times batches with the instructions that this process is allowed. Every route and PROJ take short turns, and the
/// best of each counts: a busy neighbour on the machine can slow a program by half for seconds on end.
/// </summary>
internal sealed class BatchSpeed(BatchCase batch, bool inverse)
{
    private const int Rounds = 20;

    // Several of PROJ's inverses are truncated series, and a nested grid's has two answers along an edge. The tests
    // compare results closely.
    private const double Agreement = 0.5;

    private readonly Workload _work = new(
        new(),
        batch.Name,
        inverse ? batch.Back : batch.Route,
        batch.Area,
        EpochOf(batch),
        count: 40_000
    );
    private readonly double _epoch = EpochOf(batch);
    private double[] _best;

    private BatchTimes Times => new(_best[0], _best[1], _best[2], _best[3], _best[4], _best[5], _best[6]);

    public static BatchRow[] Measure(BatchCase[] batches)
    {
        double[][] million = [new double[Workload.Million], new double[Workload.Million], new double[Workload.Million]];
        var speeds = Array.ConvertAll(
            batches,
            batch => (Forward: new BatchSpeed(batch, false), Inverse: new BatchSpeed(batch, true))
        );
        for (var round = 0; round < Rounds; round++)
        {
            foreach (var (forward, inverse) in speeds)
            {
                forward.TakeTurn(million);
                inverse.TakeTurn(million);
            }
        }

        return
        [
            .. batches.Zip(
                speeds,
                (batch, speed) => new BatchRow(batch.Name, batch.Target, speed.Forward.Times, speed.Inverse.Times)
            ),
        ];
    }

    /// <summary>Copying a point's three values, which no transformation can much outrun.</summary>
    public static double MemoryCopy()
    {
        var source = new double[3 * Workload.Million];
        var target = new double[source.Length];
        return Timing.Milliseconds(() => Array.Fill(source, 1), () => source.CopyTo(target, 0));
    }

    private static double EpochOf(BatchCase batch) => batch.Route.NeedsEpoch ? BatchCases.Epoch : double.NaN;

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

    private void TakeTurn(double[][] million)
    {
        // PROJ looks for grids by name, in the working folder too.
        var route = _work.Route;
        if (route.Files.FirstOrDefault()?.Locate() is { } path)
        {
            Environment.CurrentDirectory = Path.GetDirectoryName(path);
        }

        void Whole(double[] a, double[] b, double[] c) => route.Transform(a, b, c, _epoch);
        double[] times =
        [
            _work.TimeRepeated(Whole, million),
            _work.TimeProj(
                batch.ProjSteps,
                inverse,
                batch.StandIn is null ? Agreement : double.PositiveInfinity,
                BatchCases.Epoch
            ),
            _work.Time(Whole),
            _work.Time((a, b, c) => InBatches(route, _epoch, 5, a, b, c)),
            _work.Time((a, b, c) => InBatches(route, _epoch, 32, a, b, c)),
            _work.TimeUnchecked(Whole, SpoilOneInHundred),
            _work.Time((a, b, c) => Singly(route, _epoch, a, b, c)),
        ];
        _best = [.. times.Zip(_best ?? times, Math.Min)];
    }
}
