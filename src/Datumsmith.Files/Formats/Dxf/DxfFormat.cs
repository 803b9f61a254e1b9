using Datumsmith.Files.Converting;

namespace Datumsmith.Files.Formats.Dxf;

/// <summary>Autodesk's drawing exchange format, as text or binary.</summary>
internal static class DxfFormat
{
    public static readonly FileFormat Any = new("DXF", [".dxf"], Traits.HoldsLayers | Traits.NeedsMetres)
    {
        Rewrite = job => new DxfRewriter(job).Run(),
        Read = job => new DrawingLayers(job).Read(),
        Write = DxfWriter.Write,
    };
}
