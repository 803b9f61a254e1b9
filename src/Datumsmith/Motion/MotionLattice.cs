namespace Datumsmith.GroundMotion;

/// <summary>Corrects the values of a node, which come in as its neighbours predict them.</summary>
internal delegate void NodeCorrection(double latitude, double longitude, Span<float> values);

/// <summary>
/// Values over the whole globe, in tiles that are each cut as finely as the ground there needs. Where a fine tile meets
/// a coarse one, its edge follows the coarse one's. So the values have no jumps, and motion by them can be inverted.
/// </summary>
internal sealed partial class MotionLattice
{
    public const int TileDegrees = 2;
    public const int TileRows = 180 / TileDegrees;
    public const int TileColumns = 360 / TileDegrees;
    public const int Tiles = TileRows * TileColumns;

    // A node's first three values are its velocity along X, Y and Z in mm a year, which a pole does not upset.

    /// <summary>The natural logarithm of the standard deviation along each horizontal axis, in mm a year.</summary>
    public const int HorizontalDeviation = 3;

    public const int VerticalDeviation = 4;

    /// <summary>One in a zone that has earthquakes, and zero elsewhere.</summary>
    public const int Deforming = 5;

    public const int Bands = 6;

    /// <summary>Lanes read four values at a time, so each table has room after its last.</summary>
    private const int SpareValues = 4;

    private readonly byte[] _levels;
    private readonly int[] _starts = new int[Tiles];
    private readonly float[] _values;

    /// <summary>The number of each tile's first node, and its cells along a side. Both are exact, being under 2^24.</summary>
    private readonly float[] _tiles = new float[(2 * Tiles) + SpareValues];

    /// <summary>Makes every node, coarse ones first. Writing and reading the model both go in this order.</summary>
    /// <param name="levels">How often each tile's side is halved. The tiles go from the south-west, by rows.</param>
    /// <param name="correct">Is called once for each node that is free to differ from its neighbours.</param>
    public MotionLattice(byte[] levels, NodeCorrection correct)
    {
        _levels = levels;
        var length = 0;
        for (var tile = 0; tile < Tiles; tile++)
        {
            _starts[tile] = length;
            _tiles[2 * tile] = length / Bands;
            _tiles[(2 * tile) + 1] = CellsOf(tile);
            length += (CellsOf(tile) + 1) * (CellsOf(tile) + 1) * Bands;
        }

        _values = new float[length + SpareValues];
        FillCorners(correct);
        for (var level = 1; Array.Exists(levels, other => other >= level); level++)
        {
            for (var tile = 0; tile < Tiles; tile++)
            {
                if (levels[tile] >= level)
                {
                    FillLevel(tile, level, correct);
                }
            }
        }
    }

    private int CellsOf(int tile) => 1 << _levels[tile];

    private Span<float> Node(int tile, int row, int column) =>
        _values.AsSpan(_starts[tile] + (((row * (CellsOf(tile) + 1)) + column) * Bands), Bands);

    /// <summary>
    /// A corner is predicted by the plane through the three to its south and west. A pole is one node.
    /// </summary>
    private void FillCorners(NodeCorrection correct)
    {
        var corners = new float[(TileRows + 1) * TileColumns * Bands];
        Span<float> Corner(int row, int column) =>
            corners.AsSpan(((row * TileColumns) + (column % TileColumns)) * Bands, Bands);

        for (var row = 0; row <= TileRows; row++)
        {
            for (var column = 0; column < TileColumns; column++)
            {
                var node = Corner(row, column);
                if (column > 0 && row is 0 or TileRows)
                {
                    Corner(row, 0).CopyTo(node);
                    continue;
                }

                for (var band = 0; band < Bands && row > 0; band++)
                {
                    var slope = column == 0 ? 0 : Corner(row, column - 1)[band] - Corner(row - 1, column - 1)[band];
                    node[band] = Corner(row - 1, column)[band] + slope;
                }

                correct((row * TileDegrees) - 90, (column * TileDegrees) - 180, node);
            }
        }

        for (var tile = 0; tile < Tiles; tile++)
        {
            var (row, column) = Math.DivRem(tile, TileColumns);
            var cells = CellsOf(tile);
            Corner(row, column).CopyTo(Node(tile, 0, 0));
            Corner(row, column + 1).CopyTo(Node(tile, 0, cells));
            Corner(row + 1, column).CopyTo(Node(tile, cells, 0));
            Corner(row + 1, column + 1).CopyTo(Node(tile, cells, cells));
        }
    }

    /// <summary>The nodes half way between those of the level before.</summary>
    private void FillLevel(int tile, int level, NodeCorrection correct)
    {
        var cells = CellsOf(tile);
        var step = cells >> level;
        for (var row = 0; row <= cells; row += step)
        {
            for (var column = 0; column <= cells; column += step)
            {
                // Each is one step if the node lies between two older ones that way, and otherwise zero.
                var up = row & step;
                var across = column & step;
                if (up + across == 0)
                {
                    continue;
                }

                var node = Node(tile, row, column);
                for (var band = 0; band < Bands; band++)
                {
                    var south =
                        Node(tile, row - up, column - across)[band] + Node(tile, row - up, column + across)[band];
                    var north =
                        Node(tile, row + up, column - across)[band] + Node(tile, row + up, column + across)[band];
                    node[band] = (south + north) / 4;
                }

                Settle(tile, level, row, column, correct);
            }
        }
    }

    /// <summary>A node on an edge is shared with the next tile. It is free only if that tile is as fine.</summary>
    private void Settle(int tile, int level, int row, int column, NodeCorrection correct)
    {
        var cells = CellsOf(tile);
        var (tileRow, tileColumn) = Math.DivRem(tile, TileColumns);
        int SideOf(int index) => (index == cells ? 1 : 0) - (index == 0 ? 1 : 0);

        var nextRow = tileRow + SideOf(row);
        var next = (nextRow * TileColumns) + ((tileColumn + SideOf(column) + TileColumns) % TileColumns);
        if (nextRow is < 0 or TileRows || _levels[next] < level)
        {
            return;
        }

        if (next < tile)
        {
            int InNext(int index) => (index - (SideOf(index) * cells)) * CellsOf(next) / cells;
            Node(next, InNext(row), InNext(column)).CopyTo(Node(tile, row, column));
            return;
        }

        correct(
            ((tileRow + ((double)row / cells)) * TileDegrees) - 90,
            ((tileColumn + ((double)column / cells)) * TileDegrees) - 180,
            Node(tile, row, column)
        );
    }
}
