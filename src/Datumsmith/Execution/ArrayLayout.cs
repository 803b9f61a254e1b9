namespace Datumsmith;

/// <summary>
/// How an array holds its points, one after another. X is the longitude or the easting, as in a GIS; Y is the latitude
/// or the northing; and Z is the height.
/// </summary>
public enum ArrayLayout
{
    /// <summary>Longitude and latitude, or easting and northing.</summary>
    XY,

    /// <summary>The same, and then the height; or geocentric X, Y and Z.</summary>
    XYZ,

    /// <summary>Latitude and longitude, or northing and easting.</summary>
    YX,

    /// <summary>The same, and then the height.</summary>
    YXZ,
}
