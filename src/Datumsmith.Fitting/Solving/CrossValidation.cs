namespace Datumsmith.Fitting.Solving;

/// <summary>What a fit's points miss by when the others predict them.</summary>
/// <param name="Error">The RMS in metres. NaN if some point cannot be predicted at all.</param>
/// <param name="Optimism">How many times that is the figure which takes the model's form as given. At least 1.</param>
internal readonly record struct CrossValidation(double Error, double Optimism)
{
    /// <summary>
    /// Up to so many points are each left out of a fit of their own. Of more, a tenth is left out at a time.
    /// </summary>
    private const int MostSingly = 100;

    private const int Folds = 10;

    /// <summary>So many misses give their RMS to 2%.</summary>
    private const int EnoughMisses = 1000;

    /// <summary>Fits the first points from the start, and returns what the second miss by.</summary>
    public delegate Offset[] Refit(int[] fitted, int[] predicted);

    public static CrossValidation OfPositions(Screening fit, Refit refit) =>
        Of(fit, refit, miss => miss.Horizontal, fit.Solution.PositionScatter);

    public static CrossValidation OfHeights(Screening fit, Refit refit) =>
        Of(fit, refit, miss => Math.Abs(miss.Up), fit.Solution.HeightScatter);

    /// <summary>From misses that are known already.</summary>
    public static double Rms(Solution solution, IEnumerable<double> misses, double scatter)
    {
        if (Array.Exists(solution.Controls, control => control.IsUnpredictable))
        {
            return double.NaN;
        }

        // A point that can hardly be predicted may be hit by luck, so it counts for no less than is to be expected.
        return Rms(
            misses.Zip(
                solution.Controls,
                (miss, control) => control.IsUncheckable ? Math.Max(miss, control.Amplification * scatter) : miss
            )
        );
    }

    private static double Rms(IEnumerable<double> misses) => Math.Sqrt(misses.Average(miss => miss * miss));

    private static CrossValidation Of(Screening fit, Refit refit, Func<Offset, double> size, double scatter)
    {
        var solution = fit.Solution;
        double[] misses = [.. solution.LeftOut.Select(size)];
        var asGiven = Rms(solution, misses, scatter);
        if (!solution.MadeChoices || double.IsNaN(asGiven))
        {
            return new(asGiven, 1);
        }

        var isSingly = misses.Length <= MostSingly;
        List<double> refitted = [];
        foreach (
            var fold in Deal(misses.Length, isSingly ? misses.Length : Folds)
                .TakeWhile(_ => refitted.Count < EnoughMisses)
        )
        {
            int[] predicted = [.. fold.Select(row => fit.Used[row])];
            foreach (
                var (row, miss) in fold.Zip(TryRefit(refit, [.. fit.Used.Except(predicted)], predicted).Select(size))
            )
            {
                misses[row] = double.IsNaN(miss) ? misses[row] : miss;
                refitted.Add(misses[row]);
            }
        }

        var error = isSingly ? Rms(solution, misses, scatter) : Math.Max(asGiven, Rms(refitted));
        return new(error, asGiven > 0 ? Math.Max(1, error / asGiven) : 1);
    }

    /// <summary>Shuffled with a fixed seed, since files are often in rows and columns.</summary>
    private static IEnumerable<int[]> Deal(int count, int folds)
    {
        int[] rows = [.. Enumerable.Range(0, count)];
        new Random(1).Shuffle(rows);
        return rows.Chunk((count + folds - 1) / folds);
    }

    /// <summary>
    /// Where the rest cannot be fitted afresh, the misses are NaN, and those of the whole fit's form stand.
    /// </summary>
    private static Offset[] TryRefit(Refit refit, int[] fitted, int[] predicted)
    {
        try
        {
            return refit(fitted, predicted);
        }
        catch (FitException)
        {
            return Array.ConvertAll(predicted, _ => new Offset(double.NaN, double.NaN, double.NaN));
        }
    }
}
