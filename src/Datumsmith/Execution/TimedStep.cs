using Datumsmith.Methods;

namespace Datumsmith;

/// <summary>
/// Runs a formula that takes the epoch as one more lane. An epoch that a batch shares is put in every lane, so it gives
/// the same bits as one for each point.
/// </summary>
/// <param name="formula">Its constants.</param>
/// <param name="ownEpoch">For calls that give none.</param>
internal sealed class TimedStep<TFormula, TDirection>(TFormula formula, double ownEpoch = double.NaN) : Step
    where TFormula : struct, ITimedFormula
    where TDirection : struct
{
    private TFormula _formula = formula;

    internal override bool IsTimed => true;

    internal override PointStatus Apply(ref Point<Scalar> point, double epoch) =>
        ApplyAt(ref point, double.IsNaN(epoch) ? Epochs.Check(ownEpoch) : epoch);

    internal override int Apply(in Block block, LaneWidth width, in BlockEpochs epochs)
    {
        var known = double.IsNaN(epochs.Of(0)) ? Epochs.Check(ownEpoch) : epochs;
        return width switch
        {
            LaneWidth.Bits512 => InRuns<Lane512>(block, known),
            LaneWidth.Bits256 when !TFormula.HasShortPath => InRuns<Pair<Lane256>>(block, known),
            LaneWidth.Bits256 => InRuns<Lane256>(block, known),
            LaneWidth.Bits128 when !TFormula.HasShortPath => InRuns<Pair<Lane128>>(block, known),
            LaneWidth.Bits128 => InRuns<Lane128>(block, known),
            _ => InRuns<Scalar>(block, known),
        };
    }

    internal override Step Reversed() =>
        typeof(TDirection) == typeof(Forwards)
            ? new TimedStep<TFormula, Backwards>(_formula, ownEpoch)
            : new TimedStep<TFormula, Forwards>(_formula, ownEpoch);

    internal override Step At(double epoch) =>
        double.IsNaN(epoch) ? this : new TimedStep<TFormula, TDirection>(_formula, epoch);

    [MethodImpl(HotLoop)]
    private PointStatus ApplyAt(ref Point<Scalar> point, double epoch)
    {
        if (TFormula.HasShortPath)
        {
            Point<double> result = default;
            ref var given = ref AsScalar(ref point);
            var run = new Run(
                new Block(ref result.First, ref result.Second, ref result.Third, 1),
                new Block(ref given.First, ref given.Second, ref given.Third, 1)
            );
            if (_formula.TryShortPath<TDirection, Scalar>(run, epoch) == 0)
            {
                (point.First, point.Second, point.Third) = (result.First, result.Second, result.Third);
                return PointStatus.Ok;
            }
        }

        return Whole<Scalar>(ref point, epoch, lanes: 1, out _);
    }

    [MethodImpl(HotLoop)]
    private int InRuns<T>(in Block block, in BlockEpochs epochs)
        where T : struct, ILane<T>
    {
        Unsafe.SkipInit(out Scratch scratch);
        var failed = 0;
        for (var start = 0; start < block.Length; start += Run.Capacity)
        {
            var run = new Run(block, start, ref scratch);
            run.KeepGiven<T>();
            var own = epochs.From(start);
            var left = TFormula.HasShortPath ? _formula.TryShortPath<TDirection, T>(run, own) : run.All;
            if (left != 0)
            {
                failed += run.Fail(
                    left & ~WholeLoop<T>(run, own, TFormula.HasShortPath ? run.FiniteAmong(left) : left)
                );
            }
        }

        return failed;
    }

    /// <summary>Takes some of a run's points in the groups that they are in, and returns those that it could do.</summary>
    [MethodImpl(HotLoop)]
    private ulong WholeLoop<T>(in Run run, in BlockEpochs epochs, ulong wanted)
        where T : struct, ILane<T>
    {
        ulong allDone = 0;
        for (var index = 0; index < run.Points.Length; index += T.Count)
        {
            var lanes = Run.LanesOf<T>(wanted, index);
            if (lanes != 0)
            {
                var point = run.Given.LoadFromColumns<T>(index);
                Whole(ref point, epochs.Load<T>(index), lanes, out var done);
                if (lanes != Guard<T>.AllLanes)
                {
                    SetLanes(ref point, ~lanes, run.Points.Results.Load<T>(index));
                }

                run.Points.Store(index, point);
                allDone |= (ulong)done << index;
            }
        }

        return allDone;
    }

    /// <summary>Leaves the point as it was if no lane can be done.</summary>
    [MethodImpl(HotLoop)]
    private PointStatus Whole<T>(ref Point<T> point, in T epoch, int lanes, out int done)
        where T : struct, ILane<T>
    {
        var result = point;
        var guard = new Guard<T> { Refused = Guard<T>.AllLanes & ~lanes };
        var status = _formula.Apply<TDirection, T>(ref result, epoch, ref guard);
        status = guard.Check(status, result);
        done = 0;
        if (status == PointStatus.Ok)
        {
            done = guard.Accepted;
            point = result;
        }

        return status;
    }
}
