namespace Datumsmith;

/// <summary>
/// The steps from one grid to another, as three polynomials in easting, northing and height. They cover a box around
/// the area of use, with heights from -500 to 4,500 m. A point outside it takes the exact steps, alone or in a batch.
/// </summary>
/// <param name="exact">The steps that it stands for.</param>
/// <param name="box">Where it holds.</param>
/// <param name="polynomials">The new easting and northing, and the change of height. On one datum that is zero.</param>
internal sealed class GridShortcut(Pipeline exact, UnitBox box, Point<RaggedPolynomial> polynomials) : Step
{
    private readonly UnitBox _box = box;

    internal override PointStatus Apply(ref Point<Scalar> point, double epoch) =>
        TryApply(ref point) ? PointStatus.Ok : exact.ApplySteps(ref point, epoch);

    internal override int Apply(in Block block, LaneWidth width, in BlockEpochs epochs) =>
        width switch
        {
            LaneWidth.Bits512 => InRuns<Lane512, Lane512>(block, width),
            LaneWidth.Bits256 => InRuns<Lane256, Pair<Lane256>>(block, width),
            LaneWidth.Bits128 => InRuns<Lane128, Pair<Lane128>>(block, width),
            _ => InRuns<Scalar, Scalar>(block, width),
        };

    internal override Step Reversed() => throw new NotSupportedException("A pipeline reverses its exact steps.");

    /// <summary>False, with the point left as it is, outside the box.</summary>
    [MethodImpl(HotLoop)]
    internal bool TryApply(ref Point<Scalar> point)
    {
        if (_box.Measure(point, out var unit) != 0)
        {
            return false;
        }

        Point<double> result = default;
        Evaluate<Scalar>(
            new(ref AsScalar(ref unit).First, ref AsScalar(ref unit).Second, ref AsScalar(ref unit).Third, 1),
            new(ref result.First, ref result.Second, ref result.Third, 1),
            0,
            1
        );
        point = new(result.First, result.Second, point.Third + result.Third);
        return true;
    }

    /// <typeparam name="T">The lane that points are read and written in.</typeparam>
    /// <typeparam name="TGroup">One of two registers.</typeparam>
    [MethodImpl(HotLoop)]
    private int InRuns<T, TGroup>(in Block block, LaneWidth width)
        where T : struct, ILane<T>
        where TGroup : struct, ILane<TGroup>
    {
        Unsafe.SkipInit(out Scratch forGiven);
        Unsafe.SkipInit(out Scratch forUnits);
        Unsafe.SkipInit(out Scratch forResults);
        var units = forUnits.Columns(Run.Capacity);
        var results = forResults.Columns(Run.Capacity);
        var failed = 0;
        for (var start = 0; start < block.Length; start += Run.Capacity)
        {
            var run = new Run(block, start, ref forGiven);
            var length = run.Points.Length;
            ulong outside = 0;
            for (var i = 0; i < length; i += T.Count)
            {
                var point = run.Points.Load<T>(i);
                run.Given.StoreInColumns(i, point);
                outside |= (ulong)_box.Measure(point, out var unit) << i;
                units.StoreInColumns(i, unit);
            }

            // Horner's rule waits on each result, so two groups go together while there are two.
            var paired = length & -Pair<TGroup>.Count;
            Evaluate<Pair<TGroup>>(units, results, 0, paired);
            Evaluate<TGroup>(units, results, paired, length);
            for (var i = 0; i < length; i += T.Count)
            {
                var (east, north, rise) = results.LoadFromColumns<T>(i);
                run.Points.Store(i, new Point<T>(east, north, run.Given.LoadFromColumns<T>(i).Third + rise));
            }

            failed += outside == 0 ? 0 : run.Fail(outside) - exact.TryAgain(run, outside, width);
        }

        return failed;
    }

    [MethodImpl(Inline)]
    private void Evaluate<T>(in Block units, in Block results, int start, int end)
        where T : struct, ILane<T>
    {
        if (start < end)
        {
            polynomials.First.Evaluate<T>(units, ref results.First, start, end);
            polynomials.Second.Evaluate<T>(units, ref results.Second, start, end);
            polynomials.Third.Evaluate<T>(units, ref results.Third, start, end);
        }
    }
}
