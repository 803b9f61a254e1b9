using Datumsmith.Files.Converting;
using Datumsmith.Files.Shapes;
using static Datumsmith.Files.Formats.Dxf.Follow;

namespace Datumsmith.Files.Formats.Dxf;

/// <summary>
/// Moves the entities of a drawing's model, by the meanings that the DXF reference gives their group codes.
/// </summary>
internal sealed class EntityMover(DrawingMap map, BlockOutlines blocks)
{
    /// <summary>No grid bends a shorter line by a millimetre.</summary>
    private const double LeastTestedMetres = 20;

    private Extent _extent = new();

    /// <summary>The box around the results, as far as their outlines show.</summary>
    public Extent Extent => _extent;

    /// <summary>
    /// The furthest in metres that the last entity lies from where the route takes each of its points.
    /// </summary>
    public double Miss { get; private set; }

    /// <summary>False if its kind cannot be moved.</summary>
    /// <exception cref="OffTheMapException">A point has no result. The entity may be half changed.</exception>
    public bool TryMove(DxfRecord entity)
    {
        Miss = 0;
        var outline = entity.Type == "INSERT" ? blocks.CornersOf(entity) : [.. EntityOutline.PointsOf(entity)];
        if (ActionFor(entity) is not { } action)
        {
            return false;
        }

        if (outline.Count == 0)
        {
            return true;
        }

        var axes =
            EntityOutline.HasOwnAxes(entity) || entity.Type is "ELLIPSE" or "MTEXT" or "DIMENSION"
                ? ObjectAxes.Of(entity.Normal)
                : ObjectAxes.World;
        var move = new EntityMove(map, SimilarityFor(entity, outline, axes), axes)
        {
            Elevation = entity.Type == "LWPOLYLINE" ? entity.Number(38) : entity.Point(10)?.Z ?? 0,
        };
        Measure(
            entity,
            outline,
            move.Similarity,
            isRigid: !axes.IsLevel || entity.Type is "CIRCLE" or "ARC" or "INSERT" or "ELLIPSE" or "IMAGE" or "WIPEOUT"
        );
        action(entity, move);
        move.Finish(entity);
        return true;
    }

    private static Action<DxfRecord, EntityMove>? ActionFor(DxfRecord entity) =>
        entity.Type switch
        {
            "POINT" or "LINE" or "3DFACE" or "MESH" => (each, move) => move.Apply(each, Follow.Vertex, 10, 11, 12, 13),
            "SOLID" or "TRACE" => (each, move) => move.Apply(each, OwnVertex, 10, 11, 12, 13),
            "CIRCLE" => (each, move) => move.Apply(each, OwnPoint, 10).Apply(each, Length, 40),
            "ARC" => MoveArc,
            "ELLIPSE" => (each, move) => move.Apply(each, Point, 10).Apply(each, Vector, 11),
            "SPLINE" => (each, move) => move.Apply(each, Follow.Vertex, 10, 11).Apply(each, Direction, 12, 13),
            "RAY" or "XLINE" or "TOLERANCE" => (each, move) => move.Apply(each, Point, 10).Apply(each, Direction, 11),
            "LWPOLYLINE" => MoveLightPolyline,
            "POLYLINE" => MovePolyline,
            "MLINE" => (each, move) =>
                move.Apply(each, Follow.Vertex, 10, 11).Apply(each, Direction, 12, 13).Apply(each, Length, 40, 41, 42),
            "LEADER" => (each, move) =>
                move.Apply(each, Follow.Vertex, 10)
                    .Apply(each, Length, 40, 41)
                    .Apply(each, Direction, 211)
                    .Apply(each, Vector, 212, 213),
            "IMAGE" or "WIPEOUT" => (each, move) => move.Apply(each, Point, 10).Apply(each, Vector, 11, 12),
            "INSERT" or "PDFUNDERLAY" or "DWFUNDERLAY" or "DGNUNDERLAY" => MoveInsert,
            "TEXT" or "ATTRIB" or "ATTDEF" or "SHAPE" => TextMover.MoveLine,
            "MTEXT" => TextMover.MoveParagraph,
            "HATCH" => HatchMover.Move,
            "MULTILEADER" or "MLEADER" => MultiLeaderMover.Move,
            _ => DimensionMover.HasOwnBlock(entity) ? DimensionMover.Move : null,
        };

    private static void MoveArc(DxfRecord arc, EntityMove move)
    {
        // An arc from 0 to 360 degrees must not become one of no length.
        var span = arc.Number(51) - arc.Number(50);
        move.Apply(arc, OwnPoint, 10).Apply(arc, Length, 40).TurnAngle(arc, 50);
        arc.Change(51, end => Math.Abs(span) >= 360 ? arc.Number(50) + span : move.Turned(end));
    }

    private static void MoveLightPolyline(DxfRecord line, EntityMove move)
    {
        move.Apply(line, OwnVertex, 10).Apply(line, Length, 40, 41, 43);
        if (line.IndexOf(38) is >= 0 and var elevation)
        {
            line.Tags[elevation].Number = move.NewElevation;
        }
        else if (move.NewElevation != 0)
        {
            line.Tags.Insert(line.IndexOf(10), DxfTag.Of(38, move.NewElevation));
        }
    }

    private static void MovePolyline(DxfRecord line, EntityMove move)
    {
        var isPlanar = EntityOutline.HasOwnAxes(line);
        foreach (var vertex in line.Followers.Where(each => EntityOutline.IsPosition(each) && each.IndexOf(10) >= 0))
        {
            // A plane line's level is in its own record, and its vertices may repeat it.
            var old = vertex.Point(10)!.Value;
            var moved = isPlanar
                ? move.Moved(old with { Z = move.Elevation }, OwnVertex) with
                {
                    Z = old.Z == 0 ? 0 : move.NewElevation,
                }
                : move.Moved(old, Follow.Vertex);
            vertex.SetPointAt(vertex.IndexOf(10), moved);
            move.Apply(vertex, Length, 40, 41).Apply(vertex, Degrees, 50);
        }

        move.Apply(line, Length, 40, 41);
        if (isPlanar && line.IndexOf(10) is >= 0 and var elevation)
        {
            line.SetPointAt(elevation, new(0, 0, move.NewElevation));
        }
    }

    private static void MoveInsert(DxfRecord insert, EntityMove move)
    {
        move.Apply(insert, OwnPoint, 10).Apply(insert, Length, 44, 45).TurnAngle(insert, 50);
        insert.Change(43, scale => scale * move.Similarity.ZScale, otherwise: 1);
        insert.Change(42, scale => scale * move.Similarity.Scale, otherwise: 1);
        insert.Change(41, scale => scale * move.Similarity.Scale, otherwise: 1);
    }

    private Similarity SimilarityFor(DxfRecord entity, List<Triple> outline, ObjectAxes axes)
    {
        if (
            entity.Type == "ARC"
            && axes.IsLevel
            && (outline[^1] - outline[0]).Length > 0.5 * (outline[1] - outline[0]).Length
            && (outline[^1] - outline[0]).Length * map.Units.Before > 1
        )
        {
            return map.Through(outline[0], outline[^1]);
        }

        var middle = new Triple(
            (outline.Min(point => point.X) + outline.Max(point => point.X)) / 2,
            (outline.Min(point => point.Y) + outline.Max(point => point.Y)) / 2,
            outline[0].Z
        );
        return map.Near(middle);
    }

    /// <summary>A rigid shape is tested at its outline, and a line half way between its vertices.</summary>
    private void Measure(DxfRecord entity, List<Triple> outline, Similarity similarity, bool isRigid)
    {
        Triple Exact(Triple point) => map.Point(point, isCounted: false);
        void Test(Triple drawn, Triple point) =>
            Miss = Math.Max(Miss, (drawn - Exact(point)).Plan.Magnitude * map.Units.After);

        var isLine = entity.Type is "LINE" or "LWPOLYLINE" or "POLYLINE" && !entity.HasFlag(70, 16 | 64);
        for (var i = 0; i < outline.Count; i++)
        {
            var (point, before) = (outline[i], outline[Math.Max(0, i - 1)]);
            var drawn = isRigid ? similarity.Point(point) : Exact(point);
            _extent.X.Add(drawn.X);
            _extent.Y.Add(drawn.Y);
            _extent.Z.Add(drawn.Z);
            if (isRigid && (point - similarity.Anchor).Length * map.Units.Before > LeastTestedMetres / 2)
            {
                Test(drawn, point);
            }
            else if (!isRigid && isLine && (point - before).Length * map.Units.Before > LeastTestedMetres)
            {
                Test((drawn + Exact(before)) * 0.5, (point + before) * 0.5);
            }
        }
    }
}
