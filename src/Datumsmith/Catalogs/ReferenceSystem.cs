namespace Datumsmith;

/// <summary>One end of a run-time route.</summary>
/// <param name="Horizontal">A datum or a grid.</param>
/// <param name="Vertical">The datum of its heights, or null if they are ellipsoidal.</param>
/// <param name="IsGeocentric">Whether a datum's coordinates are X, Y and Z.</param>
public sealed record ReferenceSystem(
    SystemDefinition Horizontal,
    VerticalDatumDefinition? Vertical = null,
    bool IsGeocentric = false
)
{
    /// <summary>Whether its coordinates are latitude and longitude.</summary>
    public bool IsGeographic => Horizontal is DatumDefinition && !IsGeocentric;

    internal CoordinateAxes Axes =>
        this switch
        {
            { IsGeocentric: true } => CoordinateAxes.Geocentric,
            { IsGeographic: true } => CoordinateAxes.Geographic,
            _ => CoordinateAxes.Projected,
        };

    /// <summary>The direct projection that it was named by, which its routes then use.</summary>
    internal TransformationDefinition? Via { get; init; }

    /// <summary>What is to be said of the code that it was named by.</summary>
    internal string? Note { get; init; }

    internal IEnumerable<string> Notes => new[] { Note, Horizontal.Note, Vertical?.Note, DepthNote }.OfType<string>();

    private string? DepthNote =>
        Vertical is { IsDepth: true } ? $"{Vertical.Id} has depths in place of heights: they grow downwards." : null;

    /// <summary>A name that <see cref="Catalog.FindSystem"/> reads.</summary>
    public override string ToString() =>
        $"{Horizontal.Id}{(IsGeocentric ? "Geocentric" : "")}{(Vertical is null ? "" : "+" + Vertical.Id)}";
}
