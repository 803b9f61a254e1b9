namespace Datumsmith.Surfaces;

/// <summary>
/// Parabolas along three rows, then across their results (NOAA memorandum NOS NGS 84). It reads one or two bands, and a
/// node without data leaves none.
/// </summary>
internal readonly struct Biquadratic<T> : ILookUp<T>
    where T : struct, ILane<T>
{
    private const int Nodes = 3;

    [MethodImpl(HotLoop)]
    public void Sample(Lattice lattice, in T row, in T column, int lanes, ref Point<T> values)
    {
        var (rows, columns) = (lattice.Shape.Rows, lattice.Shape.Columns);
        if (rows < Nodes || columns < Nodes)
        {
            values.First = T.Select(lanes, double.NaN, values.First);
            return;
        }

        // The nodes never span the seam of a lattice that circles the globe.
        var south = Clamp<T>(FirstNode(row), 0, rows - Nodes);
        var west = Clamp<T>(FirstNode(column), 0, columns - Nodes);
        lattice.NeedRows(south, lanes, Nodes);
        var at = lattice.IndexOf(south, west, rowsNorth: Nodes - 1);

        T right = column - west;
        Along(lattice, 0, at, right, out var first0, out var second0);
        Along(lattice, 1, at, right, out var first1, out var second1);
        Along(lattice, 2, at, right, out var first2, out var second2);

        T up = row - south;
        var bend = BendAt(up);
        values.First = T.Select(lanes, Parabola(first0, first1, first2, up, bend), values.First);
        values.Second = T.Select(lanes, Parabola(second0, second1, second2, up, bend), values.Second);
    }

    /// <summary>The middle node is the nearest. Half way between two, that is the lower.</summary>
    [MethodImpl(Inline)]
    private static T FirstNode(T index)
    {
        var nearest = T.Round(index);
        return nearest - T.IfLess(-0.5, index - nearest, 1, 2);
    }

    [MethodImpl(HotLoop)]
    private static void Along(Lattice lattice, int rowsNorth, in Indexes<T> at, in T right, out T first, out T second)
    {
        ref var table = ref lattice.Table(rowsNorth);
        var bend = BendAt(right);
        T.Gather(ref table, at, out var a, out var b, out var c, out var d);
        if (lattice.Bands == 1)
        {
            first = Parabola(a, b, c, right, bend);
            second = 0;
            return;
        }

        T.Gather(ref Unsafe.Add(ref table, 4), at, out var e, out var f, out _, out _);
        first = Parabola(a, c, e, right, bend);
        second = Parabola(b, d, f, right, bend);
    }

    [MethodImpl(Inline)]
    private static T BendAt(T x) => x * (x - 1) * 0.5;

    /// <summary>f0 + x (f1 - f0) + x (x - 1) (f2 - 2 f1 + f0) / 2.</summary>
    [MethodImpl(Inline)]
    private static T Parabola(T f0, T f1, T f2, T x, T bend)
    {
        T rise = f1 - f0;
        return T.Fma(f2 - f1 - rise, bend, T.Fma(rise, x, f0));
    }
}
