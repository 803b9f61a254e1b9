namespace Datumsmith;

/// <summary>What a system's coordinates are.</summary>
public enum SystemKind
{
    /// <summary>Latitude and longitude. A route takes a third value as an ellipsoidal height.</summary>
    Geographic2D,

    /// <summary>Latitude, longitude and ellipsoidal height.</summary>
    Geographic3D,

    /// <summary>X, Y and Z from the Earth's centre.</summary>
    Geocentric,

    /// <summary>A map grid. A route takes a third value as an ellipsoidal height.</summary>
    Projected,

    /// <summary>A map grid with ellipsoidal heights.</summary>
    Projected3D,

    /// <summary>A datum or a grid, with heights on a vertical datum.</summary>
    Compound,

    /// <summary>A site's own grid, which only transformations tie to the Earth.</summary>
    Local,
}
