using Datumsmith.Files.Converting;
using static Datumsmith.Files.Formats.Dxf.Follow;

namespace Datumsmith.Files.Formats.Dxf;

/// <summary>
/// Moves a hatch, whose codes mean one thing in its boundaries, and another in its pattern after them.
/// </summary>
internal static class HatchMover
{
    private const int PolylineFlag = 2;

    private enum Part
    {
        Start,
        Line,
        Arc,
        Ellipse,
        Spline,
        Polyline,
        Edges,
        Pattern,
    }

    public static void Move(DxfRecord hatch, EntityMove move)
    {
        var part = Part.Start;
        var tags = hatch.Tags;
        for (var i = 0; i < tags.Count; i++)
        {
            var tag = tags[i];
            part = tag.Code switch
            {
                92 when part != Part.Pattern => ((int)tag.Number & PolylineFlag) != 0 ? Part.Polyline : Part.Edges,
                72 when part is not (Part.Start or Part.Polyline or Part.Pattern) && tag.Number is >= 1 and <= 4 =>
                    (Part)(int)tag.Number,
                75 => Part.Pattern,
                _ => part,
            };
            switch (part, tag.Code)
            {
                case (Part.Start, 30):
                    tag.Number = move.NewElevation;
                    break;
                case (Part.Arc, 50) when i + 2 < tags.Count:
                    TurnArc(tag, tags[i + 1], isClockwise: tags[i + 2] is { Code: 73, Number: 0 }, move);
                    break;
                case (Part.Pattern, 43 or 45) when i + 1 < tags.Count:
                    var old = new Triple(tag.Number, tags[i + 1].Number, move.Elevation);
                    (tag.Number, tags[i + 1].Number, _) = move.Moved(old, tag.Code == 43 ? OwnPoint : OwnVector);
                    break;
                default:
                    if (MeaningOf(part, tag.Code) is { } follow)
                    {
                        move.ApplyAt(hatch, i, follow);
                    }

                    break;
            }
        }
    }

    private static Follow? MeaningOf(Part part, int code) =>
        (part, code) switch
        {
            (Part.Polyline, 10) or (Part.Line or Part.Spline, 10 or 11) => OwnVertex,
            (Part.Arc or Part.Ellipse or Part.Pattern, 10) => OwnPoint,
            (Part.Ellipse, 11) => OwnVector,
            (Part.Spline, 12 or 13) => OwnDirection,
            (Part.Arc, 40) or (Part.Pattern, 41 or 47 or 49) => Length,
            (Part.Pattern, 52 or 53) => Degrees,
            (Part.Pattern, 460) => Radians,
            _ => null,
        };

    /// <summary>A clockwise arc's angles are written clockwise. Its span stays, so that a whole circle does.</summary>
    private static void TurnArc(DxfTag start, DxfTag end, bool isClockwise, EntityMove move)
    {
        var span = end.Number - start.Number;
        start.Number = move.Turned(start.Number, isClockwise ? -1 : 1);
        end.Number = start.Number + span;
    }
}
