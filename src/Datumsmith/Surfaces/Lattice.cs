namespace Datumsmith.Surfaces;

/// <summary>Where a lattice's nodes are, in degrees. Row zero is the southernmost.</summary>
internal readonly record struct LatticeShape(
    double South,
    double West,
    double LatitudeStep,
    double LongitudeStep,
    int Rows,
    int Columns
)
{
    public double North => South + (LatitudeStep * (Rows - 1));

    public double East => West + (LongitudeStep * (Columns - 1));

    public bool IsSound =>
        Rows >= 2
        && Columns >= 2
        && LatitudeStep > 1e-9
        && LongitudeStep > 1e-9
        && (long)Rows * Columns <= 500_000_000
        && South >= -90 - LatitudeStep
        && North <= 90 + LatitudeStep
        && Math.Abs(West) <= 720
        && East - West <= 720;

    public bool Encloses(LatticeShape inner) =>
        inner.South >= South - 1e-9
        && inner.North <= North + 1e-9
        && inner.West >= West - 1e-9
        && inner.East <= East + 1e-9;
}

/// <summary>Degrees, in a surface's own reckoning of longitude.</summary>
internal readonly record struct SurfacePlace(double Latitude, double Longitude);

internal enum Cover
{
    None,
    Part,
    Whole,
}

/// <summary>Fills in at least the given row, with NaN for no data, and returns the rows that it filled.</summary>
internal delegate Range RowReader(int row, float[] values);

/// <summary>
/// One regular grid of a surface, with one to three values a node. Large ones are read as their rows are needed.
/// </summary>
internal sealed partial class Lattice
{
    // A point this fraction of a cell outside the edge is on it: edges are stored rounded.
    private const double Slack = 1e-5;

    private readonly bool[] _present;
    private readonly Lock _reading = new();
    private readonly double _south;
    private readonly double _middle;
    private readonly double _rowsPerDegree;
    private readonly double _columnsPerDegree;
    private readonly double _middleRow;
    private readonly double _middleColumn;
    private readonly double _lastRow;
    private readonly double _lastColumn;
    private RowReader? _reader;

    /// <summary>What <see cref="RowsAround"/> last found. It is emptied when more rows are read.</summary>
    private (int First, int Last) _stretch = (0, -1);

    public Lattice(LatticeShape shape, int bands, RowReader reader)
    {
        CirclesGlobe = Math.Abs((shape.Columns * shape.LongitudeStep) - 360) < shape.LongitudeStep / 100;
        Shape = shape;
        Bands = bands;
        _reader = reader;
        _rowLength = shape.Columns * bands;
        _lastRow = shape.Rows - 1;
        _lastColumn = shape.Columns - (CirclesGlobe ? 0 : 1);

        _south = shape.South;
        _rowsPerDegree = 1 / shape.LatitudeStep;
        _columnsPerDegree = 1 / shape.LongitudeStep;
        RowsPerSecond = _rowsPerDegree / 3600;
        ColumnsPerSecond = _columnsPerDegree / 3600;
        _middleRow = _lastRow / 2;
        _middleColumn = _lastColumn / 2;
        _middle = shape.West + (_middleColumn * shape.LongitudeStep);
        _present = new bool[shape.Rows];

        // Untouched pages take no memory.
        _values = GC.AllocateUninitializedArray<float>((shape.Rows * _rowLength) + SpareValues);
        _perRow = _rowLength;
        _perColumn = bands;
        _lastCorner = ((shape.Rows - 1) * _rowLength) - 1;
    }

    public LatticeShape Shape { get; }

    public int Bands { get; }

    /// <summary>Whether it has one more cell, the seam, from its last column round to its first.</summary>
    public bool CirclesGlobe { get; }

    public double RowsPerSecond { get; }

    public double ColumnsPerSecond { get; }

    public long Bytes => 4L * _values.Length;

    public int RowsRead => _present.Count(present => present);

    /// <summary>
    /// The coarser grids that it belongs to but reaches out of, which is rare. It answers only inside them. Set while the
    /// file is read, and never afterwards.
    /// </summary>
    public Lattice[] Limits { get; set; } = [];

    public void ReadAll()
    {
        for (var row = 0; row < Shape.Rows; row++)
        {
            Read(row);
        }

        _reader = null;
    }

    /// <summary>Counts rows and columns from the first node, and returns the lanes that are outside.</summary>
    [MethodImpl(Inline)]
    public int Locate<T>(T latitude, T longitude, out T row, out T column)
        where T : struct, ILane<T>
    {
        Count(latitude, longitude, out row, out column);
        return T.Outside(row - _middleRow, _middleRow + Slack)
            | T.Outside(column - _middleColumn, _middleColumn + Slack);
    }

    /// <summary>Counts rows and columns from the first node.</summary>
    [MethodImpl(Inline)]
    public void Count<T>(T latitude, T longitude, out T row, out T column)
        where T : struct, ILane<T>
    {
        row = (latitude - _south) * _rowsPerDegree;
        column = T.Fma(WrapDegrees(longitude - _middle), _columnsPerDegree, _middleColumn);
    }

    /// <summary>Sets the values of those of some lanes that it holds, and returns the others.</summary>
    [MethodImpl(Inline)]
    public int Sample<TLookUp, T>(ref TLookUp lookUp, in T latitude, in T longitude, int lanes, ref Point<T> values)
        where TLookUp : struct, ILookUp<T>
        where T : struct, ILane<T>
    {
        var inside = lanes & ~Locate(latitude, longitude, out var row, out var column);
        if (Limits.Length > 0)
        {
            inside &= ~PastLimits(latitude, longitude);
        }

        if (inside != 0)
        {
            lookUp.Sample(this, row, column, inside, ref values);
        }

        return lanes & ~inside;
    }

    /// <summary>How much of a small box it holds. In doubt, that is a part.</summary>
    public Cover Covers(SurfacePlace southWest, SurfacePlace northEast)
    {
        var outside =
            Locate<Scalar>(southWest.Latitude, southWest.Longitude, out var south, out var west)
            | Locate<Scalar>(northEast.Latitude, northEast.Longitude, out var north, out var east);
        if (west.Value > east.Value)
        {
            return Cover.Part;
        }

        if (outside == 0)
        {
            return Cover.Whole;
        }

        var isApart =
            north.Value < -Slack
            || south.Value > _lastRow + Slack
            || east.Value < -Slack
            || west.Value > _lastColumn + Slack;
        return isApart ? Cover.None : Cover.Part;
    }

    public SurfacePlace Nearest(double latitude, double longitude)
    {
        double offset = Math.IEEERemainder(longitude - _middle, 360);
        double reach = _middleColumn / _columnsPerDegree;
        return new(Math.Clamp(latitude, _south, Shape.North), longitude + Math.Clamp(offset, -reach, reach) - offset);
    }

    [MethodImpl(HotLoop)]
    private int PastLimits<T>(in T latitude, in T longitude)
        where T : struct, ILane<T>
    {
        var outside = 0;
        foreach (var limit in Limits)
        {
            outside |= limit.Locate(latitude, longitude, out _, out _);
        }

        return outside;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Read(int row)
    {
        if (Volatile.Read(ref _present[row]))
        {
            return;
        }

        lock (_reading)
        {
            if (_present[row])
            {
                return;
            }

            _stretch = (0, -1);
            var (start, count) = _reader!(row, _values).GetOffsetAndLength(_present.Length);
            for (var i = start; i < start + count; i++)
            {
                Volatile.Write(ref _present[i], true);
            }
        }
    }
}
