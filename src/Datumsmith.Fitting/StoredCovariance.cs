using System.Globalization;
using Datumsmith.Fitting.Solving;
using MathNet.Numerics.Distributions;

namespace Datumsmith.Fitting;

/// <summary>Makes the covariance that goes into a fit's definition.</summary>
internal static class StoredCovariance
{
    /// <summary>Past this, a quantile is that of a known variance to three digits.</summary>
    private const double MostRedundancy = 10_000;

    /// <param name="positions">The solution of the positions.</param>
    /// <param name="optimism">How much its own choices flatter it.</param>
    /// <param name="heights">
    /// The solution that has the heights, which may be the same; or null if they are unchecked.
    /// </param>
    /// <param name="stepsBefore">How many of the definition's steps come before those of the positions.</param>
    public static FitCovariance? Of(Solution positions, double optimism, Solution? heights, int stepsBefore)
    {
        // A scatter of kilometres is a mistake in the points, and no definition could hold it.
        if (
            !(positions.PositionScatter < FitDefiner.WorstAccuracy)
            || heights?.HeightScatter >= FitDefiner.WorstAccuracy
        )
        {
            return null;
        }

        var groups = Renumbered(positions, stepsBefore);
        if (heights is not null && !ReferenceEquals(heights, positions))
        {
            groups = groups.Concat(Renumbered(heights, stepsBefore + positions.Steps.Count));
        }

        return new(Short(positions.PositionScatter), heights is null ? null : Short(heights.HeightScatter), [.. groups])
        {
            Widening = Short(Math.Min(EllipseWidening(positions.Positions.Redundancy) * optimism, 1000)),
            HeightWidening = heights is null ? 1 : Short(IntervalWidening(heights.Heights.Redundancy)),
        };
    }

    /// <summary>
    /// With a variance from r spare observations, the 95% ellipse has the squared radius 2 F(2, r) = r (0.05^(-2/r) -
    /// 1), in place of the -2 ln 0.05 of a known one.
    /// </summary>
    private static double EllipseWidening(double redundancy) =>
        Math.Sqrt(redundancy * (Math.Pow(0.05, -2 / redundancy) - 1) / (-2 * Math.Log(0.05)));

    /// <summary>The same for one value: Student's t in place of the normal distribution.</summary>
    private static double IntervalWidening(double redundancy) =>
        Math.Max(
            1,
            StudentT.InvCDF(0, 1, Math.Clamp(redundancy, 1, MostRedundancy), 0.975) / Normal.InvCDF(0, 1, 0.975)
        );

    private static double Short(double value) =>
        double.Parse(value.ToString("G4", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    private static IEnumerable<ParameterGroup> Renumbered(Solution solution, int stepsBefore)
    {
        string Later(string name)
        {
            var number = ParameterAddress.Find(name, solution.Steps)!;
            return (number with { Step = number.Step + stepsBefore }).ToString();
        }

        return solution.Covariance().Select(group => group with { Parameters = [.. group.Parameters.Select(Later)] });
    }
}
