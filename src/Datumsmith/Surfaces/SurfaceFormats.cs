namespace Datumsmith.Surfaces;

/// <summary>Picks the reader for a gridded file by its first bytes.</summary>
internal static class SurfaceFormats
{
    /// <summary>Set by the Datumsmith.GeoTiff package, which the runtime does not depend on.</summary>
    public static Func<SurfaceSource, SurfaceKind, Surface>? TiffReader { get; set; }

    public static bool CanRead(string name) =>
        TiffReader is not null || !Path.GetExtension(name).StartsWith(".tif", StringComparison.OrdinalIgnoreCase);

    public static Surface Read(SurfaceSource source, SurfaceKind kind)
    {
        var file = new BinaryFile(source);
        try
        {
            ReadOnlySpan<byte> start = file.Read(0, 8, "the header");
            if (start.StartsWith("II"u8) || start.StartsWith("MM"u8))
            {
                file.Dispose();
                return TiffReader?.Invoke(source, kind)
                    ?? throw file.Damaged(
                        "it is a Geodetic TIFF. Add the Datumsmith.GeoTiff package and call GeoTiffSurfaces.Register()."
                    );
            }

            if (start.SequenceEqual("NUM_OREC"u8))
            {
                return Ntv2Reader.Read(file, kind);
            }

            if (!source.Name.EndsWith(".gtx", StringComparison.OrdinalIgnoreCase))
            {
                throw file.Damaged("it is not an NTv2, GTX or Geodetic TIFF file.");
            }

            return GtxReader.Read(file, kind);
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }
}
