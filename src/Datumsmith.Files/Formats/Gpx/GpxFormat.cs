using Datumsmith.Files.Converting;

namespace Datumsmith.Files.Formats.Gpx;

/// <summary>The GPS Exchange Format, which is only read.</summary>
internal static class GpxFormat
{
    public static readonly FileFormat Any = new("GPX", [".gpx"], Traits.IsText | Traits.IsOnWgs84)
    {
        Read = job => new GpxReader(job).ReadLayers(),
    };
}
