using System.Numerics;

namespace Datumsmith.Surfaces;

/// <summary>
/// Finds the finest of a file's nested lattices that holds a place. A raster over them all remembers a short list of
/// the lattices that touch each of its cells, so that no place tries them all. Safe to share between threads.
/// </summary>
internal sealed class LatticeFinder
{
    public const int MostLattices = short.MaxValue;

    private const int Side = 256;

    // A list is one word, so that it needs no allocation and no lock. It has up to four numbers of 16 bits, the first in
    // the lowest. Each is one more than a lattice's index. The top bit says that all later lattices must be tried too.
    private const int BitsEach = 16;
    private const int Longest = 4;
    private const long Unknown = 0;
    private const long GoesOn = long.MinValue;
    private const long Empty = 1L << BitsEach;

    private readonly Lattice[] _inTurn;
    private readonly double _south;
    private readonly double _middle;
    private readonly double _rowsPerDegree;
    private readonly double _columnsPerDegree;
    private readonly long[] _lists = new long[Side * Side];

    /// <param name="roots">Those that lie in no other.</param>
    /// <param name="inTurn">All of them. The first that holds a place answers for it.</param>
    public LatticeFinder(Lattice[] roots, Lattice[] inTurn)
    {
        _inTurn = inTurn;
        _south = roots.Min(root => root.Shape.South);
        _rowsPerDegree = Side / (roots.Max(root => root.Shape.North) - _south);
        var west = roots.Min(root => root.Shape.West);
        var east = roots.Max(root => root.Shape.East);
        _middle = (west + east) / 2;
        _columnsPerDegree = Side / (east - west);
    }

    /// <inheritdoc cref="Surface.Sample"/>
    [MethodImpl(HotLoop)]
    public int Sample<TLookUp, T>(ref TLookUp lookUp, in T latitude, in T longitude, int lanes, ref Point<T> values)
        where TLookUp : struct, ILookUp<T>
        where T : struct, ILane<T>
    {
        var cells = CellsOf(latitude, longitude);
        var off = 0;
        while (lanes != 0)
        {
            // The lanes that share a list go through it together.
            var list = ListOf(cells[BitOperations.TrailingZeroCount(lanes)]);
            var sharing = 0;
            for (var rest = lanes; rest != 0; rest &= rest - 1)
            {
                var lane = BitOperations.TrailingZeroCount(rest);
                sharing |= (ListOf(cells[lane]) == list ? 1 : 0) << lane;
            }

            lanes &= ~sharing;
            for (var number = Next(ref list, last: 0); number != 0 && sharing != 0; number = Next(ref list, number))
            {
                sharing = _inTurn[number - 1].Sample(ref lookUp, latitude, longitude, sharing, ref values);
            }

            off |= sharing;
        }

        return off;
    }

    /// <summary>The raster's cell in each lane. Places beyond it get an outermost cell.</summary>
    [MethodImpl(Inline)]
    private Indexes<T> CellsOf<T>(T latitude, T longitude)
        where T : struct, ILane<T>
    {
        var row = T.Round(T.Fma(latitude - _south, _rowsPerDegree, -0.5));
        var column = T.Round(T.Fma(WrapDegrees(longitude - _middle), _columnsPerDegree, (Side / 2) - 0.5));
        return new(T.Fma(Clamp<T>(row, 0, Side - 1), Side, Clamp<T>(column, 0, Side - 1)), (Side * Side) - 1);
    }

    [MethodImpl(Inline)]
    private long ListOf(nuint cell)
    {
        var list = Volatile.Read(ref _lists[cell]);
        return list == Unknown ? Survey((int)cell) : list;
    }

    /// <summary>Takes the next number from a list. Zero at its end.</summary>
    [MethodImpl(Inline)]
    private int Next(ref long list, int last)
    {
        if (list == GoesOn)
        {
            return last < _inTurn.Length ? last + 1 : 0;
        }

        var number = (int)list & MostLattices;
        list = (list & GoesOn) | ((list & ~GoesOn) >> BitsEach);
        return number;
    }

    /// <summary>Lists the lattices that touch a cell, which is widened a little for rounding.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private long Survey(int cell)
    {
        const double Rounding = 0.01;
        var (row, column) = Math.DivRem(cell, Side);
        SurfacePlace Corner(double offset) =>
            new(
                _south + ((row + offset) / _rowsPerDegree),
                _middle + ((column - (Side / 2) + offset) / _columnsPerDegree)
            );

        long list = 0;
        var length = 0;
        for (var i = 0; i < _inTurn.Length; i++)
        {
            // The seam of a lattice that circles the globe lies beyond the raster.
            var lattice = _inTurn[i];
            var cover = lattice.CirclesGlobe ? Cover.Part : lattice.Covers(Corner(-Rounding), Corner(1 + Rounding));
            if (cover == Cover.None)
            {
                continue;
            }

            if (length == Longest)
            {
                list |= GoesOn;
                break;
            }

            list |= (long)(i + 1) << (BitsEach * length++);
            if (cover == Cover.Whole && lattice.Limits.Length == 0)
            {
                break;
            }
        }

        list = length == 0 ? Empty : list;
        Volatile.Write(ref _lists[cell], list);
        return list;
    }
}
