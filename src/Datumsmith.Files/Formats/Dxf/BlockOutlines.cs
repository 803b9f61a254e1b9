using Datumsmith.Files.Converting;
using Datumsmith.Files.Shapes;

namespace Datumsmith.Files.Formats.Dxf;

/// <summary>
/// The box around each block's contents. A block may be drawn far from its base, and must be turned about where it
/// lies.
/// </summary>
internal sealed class BlockOutlines(string file)
{
    private const int MostDepth = 100;
    private const int ExternalFlag = 4;

    private readonly Dictionary<string, Block> _blocks = new(StringComparer.OrdinalIgnoreCase);
    private Block? _current;

    public void Start(DxfRecord block) =>
        _blocks[block.Text(2)] = _current = new(block.Point(10) ?? default, block.HasFlag(70, ExternalFlag));

    public void Add(DxfRecord entity)
    {
        if (entity.Type == "INSERT")
        {
            _current?.Inserts.Add(entity);
        }
        else
        {
            _current?.Widen(EntityOutline.PointsOf(entity));
        }
    }

    /// <summary>Whether an insert is of another drawing, whose own coordinates it leaves as they are.</summary>
    public bool IsExternalInPlace(DxfRecord insert) =>
        _blocks.GetValueOrDefault(insert.Text(2)) is { IsExternal: true }
        && EntityOutline.Placed(insert, new(1, 2)).Plan == new Triple(1, 2).Plan;

    /// <summary>The corners of what an insert draws, or its own point if that is nothing.</summary>
    public List<Triple> CornersOf(DxfRecord insert, int depth = 0)
    {
        if (
            _blocks.GetValueOrDefault(insert.Text(2)) is not { } block
            || Settled(block, insert.Text(2), depth).X.IsEmpty
        )
        {
            return [EntityOutline.Placed(insert, default)];
        }

        return
        [
            .. from x in new[] { block.X.Min, block.X.Max }
            from y in new[] { block.Y.Min, block.Y.Max }
            from column in new[] { 0, (int)Math.Max(0, insert.Number(70, 1) - 1) }.Distinct()
            from row in new[] { 0, (int)Math.Max(0, insert.Number(71, 1) - 1) }.Distinct()
            select EntityOutline.Placed(insert, new(x - block.Base.X, y - block.Base.Y), column, row),
        ];
    }

    private Block Settled(Block block, string name, int depth)
    {
        if (depth > MostDepth)
        {
            throw new FileException(
                $"In {file}, the block '{name}' is inside itself, or nested over {MostDepth} deep."
            );
        }

        // Each insert is worked out once, or blocks that share blocks would take exponential time.
        while (block.Inserts is [.., var insert])
        {
            block.Widen(CornersOf(insert, depth + 1));
            block.Inserts.RemoveAt(block.Inserts.Count - 1);
        }

        return block;
    }

    private sealed record Block(Triple Base, bool IsExternal)
    {
        public Bounds X = new();
        public Bounds Y = new();

        public List<DxfRecord> Inserts { get; } = [];

        public void Widen(IEnumerable<Triple> points)
        {
            foreach (var point in points)
            {
                X.Add(point.X);
                Y.Add(point.Y);
            }
        }
    }
}
