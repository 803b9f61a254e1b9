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
        for (; lanes != 0; lanes &= lanes - 1)
        {
            var lane = BitOperations.TrailingZeroCount(lanes);
            Blend<TRule, T>(
                ValueIn(ref south, lane),
                ValueIn(ref west, lane),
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
        Blend<TRule, T>(south.Value, west.Value, (row - south).Value, (column - west).Value, lane, ref values);
    }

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

    [MethodImpl(Inline)]
    private void Blend<TRule, T>(double south, double west, double up, double right, int lane, ref Point<T> values)
        where TRule : IInterpolation
        where T : struct, ILane<T>
    {
        var row = double.ConvertToIntegerNative<int>(south);
        var column = double.ConvertToIntegerNative<int>(west);
        if (_reader is null && column != _seam && _bands < 3 && (TRule.Nodes == 2 || (row | column) >= 0))
        {
            var bands =
                TRule.At(new(_values, (row * _rowLength) + (column * _bands), _rowLength, _bands), up, right)
                & _firstTwoBands;
            ValueIn(ref values.First, lane) = bands[0];
            ValueIn(ref values.Second, lane) = bands[1];
            if (Math.Abs(bands[0] + bands[1]) <= double.MaxValue)
            {
                return;
            }
        }

        BlendAny<TRule, T>(row, column, up, right, lane, ref values);
    }

    /// <summary>Also for rows that are yet to be read, the seam, a third band, and gaps.</summary>
    [MethodImpl(HotLoop)]
    private void BlendAny<TRule, T>(int row, int column, double up, double right, int lane, ref Point<T> values)
        where TRule : IInterpolation
        where T : struct, ILane<T>
    {
        var hasEnoughNodes = row >= 0 && column >= 0;
        for (var i = 0; i < TRule.Nodes && _reader is not null && hasEnoughNodes; i++)
        {
            if (!Volatile.Read(ref _present[row + i]))
            {
                Read(row + i);
            }
        }

        for (var band = 0; band < _bands; band++)
        {
            var patch = new Patch(
                _values,
                (row * _rowLength) + (column * _bands) + band,
                _rowLength,
                column == _seam ? -column * _bands : _bands
            );
            var value = hasEnoughNodes ? TRule.At(patch, up, right)[0] : double.NaN;
            ValueIn(ref Unsafe.Add(ref values.First, band), lane) =
                TRule.BridgesGaps && !double.IsFinite(value) ? Bilinear.AroundGaps(patch, up, right) : value;
        }
    }
}
