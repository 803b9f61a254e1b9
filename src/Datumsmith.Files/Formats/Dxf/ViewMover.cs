using Datumsmith.Files.Converting;

namespace Datumsmith.Files.Formats.Dxf;

/// <summary>Keeps each view of the model on the same ground.</summary>
internal sealed class ViewMover(DrawingMap map)
{
    private static readonly Codes Viewport = new(Centre: 12, Target: 17, Direction: 16, Twist: 51, Sizes: [45]);
    private static readonly Codes Window = Viewport with { Sizes = [40, 45] };
    private static readonly Codes SavedView = new(Centre: 10, Target: 12, Direction: 11, Twist: 50, Sizes: [40, 41]);

    /// <summary>
    /// A viewport on paper turns with the ground, so that the sheet looks the same. False if it cannot be moved.
    /// </summary>
    public bool TryMoveViewport(DxfRecord viewport) =>
        TryMove(viewport, Viewport, turns: true) || TryMoveViewportOfR12(viewport);

    /// <summary>The opening view and the named ones keep north where they have it.</summary>
    public bool TryMoveView(DxfRecord view) =>
        view.Type == "VPORT"
            ? TryMove(view, Window, turns: false)
            : view.HasFlag(70, 1) || TryMove(view, SavedView, turns: false);

    /// <summary>
    /// R12 has the same values as extended data, in a fixed order after the word MVIEW, a brace and a version.
    /// </summary>
    private bool TryMoveViewportOfR12(DxfRecord viewport)
    {
        int[] oldCodes = [1010, 1020, 1030, 1010, 1020, 1030, 1040, 1040, 1040, 1040];
        int[] newCodes = [17, 27, 37, 16, 26, 36, 51, 45, 12, 22];
        var values = viewport
            .Tags.SkipWhile(tag => tag is not { Code: 1000, Text: "MVIEW" })
            .Skip(3)
            .Take(oldCodes.Length)
            .ToList();
        if (!values.Select(tag => tag.Code).SequenceEqual(oldCodes))
        {
            return false;
        }

        var view = new DxfRecord(
            [viewport.Tags[0], .. newCodes.Zip(values, (code, tag) => DxfTag.Of(code, tag.Number))],
            viewport.Place
        );
        if (!TryMove(view, Viewport, turns: true))
        {
            return false;
        }

        foreach (var (code, tag) in newCodes.Zip(values))
        {
            tag.Number = view.Number(code);
        }

        return true;
    }

    private bool TryMove(DxfRecord view, Codes codes, bool turns)
    {
        if (view.Point(codes.Centre) is not { } centre)
        {
            return false;
        }

        // The centre is on the screen, whose axes are twisted, and whose origin is the target.
        var target = view.Point(codes.Target) ?? default;
        var direction = view.Point(codes.Direction) ?? Triple.Up;
        var isPlan = direction.Plan == 0;
        Triple Twisted(Triple vector, double degrees) => Triple.Of(vector.Plan * Triple.AtAngle(degrees, 1).Plan, 0);
        var onScreen = Twisted(centre, -view.Number(codes.Twist));
        var ground = target + ObjectAxes.Of(direction).ToWorld(onScreen);
        Similarity near;
        try
        {
            near = map.Near(ground with { Z = 0 }, isCounted: false);
        }
        catch (OffTheMapException)
        {
            return false;
        }

        var move = new EntityMove(map, near, ObjectAxes.World).Apply(view, Follow.Length, codes.Sizes);
        if (isPlan)
        {
            move.TurnAngle(view, codes.Twist, sign: turns ? -1 : 0);
            view.SetPointAt(
                view.IndexOf(codes.Centre),
                Twisted(near.Image - target, view.Number(codes.Twist)),
                addsZ: false
            );
        }
        else
        {
            move.Apply(view, Follow.Point, codes.Target).Apply(view, Follow.Direction, codes.Direction);
            view.SetPointAt(view.IndexOf(codes.Centre), centre * near.Scale, addsZ: false);
        }

        return true;
    }

    private sealed record Codes(int Centre, int Target, int Direction, int Twist, int[] Sizes);
}
