namespace Datumsmith;

/// <summary>The way in which an axis's values grow.</summary>
public enum AxisDirection
{
    /// <summary>North, or on a polar grid the direction of its northing.</summary>
    North,

    /// <summary>South.</summary>
    South,

    /// <summary>East, or on a polar grid the direction of its easting.</summary>
    East,

    /// <summary>West.</summary>
    West,

    /// <summary>Up.</summary>
    Up,

    /// <summary>Down, for a depth.</summary>
    Down,

    /// <summary>From the Earth's centre to the equator at the prime meridian.</summary>
    GeocentricX,

    /// <summary>From the Earth's centre to the equator at 90° east.</summary>
    GeocentricY,

    /// <summary>From the Earth's centre to the north pole.</summary>
    GeocentricZ,
}

/// <summary>One of a system's coordinates.</summary>
/// <param name="Name">Such as Latitude, Easting or Gravity-related height.</param>
/// <param name="Direction">The way in which it grows.</param>
/// <param name="Unit">Its unit.</param>
public sealed record CoordinateAxis(string Name, AxisDirection Direction, UnitOfMeasure Unit);
