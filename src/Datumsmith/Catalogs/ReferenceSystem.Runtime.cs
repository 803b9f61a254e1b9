namespace Datumsmith;

// What only the runtime knows of a system. The rest is in the model, which the generator compiles too.
public sealed partial record ReferenceSystem
{
    internal CoordinateAxes Axes =>
        this switch
        {
            { IsGeocentric: true } => CoordinateAxes.Geocentric,
            { IsGeographic: true } => CoordinateAxes.Geographic,
            _ => CoordinateAxes.Projected,
        };

    /// <summary>Whether its code or its definition has an axis of ellipsoidal height. No route depends on that.</summary>
    internal bool HasHeightAxis { get; init; }

    internal SystemKind Kind =>
        this switch
        {
            { IsGeocentric: true } => SystemKind.Geocentric,
            { Vertical: not null } => SystemKind.Compound,
            { IsGeographic: true } => HasHeightAxis ? SystemKind.Geographic3D : SystemKind.Geographic2D,
            { Horizontal: GridDefinition { Steps.Count: 0 } } => SystemKind.Local,
            _ => HasHeightAxis ? SystemKind.Projected3D : SystemKind.Projected,
        };

    /// <summary>The register's key that it was found by. A copy with other parts has none.</summary>
    internal string? Key => Naming is { } naming && naming.Parts == ToString() ? naming.Key : null;

    private (string Key, string Parts)? Naming { get; init; }

    /// <summary>Its name, code, kind, datum, axes, units, area, epoch and standing.</summary>
    public SystemDescription Describe()
    {
        var adoption = new SystemAdoption(SystemOrigins.HomeOf(Horizontal) ?? Catalog.BuiltIn);
        return SystemDescriber.Describe(adoption.Resolve(this), adoption.Catalog);
    }

    /// <summary>Two imports can have the same ids. They are equal only if all that they stand on is too.</summary>
    public bool Equals(ReferenceSystem? other) =>
        other is not null
        && IsGeocentric == other.IsGeocentric
        && Via == other.Via
        && Note == other.Note
        && SystemOrigins.AreSame(Horizontal, other.Horizontal)
        && SystemOrigins.AreSame(Vertical, other.Vertical);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Horizontal.Id, Vertical?.Id, IsGeocentric);

    /// <summary>Whether it is the same objects under the same code, which takes no search to tell.</summary>
    internal bool IsNamedLike(ReferenceSystem other) =>
        ReferenceEquals(Horizontal, other.Horizontal)
        && ReferenceEquals(Vertical, other.Vertical)
        && ReferenceEquals(Via, other.Via)
        && IsGeocentric == other.IsGeocentric
        && HasHeightAxis == other.HasHeightAxis
        && Naming == other.Naming
        && Note == other.Note;

    internal ReferenceSystem NamedBy(string key) => this with { Naming = (key, ToString()) };

    /// <summary>The same under the usual code of its parts, and not a deprecated one or one with other axes.</summary>
    internal ReferenceSystem WithoutName() => this with { Naming = null };
}
