using System.Buffers.Binary;
using Datumsmith.Files.Values;

namespace Datumsmith.Files.Shapes;

/// <summary>Well-known binary (OGC 06-103r4 and ISO 13249-3). PostGIS's extended form is read too.</summary>
internal static class Wkb
{
    private const uint ExtendedZ = 0x8000_0000;
    private const uint ExtendedM = 0x4000_0000;
    private const uint ExtendedSrid = 0x2000_0000;

    /// <summary>Gives the feature its shape, or its problem.</summary>
    public static void Read(ReadOnlySpan<byte> bytes, Feature feature)
    {
        var reader = new Reader(bytes);
        var shape = reader.ReadShape(depth: 0);
        feature.Shape = reader.IsBroken ? null : shape;
        feature.Problem = reader.IsBroken ? "its geometry is not valid well-known binary" : null;
    }

    /// <summary>In ISO's form, with the low byte first.</summary>
    public static void Write(ByteBuffer output, Shape shape, bool withMeasures = true) =>
        Write(output, shape, shape.HasZ, shape.HasM && withMeasures);

    private static bool HasRings(ShapeKind kind) => kind is ShapeKind.Polygon or ShapeKind.Triangle;

    private static void Write(ByteBuffer output, Shape shape, bool hasZ, bool hasM, bool isRing = false)
    {
        if (!isRing)
        {
            output.Add(1);
            output.AddInt32((int)shape.Kind + (hasZ ? 1000 : 0) + (hasM ? 2000 : 0));
        }

        if (shape.Kind != ShapeKind.Point)
        {
            output.AddInt32(shape.IsLeaf ? shape.Vertices.Length : shape.Parts.Length);
        }

        // An empty point is written as one whose ordinates are NaN.
        foreach (
            var vertex in shape is { Kind: ShapeKind.Point, Vertices: [] }
                ? [new(double.NaN, double.NaN)]
                : shape.Vertices
        )
        {
            output.AddDouble(vertex.X);
            output.AddDouble(vertex.Y);
            if (hasZ)
            {
                output.AddDouble(vertex.Z);
            }

            if (hasM)
            {
                output.AddDouble(vertex.M);
            }
        }

        foreach (var part in shape.Parts)
        {
            Write(output, part, hasZ, hasM, HasRings(shape.Kind));
        }
    }

    private ref struct Reader(ReadOnlySpan<byte> bytes)
    {
        private ReadOnlySpan<byte> _rest = bytes;
        private bool _isBigEndian;

        public bool IsBroken { get; private set; }

        public Shape ReadShape(int depth)
        {
            var order = Take(1)[0];
            _isBigEndian = order == 0;
            var type = ReadInteger();
            if ((type & ExtendedSrid) != 0)
            {
                ReadInteger();
            }

            var (dimensions, kind) = Math.DivRem(type & ~(ExtendedZ | ExtendedM | ExtendedSrid), 1000);
            var shape = new Shape((ShapeKind)kind)
            {
                HasZ = (type & ExtendedZ) != 0 || dimensions is 1 or 3,
                HasM = (type & ExtendedM) != 0 || dimensions is 2 or 3,
            };
            IsBroken |= order > 1 || dimensions > 3 || kind is 0 or 13 or 14 or > 17 || depth > Shape.MostDepth;
            if (!IsBroken)
            {
                ReadBody(shape, depth);
            }

            return shape;
        }

        private void ReadBody(Shape shape, int depth)
        {
            if (shape.Kind == ShapeKind.Point)
            {
                var vertex = ReadVertex(shape);
                shape.Vertices = double.IsNaN(vertex.X) && double.IsNaN(vertex.Y) ? [] : [vertex];
            }
            else if (shape.IsLeaf)
            {
                shape.Vertices = new Vertex[ReadCount(leastBytesEach: 16)];
                foreach (ref var vertex in shape.Vertices.AsSpan())
                {
                    vertex = ReadVertex(shape);
                }
            }
            else
            {
                shape.Parts = new Shape[ReadCount(leastBytesEach: 4)];
                for (var i = 0; i < shape.Parts.Length && !IsBroken; i++)
                {
                    var part = HasRings(shape.Kind) ? ReadRing(shape) : ReadShape(depth + 1);
                    shape.Parts[i] = part;
                    shape.HasZ |= part.HasZ;
                    shape.HasM |= part.HasM;
                }
            }
        }

        private Shape ReadRing(Shape polygon)
        {
            var ring = new Shape(ShapeKind.LineString) { HasZ = polygon.HasZ, HasM = polygon.HasM };
            ReadBody(ring, depth: 0);
            return ring;
        }

        private Vertex ReadVertex(Shape shape) =>
            new(
                ReadDouble(),
                ReadDouble(),
                shape.HasZ ? ReadDouble() : double.NaN,
                shape.HasM ? ReadDouble() : double.NaN
            );

        /// <summary>A count is believed only if that many could follow.</summary>
        private int ReadCount(int leastBytesEach)
        {
            var count = ReadInteger();
            IsBroken |= count > _rest.Length / leastBytesEach;
            return IsBroken ? 0 : (int)count;
        }

        private uint ReadInteger() =>
            _isBigEndian
                ? BinaryPrimitives.ReadUInt32BigEndian(Take(4))
                : BinaryPrimitives.ReadUInt32LittleEndian(Take(4));

        private double ReadDouble() =>
            _isBigEndian
                ? BinaryPrimitives.ReadDoubleBigEndian(Take(8))
                : BinaryPrimitives.ReadDoubleLittleEndian(Take(8));

        private ReadOnlySpan<byte> Take(int count)
        {
            if (_rest.Length < count)
            {
                IsBroken = true;
                return new byte[count];
            }

            var taken = _rest[..count];
            _rest = _rest[count..];
            return taken;
        }
    }
}
