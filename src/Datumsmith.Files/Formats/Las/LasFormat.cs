using Datumsmith.Files.Converting;

namespace Datumsmith.Files.Formats.Las;

/// <summary>The ASPRS's point clouds, plain or compressed.</summary>
internal static class LasFormat
{
    public static readonly FileFormat Any = new("LAS", [".las", ".laz"], Traits.HasLabel)
    {
        Rewrite = job => new CloudRewriter(job, new(job)).Run(),
        Read = job => [CloudLayer.Read(job, new(job))],
    };
}
