namespace Datumsmith.Files.Coordinates;

internal enum HeightKind
{
    /// <summary>A bare z, h or height.</summary>
    Unlabelled,
    Ellipsoidal,

    /// <summary>Gravity-related: an elevation, a reduced level or a depth.</summary>
    Levelled,
}

/// <summary>What a file says of some heights.</summary>
/// <param name="Name">What messages call them.</param>
/// <param name="Kind">Their kind.</param>
internal sealed record FileHeights(string Name, HeightKind Kind)
{
    /// <summary>The third ordinate of a geometry.</summary>
    public static readonly FileHeights Z = new("Z", HeightKind.Unlabelled);

    /// <summary>The header of their column, if they have one.</summary>
    public string? Heading { get; init; }

    /// <summary>The vertical datum that it names.</summary>
    public VerticalDatumDefinition? Datum { get; init; }

    /// <summary>The size in metres of the unit that it names, or null.</summary>
    public double? Unit { get; init; }

    /// <summary>Whether that unit is a foot, and it does not say which.</summary>
    public bool IsAnyFoot { get; init; }

    public bool IsDepth { get; init; }

    /// <summary>Whether --heights may overrule their kind, as it does for a column that the user chose.</summary>
    public bool IsPicked { get; init; }
}
