using MathNet.Numerics.Distributions;

namespace Datumsmith.Fitting.Solving;

/// <summary>A solution with its likely blunders flagged, or left out if that is asked for.</summary>
internal sealed class Screening
{
    /// <summary>Blunders nearly as bad as the worst go in the same round.</summary>
    private const double ShareOfWorst = 0.7;

    /// <summary>Among more points than this, a few blunders cannot swell the scatter enough to hide in it.</summary>
    private const int MostToSearch = 200;

    private const int MostHidden = 10;
    private const double Level = 0.05;

    /// <summary>Taking the worst points out leaves the rest looking too good, so those tests are stricter.</summary>
    private const double LevelAfterTrimming = 0.001;

    private readonly Func<int[], Solution> _solve;
    private readonly Dictionary<int, double> _blunders = [];
    private readonly Dictionary<int, int> _rows;

    /// <param name="offered">The indexes of the points that may be used.</param>
    /// <param name="solve">Solves for some of them.</param>
    /// <param name="dropsBlunders">Whether likely blunders are left out.</param>
    public Screening(int[] offered, Func<int[], Solution> solve, bool dropsBlunders)
    {
        _solve = solve;
        var all = new Trial(offered, solve(offered));
        OfAll = all.Solution;
        var clean = all;
        if (offered.Length <= MostToSearch)
        {
            clean = TakeBackSound(Trim(all), offered);
        }
        else if (dropsBlunders)
        {
            clean = DropInRounds(all);
        }

        // Those that are still in could not be spared, or were too many to search.
        var limit = Limit(clean.Solution, Level);
        foreach (
            var (row, point) in clean.Points.Index().Where(each => clean.Solution.Standardised[each.Index] > limit)
        )
        {
            _blunders[point] = clean.Solution.Standardised[row];
        }

        (Used, Solution) = dropsBlunders ? clean : all;
        _rows = Used.Index().ToDictionary(each => each.Item, each => each.Index);
    }

    /// <summary>The indexes of the points that are in the solution.</summary>
    public int[] Used { get; }

    public Solution Solution { get; }

    /// <summary>The solution before any point was dropped.</summary>
    public Solution OfAll { get; }

    /// <summary>A blunder's figure is against the sound points alone.</summary>
    public double Standardised(int point)
    {
        if (_blunders.TryGetValue(point, out var figure))
        {
            return figure;
        }

        return _rows.TryGetValue(point, out var row) ? Solution.Standardised[row] : 0;
    }

    public bool IsLikelyBlunder(int point) => _blunders.ContainsKey(point);

    public bool IsDropped(int point) => IsLikelyBlunder(point) && !_rows.ContainsKey(point);

    /// <summary>A point that was not used has no redundancy number, and nothing rests on it.</summary>
    public Control ControlOf(int point) =>
        _rows.TryGetValue(point, out var row) ? Solution.Controls[row] : new(double.NaN, 0);

    // Student's t, with the level shared among all the observations (Bonferroni).
    private static double Limit(Solution solution, double level)
    {
        var redundancy = solution.All.Redundancy;
        if (redundancy < 1.5)
        {
            return double.PositiveInfinity;
        }

        var observations = redundancy + solution.Parameters.Count(parameter => parameter.StandardError != 0);
        return StudentT.InvCDF(0, 1, Math.Min(redundancy - 1, 1000), 1 - (level / 2 / observations));
    }

    /// <summary>Null if the points are too few to fit, or to check each other.</summary>
    private Trial? TrySolve(IEnumerable<int> points)
    {
        try
        {
            int[] kept = [.. points];
            var solution = _solve(kept);
            return solution.All.IsKnown ? new(kept, solution) : null;
        }
        catch (FitException)
        {
            return null;
        }
    }

    /// <summary>
    /// Blunders swell the scatter that each is measured against. So the worst point is taken out again and again, even
    /// while it looks sound, and the last one that stands out settles how many go (Rosner 1983).
    /// </summary>
    private Trial Trim(Trial all)
    {
        var depth = Math.Min(all.Points.Length / 4, MostHidden);
        var clean = all;
        var current = all;
        for (var unproven = 0; ; unproven++)
        {
            var (row, figure) = current.Solution.Standardised.Index().MaxBy(each => each.Item);
            var standsOut = figure > Limit(current.Solution, unproven == 0 ? Level : LevelAfterTrimming);
            var keepsMost = 2 * (current.Points.Length - 1) > all.Points.Length;
            var goesOn = keepsMost && (standsOut || (figure > 0 && unproven + 1 < depth));
            if (!goesOn || TrySolve(current.Points.Where((_, i) => i != row)) is not { } next)
            {
                return clean;
            }

            current = next;
            if (standsOut)
            {
                clean = next;
                unproven = -1;
            }
        }
    }

    /// <summary>
    /// Blunders make their neighbours look bad too. So each point that went is tried against those that stayed.
    /// </summary>
    private Trial TakeBackSound(Trial trimmed, int[] offered)
    {
        var suspects = offered.Except(trimmed.Points).ToList();
        foreach (var point in suspects)
        {
            if (
                TrySolve(trimmed.Points.Append(point)) is { Solution: var with }
                && with.Standardised[^1] > Limit(with, Level)
            )
            {
                _blunders[point] = with.Standardised[^1];
            }
        }

        int[] sound = [.. offered.Except(_blunders.Keys)];
        return _blunders.Count == suspects.Count ? trimmed : new(sound, _solve(sound));
    }

    /// <summary>
    /// One blunder bends the fit and makes its neighbours look bad too, so only the worst go in each round.
    /// </summary>
    private Trial DropInRounds(Trial current)
    {
        while (current.Solution.Standardised is var figures && figures.Max() > Limit(current.Solution, Level))
        {
            var limit = Math.Max(Limit(current.Solution, Level), figures.Max() * ShareOfWorst);
            foreach (var (point, figure) in current.Points.Zip(figures).Where(pair => pair.Second >= limit))
            {
                _blunders[point] = figure;
            }

            if (TrySolve(current.Points.Except(_blunders.Keys)) is not { } next)
            {
                break;
            }

            current = next;
        }

        return current;
    }

    private sealed record Trial(int[] Points, Solution Solution);
}
