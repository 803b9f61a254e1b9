namespace Datumsmith;

// In every batch, a point that fails becomes NaN and is counted. Epochs and statuses have one value for each point.
public readonly partial struct Transform<TFrom, TTo>
{
    /// <summary>Transforms a batch. A point that fails becomes NaN and is counted.</summary>
    public BatchResult Apply(ReadOnlySpan<TFrom> points, Span<TTo> results) =>
        Pipeline.Apply(
            MemoryMarshal.Cast<TFrom, Point<double>>(points),
            MemoryMarshal.Cast<TTo, Point<double>>(results),
            _epoch
        );

    /// <summary>
    /// Transforms columns in place: latitude and longitude in degrees, or easting and northing, then height; or X, Y
    /// and Z. Without a third column, heights are zero.
    /// </summary>
    public BatchResult Apply(Span<double> first, Span<double> second, Span<double> third = default) =>
        Pipeline.Apply(first, second, third, _epoch);

    /// <summary>Transforms a batch, and gives each point's status.</summary>
    public BatchResult Apply(ReadOnlySpan<TFrom> points, Span<TTo> results, Span<PointStatus> statuses) =>
        Apply(points, results, epochs: [], statuses);

    /// <summary>Transforms a batch that has a decimal year for each point.</summary>
    public BatchResult Apply(
        ReadOnlySpan<TFrom> points,
        Span<TTo> results,
        ReadOnlySpan<double> epochs,
        Span<PointStatus> statuses = default
    ) => Batch(epochs, statuses).Apply(PointView.OfPoints(points), PointView.OfPoints<TTo>(results));

    /// <summary>Transforms columns in place, and gives each point's status. The third may be empty.</summary>
    public BatchResult Apply(Span<double> first, Span<double> second, Span<double> third, Span<PointStatus> statuses) =>
        ApplyInto(first, second, third, first, second, third, statuses: statuses);

    /// <summary>Transforms columns in place, with a decimal year for each point. The third may be empty.</summary>
    public BatchResult Apply(
        Span<double> first,
        Span<double> second,
        Span<double> third,
        ReadOnlySpan<double> epochs,
        Span<PointStatus> statuses = default
    ) => ApplyInto(first, second, third, first, second, third, epochs, statuses);

    /// <summary>Transforms columns into others. Either third may be empty: heights are then zero, or dropped.</summary>
    public BatchResult ApplyInto(
        ReadOnlySpan<double> first,
        ReadOnlySpan<double> second,
        ReadOnlySpan<double> third,
        Span<double> toFirst,
        Span<double> toSecond,
        Span<double> toThird,
        ReadOnlySpan<double> epochs = default,
        Span<PointStatus> statuses = default
    )
    {
        Pipeline.CheckColumns(toFirst, toSecond, toThird);
        return Batch(epochs, statuses)
            .Apply(
                PointView.OfColumns(first, second, third, TFrom.Form.Axes),
                PointView.OfColumns(toFirst, toSecond, toThird, TTo.Form.Axes)
            );
    }

    /// <summary>Transforms points that lie one after another in an array. The results may be the same array.</summary>
    public BatchResult ApplyInterleaved(
        ReadOnlySpan<double> values,
        Span<double> results,
        ArrayLayout layout,
        ReadOnlySpan<double> epochs = default,
        Span<PointStatus> statuses = default
    ) =>
        Batch(epochs, statuses)
            .Apply(
                PointView.OfInterleaved(values, layout, TFrom.Form.Axes),
                PointView.OfInterleaved(results, layout, TTo.Form.Axes)
            );

    /// <summary>Transforms a sequence as it is read, 512 points at a time. A point that fails becomes NaN.</summary>
    public IEnumerable<TTo> ApplyEach(IEnumerable<TFrom> points)
    {
        ArgumentNullException.ThrowIfNull(points);
        return SequenceBatches.Apply(this, points);
    }

    /// <summary>
    /// Transforms a sequence as it arrives, in batches of whatever is ready. A point that fails becomes NaN.
    /// </summary>
    public IAsyncEnumerable<TTo> ApplyEachAsync(
        IAsyncEnumerable<TFrom> points,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(points);
        return SequenceBatches.ApplyAsync(this, points, cancellationToken);
    }

    /// <summary>Transforms columns in place on all cores.</summary>
    public BatchResult ApplyParallel(Memory<double> first, Memory<double> second, Memory<double> third = default) =>
        ApplyParallel(first, second, third, CancellationToken.None);

    /// <summary>
    /// Transforms columns in place on all cores. If it is cancelled, only some points are transformed.
    /// </summary>
    public BatchResult ApplyParallel(
        Memory<double> first,
        Memory<double> second,
        Memory<double> third,
        CancellationToken cancellationToken
    ) => ParallelBatch.Apply(Pipeline, first, second, third, _epoch, cancellationToken);

    /// <summary>
    /// Transforms columns in place on all cores, with a decimal year for each point. The third may be empty. If it is
    /// cancelled, only some points are transformed.
    /// </summary>
    public BatchResult ApplyParallel(
        Memory<double> first,
        Memory<double> second,
        Memory<double> third,
        ReadOnlyMemory<double> epochs,
        CancellationToken cancellationToken = default
    ) =>
        epochs.IsEmpty
            ? ApplyParallel(first, second, third, cancellationToken)
            : ParallelBatch.Apply(Pipeline, first, second, third, epochs, cancellationToken);

    /// <summary>Transforms a batch on all cores.</summary>
    public BatchResult ApplyParallel(ReadOnlyMemory<TFrom> points, Memory<TTo> results) =>
        ApplyParallel(points, results, CancellationToken.None);

    /// <summary>Transforms a batch on all cores. If it is cancelled, only some results are written.</summary>
    public BatchResult ApplyParallel(
        ReadOnlyMemory<TFrom> points,
        Memory<TTo> results,
        CancellationToken cancellationToken
    )
    {
        Pipeline.CheckPoints(
            MemoryMarshal.Cast<TFrom, Point<double>>(points.Span),
            MemoryMarshal.Cast<TTo, Point<double>>(results.Span)
        );
        var transform = new Transform<TFrom, TTo>(Pipeline, _epoch);
        return ParallelBatch.Run(
            points.Length,
            part => transform.Apply(points.Span[part], results.Span[part]),
            cancellationToken
        );
    }

    private CopyingBatch Batch(ReadOnlySpan<double> epochs, Span<PointStatus> statuses) =>
        new(Pipeline, _epoch, epochs, statuses);
}
