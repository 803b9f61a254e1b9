namespace Datumsmith;

/// <summary>What a fitted transformation knows about heights.</summary>
public enum FittedHeights
{
    /// <summary>Its definition does not say.</summary>
    Unstated,

    /// <summary>It takes ellipsoidal heights.</summary>
    Ellipsoidal,

    /// <summary>It takes gravity-related heights.</summary>
    Levelled,

    /// <summary>It was fitted to positions alone, so the heights that it gives mean nothing.</summary>
    Unfitted,
}

/// <summary>What part of a fit no spare point could check.</summary>
public enum UncheckedPart
{
    /// <summary>None, or it is no fit.</summary>
    None,

    /// <summary>Its positions were checked, and its heights were not.</summary>
    Heights,

    /// <summary>Its positions, and so its accuracy is unknown.</summary>
    All,
}

/// <summary>How well a fit knows its parameters, and how far points lie from it.</summary>
/// <param name="Scatter">The standard deviation of a point about the fit, in metres along each horizontal axis.</param>
/// <param name="HeightScatter">The same for a height, or null if it is unknown.</param>
/// <param name="Groups">The parameters, in groups that are independent of each other.</param>
public sealed record FitCovariance(double Scatter, double? HeightScatter, ValueList<ParameterGroup> Groups)
{
    /// <summary>
    /// What horizontal standard deviations are multiplied by, since a scatter from few points is itself uncertain.
    /// </summary>
    public double Widening { get; init; } = 1;

    /// <summary>The same for heights.</summary>
    public double HeightWidening { get; init; } = 1;
}

/// <summary>The covariance of some parameters.</summary>
/// <param name="Parameters">Each as STEP.KEY.NUMBER, counting from one: 2.translation.1.</param>
/// <param name="Root">
/// The lower triangle, by rows, of the matrix L for which the covariance is L times its transpose. It is in the units
/// of <see cref="Parameter.Values"/>. The covariance itself would need twice the digits.
/// </param>
public sealed record ParameterGroup(ValueList<string> Parameters, ValueList<double> Root)
{
    /// <summary>Where a row of the triangle starts.</summary>
    internal static int StartOf(int row) => row * (row + 1) / 2;
}
