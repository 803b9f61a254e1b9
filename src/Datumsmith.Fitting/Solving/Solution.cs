using MathNet.Numerics.LinearAlgebra;

namespace Datumsmith.Fitting.Solving;

/// <summary>The weighted misfits of the positions, or of the heights.</summary>
internal readonly record struct Scatter(double SumOfSquares, double Redundancy)
{
    /// <summary>Less than this is the rounding of a redundancy of nothing.</summary>
    private const double LeastRedundancy = 0.5;

    public static Scatter operator +(Scatter a, Scatter b) =>
        new(a.SumOfSquares + b.SumOfSquares, a.Redundancy + b.Redundancy);

    public bool IsKnown => Redundancy >= LeastRedundancy;

    /// <summary>The standard deviation of an observation whose given one is 1. NaN if nothing is to spare.</summary>
    public double UnitSigma => IsKnown ? Math.Sqrt(SumOfSquares / Redundancy) : double.NaN;
}

/// <summary>How well the other points check one.</summary>
/// <param name="Redundancy">The least share of an error in it that shows in its own misfit.</param>
/// <param name="Amplification">
/// The standard deviation with which they predict it, over that of a usual point. Unlike the redundancy number, it does
/// not take a point for weak just because it was given a large weight.
/// </param>
internal readonly record struct Control(double Redundancy, double Amplification)
{
    /// <summary>With equal weights this is a redundancy number under 0.01, the usual bound for no control.</summary>
    public bool IsUncheckable => !(Amplification <= 10);

    /// <summary>Whether its predicted position is only noise.</summary>
    public bool IsUnpredictable => !(Amplification <= 1000);

    public static Control Of(double redundancy, double sigmaOverUsual) =>
        new(
            Math.Max(redundancy, 0),
            redundancy > PointBlock.LeastRedundancy
                ? sigmaOverUsual * Math.Sqrt(Math.Max(1 - redundancy, 0) / redundancy)
                : double.PositiveInfinity
        );
}

/// <summary>A solved model, with what each point would have missed by had it been left out.</summary>
internal sealed record Solution(
    ValueList<MethodCall> Steps,
    FittedParameter[] Parameters,
    Matrix<double> Correlations,
    Offset[] Misfits,
    Offset[] LeftOut,
    double[] Standardised
)
{
    public required Scatter Positions { get; init; }

    public required Scatter Heights { get; init; }

    /// <summary>The given standard deviations of a usual point.</summary>
    public required Offset UsualSigma { get; init; }

    /// <summary>Of each point's position, or of its height if the model has only those.</summary>
    public required Control[] Controls { get; init; }

    /// <summary>The covariance of the steps' numbers. Only the last of many solutions is asked for it.</summary>
    public required Func<IEnumerable<ParameterGroup>> Covariance { get; init; }

    /// <summary>Whether the points also chose the model's form, which <see cref="LeftOut"/> takes as given.</summary>
    public bool MadeChoices { get; init; }

    public IReadOnlyList<RegionTest> RegionTests { get; init; } = [];

    public IReadOnlyList<string> Notes { get; init; } = [];

    public Scatter All => Positions + Heights;

    /// <summary>The standard deviation of a usual point along each horizontal axis, in metres.</summary>
    public double PositionScatter => Positions.UnitSigma * UsualSigma.Horizontal / Math.Sqrt(2);

    public double HeightScatter => Heights.UnitSigma * UsualSigma.Up;
}
