namespace Datumsmith.Surfaces;

/// <summary>The three rows of three nodes around each lane's place, as parabolas along the rows, for two bands.</summary>
internal struct Patch<T>
    where T : struct, ILane<T>
{
    private const int Side = 3;

    private T _south;
    private T _west;
    private Row _row0;
    private Row _row1;
    private Row _row2;

    /// <summary>Its values are NaN if the lattice has too few nodes.</summary>
    [MethodImpl(HotLoop)]
    public void Read(Lattice lattice, in T row, in T column, int lanes)
    {
        if (lattice.Shape.Rows < Side || lattice.Shape.Columns < Side)
        {
            this = default;
            _south = double.NaN;
            return;
        }

        // The nodes never span the seam of a lattice that circles the globe.
        _south = FirstNode(row, lattice.Shape.Rows);
        _west = FirstNode(column, lattice.Shape.Columns);
        lattice.NeedRows(_south, lanes, Side);
        var at = lattice.IndexOf(_south, _west, rowsNorth: Side - 1);
        _row0.Read(ref lattice.Table(0), at, lattice.Bands);
        _row1.Read(ref lattice.Table(1), at, lattice.Bands);
        _row2.Read(ref lattice.Table(2), at, lattice.Bands);
    }

    [MethodImpl(HotLoop)]
    public readonly void At(in T row, in T column, out T first, out T second)
    {
        T up = row - _south;
        T right = column - _west;
        var bendUp = Parabola.BendAt(up);
        var bendRight = Parabola.BendAt(right);
        first = new Parabola(
            _row0.First.At(right, bendRight),
            _row1.First.At(right, bendRight),
            _row2.First.At(right, bendRight)
        ).At(up, bendUp);
        second = new Parabola(
            _row0.Second.At(right, bendRight),
            _row1.Second.At(right, bendRight),
            _row2.Second.At(right, bendRight)
        ).At(up, bendUp);
    }

    /// <summary>The lanes in which a place has other nodes, or is not inside the lattice.</summary>
    [MethodImpl(HotLoop)]
    public readonly int NotFor(Lattice lattice, in T row, in T column)
    {
        var other =
            T.Abs(FirstNode(row, lattice.Shape.Rows) - _south)
            + T.Abs(FirstNode(column, lattice.Shape.Columns) - _west);
        return T.Outside(other, 0) | T.Outside(row - _south - 1, 1) | T.Outside(column - _west - 1, 1);
    }

    /// <summary>The middle node is the nearest. Half way between two, that is the lower.</summary>
    [MethodImpl(Inline)]
    private static T FirstNode(T index, int nodes)
    {
        var nearest = T.Round(index);
        return Clamp<T>(nearest - T.IfLess(-0.5, index - nearest, 1, 2), 0, nodes - Side);
    }

    /// <summary>f0 + x (f1 - f0) + x (x - 1) (f2 - 2 f1 + f0) / 2.</summary>
    private readonly struct Parabola
    {
        private readonly T _start;
        private readonly T _rise;
        private readonly T _curve;

        [MethodImpl(Inline)]
        public Parabola(T f0, T f1, T f2)
        {
            T rise = f1 - f0;
            _start = f0;
            _rise = rise;
            _curve = f2 - f1 - rise;
        }

        [MethodImpl(Inline)]
        public static T BendAt(T x) => x * (x - 1) * 0.5;

        [MethodImpl(Inline)]
        public T At(T x, T bend) => T.Fma(_curve, bend, T.Fma(_rise, x, _start));
    }

    private struct Row
    {
        public Parabola First;
        public Parabola Second;

        [MethodImpl(HotLoop)]
        public void Read(ref float table, in Indexes<T> at, int bands)
        {
            T.Gather(ref table, at, out var a, out var b, out var c, out var d);
            if (bands == 1)
            {
                First = new(a, b, c);
                Second = default;
                return;
            }

            T.Gather(ref Unsafe.Add(ref table, 4), at, out var e, out var f, out _, out _);
            First = new(a, c, e);
            Second = new(b, d, f);
        }
    }
}
