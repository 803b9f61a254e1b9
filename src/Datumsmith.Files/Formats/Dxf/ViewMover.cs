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
    public bool TryMoveViewport(DxfRecord viewport) => TryMove(viewport, Viewport, turns: true);

    /// <summary>The opening view and the named ones keep north where they have it.</summary>
    public bool TryMoveView(DxfRecord view) =>
        view.Type == "VPORT"
            ? TryMove(view, Window, turns: false)
            : view.HasFlag(70, 1) || TryMove(view, SavedView, turns: false);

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
