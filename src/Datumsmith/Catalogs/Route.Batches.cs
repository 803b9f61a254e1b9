namespace Datumsmith;

// In every batch, a point that fails becomes NaN and is counted. Epochs and statuses have one value for each point.
public sealed partial class Route
{
    /// <summary>
    /// Transforms columns in place. A point that fails becomes NaN and is counted. The first has latitudes or
    /// eastings, and the second longitudes or northings. Without a third column, heights are zero.
    /// </summary>
    public BatchResult Transform(
        Span<double> first,
        Span<double> second,
        Span<double> third = default,
        double epoch = double.NaN
    ) => Pipeline.Apply(first, second, third, Checked(epoch));

    /// <summary>Transforms columns in place on all cores: latitudes or eastings first, and then longitudes or northings.</summary>
    public BatchResult TransformParallel(
        Memory<double> first,
        Memory<double> second,
        Memory<double> third = default,
        double epoch = double.NaN
    ) => ParallelBatch.Apply(Pipeline, first, second, third, Checked(epoch), CancellationToken.None);

    /// <summary>
    /// Transforms columns in place on all cores: latitudes or eastings first, and then longitudes or northings. If it is
    /// cancelled, only some points are transformed.
    /// </summary>
    public BatchResult TransformParallel(
        Memory<double> first,
        Memory<double> second,
        Memory<double> third,
        CancellationToken cancellationToken
    ) => ParallelBatch.Apply(Pipeline, first, second, third, Checked(double.NaN), cancellationToken);

    /// <summary>
    /// Transforms columns in place on all cores, with a decimal year for each point: latitudes or eastings first, and
    /// then longitudes or northings. The third may be empty. If it is cancelled, only some points are transformed.
    /// </summary>
    public BatchResult TransformParallel(
        Memory<double> first,
        Memory<double> second,
        Memory<double> third,
        ReadOnlyMemory<double> epochs,
        CancellationToken cancellationToken = default
    ) =>
        epochs.IsEmpty && !first.IsEmpty
            ? TransformParallel(first, second, third, cancellationToken)
            : ParallelBatch.Apply(Pipeline, first, second, third, epochs, cancellationToken);

    /// <summary>
    /// Transforms columns into others, or into themselves: latitudes or eastings first, and then longitudes or northings.
    /// Either third may be empty: heights are then zero, or dropped.
    /// </summary>
    public BatchResult TransformInto(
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
        return Batch(epochs, statuses, first.IsEmpty)
            .Apply(
                PointView.OfColumns(first, second, third, From.Axes),
                PointView.OfColumns(toFirst, toSecond, toThird, To.Axes)
            );
    }

    /// <summary>
    /// Transforms points that lie one after another in an array. The layout says which comes first: in XY, it is the
    /// longitude or the easting. The results may be the same array.
    /// </summary>
    public BatchResult TransformInterleaved(
        ReadOnlySpan<double> values,
        Span<double> results,
        ArrayLayout layout,
        ReadOnlySpan<double> epochs = default,
        Span<PointStatus> statuses = default
    ) =>
        Batch(epochs, statuses, values.IsEmpty)
            .Apply(
                PointView.OfInterleaved(values, layout, From.Axes),
                PointView.OfInterleaved(results, layout, To.Axes)
            );

    /// <summary>
    /// The least box around the transformed one, whose edges may curve. Its sides go from the west, so here longitude or
    /// easting comes first. In degrees, a box across 180° has a greater
    /// west than east, and one that holds a pole has every longitude.
    /// </summary>
    /// <exception cref="TransformException">Part of the box cannot be computed.</exception>
    public (double West, double South, double East, double North) TransformBox(
        double west,
        double south,
        double east,
        double north,
        CoordinateEpoch epoch = default
    ) => TransformBox(west, south, east, north, partial: false, epoch);

    /// <summary>
    /// The same, but with <paramref name="partial"/> a box that reaches beyond the route's range, as a web tile may, gives
    /// the box of the part that can be computed. A part narrower than a 256th of the box may be missed.
    /// </summary>
    /// <exception cref="TransformException">No part can be computed, or without partial some part cannot.</exception>
    public (double West, double South, double East, double North) TransformBox(
        double west,
        double south,
        double east,
        double north,
        bool partial,
        CoordinateEpoch epoch = default
    )
    {
        var search = new BoxSearch(Pipeline, Checked(epoch.DecimalYear), From.Axes, To.Axes);
        var sides = new BoxSearch.Sides(west, south, east, north);
        var box = partial ? search.AroundPart(sides) : search.Around(sides);
        return (box.West, box.South, box.East, box.North);
    }

    private CopyingBatch Batch(ReadOnlySpan<double> epochs, Span<PointStatus> statuses, bool isEmpty) =>
        new(Pipeline, epochs.IsEmpty && !isEmpty ? Checked(double.NaN) : double.NaN, epochs, statuses);
}
