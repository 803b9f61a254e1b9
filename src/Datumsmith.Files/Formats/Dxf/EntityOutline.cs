using Datumsmith.Files.Converting;

namespace Datumsmith.Files.Formats.Dxf;

/// <summary>Roughly where an entity lies, without drawing it.</summary>
internal static class EntityOutline
{
    /// <summary>Whether its points are in its object coordinate system, and not in the world's.</summary>
    public static bool HasOwnAxes(DxfRecord entity) =>
        entity.Type
            is "CIRCLE"
                or "ARC"
                or "TEXT"
                or "ATTRIB"
                or "ATTDEF"
                or "SHAPE"
                or "INSERT"
                or "SOLID"
                or "TRACE"
                or "LWPOLYLINE"
                or "HATCH"
                or "PDFUNDERLAY"
                or "DWFUNDERLAY"
                or "DGNUNDERLAY"
        || (entity.Type == "POLYLINE" && !entity.HasFlag(70, 8 | 16 | 64));

    /// <summary>A mesh's faces are written as vertices, with no position.</summary>
    public static bool IsPosition(DxfRecord vertex) =>
        vertex.Type == "VERTEX" && (!vertex.HasFlag(70, 128) || vertex.HasFlag(70, 64));

    /// <summary>Some points of it in the world. An insert has only its own point.</summary>
    public static IEnumerable<Triple> PointsOf(DxfRecord entity)
    {
        var axes = HasOwnAxes(entity) ? ObjectAxes.Of(entity.Normal) : ObjectAxes.World;
        var first = entity.Point(10) ?? default;
        IEnumerable<Triple> All(int code, double z = 0) =>
            Enumerable
                .Range(0, entity.OwnCount)
                .Where(i => entity.Tags[i].Code == code)
                .Select(i => entity.PointAt(i, z));

        var own = entity.Type switch
        {
            "CIRCLE" or "ARC" => AlongArc(entity),
            "LINE" or "3DFACE" or "SOLID" or "TRACE" => Enumerable.Range(10, 4).SelectMany(code => All(code)),
            "SPLINE" or "MLINE" => All(10).Concat(All(11)),
            "LWPOLYLINE" => All(10, entity.Number(38)),
            "POLYLINE" => entity
                .Followers.Where(IsPosition)
                .Select(vertex => vertex.Point(10) ?? default)
                .Select(point => HasOwnAxes(entity) ? point with { Z = first.Z } : point),

            // A hatch's first point is its elevation, and its last are seeds.
            "HATCH" => All(10, first.Z).Skip(1).SkipLast((int)entity.Number(98)),
            "ELLIPSE" when entity.Point(11) is { } axis => [first - axis, first + axis],
            "LEADER" or "MESH" => All(10),
            "IMAGE" or "WIPEOUT" => Corners(entity),
            _ => All(10).Take(1),
        };
        return own.Select(axes.ToWorld);
    }

    /// <summary>Takes a point of a block, less its base, to where an insert puts it.</summary>
    public static Triple Placed(DxfRecord insert, Triple point, int column = 0, int row = 0)
    {
        var scaled = new Triple(
            (point.X * insert.Number(41, 1)) + (column * insert.Number(44)),
            (point.Y * insert.Number(42, 1)) + (row * insert.Number(45)),
            point.Z * insert.Number(43, 1)
        );
        var turned = Triple.Of(scaled.Plan * Triple.AtAngle(insert.Number(50), 1).Plan, scaled.Z);
        return ObjectAxes.Of(insert.Normal).ToWorld((insert.Point(10) ?? default) + turned);
    }

    /// <summary>The degrees from an arc's start to its end, or 360 for a circle.</summary>
    public static double SpanOf(DxfRecord arc) =>
        arc.Type == "ARC" && (((arc.Number(51) - arc.Number(50)) % 360) + 360) % 360 is > 0 and var part ? part : 360;

    /// <summary>From its start to its end, in its own axes.</summary>
    private static IEnumerable<Triple> AlongArc(DxfRecord arc)
    {
        const int Steps = 8;
        var start = arc.Number(50);
        var span = SpanOf(arc);
        return Enumerable
            .Range(0, Steps + 1)
            .Select(i => (arc.Point(10) ?? default) + Triple.AtAngle(start + (span * i / Steps), arc.Number(40)));
    }

    private static Triple[] Corners(DxfRecord image)
    {
        var (origin, pixels) = (image.Point(10) ?? default, image.Point(13) ?? default);
        var (across, up) = ((image.Point(11) ?? default) * pixels.X, (image.Point(12) ?? default) * pixels.Y);
        return [origin, origin + across, origin + up, origin + across + up];
    }
}
