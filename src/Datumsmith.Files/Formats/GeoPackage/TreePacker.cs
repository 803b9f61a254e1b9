using System.Buffers.Binary;
using System.Runtime.InteropServices;
using Datumsmith.Files.Shapes;
using static Datumsmith.Files.Formats.GeoPackage.Database;

namespace Datumsmith.Files.Formats.GeoPackage;

/// <summary>
/// Fills a SQLite R-tree anew, by writing its nodes. Inserting the boxes one by one would take longer than all the rest
/// of a conversion. The method is sort-tile-recursive (Leutenegger, Lopez and Edgington, 1997), and the layout of the
/// three tables is described at the head of SQLite's rtree.c.
/// </summary>
internal sealed class TreePacker
{
    /// <summary>
    /// So many boxes are sorted at a time, which keeps memory flat. A search may visit a leaf from each lot.
    /// </summary>
    private const int MostWaiting = 1 << 18;

    private const int Root = 1;
    private const int NodeHeaderBytes = 4;
    private const int CellBytes = 24;

    private readonly Database _database;
    private readonly string _name;
    private readonly byte[] _node;
    private readonly List<Cell> _waiting = [];
    private readonly List<Cell> _branches = [];
    private float[] _keys = [];
    private long[] _children = [];
    private long[] _parents = [];
    private long _lastNode = Root;

    public TreePacker(Database database, string name)
    {
        _database = database;
        _name = name;

        // Every node is as long as the root. The 51 cells are SQLite's most.
        var root = database.Query($"SELECT length(data) FROM {Table("node")} WHERE nodeno = {Root}");
        _node = new byte[
            root is [[long length and >= 448 and <= 1 << 16]] ? length : NodeHeaderBytes + (51 * CellBytes)
        ];
        database.RunScript($"DELETE FROM {Table("node")}; DELETE FROM {Table("rowid")}; DELETE FROM {Table("parent")}");
    }

    private int Capacity => (_node.Length - NodeHeaderBytes) / CellBytes;

    public void Add(long id, in Extent extent)
    {
        if (extent.IsEmpty)
        {
            return;
        }

        _waiting.Add(
            new(
                id,
                Bounds.Below(extent.X.Min),
                Bounds.Above(extent.X.Max),
                Bounds.Below(extent.Y.Min),
                Bounds.Above(extent.Y.Max)
            )
        );
        if (_waiting.Count == MostWaiting)
        {
            PackLot();
        }
    }

    public void Finish()
    {
        var level = _waiting;
        var depth = 0;
        if (_branches.Count > 0)
        {
            PackLot();
            level = _branches;
            depth = 2;
        }

        while (level.Count > Capacity)
        {
            level = Pack(level, depth++);
        }

        using var nodes = PrepareInsert("node");
        WriteNode(nodes, Root, CollectionsMarshal.AsSpan(level), depth);
        Link([.. level.Select(cell => cell.Id)], [.. level.Select(_ => (long)Root)], depth);
    }

    private string Table(string suffix) => Quote($"{_name}_{suffix}");

    private Statement PrepareInsert(string suffix) => _database.Prepare($"INSERT INTO {Table(suffix)} VALUES (?, ?)");

    /// <summary>Two levels are written at once, so that only one cell in 2,601 is left to remember.</summary>
    private void PackLot()
    {
        _branches.AddRange(Pack(Pack(_waiting, depth: 0), depth: 1));
        _waiting.Clear();
    }

    /// <summary>Cuts a level into upright strips, and each strip into nodes. Returns a cell for each node.</summary>
    private List<Cell> Pack(List<Cell> level, int depth)
    {
        var cells = CollectionsMarshal.AsSpan(level);
        if (_keys.Length < cells.Length)
        {
            _keys = new float[cells.Length];
            _children = new long[cells.Length];
            _parents = new long[cells.Length];
        }

        Sort(cells, cell => cell.MinX + cell.MaxX);
        var stripLength = Capacity * (int)Math.Ceiling(Math.Sqrt((double)cells.Length / Capacity));
        for (var start = 0; start < cells.Length; start += stripLength)
        {
            Sort(cells[start..Math.Min(start + stripLength, cells.Length)], cell => cell.MinY + cell.MaxY);
        }

        using var nodes = PrepareInsert("node");
        List<Cell> above = [];
        for (var start = 0; start < cells.Length; start += Capacity)
        {
            var members = cells[start..Math.Min(start + Capacity, cells.Length)];
            var around = members[0] with { Id = ++_lastNode };
            for (var i = 0; i < members.Length; i++)
            {
                around = around.Including(members[i]);
                _children[start + i] = members[i].Id;
                _parents[start + i] = around.Id;
            }

            WriteNode(nodes, around.Id, members, depth);
            above.Add(around);
        }

        Link(_children.AsSpan(0, cells.Length), _parents.AsSpan(0, cells.Length), depth);
        return above;
    }

    private void Sort(Span<Cell> cells, Func<Cell, float> keyOf)
    {
        for (var i = 0; i < cells.Length; i++)
        {
            _keys[i] = keyOf(cells[i]);
        }

        _keys.AsSpan(0, cells.Length).Sort(cells);
    }

    /// <summary>
    /// Records which node each feature or node is in. SQLite adds rows fastest in the order of their keys.
    /// </summary>
    private void Link(Span<long> children, Span<long> parents, int depth)
    {
        children.Sort(parents);
        using var links = PrepareInsert(depth == 0 ? "rowid" : "parent");
        for (var i = 0; i < children.Length; i++)
        {
            links.BindInteger(0, children[i]);
            links.BindInteger(1, parents[i]);
            links.Step();
        }
    }

    private void WriteNode(Statement nodes, long number, ReadOnlySpan<Cell> cells, int depth)
    {
        Array.Clear(_node);
        BinaryPrimitives.WriteInt16BigEndian(_node, (short)(number == Root ? depth : 0));
        BinaryPrimitives.WriteInt16BigEndian(_node.AsSpan(2), (short)cells.Length);
        for (var i = 0; i < cells.Length; i++)
        {
            cells[i].Write(_node.AsSpan(NodeHeaderBytes + (i * CellBytes)));
        }

        nodes.BindInteger(0, number);
        nodes.BindBytes(1, _node);
        nodes.Step();
    }

    /// <summary>The box around a feature, or around a node.</summary>
    private readonly record struct Cell(long Id, float MinX, float MaxX, float MinY, float MaxY)
    {
        public Cell Including(Cell other) =>
            new(
                Id,
                Math.Min(MinX, other.MinX),
                Math.Max(MaxX, other.MaxX),
                Math.Min(MinY, other.MinY),
                Math.Max(MaxY, other.MaxY)
            );

        public void Write(Span<byte> bytes)
        {
            BinaryPrimitives.WriteInt64BigEndian(bytes, Id);
            BinaryPrimitives.WriteSingleBigEndian(bytes[8..], MinX);
            BinaryPrimitives.WriteSingleBigEndian(bytes[12..], MaxX);
            BinaryPrimitives.WriteSingleBigEndian(bytes[16..], MinY);
            BinaryPrimitives.WriteSingleBigEndian(bytes[20..], MaxY);
        }
    }
}
