namespace Datumsmith;

/// <summary>
/// Steps of whose result only a part is taken: a datum shift that leaves a gravity-related height alone,
/// or a detour to a geoid's datum that leaves the position alone.
/// </summary>
internal sealed class PartialStep(Step[] steps, bool keepsHeight) : Step
{
    private readonly Pipeline _inner = new(steps);

    internal override bool IsTimed => _inner.IsTimed;

    internal override PointStatus Apply(ref Point<Scalar> point, double epoch)
    {
        var result = point;
        var status = _inner.ApplySteps(ref result, epoch);
        point = Merge(point, result);
        return status;
    }

    internal override int Apply(in Block block, LaneWidth width, double epoch)
    {
        Span<Point<Scalar>> before = stackalloc Point<Scalar>[block.Length];
        for (var i = 0; i < before.Length; i++)
        {
            before[i] = block.Load<Scalar>(i);
        }

        var failed = _inner.ApplySteps(block, width, epoch);
        var results = block.Results;
        for (var i = 0; i < before.Length; i++)
        {
            var result = results.Load<Scalar>(i);
            if (!double.IsNaN(result.First.Value))
            {
                results.Store(i, Merge(before[i], result));
            }
        }

        return failed;
    }

    internal override Step Reversed() => new PartialStep(_inner.ReversedSteps(), keepsHeight);

    internal override Step At(double epoch) => new PartialStep(_inner.At(epoch), keepsHeight);

    private Point<Scalar> Merge(Point<Scalar> before, Point<Scalar> after) =>
        keepsHeight ? new(after.First, after.Second, before.Third) : new(before.First, before.Second, after.Third);
}
