using System.Diagnostics.CodeAnalysis;
using Datumsmith.Methods;
using Unprojection = Datumsmith.Formula<Datumsmith.Methods.TransverseMercator, Datumsmith.Backwards>;

namespace Datumsmith;

/// <summary>
/// Steps that lead off a transverse Mercator grid, shift a point a little, and lead back onto a grid with the same
/// constants, as from MGA94 to MGA2020. The projection's slopes take the place of the last. A point that they cannot do
/// takes the exact steps, alone or in a batch.
/// </summary>
internal sealed class ShiftOnGrid : Step
{
    private readonly Pipeline _exact;
    private readonly Pipeline _shift;
    private readonly TransverseMercatorSlopes _slopes;
    private TransverseMercator _grid;

    private ShiftOnGrid(Step[] steps, TransverseMercator grid)
    {
        _exact = new(steps);
        _shift = new(steps[1..^1]);
        _grid = grid;
        _slopes = grid.Slopes();
    }

    /// <summary>Null unless the steps, from an unprojection to a projection, are of that kind.</summary>
    public static ShiftOnGrid? TryMake(Step[] steps) =>
        steps[0].Method is TransverseMercator from
        && steps[^1].Method is TransverseMercator to
        && from.IsSameGridAs(to)
        && !Array.Exists(steps, step => step.IsTimed)
            ? new(steps, from)
            : null;

    [MethodImpl(HotLoop)]
    internal override PointStatus Apply(ref Point<Scalar> point, double epoch)
    {
        Unsafe.SkipInit(out Halfway<Scalar> halfway);
        var place = new Point<Scalar>(point.First, point.Second, point.Third);
        if (Unproject(ref place, ref halfway))
        {
            var shifted = new Point<Scalar>(place.First, place.Second, place.Third);
            var isShifted = _shift.ApplySteps(ref shifted, epoch) == PointStatus.Ok;
            var result = new Point<Scalar>(point.First, point.Second, shifted.Third);
            if (
                isShifted
                && _slopes.Shift(halfway, shifted.First - place.First, shifted.Second - place.Second, ref result) == 0
            )
            {
                (point.First, point.Second, point.Third) = (result.First, result.Second, result.Third);
                return PointStatus.Ok;
            }
        }

        return _exact.ApplySteps(ref point, epoch);
    }

    internal override int Apply(in Block block, LaneWidth width, in BlockEpochs epochs) =>
        width switch
        {
            LaneWidth.Bits512 => OnLanes<Lane512>(block, width),
            LaneWidth.Bits256 => OnLanes<Lane256>(block, width),
            LaneWidth.Bits128 => OnLanes<Lane128>(block, width),
            _ => OnLanes<Scalar>(block, width),
        };

    internal override Step Reversed() => throw new NotSupportedException("A pipeline reverses its exact steps.");

    [MethodImpl(HotLoop)]
    private bool Unproject(ref Point<Scalar> point, ref Halfway<Scalar> halfway)
    {
        Guard<Scalar> guard = default;
        return Unprojection.Begin(ref _grid, point, ref halfway, ref guard) == PointStatus.Ok
            && Unprojection.Finish(ref _grid, ref point, halfway, ref guard) == PointStatus.Ok;
    }

    [MethodImpl(HotLoop)]
    private int OnLanes<T>(in Block block, LaneWidth width)
        where T : struct, ILane<T>
    {
        Unsafe.SkipInit(out Room room);
        Unsafe.SkipInit(out Scratch forGiven);
        ref var halfway = ref Unsafe.As<double, Halfway<T>>(ref room.Column(5));
        var shifted = new Block(ref room.Column(0), ref room.Column(1), ref room.Column(2), block.Length);
        var places = new Block(ref room.Column(3), ref room.Column(4), ref room.Column(2), block.Length);

        // 1. The inverse projection's short path. A point that it refuses goes on as NaN, and is refused again at the end.
        for (var start = 0; start < block.Length; start += Run.Capacity)
        {
            var run = new Run(block, start, ref forGiven);
            var shiftedRun = new Run(shifted, start, ref forGiven);
            ref var kept = ref Unsafe.Add(ref halfway, start / T.Count);
            var refused = Kernel<TransverseMercator, Backwards>.BeginLoop(ref _grid, run, ref kept);
            FindPlaces(run.Points, ref kept, places.Slice(start, 0), shiftedRun.Points);
            shiftedRun.Fail(refused);
        }

        // 2. The shift, and what it comes to on the grid.
        _shift.ApplySteps(shifted, width, double.NaN);
        var failed = 0;
        for (var start = 0; start < block.Length; start += Run.Capacity)
        {
            var run = new Run(block, start, ref forGiven);
            ref var kept = ref Unsafe.Add(ref halfway, start / T.Count);
            var refused = Arrive(run, ref kept, places.Slice(start, 0), shifted.Slice(start, 0));
            failed += refused == 0 ? 0 : run.Fail(refused) - _exact.TryAgain(run, refused, width);
        }

        return failed;
    }

    /// <summary>The second half of the inverse, whose results go to two blocks.</summary>
    [MethodImpl(HotLoop)]
    private void FindPlaces<T>(in Block points, ref Halfway<T> halfway, in Block places, in Block copies)
        where T : struct, ILane<T>
    {
        for (nint index = 0; index < points.Length; index += T.Count, halfway = ref Unsafe.Add(ref halfway, 1))
        {
            var point = points.Load<T>(index);
            Guard<T> guard = default;
            Unprojection.Finish(ref _grid, ref point, halfway, ref guard);
            T.Store(point.First, ref Unsafe.Add(ref places.First, index));
            T.Store(point.Second, ref Unsafe.Add(ref places.Second, index));
            copies.StoreInColumns(index, point);
        }
    }

    /// <summary>Returns a bit for each point whose shift has failed, or is not small.</summary>
    [MethodImpl(HotLoop)]
    private ulong Arrive<T>(in Run run, ref Halfway<T> halfway, in Block places, in Block shifted)
        where T : struct, ILane<T>
    {
        ulong refused = 0;
        for (nint index = 0; index < run.Points.Length; index += T.Count, halfway = ref Unsafe.Add(ref halfway, 1))
        {
            var point = run.Points.Load<T>(index);
            run.Given.StoreInColumns(index, point);
            var before = places.LoadFromColumns<T>(index);
            var after = shifted.LoadFromColumns<T>(index);
            point.Third = after.Third;
            refused |=
                (ulong)_slopes.Shift(halfway, after.First - before.First, after.Second - before.Second, ref point)
                << (int)index;
            run.Points.Store(index, point);
        }

        return refused;
    }

    /// <summary>Five columns of a block, and then what its groups keep between the halves of the inverse.</summary>
    [InlineArray(((5 + Halfway<Scalar>.Capacity) * Pitch) + (CacheLine.Bytes / sizeof(double)))]
    private struct Room
    {
        private const int Pitch = Block.Capacity + 16;

        private double _value;

        [UnscopedRef]
        public ref double Column(int number) => ref Unsafe.Add(ref CacheLine.Next(ref _value), number * Pitch);
    }
}
