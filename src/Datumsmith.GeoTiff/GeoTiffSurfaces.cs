using Datumsmith.Surfaces;

namespace Datumsmith.GeoTiff;

/// <summary>Adds Geodetic TIFF, the format of PROJ's files, to those that surfaces are read from.</summary>
public static class GeoTiffSurfaces
{
    /// <summary>Call once, before the first transform that needs a .tif file.</summary>
    public static void Register() => SurfaceFormats.TiffReader = (source, kind) => GeoTiffReader.Read(source, kind);
}
