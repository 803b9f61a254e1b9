namespace Datumsmith;

/// <summary>What a search of the register says of one entry.</summary>
/// <param name="Code">Such as EPSG:28992, which the catalog's other methods take.</param>
/// <param name="Id">The id of a datum, a grid or a vertical datum. The other kinds go by their codes.</param>
/// <param name="Kind">In words: datum, geocentric, grid, vertical datum, compound or transformation.</param>
/// <param name="Name">Its name.</param>
/// <param name="Area">Where it is meant to be used.</param>
public sealed record RegisterEntry(string Code, string? Id, string Kind, string Name, Area? Area)
{
    /// <summary>A transformation's accuracy in metres, or null if it is unknown.</summary>
    public double? Accuracy { get; init; }

    /// <summary>That it is deprecated, or why it cannot be used.</summary>
    public string? Note { get; init; }

    /// <summary>Whether its authority has withdrawn it. Only a search for its code finds it then.</summary>
    public bool IsDeprecated { get; init; }

    /// <summary>Whether it can be computed. If not, <see cref="Note"/> says why.</summary>
    public bool IsUsable { get; init; } = true;
}
