using Datumsmith.Files.Converting;

namespace Datumsmith.Files.Formats.Kml;

/// <summary>KML, which is only written.</summary>
internal static class KmlFormat
{
    public static readonly FileFormat Any = new(
        "KML",
        [".kml"],
        Traits.IsText | Traits.HoldsLayers | Traits.IsOnWgs84 | Traits.NeedsMetres
    )
    {
        Write = KmlWriter.Write,
    };
}
