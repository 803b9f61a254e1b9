using System.Numerics;
using Datumsmith.Files.Converting;

namespace Datumsmith.Files.Formats.Dxf;

/// <summary>What a tag's value is, and so how it follows the route.</summary>
internal enum Follow
{
    /// <summary>A vertex goes through the route itself, so that shared edges stay shared.</summary>
    Vertex,

    /// <summary>A point that is a part of a rigid shape goes by the entity's similarity.</summary>
    Point,
    Vector,
    Direction,

    /// <summary>The next four are the same, in the entity's own axes.</summary>
    OwnVertex,
    OwnPoint,
    OwnVector,
    OwnDirection,
    Length,
    Thickness,
    Degrees,
    Radians,
}

/// <summary>Changes the tags of one entity, by the route near it.</summary>
internal sealed class EntityMove
{
    private readonly DrawingMap _map;
    private readonly ObjectAxes _before;
    private readonly ObjectAxes _after;

    /// <param name="map">The route.</param>
    /// <param name="similarity">What it does near the entity.</param>
    /// <param name="axes">
    /// The entity's own axes. If they are tilted, it keeps its shape, and so is scaled in height too.
    /// </param>
    public EntityMove(DrawingMap map, Similarity similarity, ObjectAxes axes)
    {
        _map = map;
        _before = axes;
        _after = axes.IsLevel ? axes : ObjectAxes.Of(similarity.Direction(axes.Z));
        Similarity = axes.IsLevel ? similarity : similarity with { ZScale = similarity.Scale };
        Turn = _after.FromWorld(similarity.Direction(axes.X)).Plan.Phase;
    }

    public Similarity Similarity { get; }

    /// <summary>The radians that are added to an angle in its own axes.</summary>
    public double Turn { get; }

    /// <summary>The height of its plane, for points that are given without one.</summary>
    public double Elevation { get; init; }

    public double NewElevation =>
        _after
            .FromWorld(Similarity.Point(_before.ToWorld(_before.FromWorld(Similarity.Anchor) with { Z = Elevation })))
            .Z;

    /// <summary>Changes each of a record's own tags that has one of these codes.</summary>
    public EntityMove Apply(DxfRecord record, Follow follow, params ReadOnlySpan<int> codes)
    {
        for (var i = record.OwnCount - 1; i >= 0; i--)
        {
            if (codes.Contains(record.Tags[i].Code))
            {
                ApplyAt(record, i, follow);
            }
        }

        return this;
    }

    /// <summary>Turns an angle in degrees, which is zero if it is left out.</summary>
    public EntityMove TurnAngle(DxfRecord record, int code, int sign = 1)
    {
        record.Change(code, degrees => Turned(degrees, sign));
        return this;
    }

    public double Turned(double degrees, int sign = 1) =>
        Turn == 0 ? degrees : (((degrees + (sign * double.RadiansToDegrees(Turn))) % 360) + 360) % 360;

    public Triple Moved(Triple value, Follow follow) =>
        follow switch
        {
            Follow.Vertex => _map.Point(value),
            Follow.Point => Similarity.Point(value),
            Follow.Vector => Similarity.Vector(value),
            Follow.Direction => Similarity.Direction(value),

            // A tilted plane must stay a plane.
            Follow.OwnVertex when _before.IsLevel => _after.FromWorld(_map.Point(_before.ToWorld(value))),
            Follow.OwnVertex or Follow.OwnPoint => _after.FromWorld(Similarity.Point(_before.ToWorld(value))),
            Follow.OwnVector => Triple.Of(
                value.Plan * Complex.FromPolarCoordinates(Similarity.Scale, Turn),
                value.Z * Similarity.ZScale
            ),
            _ => Triple.Of(value.Plan * Complex.FromPolarCoordinates(1, Turn), value.Z),
        };

    public void ApplyAt(DxfRecord record, int index, Follow follow)
    {
        var tag = record.Tags[index];
        if (follow < Follow.Length)
        {
            var isInPlane = follow is Follow.OwnVertex or Follow.OwnPoint && record.Type is "LWPOLYLINE" or "HATCH";
            record.SetPointAt(
                index,
                Moved(record.PointAt(index, isInPlane ? Elevation : 0), follow),
                addsZ: record.Type is not ("LWPOLYLINE" or "HATCH")
            );
            return;
        }

        tag.Number = follow switch
        {
            Follow.Length => tag.Number * Similarity.Scale,
            Follow.Thickness => tag.Number * Similarity.ZScale,
            Follow.Degrees => Turned(tag.Number),
            _ => tag.Number + Turn,
        };
    }

    /// <summary>
    /// What every entity may have: a thickness, a normal, and extended data that is declared to follow it.
    /// </summary>
    public void Finish(DxfRecord entity)
    {
        Apply(entity, Follow.Thickness, 39);
        if (entity.Normal.Plan != 0)
        {
            Apply(entity, Follow.Direction, 210);
        }

        for (var i = entity.Tags.Count - 1; i >= 0; i--)
        {
            if (
                entity.Tags[i].Code switch
                {
                    1011 => Follow.Point,
                    1012 => Follow.Vector,
                    1013 => Follow.Direction,
                    1041 or 1042 => Follow.Length,
                    _ => (Follow?)null,
                } is
                { } follow
            )
            {
                ApplyAt(entity, i, follow);
            }
        }
    }
}
