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
        return LaneScope.Current switch
        {
            LaneWidth.Bits512 => OnLanes<Lane512>(source, target),
            LaneWidth.Bits256 => OnLanes<Lane256>(source, target),
            _ => OnLanes<Lane128>(source, target),
        };
    }

    public void Check(PointView source, PointView target)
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

    [MethodImpl(HotLoop)]
    private static bool ArePlausible<T>(ReadOnlySpan<double> epochs)
        where T : struct, ILane<T>
    {
        const double Reach = (Epochs.Latest - Epochs.Earliest) / 2;
        ref var first = ref MemoryMarshal.GetReference(epochs);
        var outside = 0;
        var i = 0;
        for (; i <= epochs.Length - T.Count; i += T.Count)
        {
            outside |= T.Outside(T.Load(ref Unsafe.Add(ref first, i)) - (Epochs.Earliest + Reach), Reach);
        }

        for (; i < epochs.Length; i++)
        {
            outside |= Epochs.IsPlausible(epochs[i]) ? 0 : 1;
        }

        return outside == 0;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private BatchResult OnLanes<T>(in PointView source, in PointView target)
        where T : struct, ILane<T>
    {
        // Without statuses, no failure is looked into.
        var isInPlace = _statuses.IsEmpty && source.HasSameThreeColumns(target);
        Unsafe.SkipInit(out BlockScratch room);
        var failed = 0;
        for (var start = 0; start < source.Count; start += Block.Capacity)
        {
            var length = Math.Min(Block.Capacity, source.Count - start);
            var block = isInPlace ? target.Columns(start, length) : room.Columns(length);
            if (!isInPlace)
            {
                source.CopyTo<T>(start, block);
            }

            if (!_statuses.IsEmpty)
            {
                _statuses.Slice(start, block.Length).Clear();
            }

            var next = source.After(start);
            if (!_epochs.IsEmpty)
            {
                next.AddEpochs(_epochs[start]);
            }

            if (Transform<T>(start, start + Block.Capacity < source.Count ? new(block, ref next) : block) > 0)
            {
                failed += Explain(source, start, block);
            }

            if (!isInPlace)
            {
                target.CopyFrom<T>(block, start);
            }
        }

        return new(source.Count, failed);
    }

    /// <summary>Returns the number of points that fail.</summary>
    private int Transform<T>(int start, in Block block)
        where T : struct, ILane<T>
    {
        if (_epochs.IsEmpty)
        {
            return _pipeline.Apply(block, _epoch);
        }

        var epochs = _epochs.Slice(start, block.Length);
        return ArePlausible<T>(epochs) ? _pipeline.Apply(block, new(epochs)) : TransformWithBadEpochs(block, epochs);
    }

    /// <summary>A point whose epoch cannot be one is made NaN first, and goes through at any epoch that can.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private int TransformWithBadEpochs(in Block block, ReadOnlySpan<double> epochs)
    {
        Span<double> sound = stackalloc double[epochs.Length];
        epochs.CopyTo(sound);
        for (var i = 0; i < sound.Length; i++)
        {
            if (!Epochs.IsPlausible(sound[i]))
            {
                sound[i] = Epochs.Latest;
                block.StoreInColumns<Scalar>(i, new(double.NaN, double.NaN, double.NaN));
            }
        }

        return _pipeline.Apply(block, new(sound));
    }

    /// <summary>Sets the statuses of a block's failed points, and counts them.</summary>
    private int Explain(in PointView source, int start, in Block results)
    {
        var failed = 0;
        for (var i = 0; i < results.Length; i++)
        {
            if (!double.IsNaN(Unsafe.Add(ref results.First, i)))
            {
                continue;
            }

            failed++;
            if (!_statuses.IsEmpty)
            {
                var epoch = _epochs.IsEmpty ? _epoch : _epochs[start + i];
                _statuses[start + i] =
                    _epochs.IsEmpty || Epochs.IsPlausible(epoch)
                        ? CauseOf(source.Read(start + i), epoch)
                        : PointStatus.EpochOutOfRange;
            }
        }

        return failed;
    }

    /// <summary>Only a point on its own is told why it fails.</summary>
    private PointStatus CauseOf(Point<double> failed, double epoch)
    {
        var point = new Point<Scalar>(failed.First, failed.Second, failed.Third);
        var status = _pipeline.Apply(ref point, epoch);
        return status == PointStatus.Ok ? PointStatus.OutsideDomain : status;
    }
}
