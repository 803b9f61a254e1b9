namespace Datumsmith.Fitting.Solving;

/// <summary>
/// Fills in one point's misfit (given minus modelled, in metres) and, row by row, the model's derivatives there.
/// </summary>
internal delegate void Linearisation(int point, Span<double> misfit, Span<double> derivatives);

internal enum Axis
{
    East,
    North,
    Up,
}

/// <summary>A parameter as it is published.</summary>
internal readonly record struct Estimate(string Name, string Unit, double Value);

/// <summary>A transformation with unknowns, over a fixed set of points.</summary>
internal abstract class Model
{
    /// <summary>The direction of each of a point's equations.</summary>
    public virtual Axis[] Axes { get; } = [Axis.East, Axis.North];

    public virtual bool IsLinear => true;

    /// <summary>Unknowns that keep their starting values.</summary>
    public virtual IReadOnlyCollection<int> Held => [];

    /// <summary>Whether an equation is a real observation, and so counts towards the variance.</summary>
    public virtual bool IsObserved(int point, Axis axis) => true;

    /// <summary>Numbers of the steps that are in different groups are not correlated.</summary>
    public virtual string GroupOf(ParameterAddress number) => "";

    public abstract double[] Start();

    public abstract Linearisation At(double[] unknowns);

    /// <summary>The parameters as they are published, which may be functions of the unknowns.</summary>
    public abstract IEnumerable<Estimate> Publish(double[] unknowns);

    public abstract ValueList<MethodCall> Steps(double[] unknowns);
}
