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
    private const int Rounds = 3;

    [MethodImpl(HotLoop)]
    public void Sample(Lattice lattice, in T row, in T column, int lanes, ref Point<T> values)
    {
        Unsafe.SkipInit(out Patch<T> patch);
        patch.Read(lattice, row, column, lanes);
        T startRow = row;
        T startColumn = column;
        T north = 0;
        T east = 0;
        T change = 0;
        T previous = 0;
        for (var round = 0; round < Rounds; round++)
        {
            patch.At(startRow, startColumn, out var nextNorth, out var nextEast);
            previous = change;
            change = (T.Abs(nextNorth - north) + T.Abs(nextEast - east)) * (1.0 / 3600);
            north = nextNorth;
            east = nextEast;
            startRow = T.Fma(north, -lattice.RowsPerSecond, row);
            startColumn = T.Fma(east, -lattice.ColumnsPerSecond, column);
        }

        var unsolved = Iteration.Unsettled(previous, change) | patch.NotFor(lattice, startRow, startColumn);
        values.First = T.Select(lanes, T.Select(unsolved, double.NaN, north), values.First);
        values.Second = T.Select(lanes, east, values.Second);
    }
}
