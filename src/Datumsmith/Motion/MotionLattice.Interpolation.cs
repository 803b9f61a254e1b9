namespace Datumsmith.GroundMotion;

// A look-up has three stages. The first two each leave indexes, and how far up and across the place is.
internal sealed partial class MotionLattice
{
    /// <summary>Three bands at a place, bilinear in its cell. They mean nothing for a place that is none.</summary>
    public Point<double> At(double latitude, double longitude, int firstBand)
    {
        At<Scalar>(latitude, longitude, firstBand, out var values);
        return AsScalar(ref values);
    }

    /// <summary>The same on lanes.</summary>
    [MethodImpl(HotLoop)]
    public void At<T>(in T latitude, in T longitude, int firstBand, out Point<T> values)
        where T : struct, ILane<T>
    {
        Unsafe.SkipInit(out Halfway<T> found);
        FindTiles(latitude, longitude, ref found);
        FindCells(ref found);
        values = Interpolate(found, firstBand);
    }

    [MethodImpl(Inline)]
    public static void FindTiles<T>(in T latitude, in T longitude, ref Halfway<T> tiles)
        where T : struct, ILane<T>
    {
        var up = T.Fma(latitude, 1.0 / TileDegrees, TileRows / 2);
        var across = T.Fma(WrapDegrees(longitude), 1.0 / TileDegrees, TileColumns / 2);
        var row = Clamp<T>(WholeBelow(up), 0, TileRows - 1);
        var column = Clamp<T>(WholeBelow(across), 0, TileColumns - 1);
        tiles.Keep(
            new Indexes<T>(T.Fma(row, 2 * TileColumns, column + column), 2 * (Tiles - 1)),
            up - row,
            across - column
        );
    }

    /// <summary>Replaces the tiles with the cells in them: the western ends of their southern and northern edges.</summary>
    [MethodImpl(Inline)]
    public void FindCells<T>(ref Halfway<T> found)
        where T : struct, ILane<T>
    {
        T.Gather(
            ref MemoryMarshal.GetArrayDataReference(_tiles),
            found.Indexes,
            out var firstNode,
            out var cells,
            out _,
            out _
        );
        var (up, across) = found;
        up *= cells;
        across *= cells;
        var row = Clamp<T>(WholeBelow(up), 0, cells - 1);
        var column = Clamp<T>(WholeBelow(across), 0, cells - 1);
        var south = T.Fma(row, cells + 1, firstNode + column) * Bands;
        double last = _values.Length - SpareValues - (2 * Bands);
        found.Keep(new Indexes<T>(south, last), up - row, across - column);
        found.KeepMore(new(T.Fma(cells + 1, Bands, south), last));
    }

    [MethodImpl(Inline)]
    public Point<T> Interpolate<T>(in Halfway<T> cells, int firstBand)
        where T : struct, ILane<T>
    {
        var (up, across) = cells;
        AlongEdge(ref _values[firstBand], cells.Indexes, across, out var below);
        AlongEdge(ref _values[firstBand], cells.MoreIndexes, across, out var above);
        return Lerp(below, above, up);
    }

    [MethodImpl(HotLoop)]
    private static void AlongEdge<T>(ref float table, in Indexes<T> at, in T across, out Point<T> values)
        where T : struct, ILane<T>
    {
        T.Gather(ref table, at, out var west1, out var west2, out var west3, out _);
        T.Gather(ref Unsafe.Add(ref table, Bands), at, out var east1, out var east2, out var east3, out _);
        values = Lerp(new Point<T>(west1, west2, west3), new(east1, east2, east3), across);
    }
}
