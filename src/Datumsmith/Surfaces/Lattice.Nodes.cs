using System.Numerics;
using System.Runtime.Intrinsics;

namespace Datumsmith.Surfaces;

// The cells are found on lanes. Each lane's nodes are then loaded on their own, and those loads do not wait for each
// other. The rows and columns are from Locate, which found them inside.
internal sealed partial class Lattice
{
    /// <summary>Sets the values of some lanes, with NaN for no data.</summary>
    [MethodImpl(Inline)]
    public void Interpolate<TRule, T>(T row, T column, int lanes, ref Point<T> values)
        where TRule : IInterpolation
        where T : struct, ILane<T>
    {
        Place<TRule, T>(row, column, out var south, out var west);
        T ups = row - south;
        T rights = column - west;
        if (IsPlain<TRule>())
        {
            // The seam's cell is read as its western neighbour here, and is done again below.
            var onSeam = ~T.Outside(west - _seam, 0);
            T corners = T.Fma(south, _rowLength, T.IfLess(west, _seam, west, _seam - 1) * _bands);
            var (nodes, north, east, firstTwo) = (_values, _rowLength, _bands, _firstTwoBands);
            for (var rest = lanes; rest != 0; rest &= rest - 1)
            {
                var lane = BitOperations.TrailingZeroCount(rest);
                var patch = new Patch(ref nodes[Whole(ValueIn(ref corners, lane))], north, east);
                var bands = TRule.At(patch, ValueIn(ref ups, lane), ValueIn(ref rights, lane)) & firstTwo;
                ValueIn(ref values.First, lane) = bands[0];
                ValueIn(ref values.Second, lane) = bands[1];
            }

            lanes &= onSeam | T.Outside(values.First + values.Second, double.MaxValue);
        }

        for (; lanes != 0; lanes &= lanes - 1)
        {
            var lane = BitOperations.TrailingZeroCount(lanes);
            BlendAny<TRule, T>(
                Whole(ValueIn(ref south, lane)),
                Whole(ValueIn(ref west, lane)),
                ValueIn(ref ups, lane),
                ValueIn(ref rights, lane),
                lane,
                ref values
            );
        }
    }

    /// <summary>The same for one lane.</summary>
    [MethodImpl(Inline)]
    public void InterpolateLane<TRule, T>(Scalar row, Scalar column, int lane, ref Point<T> values)
        where TRule : IInterpolation
        where T : struct, ILane<T>
    {
        Place<TRule, Scalar>(row, column, out var south, out var west);
        var (southRow, westColumn) = (Whole(south.Value), Whole(west.Value));
        var (up, right) = ((row - south).Value, (column - west).Value);
        if (IsPlain<TRule>() && westColumn != _seam)
        {
            var patch = new Patch(ref _values[(southRow * _rowLength) + (westColumn * _bands)], _rowLength, _bands);
            var bands = TRule.At(patch, up, right) & _firstTwoBands;
            ValueIn(ref values.First, lane) = bands[0];
            ValueIn(ref values.Second, lane) = bands[1];
            if (Math.Abs(bands[0] + bands[1]) <= double.MaxValue)
            {
                return;
            }
        }

        BlendAny<TRule, T>(southRow, westColumn, up, right, lane, ref values);
    }

    [MethodImpl(Inline)]
    private static int Whole(double value) => double.ConvertToIntegerNative<int>(value);

    /// <summary>Whether it is read whole, has the nodes for a rule, and has no third band.</summary>
    [MethodImpl(Inline)]
    private bool IsPlain<TRule>()
        where TRule : IInterpolation =>
        _reader is null && _bands < 3 && (TRule.Nodes == 2 || Math.Min(_lastRow, _seam) >= TRule.Nodes - 1);

    /// <summary>The south-western of the nodes that a rule reads.</summary>
    [MethodImpl(Inline)]
    private void Place<TRule, T>(T row, T column, out T south, out T west)
        where TRule : IInterpolation
        where T : struct, ILane<T>
    {
        // Only a single cell may span the seam of a lattice that circles the globe.
        south = LaneMath.Clamp<T>(TRule.First(row), 0, _lastRow - (TRule.Nodes - 1));
        west = LaneMath.Clamp<T>(TRule.First(column), 0, (TRule.Nodes == 2 ? _lastColumn : _seam) - (TRule.Nodes - 1));
    }

    /// <summary>Also for rows that are yet to be read, the seam, a third band, and gaps.</summary>
    [MethodImpl(HotLoop)]
    private void BlendAny<TRule, T>(int row, int column, double up, double right, int lane, ref Point<T> values)
        where TRule : IInterpolation
        where T : struct, ILane<T>
    {
        if (row < 0 || column < 0)
        {
            // The lattice has too few nodes for the rule.
            ValueIn(ref values.First, lane) = double.NaN;
            return;
        }

        for (var i = 0; i < TRule.Nodes && _reader is not null; i++)
        {
            if (!Volatile.Read(ref _present[row + i]))
            {
                Read(row + i);
            }
        }

        for (var band = 0; band < _bands; band++)
        {
            var patch = new Patch(
                ref _values[(row * _rowLength) + (column * _bands) + band],
                _rowLength,
                column == _seam ? -column * _bands : _bands
            );
            var value = TRule.At(patch, up, right)[0];
            ValueIn(ref Unsafe.Add(ref values.First, band), lane) =
                TRule.BridgesGaps && !double.IsFinite(value) ? Bilinear.AroundGaps(patch, up, right) : value;
        }
    }
}
