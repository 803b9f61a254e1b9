namespace Datumsmith;

/// <summary>One leg of a route: a transformation, or a grid's projection.</summary>
/// <param name="Definition">The transformation or the grid.</param>
/// <param name="IsReversed">Whether it runs against its published direction.</param>
public sealed record Operation(Definition Definition, bool IsReversed)
{
    /// <summary>Its methods, in the published direction.</summary>
    public ValueList<MethodCall> Steps =>
        Definition is GridDefinition grid ? grid.Steps : ((TransformationDefinition)Definition).Steps;

    /// <summary>Metres: zero for a projection, and null if unknown.</summary>
    public double? Accuracy => Definition is TransformationDefinition transformation ? transformation.Accuracy : 0;

    /// <summary>The id of the system that it starts in.</summary>
    public string From => IsReversed ? PublishedTo : PublishedFrom;

    /// <summary>The id of the system that it ends in.</summary>
    public string To => IsReversed ? PublishedFrom : PublishedTo;

    internal Operation Reversed => this with { IsReversed = !IsReversed };

    internal IEnumerable<MethodCall> StepsAsRun =>
        IsReversed ? Steps.Reverse().Select(step => step with { Inverse = !step.Inverse }) : Steps;

    internal bool IsTimed => Steps.Any(step => step.Spec.IsTimed);

    internal bool GivesSiteLevels => Definition is TransformationDefinition { GivesSiteLevels: true };

    /// <summary>Whether it is a site calibration whose source heights are gravity-related.</summary>
    internal bool TakesLevels =>
        GivesSiteLevels && Definition is TransformationDefinition { Heights: FittedHeights.Levelled };

    internal bool KeepsHeights => Steps.All(step => step.Spec.Heights == HeightEffect.Keeps);

    private string PublishedFrom =>
        Definition is TransformationDefinition transformation
            ? transformation.From
            : ((GridDefinition)Definition).Parent!;

    private string PublishedTo =>
        Definition is TransformationDefinition transformation ? transformation.To : Definition.Id;

    /// <summary>The same legs, from their end to their start.</summary>
    internal static List<Operation> Backwards(IEnumerable<Operation> legs) =>
        [.. legs.Reverse().Select(leg => leg.Reversed)];

    /// <inheritdoc/>
    public override string ToString()
    {
        var name = IsReversed ? $"inverse {Definition.Id}" : Definition.Id;
        return Definition is TransformationDefinition { Epsg: > 0 } ? $"{name} (EPSG:{Definition.Epsg})" : name;
    }

    internal static IEnumerable<TransformationDefinition> TransformationsOf(IEnumerable<Operation> legs) =>
        legs.Select(leg => leg.Definition).OfType<TransformationDefinition>();

    /// <summary>Where a route between grids is used. Typed classes and run-time routes must agree on it.</summary>
    internal static Area? SmallestGridArea(IEnumerable<Operation> legs)
    {
        Area? smallest = null;
        foreach (var leg in legs)
        {
            smallest = Area.Smaller(smallest, (leg.Definition as GridDefinition)?.Area);
        }

        return smallest;
    }
}
