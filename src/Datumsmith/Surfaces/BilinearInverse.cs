using Datumsmith.Methods;

namespace Datumsmith.Surfaces;

/// <summary>
/// Looks up the shift, in arc-seconds, that would end at a target if one cell's formula held everywhere. Where it starts
/// inside that cell, it is the inverse. It depends on the cell and the target alone, so any way to the cell gives the same bits.
/// </summary>
internal readonly struct BilinearInverse<T>(T latitude, T longitude) : ILookUp<T>
    where T : struct, ILane<T>
{
    /// <summary>Lanes that this cannot solve get the plain shift at their place.</summary>
    [MethodImpl(HotLoop)]
    public void Sample(Lattice lattice, in T row, in T column, int lanes, ref Point<T> values)
    {
        lattice.FindCell(row, column, lanes, out var south, out var west);
        lattice.Count(latitude, longitude, out var targetRow, out var targetColumn);
        var unsolved = SolveApart(
            lattice,
            lattice.IndexOf(south, west),
            targetRow - south,
            targetColumn - west,
            out var seconds
        );
        values.First = T.Select(lanes, seconds.First, values.First);
        values.Second = T.Select(lanes, seconds.Second, values.Second);

        unsolved = lanes & (unsolved | lattice.OnSeam(west));
        if (unsolved != 0)
        {
            new Bilinear<T>().Sample(lattice, row, column, unsolved, ref values);
        }
    }

    /// <summary>
    /// Three rounds of <see cref="Iteration"/> on one cell's nodes, for a target so many cells up and right of its corner.
    /// Returns the lanes that have not settled, as in a rough cell or beside a gap.
    /// </summary>
    [MethodImpl(Inline)]
    public static int Solve(Lattice lattice, in Indexes<T> corner, T up, T right, out Point<T> seconds)
    {
        lattice.ReadCells(corner, out var north, out var east);
        T rowsBack = -lattice.RowsPerSecond;
        T columnsBack = -lattice.ColumnsPerSecond;

        var north1 = Cell.At(north, up, right);
        var east1 = Cell.At(east, up, right);

        var row = T.Fma(north1, rowsBack, up);
        var column = T.Fma(east1, columnsBack, right);
        var north2 = Cell.At(north, row, column);
        var east2 = Cell.At(east, row, column);
        var previous = T.Abs(north2 - north1) + T.Abs(east2 - east1);

        row = T.Fma(north2, rowsBack, up);
        column = T.Fma(east2, columnsBack, right);
        seconds = new(Cell.At(north, row, column), Cell.At(east, row, column), 0);
        var change = T.Abs(seconds.First - north2) + T.Abs(seconds.Second - east2);
        return Iteration.Unsettled(previous * (1.0 / 3600), change * (1.0 / 3600));
    }

    [MethodImpl(HotLoop)]
    private static int SolveApart(Lattice lattice, in Indexes<T> corner, in T up, in T right, out Point<T> seconds) =>
        Solve(lattice, corner, up, right, out seconds);
}
