using Datumsmith.Files.Converting;

namespace Datumsmith.Files.Formats.LandXml;

/// <summary>LandXML 1.0 to 1.2, and the national profiles that give it a namespace of their own.</summary>
internal static class LandXmlFormat
{
    public static readonly FileFormat Any = new(
        "LandXML",
        [".xml", ".landxml"],
        Traits.IsText | Traits.HasLabel | Traits.HasCompassAxes
    )
    {
        Rewrite = job => new LandXmlRewriter(job).Run(),
        Read = job => new LandXmlLayers(job).Read(),
    };
}
