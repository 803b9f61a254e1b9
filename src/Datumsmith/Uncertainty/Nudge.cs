namespace Datumsmith.Uncertainty;

/// <summary>
/// A step that moves a point by an error, so that the rest of a route shows what becomes of that error.
/// </summary>
/// <param name="frame">The system that the point is in there.</param>
/// <param name="error">The error at a point.</param>
/// <param name="sign">1, or -1 to take it away.</param>
internal sealed class Nudge(LocalFrame frame, Func<Point<double>, Move> error, double sign) : Step
{
    internal override PointStatus Apply(ref Point<Scalar> point, double epoch)
    {
        var place = new Point<double>(point.First.Value, point.Second.Value, point.Third.Value);
        var (first, second, third) = frame.Moved(place, error(place) * sign);
        point = new(first, second, third);
        return PointStatus.Ok;
    }

    internal override int Apply(in Block block, LaneWidth width, in BlockEpochs epochs) =>
        throw new NotSupportedException("Errors are followed a point at a time.");

    internal override Step Reversed() => new Nudge(frame, error, -sign);
}
