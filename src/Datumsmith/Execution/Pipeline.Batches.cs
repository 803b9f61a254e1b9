using System.Diagnostics.CodeAnalysis;

namespace Datumsmith;

// Checks a caller's spans, and cuts them into blocks of whole groups, which is all that steps take.
internal sealed partial class Pipeline
{
    public BatchResult Apply(Span<double> first, Span<double> second, Span<double> third, double epoch)
    {
        CheckColumns(first, second, third);
        if (first.Length > Block.Capacity || third.IsEmpty)
        {
            return ApplyInBlocks(first, second, third, epoch);
        }

        return new(first.Length, Apply(new Block(ref first[0], ref second[0], ref third[0], first.Length), epoch));
    }

    public BatchResult Apply(ReadOnlySpan<Point<double>> points, Span<Point<double>> results, double epoch)
    {
        CheckPoints(points, results);
        var failed = 0;
        for (var start = 0; start < points.Length; start += Block.Capacity)
        {
            ref var source = ref Unsafe.AsRef(in points[start]).First;
            var block = new Block(
                ref source,
                ref results[start].First,
                Math.Min(Block.Capacity, points.Length - start)
            );
            var next = Lookahead.AfterPoints(ref source, valuesEach: 3);
            failed += Apply(start + Block.Capacity < points.Length ? new(block, ref next) : block, epoch);
        }

        return new(points.Length, failed);
    }

    [MethodImpl(Inline)]
    public static void CheckLengths(ReadOnlySpan<double> first, ReadOnlySpan<double> second, ReadOnlySpan<double> third)
    {
        if (second.Length != first.Length || (!third.IsEmpty && third.Length != first.Length))
        {
            ThrowForLengths(first.Length, second.Length, third.Length);
        }
    }

    [MethodImpl(Inline)]
    public static void CheckColumns(ReadOnlySpan<double> first, ReadOnlySpan<double> second, ReadOnlySpan<double> third)
    {
        CheckLengths(first, second, third);
        if (first.Overlaps(second) || first.Overlaps(third) || second.Overlaps(third))
        {
            throw new ArgumentException("The columns share memory.");
        }
    }

    public static void CheckPoints(ReadOnlySpan<Point<double>> points, ReadOnlySpan<Point<double>> results)
    {
        if (results.Length < points.Length)
        {
            throw new ArgumentException(
                $"There is room for {results.Length} results, but there are {points.Length} points.",
                nameof(results)
            );
        }

        if (points.Overlaps(results[..points.Length], out var offset) && offset != 0)
        {
            throw new ArgumentException("The results must be the points' own memory or clear of it.", nameof(results));
        }
    }

    /// <summary>Returns the number of points that are NaN afterwards.</summary>
    [MethodImpl(Inline)]
    public int Apply(in Block block, in BlockEpochs epochs) =>
        limits?.Hold(block) == false ? ApplyWithinLimits(block, epochs) : ApplyToSound(block, epochs);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int ApplyWithinLimits(in Block block, in BlockEpochs epochs)
    {
        limits!.Refuse(block);
        return ApplyToSound(block.Results, epochs);
    }

    [MethodImpl(Inline)]
    private int ApplyToSound(in Block block, in BlockEpochs epochs)
    {
        if (block.Length <= Block.MostOneByOne)
        {
            return ApplyOneByOne(block, epochs);
        }

        var width = LaneScope.Current;
        return block.Length < Block.GroupOf(width)
            ? ApplyToFew(block, width, epochs)
            : ApplyToMany(block, width, epochs);
    }

    [DoesNotReturn]
    private static void ThrowForLengths(int first, int second, int third) =>
        throw new ArgumentException($"The columns differ in length: {first}, {second} and {third}.");

    private BatchResult ApplyInBlocks(Span<double> first, Span<double> second, Span<double> third, double epoch)
    {
        Span<double> zeros = stackalloc double[third.IsEmpty ? Math.Min(first.Length, Block.Capacity) : 0];
        var failed = 0;
        for (var start = 0; start < first.Length; start += Block.Capacity)
        {
            zeros.Clear();
            ref var heights = ref third.IsEmpty ? ref zeros[0] : ref third[start];
            var block = new Block(
                ref first[start],
                ref second[start],
                ref heights,
                Math.Min(Block.Capacity, first.Length - start)
            );
            var next = Lookahead.AfterColumns(
                ref block.First,
                ref block.Second,
                ref third.IsEmpty ? ref block.Second : ref heights
            );
            failed += Apply(start + Block.Capacity < first.Length ? new(block, ref next) : block, epoch);
        }

        return new(first.Length, failed);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int ApplyToMany(in Block block, LaneWidth width, in BlockEpochs epochs)
    {
        var whole = block.Length & -Block.GroupOf(width);
        if (whole == block.Length)
        {
            return ApplySteps(block, width, epochs);
        }

        return ApplySteps(block.Slice(0, whole), width, epochs)
            + ApplyToSound(block.Slice(whole, block.Length - whole), epochs.From(whole));
    }

    /// <summary>
    /// To at least four points that do not fill a group. They are copied four at a time, and the last four are repeated
    /// to fill it. A point that is there twice gets the same result twice.
    /// </summary>
    [MethodImpl(HotLoop)]
    private int ApplyToFew(in Block block, LaneWidth width, in BlockEpochs epochs)
    {
        Unsafe.SkipInit(out Scratch room);
        Unsafe.SkipInit(out Lane512 roomForEpochs);
        width = Block.WidthFor(block.Length, width);
        var padded = room.Columns(Block.GroupOf(width));
        var last = block.Length - Lane256.Count;
        for (var i = 0; i < padded.Length; i += Lane256.Count)
        {
            padded.StoreInColumns(i, block.Load<Lane256>(Math.Min(i, last)));
            Lane256.Store(epochs.Load<Lane256>(Math.Min(i, last)), ref ValueIn(ref roomForEpochs, i));
        }

        var column = MemoryMarshal.CreateReadOnlySpan(ref ValueIn(ref roomForEpochs, 0), padded.Length);
        var anyFailed = ApplySteps(padded, width, epochs.IsShared ? epochs : new(column)) > 0;
        for (var i = 0; i < block.Length; i += Lane256.Count)
        {
            block.Store(Math.Min(i, last), padded.Load<Lane256>(i));
        }

        var failed = 0;
        for (var i = 0; anyFailed && i < block.Length; i++)
        {
            failed += double.IsNaN(block.Results.Load<Scalar>(i).First.Value) ? 1 : 0;
        }

        return failed;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int ApplyOneByOne(in Block block, in BlockEpochs epochs)
    {
        var failed = 0;
        for (var index = 0; index < block.Length; index++)
        {
            var point = block.Load<Scalar>(index);
            if (ApplySteps(ref point, epochs.Of(index)) != PointStatus.Ok)
            {
                point = new(double.NaN, double.NaN, double.NaN);
                failed++;
            }

            block.Store(index, point);
        }

        return failed;
    }
}
