namespace Datumsmith.Files.Shapes;

/// <summary>An upright rectangle.</summary>
internal readonly record struct Box(double West, double East, double South, double North)
{
    private static readonly Box Empty = new(
        double.PositiveInfinity,
        double.NegativeInfinity,
        double.PositiveInfinity,
        double.NegativeInfinity
    );

    public static Box Around(ReadOnlySpan<Vertex> vertices)
    {
        var box = Empty;
        foreach (var vertex in vertices)
        {
            box = box.With(new(vertex.X, vertex.X, vertex.Y, vertex.Y));
        }

        return box;
    }

    /// <summary>NaN is passed over.</summary>
    public Box With(Box other) =>
        new(
            double.MinNumber(West, other.West),
            double.MaxNumber(East, other.East),
            double.MinNumber(South, other.South),
            double.MaxNumber(North, other.North)
        );

    public bool Meets(Box other) =>
        West <= other.East && East >= other.West && South <= other.North && North >= other.South;

    public bool Holds(Box other) =>
        West <= other.West && East >= other.East && South <= other.South && North >= other.North;
}

/// <summary>
/// Finds the boxes that meet another without trying them all. They are halved again and again, by turns across and up,
/// and each half keeps the box around it.
/// </summary>
internal sealed class BoxTree
{
    private const int LeafSize = 8;

    private readonly List<Box> _boxes;
    private readonly int[] _order;

    /// <summary>Node n has the children 2n and 2n + 1, and node 1 is the root.</summary>
    private readonly Box[] _nodes;

    public BoxTree(List<Box> boxes)
    {
        _boxes = boxes;
        _order = [.. Enumerable.Range(0, boxes.Count)];
        _nodes = new Box[2 + (4 * boxes.Count / LeafSize)];
        Build(node: 1, 0, _order.Length, isAcross: true, new double[boxes.Count]);
    }

    /// <summary>Their indexes.</summary>
    public List<int> Meeting(Box box)
    {
        List<int> found = [];
        Search(node: 1, 0, _order.Length, box, found);
        return found;
    }

    private void Build(int node, int start, int end, bool isAcross, double[] middles)
    {
        var around = Box.Around([]);
        for (var i = start; i < end; i++)
        {
            var box = _boxes[_order[i]];
            around = around.With(box);
            middles[i] = isAcross ? box.West + box.East : box.South + box.North;
        }

        _nodes[node] = around;
        if (end - start > LeafSize)
        {
            Array.Sort(middles, _order, start, end - start);
            Build(2 * node, start, (start + end) / 2, !isAcross, middles);
            Build((2 * node) + 1, (start + end) / 2, end, !isAcross, middles);
        }
    }

    private void Search(int node, int start, int end, in Box box, List<int> found)
    {
        if (!_nodes[node].Meets(box))
        {
            return;
        }

        if (end - start > LeafSize)
        {
            Search(2 * node, start, (start + end) / 2, box, found);
            Search((2 * node) + 1, (start + end) / 2, end, box, found);
            return;
        }

        for (var i = start; i < end; i++)
        {
            if (_boxes[_order[i]].Meets(box))
            {
                found.Add(_order[i]);
            }
        }
    }
}
