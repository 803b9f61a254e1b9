using Datumsmith.Fitting.Models;

namespace Datumsmith.Fitting.Solving;

/// <summary>
/// Solves a geocentric model where some heights are missing. Taken as known, they bias it; left free, they let the
/// scale run away. So each is an observation with a large standard deviation, weighed against the scatter of the
/// positions.
/// </summary>
internal static class WeakHeights
{
    /// <summary>Two datums' ellipsoids are usually some tens of metres apart.</summary>
    private const double Metres = 30;

    /// <summary>
    /// They are not tilted by more than about a minute of arc, which bounds what a small network can differ by.
    /// </summary>
    private const double MostTilt = 3e-4;

    private const double FirstScatter = 0.1;
    private const double LeastScatter = 1e-4;
    private const int MostRounds = 12;

    public static Solution Solve(HelmertModel model, Network network)
    {
        if (!network.HasWeakHeights)
        {
            return Adjustment.Solve(model, network.Sigmas);
        }

        var weak = model.CanTilt ? Math.Min(Metres, MostTilt * Spread.Of(network.SourcePlane()).Along) : Metres;
        var usual = MathNet.Numerics.Statistics.Statistics.Median(network.Sigmas.Select(sigma => sigma.East));
        var scatter = FirstScatter;
        for (var round = 1; ; round++)
        {
            var sigmaUp = usual * Math.Max(1, weak / scatter);
            var solution = Adjustment.Solve(
                model,
                [.. network.Sigmas.Select((sigma, i) => network.HasHeights[i] ? sigma : sigma with { Up = sigmaUp })]
            );

            var found = solution.Positions.IsKnown ? Math.Max(solution.PositionScatter, LeastScatter) : scatter;
            if (Math.Abs((found / scatter) - 1) < 0.02 || round == MostRounds)
            {
                return solution with { MadeChoices = true };
            }

            scatter = found;
        }
    }
}
