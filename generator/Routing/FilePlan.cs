namespace Datumsmith.Routing;

internal enum CoordinateKind
{
    Geographic,
    Geocentric,
    Projected,
}

/// <summary>The name of a generated type.</summary>
internal sealed record TypeName(string Namespace, string Id)
{
    /// <summary>The id that its catalog knows it by, which for a shadowed entry has its namespace.</summary>
    public string InCatalog { get; init; } = Id;

    public static TypeName Of(Definition definition) =>
        new(definition.Namespace, Renaming.BareId(definition.Id)) { InCatalog = definition.Id };
}

/// <summary>
/// The coordinates at one end of a generated transform, with the datum of their height if it has one.
/// </summary>
internal sealed record CoordinateType(CoordinateKind Kind, TypeName System, TypeName? Vertical = null);

/// <summary>What a generated type computes.</summary>
/// <param name="From">The coordinates that go in.</param>
/// <param name="To">The coordinates that come out.</param>
/// <param name="Steps">The methods between them.</param>
/// <param name="IsHorizontal">Whether it can carry a gravity-related height along.</param>
internal sealed record TransformPlan(
    CoordinateType From,
    CoordinateType To,
    ValueList<StepPlan> Steps,
    bool IsHorizontal
);

/// <summary>All that one generated type depends on, so that an equal plan need not be written again.</summary>
/// <param name="Definition">The entry.</param>
/// <param name="Operations">What it runs, as published.</param>
/// <param name="Transform">Null if it transforms nothing.</param>
internal sealed record TypePlan(Definition Definition, ValueList<Operation> Operations, TransformPlan? Transform)
{
    /// <summary>What bounds the route's polynomial short cut.</summary>
    public Area? Area => Operation.SmallestGridArea(Operations);

    /// <summary>Whether it takes an epoch that it does not need, because an earlier route needed one.</summary>
    public bool IgnoresEpoch { get; init; }

    /// <summary>The ids of the transformations that give its route at run time.</summary>
    public ValueList<string> Via { get; init; } = [Definition.Id];

    /// <summary>For a datum that is a frame: how it drifts against that of the built-in model.</summary>
    public FrameRates? Rates { get; init; }

    /// <summary>What its users should be warned of.</summary>
    public ValueList<string> Warnings { get; init; }
}

/// <summary>The types of one YAML file.</summary>
/// <param name="Name">A C# name made from the file's, and unique in the project.</param>
/// <param name="IsBuiltIn">Whether it is part of the catalog.</param>
/// <param name="Types">One for each entry.</param>
internal sealed record FilePlan(string Name, bool IsBuiltIn, ValueList<TypePlan> Types)
{
    /// <summary>Its classes that have the name of a built-in one that the project shadows.</summary>
    public ValueList<TypeName> Shadowing { get; init; }

    /// <summary>Its definitions as other projects get them.</summary>
    public ValueList<Definition> Exports { get; init; }
}
