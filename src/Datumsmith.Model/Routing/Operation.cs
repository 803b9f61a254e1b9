using Datumsmith.Declarations;
using Datumsmith.Notices;

namespace Datumsmith;

/// <summary>One leg of a route: a transformation, or a grid's projection.</summary>
/// <param name="Definition">The transformation or the grid.</param>
/// <param name="IsReversed">Whether it runs against its published direction.</param>
public sealed record Operation(Definition Definition, bool IsReversed)
{
    /// <summary>
    /// The decimal year that it runs at, if the route fixes that. Null if it takes the epoch of each call, or none.
    /// </summary>
    public double? Epoch { get; init; }

    /// <summary>Its methods, in the published direction.</summary>
    public ValueList<MethodCall> Steps =>
        Definition is GridDefinition grid ? grid.Steps : ((TransformationDefinition)Definition).Steps;

    /// <summary>Metres: zero for a projection, and null if unknown.</summary>
    public double? Accuracy => Definition is TransformationDefinition transformation ? transformation.Accuracy : 0;

    /// <summary>The id of the system that it starts in.</summary>
    public string From => IsReversed ? PublishedTo : PublishedFrom;

    /// <summary>The id of the system that it ends in.</summary>
    public string To => IsReversed ? PublishedFrom : PublishedTo;

    /// <summary>Whether it moves points by the built-in model of motion, whose error grows with the years.</summary>
    public bool UsesMotionModel => Steps.Any(step => step.Spec == Declarations.MotionMethods.GroundMotion);

    internal Operation Reversed => this with { IsReversed = !IsReversed };

    internal IEnumerable<MethodCall> StepsAsRun =>
        IsReversed ? Steps.Reverse().Select(step => step with { Inverse = !step.Inverse }) : Steps;

    /// <summary>Whether it needs the epoch of each call.</summary>
    internal bool IsTimed => Epoch is null && Steps.Any(step => step.Spec.IsTimed);

    /// <summary>Whether it only changes the epoch, within one frame.</summary>
    internal bool IsMotion => Definition is TransformationDefinition shift && shift.From == shift.To;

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

    internal Operation HeldAt(double? epoch) => IsTimed ? this with { Epoch = epoch } : this;

    /// <inheritdoc/>
    public override string ToString()
    {
        var name = IsReversed ? $"inverse {Definition.Id}" : Definition.Id;
        return (Definition is TransformationDefinition { Epsg: > 0 } ? $"{name} (EPSG:{Definition.Epsg})" : name)
            + EpochsInWords();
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

    /// <summary>As in " at 2010", or for motion " from 2010 to 2026".</summary>
    private string EpochsInWords()
    {
        static string Words(string word, double? year) =>
            year is { } known ? $" {word} {MotionNotices.Year(known)}" : "";
        if (!IsMotion || Steps.FirstOrDefault(MotionMethods.Moves) is not { } move)
        {
            return Words("at", Epoch);
        }

        var own = move.Number(MotionMethods.ToEpoch);
        return IsReversed ? Words("from", own) + Words("to", Epoch) : Words("from", Epoch) + Words("to", own);
    }
}
