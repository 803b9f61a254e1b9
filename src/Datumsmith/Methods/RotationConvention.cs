namespace Datumsmith.Methods;

/// <summary>The sign of a Helmert transformation's rotations.</summary>
public enum RotationConvention
{
    /// <summary>The rotations turn the point (EPSG method 9606; also TOWGS84).</summary>
    PositionVector,

    /// <summary>The rotations turn the axes (EPSG method 9607).</summary>
    CoordinateFrame,
}
