using Datumsmith.Methods;

namespace Datumsmith.Surfaces;

/// <summary>
/// Parabolas along three rows, then across their results (NOAA memorandum NOS NGS 84). It reads one or two bands, and a
/// node without data leaves none.
/// </summary>
internal readonly struct Biquadratic<T> : ILookUp<T>
    where T : struct, ILane<T>
{
    [MethodImpl(HotLoop)]
    public void Sample(Lattice lattice, in T row, in T column, int lanes, ref Point<T> values)
    {
        Unsafe.SkipInit(out Patch<T> patch);
        patch.Read(lattice, row, column, lanes);
        patch.At(row, column, out var first, out var second);
        values.First = T.Select(lanes, first, values.First);
        values.Second = T.Select(lanes, second, values.Second);
    }
}

/// <summary>
/// Looks up the shift, in arc-seconds, that ends at a place: three rounds of <see cref="Iteration"/> on the nodes around it.
/// It is NaN where they do not settle, or where the shift starts among other nodes or outside the lattice.
/// </summary>
internal readonly struct BiquadraticInverse<T> : ILookUp<T>
    where T : struct, ILane<T>
{
    [MethodImpl(HotLoop)]
    public void Sample(Lattice lattice, in T row, in T column, int lanes, ref Point<T> values)
    {
        Unsafe.SkipInit(out Patch<T> patch);
        patch.Read(lattice, row, column, lanes);
        T rowsBack = -lattice.RowsPerSecond;
        T columnsBack = -lattice.ColumnsPerSecond;
        patch.At(row, column, out var north1, out var east1);
        patch.At(T.Fma(north1, rowsBack, row), T.Fma(east1, columnsBack, column), out var north2, out var east2);

        // As in Iteration, the nodes are those of the place where the last round starts.
        var startRow = T.Fma(north2, rowsBack, row);
        var startColumn = T.Fma(east2, columnsBack, column);
        patch.At(startRow, startColumn, out var north, out var east);
        var previous = (T.Abs(north2 - north1) + T.Abs(east2 - east1)) * (1.0 / 3600);
        var change = (T.Abs(north - north2) + T.Abs(east - east2)) * (1.0 / 3600);

        var unsolved = Iteration.Unsettled(previous, change) | patch.NotFor(lattice, startRow, startColumn);
        values.First = T.Select(lanes, T.Select(unsolved, double.NaN, north), values.First);
        values.Second = T.Select(lanes, east, values.Second);
    }
}
