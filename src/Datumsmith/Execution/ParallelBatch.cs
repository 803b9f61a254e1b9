namespace Datumsmith;

/// <summary>Shares a batch among the processor's cores.</summary>
internal static class ParallelBatch
{
    // Long enough to repay handing it to a thread.
    private const int Share = 32 * Block.Capacity;

    public static BatchResult Apply(
        Pipeline pipeline,
        Memory<double> first,
        Memory<double> second,
        Memory<double> third,
        double epoch,
        CancellationToken cancellation
    )
    {
        Pipeline.CheckColumns(first.Span, second.Span, third.Span);
        return Run(
            first.Length,
            part =>
                pipeline.Apply(first.Span[part], second.Span[part], third.IsEmpty ? default : third.Span[part], epoch),
            cancellation
        );
    }

    /// <summary>The same with an epoch for each point.</summary>
    public static BatchResult Apply(
        Pipeline pipeline,
        Memory<double> first,
        Memory<double> second,
        Memory<double> third,
        ReadOnlyMemory<double> epochs,
        CancellationToken cancellation
    )
    {
        PointView Columns(Range part) =>
            PointView.OfColumns(
                first.Span[part],
                second.Span[part],
                third.IsEmpty ? default : third.Span[part],
                CoordinateAxes.Projected
            );

        Pipeline.CheckColumns(first.Span, second.Span, third.Span);
        new CopyingBatch(pipeline, double.NaN, epochs.Span, []).Check(Columns(..), Columns(..));
        return Run(
            first.Length,
            part => new CopyingBatch(pipeline, double.NaN, epochs.Span[part], []).Apply(Columns(part), Columns(part)),
            cancellation
        );
    }

    public static BatchResult Run(int count, Func<Range, BatchResult> apply, CancellationToken cancellation)
    {
        var failed = 0;
        var width = LaneScope.Current;
        var shares = (int)(((long)count + Share - 1) / Share);
        var taken = -1;

        // Each thread takes one share at a time. Parallel.For would hand out ever more at once, and leave a core idle at
        // the end.
        void Work(int thread, ParallelLoopState loop)
        {
            using var scope = new LaneScope(width);
            while (!loop.ShouldExitCurrentIteration && Interlocked.Increment(ref taken) is var share && share < shares)
            {
                cancellation.ThrowIfCancellationRequested();
                var start = share * Share;
                Interlocked.Add(ref failed, apply(start..(start + Math.Min(Share, count - start))).Failed);
            }
        }

        try
        {
            var threads = Math.Min(shares, Environment.ProcessorCount);
            Parallel.For(0, threads, new ParallelOptions { CancellationToken = cancellation }, Work);
        }
        catch (AggregateException error)
        {
            // A missing surface is the same exception as on one thread.
            System.Runtime.ExceptionServices.ExceptionDispatchInfo.Throw(error.InnerExceptions[0]);
        }

        return new(count, failed);
    }
}
