namespace Datumsmith;

/// <summary>
/// A batch in any layout, with any of an epoch and a status for each point. Each block is copied into columns on the
/// stack, so its source is still whole when a failure is looked into, even where the results replace it.
/// </summary>
internal readonly ref struct CopyingBatch
{
    private readonly Pipeline _pipeline;
    private readonly double _epoch;
    private readonly ReadOnlySpan<double> _epochs;
    private readonly Span<PointStatus> _statuses;

    /// <param name="pipeline">The steps.</param>
    /// <param name="epoch">That of every point, if they have none of their own.</param>
    /// <param name="epochs">One for each point, or empty.</param>
    /// <param name="statuses">Room for each point's, or empty.</param>
    public CopyingBatch(Pipeline pipeline, double epoch, ReadOnlySpan<double> epochs, Span<PointStatus> statuses)
    {
        _pipeline = pipeline;
        _epoch = epoch;
        _epochs = epochs;
        _statuses = statuses;
    }

    public BatchResult Apply(PointView source, PointView target)
    {
        Check(source, target);
        Span<double> first = stackalloc double[Block.Capacity];
        Span<double> second = stackalloc double[Block.Capacity];
        Span<double> third = stackalloc double[Block.Capacity];
        var failed = 0;
        for (int start = 0, length; start < source.Count; start += length)
        {
            length = LengthOfRun(start, source.Count);
            var epoch = _epochs.IsEmpty ? _epoch : _epochs[start];
            var hasSoundEpoch = _epochs.IsEmpty || Epochs.IsPlausible(epoch);
            for (var i = 0; i < length; i++)
            {
                (first[i], second[i], third[i]) = source.Read(start + i);
            }

            if (hasSoundEpoch)
            {
                _pipeline.Apply(new Block(ref first[0], ref second[0], ref third[0], length), epoch);
            }

            if (!_statuses.IsEmpty)
            {
                _statuses.Slice(start, length).Clear();
            }

            for (var i = 0; i < length; i++)
            {
                if (hasSoundEpoch && double.IsFinite(first[i] + second[i] + third[i]))
                {
                    target.Write(start + i, first[i], second[i], third[i]);
                    continue;
                }

                if (!_statuses.IsEmpty)
                {
                    _statuses[start + i] = hasSoundEpoch
                        ? CauseOf(source.Read(start + i), epoch)
                        : PointStatus.EpochOutOfRange;
                }

                target.Write(start + i, double.NaN, double.NaN, double.NaN);
                failed++;
            }
        }

        return new(source.Count, failed);
    }

    private void Check(PointView source, PointView target)
    {
        if (target.Count < source.Count)
        {
            throw new ArgumentException(
                $"There is room for {target.Count} results, but there are {source.Count} points."
            );
        }

        if (!_statuses.IsEmpty && _statuses.Length < source.Count)
        {
            throw new ArgumentException(
                $"There is room for {_statuses.Length} statuses, but there are {source.Count} points."
            );
        }

        if (!_epochs.IsEmpty && _epochs.Length != source.Count)
        {
            throw new ArgumentException($"There are {_epochs.Length} epochs for {source.Count} points.");
        }

        if (target.Spoils(source) || target.Spoils(_epochs, stride: 1))
        {
            throw new ArgumentException("The results must be the points' own memory or clear of it.");
        }
    }

    /// <summary>How many points, up to a block, share the epoch of this one.</summary>
    private int LengthOfRun(int start, int count)
    {
        var most = Math.Min(Block.Capacity, count - start);
        var firstOther = _epochs.IsEmpty ? -1 : _epochs.Slice(start, most).IndexOfAnyExcept(_epochs[start]);
        return firstOther < 0 ? most : firstOther;
    }

    /// <summary>Only a point on its own is told why it fails.</summary>
    private PointStatus CauseOf(Point<double> failed, double epoch)
    {
        var point = new Point<Scalar>(failed.First, failed.Second, failed.Third);
        var status = _pipeline.Apply(ref point, epoch);
        return status == PointStatus.Ok ? PointStatus.OutsideDomain : status;
    }
}
