using Datumsmith.Declarations;

namespace Datumsmith.Routing;

/// <summary>What a leg does to the epoch of the coordinates. With neither value, it passes the epoch on.</summary>
/// <param name="Takes">The one epoch that they must be at before it.</param>
/// <param name="Gives">The one that they are at after it.</param>
internal sealed record EpochEffect(double? Takes, double? Gives)
{
    /// <summary>Whether it leads from a fixed epoch to whichever it is run at.</summary>
    public bool Frees => Takes is not null && Gives is null;

    public static EpochEffect Of(DatumGraph graph, Operation leg)
    {
        if (
            leg.Definition is not TransformationDefinition shift
            || graph.DatumOf(leg.From) is not { } from
            || graph.DatumOf(leg.To) is not { } to
        )
        {
            return new(null, null);
        }

        var moves = leg.StepsAsRun.Where(MotionMethods.Moves).ToList();
        if (moves.Count > 0)
        {
            return new(Before(moves[0]), After(moves[^1]));
        }

        // An agency's plate model or deformation model leads to its frozen datum's own epoch.
        var frames = graph.Frames;
        if (shift.IsTimed)
        {
            double? OwnEpoch(DatumDefinition datum) => frames.IsFrozen(datum) ? frames.PublishedEpoch(datum) : null;
            return new(OwnEpoch(from), OwnEpoch(to));
        }

        // A shift between two fixed datums was fitted to their published control.
        var isFixed = !shift.IsNull && !frames.Moves(from) && !frames.Moves(to);
        return isFixed
            ? new(frames.PublishedEpoch(from), frames.PublishedEpoch(to) ?? frames.PublishedEpoch(from))
            : new(null, null);
    }

    private static double? Before(MethodCall move) => move.Inverse ? move.Number(MotionMethods.ToEpoch) : StartOf(move);

    private static double? After(MethodCall move) => move.Inverse ? StartOf(move) : move.Number(MotionMethods.ToEpoch);

    private static double? StartOf(MethodCall move) =>
        move.Has(MotionMethods.FromEpoch) ? move.Number(MotionMethods.FromEpoch) : null;
}
