namespace Datumsmith.Routing;

/// <summary>Whose transformations a search may use.</summary>
internal enum Sources
{
    Both,

    /// <summary>The catalog's and the project's. The register is then not even unpacked.</summary>
    Catalog,

    /// <summary>Those that have a code, which a written default can name.</summary>
    Register,
}

/// <summary>What a search is asked for. <see cref="RouteRules"/> judges by it.</summary>
/// <param name="Graph">What is known.</param>
/// <param name="Holds">Whether a transformation's area of use is good for the place.</param>
/// <param name="IsAbroad">Whether a transformation's area is another country's.</param>
internal sealed record Criteria(DatumGraph Graph, Func<Area, bool> Holds, Func<Area?, bool> IsAbroad)
{
    public Sources Sources { get; init; }

    /// <summary>Whether the most accurate chain is wanted, and not the plainest that is published.</summary>
    public bool IsBest { get; init; }

    /// <summary>Whether a file may move positions. Nearly every change of height needs one in any case.</summary>
    public bool AllowsFiles { get; init; }

    /// <summary>
    /// Whether another authority's model must not displace one of EPSG's, whose file a user may already have.
    /// </summary>
    public bool KeepsToEpsgFiles { get; init; }

    /// <summary>Whether a route may depend on time without asking the user for more.</summary>
    public bool HasEpoch { get; init; }

    /// <summary>
    /// Whether it may reach a frozen datum by the built-in model, which a written default never does.
    /// </summary>
    public bool AllowsFrozenLinks { get; init; } = true;

    /// <summary>Whether it may use sets that hold at one epoch. They correct no default unless an epoch is given.</summary>
    public bool AllowsTimeSpecificSets { get; init; } = true;

    /// <summary>Whether nothing covers the place, so that the set made for the widest area is wanted.</summary>
    public bool PrefersWidest { get; init; }

    /// <summary>
    /// Whether an end is geocentric, where a height that is left behind spoils all three coordinates.
    /// </summary>
    public bool NeedsHeights { get; init; }

    /// <summary>The ids of the datums at the two ends.</summary>
    public ValueList<string> EndDatums { get; init; }

    public RegisterFacts Facts => Graph.Facts;
}
