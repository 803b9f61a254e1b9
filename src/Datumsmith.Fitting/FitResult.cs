namespace Datumsmith.Fitting;

/// <summary>The points cannot give the fit that was asked for.</summary>
/// <param name="message">The cause.</param>
public sealed class FitException(string message) : Exception(message);

/// <summary>One estimated parameter.</summary>
/// <param name="Name">Its YAML key, with its axis or term.</param>
/// <param name="Unit">m, deg, arcsec or ppm, or empty for a ratio.</param>
/// <param name="Value">The estimate.</param>
/// <param name="StandardError">
/// From the residuals' scatter. Zero if it was held fixed, and NaN if there is no scatter to tell.
/// </param>
public sealed record FittedParameter(string Name, string Unit, double Value, double StandardError);

/// <summary>
/// How one point fits. Offsets are its given target position minus the transformed one, and NaN where it lacks a value
/// that others have.
/// </summary>
/// <param name="Point">The point.</param>
/// <param name="Offset">Under the finished definition, so zero with a rubber sheet.</param>
/// <param name="BeforeRubberSheet">Under the parameters alone.</param>
/// <param name="Standardised">
/// Its largest component in units of that component's own standard deviation, estimated without it.
/// </param>
/// <param name="IsLikelyBlunder">Whether that is too large for chance, at 5% over all the points.</param>
/// <param name="IsDropped">Whether it was left out of the fit.</param>
public sealed record Residual(
    CommonPoint Point,
    Offset Offset,
    Offset BeforeRubberSheet,
    double Standardised,
    bool IsLikelyBlunder,
    bool IsDropped
)
{
    /// <summary>
    /// Its redundancy number: the share of an error in its position that shows in its own residual, in the direction
    /// where that is least. NaN if its position was not used.
    /// </summary>
    public double Redundancy { get; init; } = double.NaN;

    /// <summary>Whether the other points predict its position over ten times worse than a point is measured.</summary>
    public bool IsUncheckable { get; init; }

    /// <summary>
    /// In a calibration, where heights are fitted on their own: how its height fares, if that was offered.
    /// </summary>
    public HeightCheck? Height { get; init; }
}

/// <summary>
/// How one height fares in a calibration. Each figure means what it does for a <see cref="Residual"/>.
/// </summary>
/// <param name="Standardised">Its residual, in units of that residual's own standard deviation.</param>
/// <param name="Redundancy">The share of an error in it that shows in its own residual.</param>
/// <param name="IsUncheckable">Whether the other heights cannot predict it.</param>
/// <param name="IsLikelyBlunder">Whether it is too far off for chance.</param>
/// <param name="IsDropped">Whether it was left out.</param>
public sealed record HeightCheck(
    double Standardised,
    double Redundancy,
    bool IsUncheckable,
    bool IsLikelyBlunder,
    bool IsDropped
);

/// <summary>A fitted transformation, and the figures to judge it by.</summary>
public sealed record FitResult
{
    /// <summary>The warning that its points could not all check each other, or null.</summary>
    public string? UncheckedWarning => Definition.CheckNote;

    /// <summary>Whether it gives levels on a site's own datum, as a calibration with heights does.</summary>
    public bool GivesSiteLevels => Definition.GivesSiteLevels;

    /// <summary>The projection that it has among its steps, or null.</summary>
    public MethodCall? Projection =>
        Definition.Steps.FirstOrDefault(step => step.Spec.Signature == Signature.Projection);

    /// <summary>What was asked for.</summary>
    public required FitRequest Request { get; init; }

    /// <summary>
    /// The transformation. Its accuracy is <see cref="CrossValidatedError"/>, and its area that of the points.
    /// </summary>
    public required TransformationDefinition Definition { get; init; }

    /// <summary>The definition, checked, with any new local grid.</summary>
    public required string Yaml { get; init; }

    /// <summary>The rubber sheet as tinshift JSON, to be saved beside the YAML; or null.</summary>
    public required string? RubberSheet { get; init; }

    /// <summary>The estimates.</summary>
    public required IReadOnlyList<FittedParameter> Parameters { get; init; }

    /// <summary>Between the parameters, in their order.</summary>
    public required IReadOnlyList<IReadOnlyList<double>> Correlations { get; init; }

    /// <summary>One for each point, in the order given.</summary>
    public required IReadOnlyList<Residual> Residuals { get; init; }

    /// <summary>Of the points that were used, before any rubber sheet.</summary>
    public required OffsetStatistics Statistics { get; init; }

    /// <summary>
    /// The RMS horizontal miss, in metres, when each point in turn is predicted from the others. NaN if some point
    /// cannot be.
    /// </summary>
    public required double CrossValidatedError { get; init; }

    /// <summary>The same for heights, or null if none were fitted.</summary>
    public double? CrossValidatedHeightError { get; init; }

    /// <summary>The usual mistakes that the points show signs of, such as swapped axes.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>For a regional fit: whether the regions' parameters differ, all together and in pairs.</summary>
    public required IReadOnlyList<RegionTest> RegionTests { get; init; }

    /// <summary>What was assumed.</summary>
    public required IReadOnlyList<string> Notes { get; init; }
}

/// <summary>Chow's F test of whether regions need parameters of their own.</summary>
/// <param name="Regions">The regions compared.</param>
/// <param name="F">The statistic.</param>
/// <param name="Probability">The chance of one so large if they share their parameters.</param>
public sealed record RegionTest(IReadOnlyList<string> Regions, double F, double Probability)
{
    /// <summary>Whether they differ at the 5% level.</summary>
    public bool IsSignificant => Probability < 0.05;
}
