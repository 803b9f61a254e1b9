namespace Datumsmith.Surfaces;

/// <summary>
/// Finds the finest of a file's nested lattices that holds a place. A raster over them all remembers the answer for
/// each of its cells that has only one, so that few places need a search. Safe to share between threads.
/// </summary>
internal sealed class LatticeFinder
{
    private const int Side = 256;
    private const short Unknown = 0;
    private const short Mixed = -1;

    private readonly Lattice[] _roots;
    private readonly Lattice[] _all;
    private readonly double _south;
    private readonly double _middle;
    private readonly double _rowsPerDegree;
    private readonly double _columnsPerDegree;

    /// <summary>One more than the index of the lattice that answers for the whole cell.</summary>
    private readonly short[] _cells = new short[Side * Side];

    public LatticeFinder(Lattice[] roots, Lattice[] all)
    {
        _roots = roots;
        _all = all;

        _south = roots.Min(root => root.Shape.South);
        _rowsPerDegree = Side / (roots.Max(root => root.Shape.North) - _south);
        var west = roots.Min(root => root.Shape.West);
        var east = roots.Max(root => root.Shape.East);
        _middle = (west + east) / 2;
        _columnsPerDegree = Side / (east - west);
    }

    /// <summary>
    /// The raster's cell in each lane. Places beyond it get an outermost cell, and those are all mixed.
    /// </summary>
    [MethodImpl(Inline)]
    public T CellOf<T>(T latitude, T longitude)
        where T : struct, ILane<T>
    {
        var row = T.Round(T.Fma(latitude - _south, _rowsPerDegree, -0.5));
        var column = T.Round(T.Fma(WrapDegrees(longitude - _middle), _columnsPerDegree, (Side / 2) - 0.5));
        return T.Fma(Clamp<T>(row, 0, Side - 1), Side, Clamp<T>(column, 0, Side - 1));
    }

    /// <summary>Null off the surface.</summary>
    [MethodImpl(Inline)]
    public Lattice? Find(double cell, double latitude, double longitude)
    {
        // Any cell may be read for a place that is NaN, and its lattice will refuse that.
        var index = double.ConvertToIntegerNative<int>(cell) & ((Side * Side) - 1);
        var known = _cells[index];
        return known > 0 ? _all[known - 1] : Search(index, latitude, longitude);
    }

    [MethodImpl(HotLoop)]
    private Lattice? Search(int cell, double latitude, double longitude)
    {
        if (_cells[cell] == Unknown)
        {
            _cells[cell] = Survey(cell / Side, cell % Side);
        }

        Lattice? found = null;
        var candidates = _roots;
        for (var i = 0; i < candidates.Length; i++)
        {
            if (candidates[i].Locate<Scalar>(latitude, longitude, out _, out _) == 0)
            {
                // The search starts again among its children.
                found = candidates[i];
                candidates = found.Children;
                i = -1;
            }
        }

        return found;
    }

    /// <summary>The same search for a whole cell, which is widened a little for rounding.</summary>
    private short Survey(int row, int column)
    {
        const double Rounding = 0.01;
        if (row is 0 or Side - 1 || column is 0 or Side - 1)
        {
            return Mixed;
        }

        SurfacePlace Corner(double offset) =>
            new(
                _south + ((row + offset) / _rowsPerDegree),
                _middle + ((column - (Side / 2) + offset) / _columnsPerDegree)
            );

        Lattice? found = null;
        var candidates = _roots;
        for (var i = 0; i < candidates.Length; i++)
        {
            switch (candidates[i].Covers(Corner(-Rounding), Corner(1 + Rounding)))
            {
                case Cover.Part:
                    return Mixed;
                case Cover.Whole:
                    found = candidates[i];
                    candidates = found.Children;
                    i = -1;
                    break;
            }
        }

        var number = Array.IndexOf(_all, found) + 1;
        return number is > 0 and <= short.MaxValue ? (short)number : Mixed;
    }
}
