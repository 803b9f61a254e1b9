using Datumsmith.Files.Converting;

namespace Datumsmith.Files.Formats.Kml;

/// <summary>KML, and KMZ, which is a zip with one in it.</summary>
internal static class KmlFormat
{
    public static readonly FileFormat Any = new(
        "KML",
        [".kml"],
        Traits.IsText | Traits.HoldsLayers | Traits.IsOnWgs84 | Traits.NeedsMetres
    )
    {
        Read = job => [KmlReader.ReadPlain(job)],
        Write = KmlWriter.Write,
    };

    public static readonly FileFormat Zipped = new("KMZ", [".kmz"], Traits.IsOnWgs84)
    {
        Read = job => [KmlReader.ReadZipped(job)],
    };
}
