using System.Runtime.Intrinsics;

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

    private readonly float[] _values;
    private readonly bool[] _present;
    private readonly Lock _reading = new();
    private readonly double _south;
    private readonly double _middle;
    private readonly double _rowsPerDegree;
    private readonly double _columnsPerDegree;
    private readonly double _middleColumn;
    private readonly double _lastRow;
    private readonly double _lastColumn;
    private readonly int _bands;
    private readonly int _rowLength;

    private readonly int _seam;

    /// <summary>A mask that clears the second of two values where there is one band.</summary>
    private readonly Vector128<double> _firstTwoBands;
    private RowReader? _reader;

    public Lattice(LatticeShape shape, int bands, RowReader reader)
    {
        var circlesGlobe = Math.Abs((shape.Columns * shape.LongitudeStep) - 360) < shape.LongitudeStep / 100;
        Shape = shape;
        _bands = bands;
        _reader = reader;
        _rowLength = shape.Columns * bands;
        _lastRow = shape.Rows - 1;
        _lastColumn = shape.Columns - (circlesGlobe ? 0 : 1);

        _seam = shape.Columns - 1;
        _firstTwoBands = Vector128.Create(-1L, bands > 1 ? -1L : 0).AsDouble();
        _south = shape.South;
        _rowsPerDegree = 1 / shape.LatitudeStep;
        _columnsPerDegree = 1 / shape.LongitudeStep;
        _middleColumn = _lastColumn / 2;
        _middle = shape.West + (_middleColumn * shape.LongitudeStep);
        _present = new bool[shape.Rows];

        // Untouched pages take no memory. The spare values let a node be read as one 128-bit load.
        _values = GC.AllocateUninitializedArray<float>((shape.Rows * _rowLength) + 3);
    }

    public LatticeShape Shape { get; }

    public long Bytes => 4L * _values.Length;

    public int RowsRead => _present.Count(present => present);

    /// <summary>Finer grids inside this one. Set while the file is read, and never afterwards.</summary>
    public Lattice[] Children { get; set; } = [];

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
        var fromMiddle = WrapDegrees(longitude - _middle) * _columnsPerDegree;
        row = (latitude - _south) * _rowsPerDegree;
        column = fromMiddle + _middleColumn;
        return T.Outside(row - (_lastRow / 2), (_lastRow / 2) + Slack) | T.Outside(fromMiddle, _middleColumn + Slack);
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

    public SurfacePlace Clamp(double latitude, double longitude)
    {
        double offset = Math.IEEERemainder(longitude - _middle, 360);
        double reach = _middleColumn / _columnsPerDegree;
        return new(Math.Clamp(latitude, _south, Shape.North), longitude + Math.Clamp(offset, -reach, reach) - offset);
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

            var (start, count) = _reader!(row, _values).GetOffsetAndLength(_present.Length);
            for (var i = start; i < start + count; i++)
            {
                Volatile.Write(ref _present[i], true);
            }
        }
    }
}
