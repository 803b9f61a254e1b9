using System.Numerics;
using Datumsmith.Files.Converting;
using Datumsmith.Files.Notices;

namespace Datumsmith.Files.Formats.LandXml;

/// <summary>
/// Turns and scales each segment between its new ends, so that it keeps its shape and its line still closes.
/// </summary>
internal sealed class SegmentMover(LandXmlMap map, Measurements measured, Leftovers leftovers)
{
    private const double LeastNotedMissMetres = 0.001;

    /// <summary>A parcel's round figures are not spoilt for less.</summary>
    private const double LeastParcelChangeMetres = 0.00005;

    private (double Metres, LandElement? Element) _worst;
    private bool _hasTurned;

    /// <summary>How much longer the line has become, up to the next segment.</summary>
    public double Growth { get; set; }

    /// <summary>Its points are still to be converted.</summary>
    public void Move(LandElement element)
    {
        var hasDimensions = Segment.IsDimensioned(element);
        if (Segment.Of(element, measured.Points) is not { } segment)
        {
            if (hasDimensions)
            {
                leftovers.Stale($"size and direction of a {element.Kind} that lacks its points");
            }

            return;
        }

        var move = segment.Under(map);
        foreach (var point in element.Children.Where(child => child.Kind is "Center" or "PI"))
        {
            point.MovesWith = move;
        }

        if (segment.IsRigid)
        {
            MeasureMiss(element, segment, move);
        }

        var scale = segment.ScaleUnder(map);
        if (hasDimensions && element.Within("Parcel") is not null && measured.HasTitleDimensions)
        {
            leftovers.Measured($"dimensions of a parcel's {element.Kind}");
        }
        else if (
            element.Within("Parcel") is null
            || (move.Factor - 1).Magnitude * segment.Length * map.MetresPerUnit > LeastParcelChangeMetres
        )
        {
            if (element.Owner!.Kind == "CoordGeom")
            {
                map.Change(element, "staStart", station => station + Growth);
                map.Change(element, "station", station => station + Growth);
                Growth += (scale - 1) * segment.Length;
            }

            Array.ForEach(Segment.Lengths, name => map.Change(element, name, length => length * scale));
            Turn(element, move.Factor.Phase);
        }
    }

    public IEnumerable<Notice> Notices()
    {
        if (_worst is (> LeastNotedMissMetres and var metres, { } element))
        {
            yield return DrawingNotices.CannotFollow(element.Kind, $"line {element.Line}", metres);
        }

        if (_hasTurned && measured.Directions.IsSenseOpen)
        {
            yield return LandXmlNotices.SenseAssumed();
        }
    }

    private void Turn(LandElement element, double radians)
    {
        foreach (var name in Segment.DirectionNames.Where(name => element[name] is not null))
        {
            if (measured.Directions.AreUnderstood)
            {
                measured.Directions.Rotate(element, name, radians);
                _hasTurned = true;
            }
            else
            {
                leftovers.Stale("directions that did not agree with their coordinates");
            }
        }
    }

    /// <summary>The route bends what the segment keeps straight, most at its middle.</summary>
    private void MeasureMiss(LandElement element, Segment segment, Similarity move)
    {
        double MissAt(Complex place) =>
            (move.Point(Triple.Of(place, 0)).Plan - map.Place(place)).Magnitude * map.MetresPerUnit;

        // A centre that is given by name goes by the route, as every other use of that point needs.
        var isCentreNamed = segment.Centre is not null && NamedPoints.OwnPlace(element.Child("Center")!) is null;
        var miss = Math.Max(MissAt(segment.At(0.5)), isCentreNamed ? MissAt(segment.Centre!.Value) : 0);
        _worst = miss > _worst.Metres ? (miss, element) : _worst;
    }
}
