using System.Buffers;
using System.Globalization;

namespace Datumsmith.Files.Shapes;

/// <summary>Reads a geometry in well-known text, with PostGIS's SRID before it or without.</summary>
internal sealed class WktShapeReader
{
    private static readonly SearchValues<char> NumberEnds = SearchValues.Create(" \t\r\n,();");

    private readonly string _text;
    private int _position;
    private bool _isBroken;

    private WktShapeReader(string text) => _text = text;

    /// <summary>Whether a cell starts as a geometry does, of any kind.</summary>
    public static bool Resembles(string text)
    {
        var reader = new WktShapeReader(text);
        reader.ReadSrid();
        return reader.ReadTag() is not null && (reader.Takes('(') || reader.TakesWord("EMPTY"));
    }

    /// <summary>Null if the text is not a whole geometry of points and straight lines.</summary>
    public static Shape? Read(string text, out int? srid)
    {
        var reader = new WktShapeReader(text);
        srid = reader.ReadSrid();
        var shape = reader.ReadTagged(depth: 0);
        return reader._isBroken || !text.AsSpan(reader._position).IsWhiteSpace() ? null : shape;
    }

    private int? ReadSrid() =>
        TakesWord("SRID") && Takes('=') && ReadNumber() is { } code && Takes(';') ? (int)code : null;

    private Shape? ReadTag()
    {
        foreach (var kind in Enum.GetValues<ShapeKind>())
        {
            if (TakesWord(kind.ToString()))
            {
                return new(kind) { HasZ = TakesWord("Z"), HasM = TakesWord("M") };
            }
        }

        return null;
    }

    private Shape ReadTagged(int depth)
    {
        var shape = ReadTag();
        _isBroken |=
            shape is null or { IsLeaf: false, PartKind: null, Kind: not ShapeKind.GeometryCollection }
            || depth > Shape.MostDepth;
        return _isBroken ? new(ShapeKind.Point) : ReadBody(shape!, depth);
    }

    private Shape ReadBody(Shape shape, int depth, bool mayLackBrackets = false)
    {
        if (TakesWord("EMPTY"))
        {
            return shape;
        }

        var hasBrackets = Takes('(');
        _isBroken |= !hasBrackets && !mayLackBrackets;
        List<Vertex> vertices = [];
        List<Shape> parts = [];
        do
        {
            if (shape.IsLeaf)
            {
                vertices.Add(ReadVertex(shape));
            }
            else if (shape.PartKind is { } kind)
            {
                parts.Add(ReadBody(new(kind) { HasZ = shape.HasZ, HasM = shape.HasM }, depth, kind == ShapeKind.Point));
            }
            else
            {
                parts.Add(ReadTagged(depth + 1));
            }
        } while (!_isBroken && shape.Kind != ShapeKind.Point && Takes(','));

        _isBroken |= hasBrackets && !Takes(')');
        shape.Vertices = [.. vertices];
        shape.Parts = [.. parts];
        shape.HasZ |= parts.Exists(part => part.HasZ);
        shape.HasM |= parts.Exists(part => part.HasM);
        return shape;
    }

    private Vertex ReadVertex(Shape shape)
    {
        var x = ReadNumber();
        var y = ReadNumber();
        var third = ReadNumber();
        var fourth = ReadNumber();
        _isBroken |= x is null || y is null;
        var thirdIsM = shape is { HasM: true, HasZ: false } && fourth is null;
        shape.HasZ |= third is not null && !thirdIsM;
        shape.HasM |= fourth is not null;
        return new(x ?? 0, y ?? 0, (thirdIsM ? null : third) ?? double.NaN, (thirdIsM ? third : fourth) ?? double.NaN);
    }

    private double? ReadNumber()
    {
        SkipSpaces();
        var rest = _text.AsSpan(_position);
        var length = rest.IndexOfAny(NumberEnds) is var end and >= 0 ? end : rest.Length;
        if (!double.TryParse(rest[..length], NumberStyles.Float, CultureInfo.InvariantCulture, out var number))
        {
            return null;
        }

        _position += length;
        return number;
    }

    private bool Takes(char sign) => TakesWord([sign]);

    private bool TakesWord(ReadOnlySpan<char> word)
    {
        SkipSpaces();
        var isThere = _text.AsSpan(_position).StartsWith(word, StringComparison.OrdinalIgnoreCase);
        _position += isThere ? word.Length : 0;
        return isThere;
    }

    private void SkipSpaces() => _position = _text.Length - _text.AsSpan(_position).TrimStart().Length;
}
