namespace Datumsmith.Files.Shapes;

/// <summary>The kinds of geometry, by their numbers in well-known binary.</summary>
internal enum ShapeKind
{
    Point = 1,
    LineString,
    Polygon,
    MultiPoint,
    MultiLineString,
    MultiPolygon,
    GeometryCollection,
    CircularString,
    CompoundCurve,
    CurvePolygon,
    MultiCurve,
    MultiSurface,
    PolyhedralSurface = 15,
    Tin,
    Triangle,
}

/// <summary>A position in a GIS file's order of axes. A missing Z or M is NaN.</summary>
internal record struct Vertex(double X, double Y, double Z = double.NaN, double M = double.NaN);

/// <summary>
/// A geometry exactly as a file has it. Nothing checks, closes or turns its rings, which a library of geometry would.
/// A point or a line is a leaf, and has vertices. Any other kind has parts, and a polygon's are its rings.
/// </summary>
internal sealed class Shape(ShapeKind kind)
{
    /// <summary>No real geometry is nested deeper, and a damaged one must not exhaust the stack.</summary>
    public const int MostDepth = 32;

    public ShapeKind Kind => kind;

    public bool HasZ { get; set; }

    public bool HasM { get; set; }

    public Vertex[] Vertices { get; set; } = [];

    public Shape[] Parts { get; set; } = [];

    public bool IsLeaf => kind is ShapeKind.Point or ShapeKind.LineString or ShapeKind.CircularString;

    public bool IsEmpty => Vertices.Length == 0 && Array.TrueForAll(Parts, part => part.IsEmpty);

    public bool IsClosed => Vertices.Length > 1 && Vertices[0].X == Vertices[^1].X && Vertices[0].Y == Vertices[^1].Y;

    /// <summary>The kind of its parts, where its own kind settles that.</summary>
    public ShapeKind? PartKind =>
        kind switch
        {
            ShapeKind.MultiPoint => ShapeKind.Point,
            ShapeKind.Polygon or ShapeKind.Triangle or ShapeKind.MultiLineString => ShapeKind.LineString,
            ShapeKind.MultiPolygon or ShapeKind.PolyhedralSurface => ShapeKind.Polygon,
            ShapeKind.Tin => ShapeKind.Triangle,
            _ => null,
        };

    /// <summary>Whether it has only points and straight lines, which every format can hold.</summary>
    public bool IsSimple => kind <= ShapeKind.GeometryCollection && Array.TrueForAll(Parts, part => part.IsSimple);

    public static Shape Of(ShapeKind kind, Shape[] parts) =>
        new(kind)
        {
            Parts = parts,
            HasZ = Array.Exists(parts, part => part.HasZ),
            HasM = Array.Exists(parts, part => part.HasM),
        };

    /// <summary>Returns how many vertices they have.</summary>
    public int AddLeavesTo(List<Shape> leaves)
    {
        var vertices = Vertices.Length;
        if (vertices > 0)
        {
            leaves.Add(this);
        }

        foreach (var part in Parts)
        {
            vertices += part.AddLeavesTo(leaves);
        }

        return vertices;
    }

    public List<Shape> Leaves()
    {
        List<Shape> leaves = [];
        AddLeavesTo(leaves);
        return leaves;
    }
}

/// <summary>A record of a GIS file, or a geometry in a table.</summary>
internal class Feature
{
    /// <summary>What messages call it.</summary>
    public long Number { get; init; }

    public Shape? Shape { get; set; }

    /// <summary>Why it has no shape any more. A format sets this for one that it cannot read.</summary>
    public string? Problem { get; set; }

    /// <summary>
    /// The values of the attributes that are converted too, in the order that the converter lists them.
    /// </summary>
    public object?[] Extras
    {
        get => field ?? [];
        set;
    }

    public string? ZoneLabel { get; set; }

    public double? Epoch { get; set; }
}
