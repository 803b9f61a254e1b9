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
}
