using Datumsmith.Methods;

namespace Datumsmith;

/// <summary>
/// Steps of whose result only a part is taken: a datum shift that leaves a gravity-related height alone,
/// or a detour to a geoid's datum that leaves the position alone.
/// </summary>
internal sealed class PartialStep(Step[] steps, bool keepsHeight) : Step
{
    private readonly Pipeline _inner = new(steps);

    internal override bool IsTimed => _inner.IsTimed;

    /// <summary>Steps that never change a height are left as they are.</summary>
    public static Step[] KeepingHeight(Step[] steps) =>
        steps.Length > 0 && Array.TrueForAll(steps, step => step.Method is IProjection or DistortionSurface)
            ? steps
            : [new PartialStep(steps, keepsHeight: true)];

    internal override PointStatus Apply(ref Point<Scalar> point, double epoch)
    {
        var result = point;
        var status = _inner.ApplySteps(ref result, epoch);
        point = Merge(point, result);
        return status;
    }

    internal override int Apply(in Block block, LaneWidth width, in BlockEpochs epochs) =>
        width switch
        {
            LaneWidth.Bits512 => OnLanes<Lane512>(block, width, epochs),
            LaneWidth.Bits256 => OnLanes<Lane256>(block, width, epochs),
            LaneWidth.Bits128 => OnLanes<Lane128>(block, width, epochs),
            _ => OnLanes<Scalar>(block, width, epochs),
        };

    internal override Step Reversed() => new PartialStep(_inner.ReversedSteps(), keepsHeight);

    internal override Step At(double epoch) => new PartialStep(_inner.At(epoch), keepsHeight);

    [MethodImpl(HotLoop)]
    private int OnLanes<T>(in Block block, LaneWidth width, in BlockEpochs epochs)
        where T : struct, ILane<T>
    {
        Unsafe.SkipInit(out BlockScratch room);
        var before = room.Columns(block.Length);
        for (var i = 0; i < block.Length; i += T.Count)
        {
            before.StoreInColumns(i, block.Load<T>(i));
        }

        var failed = _inner.ApplySteps(block, width, epochs);
        var results = block.Results;
        for (var i = 0; i < block.Length; i += T.Count)
        {
            var result = results.Load<T>(i);
            var merged = Merge(before.LoadFromColumns<T>(i), result);
            if (failed > 0)
            {
                SetLanes(ref merged, T.Outside(result.First, double.MaxValue), result);
            }

            results.Store(i, merged);
        }

        return failed;
    }

    [MethodImpl(Inline)]
    private Point<T> Merge<T>(Point<T> before, Point<T> after) =>
        keepsHeight ? new(after.First, after.Second, before.Third) : new(before.First, before.Second, after.Third);
}
