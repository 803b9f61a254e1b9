using System.Numerics;

namespace Datumsmith.Surfaces;

/// <summary>Interpolates each band in the cell that holds a place. Nodes that have data stand in for those without.</summary>
internal readonly struct Bilinear<T> : ILookUp<T>
    where T : struct, ILane<T>
{
    [MethodImpl(Inline)]
    public void Sample(Lattice lattice, in T row, in T column, int lanes, ref Point<T> values)
    {
        var left = lattice.Bands switch
        {
            1 => OneBand(lattice, row, column, lanes, ref values),
            2 => TwoBands(lattice, row, column, lanes, ref values),
            _ => ThreeBands(lattice, row, column, lanes, ref values),
        };
        if ((left & lanes) != 0)
        {
            OneByOne(lattice, row, column, left & lanes, ref values);
        }
    }

    /// <summary>In cells of a lattice with three bands, away from the seam.</summary>
    [MethodImpl(Inline)]
    public static Point<T> OfThreeBands(Lattice lattice, in Indexes<T> corner, T up, T right)
    {
        AlongEdge(ref lattice.Table(0), corner, right, out var below);
        AlongEdge(ref lattice.Table(1), corner, right, out var above);
        return Lerp(below, above, up);
    }

    // Each of these three returns the lanes that it could not do: those on the seam, and those beside a gap.
    [MethodImpl(HotLoop)]
    private static int OneBand(Lattice lattice, in T row, in T column, int lanes, ref Point<T> values)
    {
        lattice.FindCell(row, column, lanes, out var south, out var west);
        lattice.ReadCells(lattice.IndexOf(south, west), out var cell);
        var value = Cell.At(cell, row - south, column - west);
        values.First = T.Select(lanes, value, values.First);
        return lattice.OnSeam(west) | T.Outside(value, double.MaxValue);
    }

    [MethodImpl(HotLoop)]
    private static int TwoBands(Lattice lattice, in T row, in T column, int lanes, ref Point<T> values)
    {
        lattice.FindCell(row, column, lanes, out var south, out var west);
        lattice.ReadCells(lattice.IndexOf(south, west), out var firstCell, out var secondCell);
        T up = row - south;
        T right = column - west;
        var first = Cell.At(firstCell, up, right);
        var second = Cell.At(secondCell, up, right);
        values.First = T.Select(lanes, first, values.First);
        values.Second = T.Select(lanes, second, values.Second);
        return lattice.OnSeam(west) | T.Outside(first + second, double.MaxValue);
    }

    [MethodImpl(HotLoop)]
    private static int ThreeBands(Lattice lattice, in T row, in T column, int lanes, ref Point<T> values)
    {
        lattice.FindCell(row, column, lanes, out var south, out var west);
        var found = OfThreeBands(lattice, lattice.IndexOf(south, west), row - south, column - west);
        SetLanes(ref values, lanes, found);
        return lattice.OnSeam(west) | T.Outside(found.First + found.Second + found.Third, double.MaxValue);
    }

    [MethodImpl(HotLoop)]
    private static void AlongEdge(ref float table, in Indexes<T> at, in T right, out Point<T> values)
    {
        T.Gather(ref table, at, out var west1, out var west2, out var west3, out var east1);
        T.Gather(ref Unsafe.Add(ref table, 4), at, out var east2, out var east3, out _, out _);
        values = new(Lerp(west1, east1, right), Lerp(west2, east2, right), Lerp(west3, east3, right));
    }

    [MethodImpl(HotLoop)]
    private static void OneByOne(Lattice lattice, in T rows, in T columns, int lanes, ref Point<T> values)
    {
        for (; lanes != 0; lanes &= lanes - 1)
        {
            var lane = BitOperations.TrailingZeroCount(lanes);
            Scalar row = ValueIn(ref Unsafe.AsRef(in rows), lane);
            Scalar column = ValueIn(ref Unsafe.AsRef(in columns), lane);
            lattice.FindCell(row, column, lanes: 0, out var south, out var west);
            for (var band = 0; band < lattice.Bands; band++)
            {
                var cell = lattice.CellAt((int)south.Value, (int)west.Value, band);
                var value = Cell.At(Unsafe.As<Cell<double>, Cell<Scalar>>(ref cell), row - south, column - west).Value;
                ValueIn(ref Unsafe.Add(ref values.First, band), lane) = double.IsFinite(value)
                    ? value
                    : Cell.AroundGaps(cell, (row - south).Value, (column - west).Value);
            }
        }
    }
}
