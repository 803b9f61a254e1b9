namespace Datumsmith.Files.Shapes;

/// <summary>The least and the greatest of some numbers. NaN is passed over.</summary>
internal struct Bounds()
{
    public double Min = double.PositiveInfinity;
    public double Max = double.NegativeInfinity;

    public readonly bool IsEmpty => Min > Max;

    public readonly double Width => Max - Min;

    /// <summary>A lower bound in single precision, which must not cut into its box.</summary>
    public static float Below(double value) => (float)value > value ? MathF.BitDecrement((float)value) : (float)value;

    public static float Above(double value) => -Below(-value);

    public void Add(double value)
    {
        if (value < Min)
        {
            Min = value;
        }

        if (value > Max)
        {
            Max = value;
        }
    }

    public void Add(Bounds other)
    {
        if (!other.IsEmpty)
        {
            Add(other.Min);
            Add(other.Max);
        }
    }
}

/// <summary>The box around some shapes. A default one is not empty: make it with <c>new()</c>.</summary>
internal struct Extent()
{
    public Bounds X = new();
    public Bounds Y = new();
    public Bounds Z = new();
    public Bounds M = new();

    public readonly bool IsEmpty => X.IsEmpty;

    public static Extent Of(Shape? shape)
    {
        var extent = new Extent();
        extent.Add(shape);
        return extent;
    }

    public void Add(in Extent other)
    {
        X.Add(other.X);
        Y.Add(other.Y);
        Z.Add(other.Z);
        M.Add(other.M);
    }

    public void Add(Shape? shape)
    {
        if (shape is null)
        {
            return;
        }

        foreach (ref readonly var vertex in shape.Vertices.AsSpan())
        {
            X.Add(vertex.X);
            Y.Add(vertex.Y);
            Z.Add(vertex.Z);
            M.Add(vertex.M);
        }

        foreach (var part in shape.Parts)
        {
            Add(part);
        }

        if (shape.Kind == ShapeKind.CircularString)
        {
            for (var i = 2; i < shape.Vertices.Length; i += 2)
            {
                AddArc(shape.Vertices[i - 2], shape.Vertices[i - 1], shape.Vertices[i]);
            }
        }
    }

    /// <summary>
    /// An arc bulges past its three points wherever it passes due north, south, east or west of its centre.
    /// </summary>
    private void AddArc(Vertex start, Vertex middle, Vertex end)
    {
        // From the start: (bx, by) to the middle, (cx, cy) to the end, and (ux, uy) to the centre.
        var (bx, by) = (middle.X - start.X, middle.Y - start.Y);
        var (cx, cy) = (end.X - start.X, end.Y - start.Y);
        var side = (bx * cy) - (by * cx);
        var isCircle = cx == 0 && cy == 0;
        if (side == 0 && !isCircle)
        {
            return;
        }

        var b2 = (bx * bx) + (by * by);
        var c2 = (cx * cx) + (cy * cy);
        var ux = isCircle ? bx / 2 : ((cy * b2) - (by * c2)) / (2 * side);
        var uy = isCircle ? by / 2 : ((bx * c2) - (cx * b2)) / (2 * side);
        var radius = double.Hypot(ux, uy);
        foreach (var (x, y) in new[] { (ux - radius, uy), (ux + radius, uy), (ux, uy - radius), (ux, uy + radius) })
        {
            if (isCircle || ((x * cy) - (y * cx)) * side > 0)
            {
                X.Add(start.X + x);
                Y.Add(start.Y + y);
            }
        }
    }
}
