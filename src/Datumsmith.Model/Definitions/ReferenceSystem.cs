namespace Datumsmith;

/// <summary>One end of a run-time route.</summary>
/// <param name="Horizontal">A datum or a grid.</param>
/// <param name="Vertical">The datum of its heights, or null if they are ellipsoidal.</param>
/// <param name="IsGeocentric">Whether a datum's coordinates are X, Y and Z.</param>
public sealed partial record ReferenceSystem(
    SystemDefinition Horizontal,
    VerticalDatumDefinition? Vertical = null,
    bool IsGeocentric = false
)
{
    /// <summary>Whether its coordinates are latitude and longitude.</summary>
    public bool IsGeographic => Horizontal is DatumDefinition && !IsGeocentric;

    /// <summary>The direct projection that it was named by, which its routes then use.</summary>
    internal TransformationDefinition? Via { get; init; }

    /// <summary>What is to be said of the code that it was named by.</summary>
    internal string? Note { get; init; }

    /// <summary>The vertical datum that transformations know: NAVD88 in metres, for NAVD88 in feet.</summary>
    internal string? Levels => Vertical?.Base ?? Vertical?.Id;

    internal IEnumerable<string> Notes => new[] { Note, Horizontal.Note, Vertical?.Note, DepthNote }.OfType<string>();

    private string? DepthNote =>
        Vertical is { IsDepth: true } ? $"{Vertical.Id} has depths in place of heights: they grow downwards." : null;

    /// <summary>A name that a catalog finds it by.</summary>
    public override string ToString() =>
        $"{Horizontal.Id}{(IsGeocentric ? "Geocentric" : "")}{(Vertical is null ? "" : "+" + Vertical.Id)}";
}
