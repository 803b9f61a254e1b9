namespace Datumsmith.Files.Coordinates;

/// <summary>What headers and messages call a system's three coordinates.</summary>
internal static class CoordinateNames
{
    private static readonly string[] Geocentric = ["x", "y", "z"];
    private static readonly string[] Geographic = ["latitude", "longitude", "height"];
    private static readonly string[] Projected = ["easting", "northing", "height"];

    public static IReadOnlyList<string> Of(ReferenceSystem system) =>
        system switch
        {
            { IsGeocentric: true } => Geocentric,
            { IsGeographic: true } => Geographic,
            _ => Projected,
        };
}
