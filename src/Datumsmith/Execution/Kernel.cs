using Datumsmith.Methods;

namespace Datumsmith;

/// <summary>
/// Runs one path of a method over a point or a block. A point that a method's short formula refuses gets a second try
/// on its far path, whether it is alone or in a batch.
/// </summary>
/// <remarks>
/// The JIT stops inlining at about 500 calls in one method, and a loop that grows past that runs several times slower.
/// A test reads the loops' disassembly for it.
/// </remarks>
internal static class Kernel<TMethod, TPath>
    where TMethod : struct, IMethod
    where TPath : struct
{
    // Inlined into a caller, a whole formula uses up the compiler's inlining budget, and the rest of it is left as
    // calls.
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static PointStatus Apply(ref TMethod method, ref Point<Scalar> point)
    {
        var status = Formula<TMethod, TPath>.IsInHalves
            ? Alone<BothHalves>(ref method, ref point)
            : Alone<Whole>(ref method, ref point);
        if (status != PointStatus.Ok && Formula<TMethod, TPath>.HasSecondTry)
        {
            return typeof(TPath) == typeof(Forwards)
                ? Kernel<TMethod, FarForwards>.Apply(ref method, ref point)
                : Kernel<TMethod, FarBackwards>.Apply(ref method, ref point);
        }

        return status;
    }

    /// <summary>Returns the number of points that are NaN afterwards.</summary>
    [MethodImpl(Inline)]
    public static int Apply(ref TMethod method, in Block block, LaneWidth width)
    {
        var looksUp = (TMethod.Traits & Traits.LooksUp) != 0;
        return ((TMethod.Traits & Traits.OneByOne) != 0 ? LaneWidth.Scalar : width) switch
        {
            LaneWidth.Bits512 => InRuns<Lane512>(ref method, block, width),
            LaneWidth.Bits256 when looksUp => InRuns<Pair<Lane256>>(ref method, block, width),
            LaneWidth.Bits256 => InRuns<Lane256>(ref method, block, width),
            LaneWidth.Bits128 when looksUp => InRuns<Pair<Lane128>>(ref method, block, width),
            LaneWidth.Bits128 => InRuns<Lane128>(ref method, block, width),
            _ => OneByOne(ref method, block),
        };
    }

    /// <summary>
    /// Leaves a point that fails as it was. Each form has its own variables: one that is passed to a call stays out of
    /// the registers, even where that call is never made.
    /// </summary>
    [MethodImpl(Inline)]
    private static PointStatus Alone<TPart>(ref TMethod method, ref Point<Scalar> point)
        where TPart : struct
    {
        // Value by value: a copy of the whole would wait for the caller's three stores.
        var result = new Point<Scalar>(point.First, point.Second, point.Third);
        Guard<Scalar> guard = default;
        var status =
            typeof(TPart) == typeof(BothHalves)
                ? Formula<TMethod, TPath>.BothHalves(ref method, ref result, ref guard)
                : Formula<TMethod, TPath>.Whole(ref method, ref result, ref guard);
        if (status == PointStatus.Ok)
        {
            (point.First, point.Second, point.Third) = (result.First, result.Second, result.Third);
        }

        return status;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int InRuns<T>(ref TMethod method, in Block block, LaneWidth width)
        where T : struct, ILane<T>
    {
        Unsafe.SkipInit(out Scratch scratch);
        Unsafe.SkipInit(out HalfwayScratch kept);
        ref var halfway = ref kept.First<T>();
        var failed = 0;
        for (var start = 0; start < block.Length; start += Run.Capacity)
        {
            var run = new Run(block, start, ref scratch);
            var refused = Formula<TMethod, TPath>.IsInHalves ? BeginLoop(ref method, run, ref halfway) : 0;
            block.LookAhead();
            refused = Formula<TMethod, TPath>.IsInHalves
                ? Loop<T, SecondHalf>(ref method, run, ref halfway, refused)
                : Loop<T, Whole>(ref method, run, ref halfway, refused);
            if (refused != 0)
            {
                failed += run.Fail(refused);
                failed -= Formula<TMethod, TPath>.HasSecondTry ? TryAgain(ref method, run, refused, width) : 0;
            }
        }

        return failed;
    }

    /// <summary>The first half of a formula. Returns a bit for each point that is refused.</summary>
    [MethodImpl(HotLoop)]
    public static ulong BeginLoop<T>(ref TMethod method, in Run run, ref Halfway<T> halfway)
        where T : struct, ILane<T>
    {
        ulong refused = 0;
        for (nint index = 0; index < run.Points.Length; index += T.Count, halfway = ref Unsafe.Add(ref halfway, 1))
        {
            Guard<T> guard = default;
            var status = Formula<TMethod, TPath>.Begin(ref method, run.Points.Load<T>(index), ref halfway, ref guard);
            refused |= (ulong)(status == PointStatus.Ok ? guard.Refused : Guard<T>.AllLanes) << (int)index;
        }

        return refused;
    }

    /// <summary>The second half of a formula, or the whole of it.</summary>
    [MethodImpl(HotLoop)]
    private static ulong Loop<T, TPart>(ref TMethod method, in Run run, ref Halfway<T> halfway, ulong refused)
        where T : struct, ILane<T>
        where TPart : struct
    {
        for (nint index = 0; index < run.Points.Length; index += T.Count, halfway = ref Unsafe.Add(ref halfway, 1))
        {
            var point = run.Points.Load<T>(index);
            if (Formula<TMethod, TPath>.HasSecondTry)
            {
                run.Given.StoreInColumns(index, point);
            }

            Guard<T> guard = default;
            if (typeof(TPart) == typeof(SecondHalf))
            {
                guard.Refused = (int)(refused >> (int)index) & Guard<T>.AllLanes;
            }

            var status =
                typeof(TPart) == typeof(SecondHalf)
                    ? Formula<TMethod, TPath>.Finish(ref method, ref point, halfway, ref guard)
                    : Formula<TMethod, TPath>.Whole(ref method, ref point, ref guard);
            var lanes = Guard<T>.AllLanes;
            if (status == PointStatus.Ok)
            {
                run.Points.Store(index, point);
                lanes = guard.Refused;
            }

            refused |= (ulong)lanes << (int)index;
        }

        return refused;
    }

    /// <summary>Returns the number of points that the far path could do.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int TryAgain(ref TMethod method, in Run run, ulong refused, LaneWidth width)
    {
        refused = run.FiniteAmong(refused);
        if (refused == 0)
        {
            return 0;
        }

        Unsafe.SkipInit(out Scratch columns);
        var far = new Gathered(run.Given, refused, width, ref columns);
        if ((TMethod.Traits & Traits.FallsBack) != 0)
        {
            method.FallBack<TPath>(far.Points, far.Width);
        }
        else if (typeof(TPath) == typeof(Forwards))
        {
            Kernel<TMethod, FarForwards>.Apply(ref method, far.Points, far.Width);
        }
        else
        {
            Kernel<TMethod, FarBackwards>.Apply(ref method, far.Points, far.Width);
        }

        return far.Scatter(run.Points);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int OneByOne(ref TMethod method, in Block block)
    {
        var failed = 0;
        for (var index = 0; index < block.Length; index++)
        {
            var point = block.Load<Scalar>(index);
            if (Apply(ref method, ref point) != PointStatus.Ok)
            {
                point = new(double.NaN, double.NaN, double.NaN);
                failed++;
            }

            block.Store(index, point);
        }

        return failed;
    }

    // The JIT drops a branch on a type before it inlines anything there, which it does not for a flag.
    private struct Whole;

    private struct BothHalves;

    private struct SecondHalf;
}
