using Datumsmith.Files.Converting;

namespace Datumsmith.Files.Formats.Dxf;

/// <summary>Autodesk's drawing exchange format, as text or binary.</summary>
internal static class DxfFormat
{
    public static readonly FileFormat Any = new("DXF", [".dxf"], Traits.None)
    {
        Rewrite = job => new DxfRewriter(job).Run(),
    };
}
