using System.Numerics;
using Datumsmith.Methods;
using Datumsmith.Surfaces;

namespace Datumsmith;

/// <summary>
/// Takes a block through windows of a method's surface. One window usually holds it all. Points that are scattered over
/// nested lattices are gathered window by window, for as long as that pays.
/// </summary>
internal static class WindowBatch<TMethod, TPath>
    where TMethod : struct, IMethod
    where TPath : struct
{
    /// <summary>After so many windows that held too few points, the rest are searched for one by one.</summary>
    private const int MostMisses = 4;

    /// <summary>Returns the number of points that are NaN afterwards.</summary>
    public static int Apply(ref TMethod method, in Block block, LaneWidth width)
    {
        if (width == LaneWidth.Scalar || block.Length < SurfaceWindow.FewestPoints)
        {
            return Kernel<TMethod, TPath>.Apply(ref method, block, width);
        }

        if (SurfaceWindow.TryFind(method.Surface, block, out var window))
        {
            return method.ApplyIn<TPath>(window, block, width);
        }

        return width == LaneWidth.Bits128
            ? Sweep<Lane128>(ref method, block, width)
            : Sweep<Lane256>(ref method, block, width);
    }

    [MethodImpl(HotLoop)]
    private static int Sweep<T>(ref TMethod method, in Block block, LaneWidth width)
        where T : struct, ILane<T>
    {
        // A word for each run, with a bit for each of its points.
        var runs = (block.Length + Run.Capacity - 1) / Run.Capacity;
        Span<ulong> waiting = stackalloc ulong[runs];
        Span<ulong> inside = stackalloc ulong[runs];
        waiting.Fill(ulong.MaxValue);
        waiting[^1] >>= (runs * Run.Capacity) - block.Length;

        var failed = 0;
        var misses = 0;
        for (var index = 0; index < block.Length && misses < MostMisses; index++)
        {
            // On to the next point that is waiting, or else to the next run.
            var later = waiting[index / Run.Capacity] >> index;
            if (later == 0)
            {
                index |= Run.Capacity - 1;
                continue;
            }

            index += BitOperations.TrailingZeroCount(later);
            var isFound = SurfaceWindow.TryFind(method.Surface, block.Load<Scalar>(index), out var window);
            if (!isFound || FindInside<T>(window, block, waiting, inside) < SurfaceWindow.FewestPoints / 2)
            {
                misses++;
                continue;
            }

            failed += ApplyTo(ref method, window, block, inside, width);
            for (var run = 0; run < runs; run++)
            {
                waiting[run] &= ~inside[run];
            }
        }

        return failed + ApplyTo(ref method, window: null, block, waiting, width);
    }

    /// <summary>Marks the waiting points that a window holds, and counts them.</summary>
    [MethodImpl(HotLoop)]
    private static int FindInside<T>(
        SurfaceWindow window,
        in Block block,
        ReadOnlySpan<ulong> waiting,
        Span<ulong> inside
    )
        where T : struct, ILane<T>
    {
        var count = 0;
        for (var run = 0; run < waiting.Length; run++)
        {
            var points = block.Slice(run * Run.Capacity, Math.Min(Run.Capacity, block.Length - (run * Run.Capacity)));
            ulong outside = 0;
            for (var index = 0; index < points.Length && waiting[run] != 0; index += T.Count)
            {
                outside |= (ulong)window.Outside(points.Load<T>(index)) << index;
            }

            inside[run] = waiting[run] & ~outside;
            count += BitOperations.PopCount(inside[run]);
        }

        return count;
    }

    /// <summary>Copies some points side by side, transforms them, and returns how many fail.</summary>
    [MethodImpl(HotLoop)]
    private static int ApplyTo(
        ref TMethod method,
        in SurfaceWindow? window,
        in Block block,
        ReadOnlySpan<ulong> which,
        LaneWidth width
    )
    {
        Unsafe.SkipInit(out BlockScratch room);
        Span<short> places = stackalloc short[Block.Capacity];
        var copies = room.Columns(Block.Capacity);
        var count = 0;
        for (var run = 0; run < which.Length; run++)
        {
            for (var rest = which[run]; rest != 0; rest &= rest - 1, count++)
            {
                places[count] = (short)((run * Run.Capacity) + BitOperations.TrailingZeroCount(rest));
                copies.StoreInColumns(count, block.Load<Scalar>(places[count]));
            }
        }

        if (count == 0)
        {
            return 0;
        }

        // The last point is repeated to fill a group.
        copies = room.Columns(Block.Padded(count, width));
        for (var i = count; i < copies.Length; i++)
        {
            copies.StoreInColumns(i, copies.LoadFromColumns<Scalar>(count - 1));
        }

        _ = window is { } found
            ? method.ApplyIn<TPath>(found, copies, width)
            : Kernel<TMethod, TPath>.Apply(ref method, copies, width);
        var failed = 0;
        for (var i = 0; i < count; i++)
        {
            var result = copies.LoadFromColumns<Scalar>(i);
            block.Store(places[i], result);
            failed += double.IsNaN(result.First.Value) ? 1 : 0;
        }

        return failed;
    }
}
