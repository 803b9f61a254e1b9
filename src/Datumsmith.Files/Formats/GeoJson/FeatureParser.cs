using System.Text.Json;
using Datumsmith.Files.Shapes;
using Datumsmith.Files.Values;

namespace Datumsmith.Files.Formats.GeoJson;

/// <summary>
/// Reads one feature's geometry, and notes where each list of positions is. Properties and foreign members are never
/// entered, and so come out byte for byte. What is JSON but not a geometry is that feature's problem, and no more.
/// </summary>
internal ref struct FeatureParser(JsonWindow window, List<Edit> edits, List<Vertex> scratch, bool isSketch)
{
    private const int MaxGathered = 1 << 12;

    private readonly ReadOnlySpan<byte> _bytes = window.Bytes;
    private readonly int _origin = window.Position;
    private Utf8JsonReader _reader = window.Reader();
    private JsonFeature _feature = null!;

    /// <summary>How many vertices of the current line have left the scratch list.</summary>
    private int _moved;

    /// <summary>Whether the window ended inside what was being read. Every loop then ends at once.</summary>
    public bool RanOut { get; private set; }

    private readonly int Start => _origin + (int)_reader.TokenStartIndex;

    private readonly int End => _origin + (int)_reader.BytesConsumed;

    /// <summary>The next feature. Null at the end of the list, and when the window has run out.</summary>
    public JsonFeature? Read(long number)
    {
        // What is read of a feature that the window cuts off is thrown away, which for a large one is too much.
        var firstEdit = edits.Count;
        if (!isSketch && window.HasGrown && _reader is var ahead && ahead.Read() && !ahead.TrySkip())
        {
            RanOut = true;
        }

        if (Next() && _reader.TokenType != JsonTokenType.EndArray)
        {
            _feature = new()
            {
                Number = number,
                GapStart = _origin,
                Start = Start,
            };
            ReadItem();
            _feature.End = End;
            _feature.Edits = firstEdit..edits.Count;
        }

        if (RanOut)
        {
            return null;
        }

        window.Advance(_reader);
        return _feature;
    }

    private static ShapeKind? KindOf(ref Utf8JsonReader reader)
    {
        // The names are told apart by their lengths, which spares a string for each geometry.
        var kind = reader.ValueSpan.Length switch
        {
            5 => ShapeKind.Point,
            7 => ShapeKind.Polygon,
            10 => reader.ValueSpan[0] is (byte)'L' or (byte)'l' ? ShapeKind.LineString : ShapeKind.MultiPoint,
            12 => ShapeKind.MultiPolygon,
            15 => ShapeKind.MultiLineString,
            _ => ShapeKind.GeometryCollection,
        };
        return System.Text.Ascii.EqualsIgnoreCase(reader.ValueSpan, kind.ToString()) ? kind : null;
    }

    private void ReadItem()
    {
        if (_reader.TokenType != JsonTokenType.StartObject)
        {
            Skip();
            return;
        }

        var kind = PeekKind();
        _feature.IsBare = kind is not null;
        _feature.Shape = ReadMembers(kind, isOutermost: true);
        _feature.Geometry = _feature.IsBare ? _feature.Start..End : _feature.Geometry;
    }

    /// <summary>The kind of geometry that the object is, if any. Its type may stand after its coordinates.</summary>
    private readonly ShapeKind? PeekKind()
    {
        var ahead = _reader;
        while (ahead.Read() && ahead.TokenType == JsonTokenType.PropertyName)
        {
            var isType = ahead.ValueTextEquals("type"u8);
            if (!ahead.Read() || !ahead.TrySkip())
            {
                return null;
            }

            if (isType)
            {
                return ahead.TokenType == JsonTokenType.String ? KindOf(ref ahead) : null;
            }
        }

        return null;
    }

    /// <summary>Reads a geometry of some kind, or with none, a feature.</summary>
    private Shape? ReadMembers(ShapeKind? kind, bool isOutermost)
    {
        Shape? shape = null;
        var box = -1;
        var hasKeptAny = false;
        var previousEnd = End;
        while (Next() && _reader.TokenType == JsonTokenType.PropertyName)
        {
            var key = _reader.ValueSpan;
            if (!Next())
            {
                break;
            }

            var start = Start;
            if (key.SequenceEqual("crs"u8))
            {
                previousEnd = ReadCrs(previousEnd, hasKeptAny);
                continue;
            }

            if (key.SequenceEqual("bbox"u8) && _reader.TokenType == JsonTokenType.StartArray)
            {
                Skip();
                box = edits.Count;
                edits.Add(new(start, End, EditKind.Box));
            }
            else
            {
                shape = ReadMember(key, kind, isOutermost) ?? shape;
            }

            hasKeptAny = true;
            previousEnd = End;
        }

        if (box >= 0)
        {
            edits[box] = edits[box] with { Shape = shape };
        }

        if (kind is not null && shape is null)
        {
            Fail($"its {kind} has no coordinates");
        }

        return shape;
    }

    /// <summary>Returns the shape, if the member holds it.</summary>
    private Shape? ReadMember(scoped ReadOnlySpan<byte> key, ShapeKind? kind, bool isOutermost)
    {
        var start = Start;
        if (kind is null && key.SequenceEqual("geometry"u8))
        {
            var shape = _reader.TokenType == JsonTokenType.Null ? null : ReadGeometry();
            _feature.Geometry = start..End;
            return shape;
        }

        if (
            kind is { } known
            && key.SequenceEqual(known == ShapeKind.GeometryCollection ? "geometries"u8 : "coordinates"u8)
        )
        {
            return ReadCoordinates(known);
        }

        if (key.SequenceEqual("coordinates"u8) || key.SequenceEqual("geometries"u8) || key.SequenceEqual("features"u8))
        {
            // Were it copied, its coordinates would stay in the old system.
            _feature.IsBare |= isOutermost && kind is null && _feature.Geometry.End.Value == 0;
            Fail($"it has '{System.Text.Encoding.UTF8.GetString(key)}', which does not fit its type");
        }

        Skip();
        if (isOutermost && key.SequenceEqual("type"u8))
        {
            _feature.TypeEnd = End;
        }
        else if (kind is null && key.SequenceEqual("properties"u8))
        {
            _feature.Properties = start..End;
        }
        else if (kind is null && key.SequenceEqual("id"u8))
        {
            _feature.Id = start..End;
        }

        return null;
    }

    /// <summary>
    /// Marks the member for removal with one comma: the one before it, or for the first, the one after. Returns where
    /// that ends.
    /// </summary>
    private int ReadCrs(int previousEnd, bool followsAnother)
    {
        var start = Start;
        Skip();
        if (RanOut)
        {
            return End;
        }

        var crs = CrsMember.Read(_bytes[start..End]);
        if (crs is not null && _feature.Crs is not null && crs != _feature.Crs)
        {
            Fail("its parts name different systems");
        }

        _feature.Crs ??= crs;
        _feature.CrsHeights ??= CrsMember.ReadHeights(_bytes[start..End]);
        var ahead = _reader;
        var end = !followsAnother && ahead.Read() ? _origin + (int)ahead.TokenStartIndex : End;
        edits.Add(new(previousEnd, end, EditKind.Crs));
        return end;
    }

    private Shape? ReadGeometry()
    {
        if (_reader.TokenType == JsonTokenType.StartObject && PeekKind() is { } kind)
        {
            return ReadMembers(kind, isOutermost: false);
        }

        Fail("its geometry has no type that GeoJSON knows");
        Skip();
        return null;
    }

    private Shape ReadCoordinates(ShapeKind kind)
    {
        var shape = new Shape(kind);
        if (_reader.TokenType != JsonTokenType.StartArray)
        {
            FailNesting();
        }
        else if (shape.IsLeaf)
        {
            ReadVertices(shape);
        }
        else
        {
            List<Shape> parts = [];
            while (Next() && _reader.TokenType != JsonTokenType.EndArray)
            {
                if ((shape.PartKind is { } partKind ? ReadCoordinates(partKind) : ReadGeometry()) is { } part)
                {
                    parts.Add(part);
                    shape.HasZ |= part.HasZ;
                }
            }

            shape.Parts = [.. parts];
        }

        return shape;
    }

    /// <summary>A sketch keeps only the first vertex.</summary>
    private void ReadVertices(Shape leaf)
    {
        var start = Start;
        scratch.Clear();
        _moved = 0;

        if (leaf.Kind == ShapeKind.Point)
        {
            ReadPosition(leaf);
        }

        while (leaf.Kind != ShapeKind.Point && Next() && _reader.TokenType != JsonTokenType.EndArray)
        {
            if (isSketch && scratch.Count > 0)
            {
                Skip();
            }
            else if (_reader.TokenType == JsonTokenType.StartArray)
            {
                ReadPosition(leaf);
            }
            else
            {
                FailNesting();
            }

            if (scratch.Count == MaxGathered)
            {
                MoveTo(leaf);
            }
        }

        MoveTo(leaf, isLast: true);
        edits.Add(new(start, End, EditKind.Leaf, leaf));
    }

    /// <summary>The rest of a long line is counted first, so that its vertices are held only once.</summary>
    private void MoveTo(Shape leaf, bool isLast = false)
    {
        if (_moved == 0)
        {
            leaf.Vertices = new Vertex[scratch.Count + (isLast ? 0 : CountRest())];
        }

        scratch.CopyTo(leaf.Vertices, _moved);
        _moved += scratch.Count;
        scratch.Clear();
        if (isLast && _moved < leaf.Vertices.Length)
        {
            leaf.Vertices = leaf.Vertices[.._moved];
        }
    }

    private readonly int CountRest()
    {
        var ahead = _reader;
        var count = 0;
        while (ahead.Read() && ahead.TokenType != JsonTokenType.EndArray)
        {
            count++;
            if (!ahead.TrySkip())
            {
                break;
            }
        }

        return count;
    }

    /// <summary>Any ordinate after the third is left as it is.</summary>
    private void ReadPosition(Shape leaf)
    {
        Span<double> ordinates = [double.NaN, double.NaN, double.NaN];
        var count = 0;
        for (; Next() && _reader.TokenType != JsonTokenType.EndArray; count++)
        {
            if (_reader.TokenType == JsonTokenType.Number && count < ordinates.Length)
            {
                ordinates[count] = NumberReader.TryPlain(_reader.ValueSpan, '.', out var plain)
                    ? plain
                    : _reader.GetDouble();
            }
            else if (count < 2 || _reader.TokenType is not (JsonTokenType.Number or JsonTokenType.Null))
            {
                FailNesting();
            }
        }

        if (count == 1)
        {
            Fail("one of its positions has a single number");
        }

        if (count > 0)
        {
            leaf.HasZ |= !double.IsNaN(ordinates[2]);
            scratch.Add(new(ordinates[0], ordinates[1], ordinates[2]));
        }
    }

    private void FailNesting()
    {
        Fail("its coordinates are not numbers, nested as its type requires");
        Skip();
    }

    private readonly void Fail(string problem) => _feature.Problem ??= problem;

    private bool Next()
    {
        RanOut = RanOut || !_reader.Read();
        return !RanOut;
    }

    private void Skip() => RanOut = RanOut || !_reader.TrySkip();
}
