using static Datumsmith.Files.Formats.Dxf.Follow;

namespace Datumsmith.Files.Formats.Dxf;

/// <summary>Moves text.</summary>
internal static class TextMover
{
    /// <summary>An attribute of several lines has a paragraph embedded in it.</summary>
    public static void MoveLine(DxfRecord text, EntityMove move)
    {
        move.Apply(text, OwnPoint, 10, 11).Apply(text, Length, 40);
        if (text.IndexOf(50) < 0 && move.Turn != 0 && text.IndexOf(1) is >= 0 and var words)
        {
            text.Tags.Insert(words + 1, DxfTag.Of(50, 0));
        }

        move.TurnAngle(text, 50);
        MoveEmbedded(
            text,
            move,
            code =>
                code switch
                {
                    10 => Point,
                    11 or 210 => Direction,
                    (>= 40 and <= 43) or 46 => Length,
                    _ => null,
                }
        );
    }

    /// <summary>
    /// Its columns are embedded in it, with the codes of its point and its direction the other way round.
    /// </summary>
    public static void MoveParagraph(DxfRecord text, EntityMove move)
    {
        move.Apply(text, Point, 10).Apply(text, Length, 40, 41, 42, 43, 46, 48, 49);

        // With neither a direction nor an angle, it runs along the world's x axis, whichever way it faces.
        if (text.IndexOf(11) < 0 && text.IndexOf(50) < 0 && move.Turn != 0 && text.IndexOf(1) is >= 0 and var words)
        {
            text.Tags.InsertRange(words + 1, [DxfTag.Of(11, 1), DxfTag.Of(21, 0), DxfTag.Of(31, 0)]);
        }

        move.Apply(text, Direction, 11).Apply(text, Degrees, 50);
        MoveEmbedded(
            text,
            move,
            code =>
                code switch
                {
                    10 => Direction,
                    11 => Point,
                    >= 40 and <= 46 => Length,
                    _ => null,
                }
        );
    }

    private static void MoveEmbedded(DxfRecord text, EntityMove move, Func<int, Follow?> meaningOf)
    {
        for (var i = text.Tags.Count - 1; i > text.OwnCount; i--)
        {
            if (meaningOf(text.Tags[i].Code) is { } follow)
            {
                move.ApplyAt(text, i, follow);
            }
        }
    }
}
