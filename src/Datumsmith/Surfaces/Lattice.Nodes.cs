using System.Numerics;

namespace Datumsmith.Surfaces;

// Reads nodes for all lanes at once. A row's nodes lie one after another with their bands side by side, so one load of
// four values has both ends of a cell's edge. Lanes that are outside read some other node, and their values mean nothing.
internal sealed partial class Lattice
{
    /// <summary>A load may start at the last node, or four values on.</summary>
    private const int SpareValues = 8;

    private readonly float[] _values;
    private readonly int _rowLength;
    private readonly double _perRow;
    private readonly double _perColumn;
    private readonly double _lastCorner;

    /// <summary>The south-western node of the cell that holds each place. Its rows are read if they have not been.</summary>
    [MethodImpl(Inline)]
    public void FindCell<T>(T row, T column, int lanes, out T south, out T west)
        where T : struct, ILane<T>
    {
        south = Clamp<T>(WholeBelow(row), 0, _lastRow - 1);
        west = Clamp<T>(WholeBelow(column), 0, _lastColumn - 1);
        NeedRows(south, lanes, count: 2);
    }

    [MethodImpl(Inline)]
    public void NeedRows<T>(T south, int lanes, int count)
        where T : struct, ILane<T>
    {
        if (_reader is not null)
        {
            ReadRows(new Indexes<T>(south, _lastRow), lanes, count);
        }
    }

    /// <summary>The lanes whose cell leads from the last column round to the first.</summary>
    [MethodImpl(Inline)]
    public int OnSeam<T>(T column)
        where T : struct, ILane<T> => CirclesGlobe ? T.Outside(column, _lastColumn - 1.5) : 0;

    /// <summary>Where a node's values start. There is room for so many more rows north of it.</summary>
    [MethodImpl(Inline)]
    public Indexes<T> IndexOf<T>(T row, T column, int rowsNorth = 1)
        where T : struct, ILane<T> =>
        new(
            T.Fma(row, _perRow, column * _perColumn),
            rowsNorth == 1 ? _lastCorner : _lastCorner - ((rowsNorth - 1) * _perRow)
        );

    /// <summary>The table in which a node's index leads to the node so many rows north of it.</summary>
    [MethodImpl(Inline)]
    public ref float Table(int rowsNorth) =>
        ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(_values), (nint)rowsNorth * _rowLength);

    /// <summary>Cells of a lattice with one band, away from the seam.</summary>
    [MethodImpl(Inline)]
    public void ReadCells<T>(in Indexes<T> at, out Cell<T> cell)
        where T : struct, ILane<T>
    {
        T.Gather(ref Table(0), at, out cell.SouthWest, out cell.SouthEast, out _, out _);
        T.Gather(ref Table(1), at, out cell.NorthWest, out cell.NorthEast, out _, out _);
    }

    /// <summary>The same with two bands.</summary>
    [MethodImpl(Inline)]
    public void ReadCells<T>(in Indexes<T> at, out Cell<T> first, out Cell<T> second)
        where T : struct, ILane<T>
    {
        T.Gather(
            ref Table(0),
            at,
            out first.SouthWest,
            out second.SouthWest,
            out first.SouthEast,
            out second.SouthEast
        );
        T.Gather(
            ref Table(1),
            at,
            out first.NorthWest,
            out second.NorthWest,
            out first.NorthEast,
            out second.NorthEast
        );
    }

    /// <summary>The stretch of rows around one that are in memory. That one is read if it has not been.</summary>
    public (int First, int Last) RowsAround(int row)
    {
        if (_reader is null)
        {
            return (0, Shape.Rows - 1);
        }

        lock (_reading)
        {
            if (row < _stretch.First || row > _stretch.Last)
            {
                Read(row);
                var after = _present.AsSpan(row).IndexOf(false);
                _stretch = (_present.AsSpan(0, row).LastIndexOf(false) + 1, (after < 0 ? Shape.Rows : row + after) - 1);
            }

            return _stretch;
        }
    }

    /// <summary>The first two bands of the node south-west of a place, which is inside and has its row in memory.</summary>
    public (double First, double Second) NodeNear(SurfacePlace place)
    {
        Count<Scalar>(place.Latitude, place.Longitude, out var row, out var column);
        var index = ((int)row.Value * _rowLength) + ((int)column.Value * Bands);
        return (_values[index], _values[index + 1]);
    }

    /// <summary>One band of any cell.</summary>
    public Cell<double> CellAt(int south, int west, int band)
    {
        double Node(int row, int column) => _values[(row * _rowLength) + (column % Shape.Columns * Bands) + band];
        return new()
        {
            SouthWest = Node(south, west),
            SouthEast = Node(south, west + 1),
            NorthWest = Node(south + 1, west),
            NorthEast = Node(south + 1, west + 1),
        };
    }

    [MethodImpl(HotLoop)]
    private void ReadRows<T>(in Indexes<T> south, int lanes, int count)
        where T : struct, ILane<T>
    {
        for (; lanes != 0; lanes &= lanes - 1)
        {
            var first = (int)south[BitOperations.TrailingZeroCount(lanes)];
            for (var row = first; row < first + count; row++)
            {
                if (!Volatile.Read(ref _present[row]))
                {
                    Read(row);
                }
            }
        }
    }
}
