using System.Buffers.Binary;
using Datumsmith.Files.Shapes;
using Datumsmith.Files.Values;

namespace Datumsmith.Files.Formats.Shapefile;

/// <summary>A shape's type without its Z or M, whose forms are numbered 10 and 20 higher.</summary>
internal enum PlainType
{
    Null = 0,
    Point = 1,
    PolyLine = 3,
    Polygon = 5,
    MultiPoint = 8,
    MultiPatch = 31,
}

/// <summary>The type of a shapefile or of one of its records.</summary>
internal readonly record struct ShapeType(int Code)
{
    public PlainType Plain => (PlainType)(Code is > 10 and < 30 ? Code % 10 : Code);

    public bool IsKnown => Code is 0 or 1 or 3 or 5 or 8 or 11 or 13 or 15 or 18 or 21 or 23 or 25 or 28 or 31;

    public bool HasZ => Code is (> 10 and < 20) or 31;

    /// <summary>A type with Z may leave its measures out.</summary>
    public bool MayHaveM => Code > 10;
}

/// <summary>
/// Where the numbers are in a record's content, by the ESRI Shapefile Technical Description of 1998. They are changed
/// where they lie, so parts and rings keep their order, direction and vertices, valid or not.
/// </summary>
internal readonly record struct ShapeRecord(ShapeType Type, int PartCount, int PointCount, int PointsAt)
{
    /// <summary>A measure below this is missing.</summary>
    public const double NoMeasure = -1e38;

    private const int BoxAt = 4;
    private const int CountsAt = 36;
    private const int PartsAt = 44;

    /// <summary>Each list of Z or M starts with its range, except in a point.</summary>
    private int RangeBytes => Type.Plain == PlainType.Point ? 0 : 16;

    private long ZAt => PointsAt + (16L * PointCount) + RangeBytes;

    private long MAt => Type.HasZ ? ZAt + (8L * PointCount) + RangeBytes : ZAt;

    /// <summary>Null if the content is too short for what it says it holds.</summary>
    public static ShapeRecord? Of(ReadOnlySpan<byte> content)
    {
        var type = new ShapeType(IntegerAt(content, 0));
        var parts = IntegerAt(content, CountsAt);
        var bytesPerPart = type.Plain == PlainType.MultiPatch ? 8L : 4L;
        ShapeRecord record = type.Plain switch
        {
            PlainType.Null => new(type, 0, 0, PointsAt: 4),
            PlainType.Point => new(type, 0, 1, PointsAt: 4),
            PlainType.MultiPoint => new(type, 0, IntegerAt(content, CountsAt), CountsAt + 4),
            _ => new(
                type,
                parts,
                IntegerAt(content, CountsAt + 4),
                (int)Math.Min(int.MaxValue, PartsAt + (bytesPerPart * parts))
            ),
        };
        var end = type.HasZ && record.PointCount > 0 ? record.MAt - record.RangeBytes : record.ZAt - record.RangeBytes;
        return type.IsKnown && record is { PartCount: >= 0, PointCount: >= 0 } && end <= content.Length ? record : null;
    }

    /// <summary>
    /// Writes a record's content. The shape is a point, or has the record's points or lines as its leaves.
    /// </summary>
    public static void Write(ByteBuffer output, ShapeType type, Shape shape, bool withMeasures)
    {
        var leaves = shape.Leaves();
        var count = leaves.Sum(leaf => leaf.Vertices.Length);
        output.AddInt32(type.Code);
        if (type.Plain != PlainType.Point)
        {
            output.Reserve(CountsAt - BoxAt);
            if (type.Plain != PlainType.MultiPoint)
            {
                output.AddInt32(leaves.Count);
            }

            output.AddInt32(count);
            var start = 0;
            foreach (var leaf in type.Plain == PlainType.MultiPoint ? [] : leaves)
            {
                output.AddInt32(start);
                start += leaf.Vertices.Length;
            }
        }

        var record = new ShapeRecord(type, leaves.Count, count, output.Length);
        output.Reserve((int)record.MAt - record.RangeBytes - output.Length);
        record.Patch(output.Written, shape);
        if (withMeasures)
        {
            record.AddMeasures(output, shape);
        }
    }

    /// <summary>A point, points, or lines. A polygon's rings come as lines.</summary>
    public Shape? Read(ReadOnlySpan<byte> content)
    {
        if (Type.Plain == PlainType.Null)
        {
            return null;
        }

        if (Type.Plain == PlainType.Point)
        {
            return Leaf(content, ShapeKind.Point, 0, 1);
        }

        var isPoints = Type.Plain == PlainType.MultiPoint;

        // Parts that are out of order cannot be told apart, but their points can still be converted.
        var hasParts = !isPoints && PartsAreInOrder(content);
        var parts = new Shape[
            isPoints ? PointCount
            : hasParts ? PartCount
            : 1
        ];
        for (var i = 0; i < parts.Length; i++)
        {
            parts[i] = isPoints
                ? Leaf(content, ShapeKind.Point, i, i + 1)
                : Leaf(
                    content,
                    ShapeKind.LineString,
                    hasParts ? PartStart(content, i) : 0,
                    hasParts ? PartStart(content, i + 1) : PointCount
                );
        }

        return Shape.Of(isPoints ? ShapeKind.MultiPoint : ShapeKind.MultiLineString, parts);
    }

    /// <summary>Puts a shape's X, Y and Z in their places, and their ranges too. Returns its box.</summary>
    public Extent Patch(Span<byte> content, Shape shape)
    {
        var index = 0;
        PatchVertices(content, shape, ref index);
        var extent = Extent.Of(shape);
        if (Type.Plain == PlainType.Point || PointCount == 0)
        {
            return extent;
        }

        WriteBox(content[BoxAt..], extent);
        if (Type.HasZ)
        {
            WriteRange(content[((int)ZAt - RangeBytes)..], extent.Z);
        }

        return extent;
    }

    /// <summary>Turns round the measures of some points, if the record has any.</summary>
    public void ReverseMeasures(Span<byte> content, int start, int count)
    {
        if (Type.MayHaveM && MAt + (8L * PointCount) <= content.Length)
        {
            System
                .Runtime.InteropServices.MemoryMarshal.Cast<byte, long>(
                    content.Slice((int)MAt + (8 * start), 8 * count)
                )
                .Reverse();
        }
    }

    /// <summary>
    /// Whether its end was filled with zeros: its last Y or Z is then next to zero, and the file's box says that none
    /// is.
    /// </summary>
    public bool EndsInZeros(ReadOnlySpan<byte> content, ReadOnlySpan<byte> fileHeader)
    {
        static bool IsLost(double value, double least, double greatest) =>
            Math.Abs(value) < 1e-290 && (least > 1e-9 || greatest < -1e-9);

        if (content[^1] != 0 || Type.Plain == PlainType.Null)
        {
            return false;
        }

        return PointCount == 0
            ? content.Length > PointsAt + 48 && !content[CountsAt..].ContainsAnyExcept((byte)0)
            : IsLost(
                DoubleAt(content, PointsAt + (16L * PointCount) - 8),
                DoubleAt(fileHeader, 44),
                DoubleAt(fileHeader, 60)
            )
                || (
                    Type.HasZ
                    && !content[((int)ZAt - RangeBytes)..].ContainsAnyExcept((byte)0)
                    && IsLost(0, DoubleAt(fileHeader, 68), DoubleAt(fileHeader, 76))
                );
    }

    public static void WriteBox(Span<byte> place, in Extent extent)
    {
        ReadOnlySpan<double> corners = extent.IsEmpty
            ? [0, 0, 0, 0]
            : [extent.X.Min, extent.Y.Min, extent.X.Max, extent.Y.Max];
        for (var i = 0; i < corners.Length; i++)
        {
            BinaryPrimitives.WriteDoubleLittleEndian(place[(8 * i)..], corners[i]);
        }
    }

    public static void WriteRange(Span<byte> place, Bounds bounds)
    {
        BinaryPrimitives.WriteDoubleLittleEndian(place, bounds.IsEmpty ? 0 : bounds.Min);
        BinaryPrimitives.WriteDoubleLittleEndian(place[8..], bounds.IsEmpty ? 0 : bounds.Max);
    }

    private static int IntegerAt(ReadOnlySpan<byte> content, int place) =>
        place + 4 <= content.Length ? BinaryPrimitives.ReadInt32LittleEndian(content[place..]) : -1;

    private static double DoubleAt(ReadOnlySpan<byte> content, long place) =>
        BinaryPrimitives.ReadDoubleLittleEndian(content[(int)place..]);

    private int PartStart(ReadOnlySpan<byte> content, int part) =>
        part == PartCount ? PointCount : IntegerAt(content, PartsAt + (4 * part));

    private bool PartsAreInOrder(ReadOnlySpan<byte> content)
    {
        for (var part = 0; part < PartCount; part++)
        {
            if (PartStart(content, part) > PartStart(content, part + 1))
            {
                return false;
            }
        }

        return PartStart(content, 0) == 0;
    }

    private Shape Leaf(ReadOnlySpan<byte> content, ShapeKind kind, int start, int end)
    {
        var hasMeasures = Type.MayHaveM && MAt + (8L * PointCount) <= content.Length;
        var leaf = new Shape(kind) { HasZ = Type.HasZ, Vertices = new Vertex[end - start] };
        for (var i = start; i < end; i++)
        {
            var measure = hasMeasures ? DoubleAt(content, MAt + (8L * i)) : double.NaN;
            leaf.HasM |= measure > NoMeasure;
            leaf.Vertices[i - start] = new(
                DoubleAt(content, PointsAt + (16L * i)),
                DoubleAt(content, PointsAt + (16L * i) + 8),
                Type.HasZ ? DoubleAt(content, ZAt + (8L * i)) : double.NaN,
                measure > NoMeasure ? measure : double.NaN
            );
        }

        return leaf;
    }

    private void PatchVertices(Span<byte> content, Shape shape, ref int index)
    {
        foreach (ref readonly var vertex in shape.Vertices.AsSpan())
        {
            BinaryPrimitives.WriteDoubleLittleEndian(content[(PointsAt + (16 * index))..], vertex.X);
            BinaryPrimitives.WriteDoubleLittleEndian(content[(PointsAt + (16 * index) + 8)..], vertex.Y);
            if (Type.HasZ)
            {
                BinaryPrimitives.WriteDoubleLittleEndian(content[((int)ZAt + (8 * index))..], vertex.Z);
            }

            index++;
        }

        foreach (var part in shape.Parts)
        {
            PatchVertices(content, part, ref index);
        }
    }

    private void AddMeasures(ByteBuffer output, Shape shape)
    {
        if (RangeBytes > 0)
        {
            WriteRange(output.Reserve(RangeBytes), Extent.Of(shape).M);
        }

        foreach (var vertex in shape.Leaves().SelectMany(leaf => leaf.Vertices))
        {
            output.AddDouble(double.IsNaN(vertex.M) ? double.MinValue : vertex.M);
        }
    }
}
