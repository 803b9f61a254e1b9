using Datumsmith.Files.Converting;

namespace Datumsmith.Files.Formats.Las;

/// <summary>The ASPRS's point clouds, plain or compressed.</summary>
internal static class LasFormat
{
    public static readonly FileFormat Any = new("LAS", [".las", ".laz"], Traits.HasLabel)
    {
        Rewrite = job => new CloudRewriter(job, new(job)).Run(),
        Read = job => [CloudLayer.Read(job, new(job))],
        SideFiles = path => [IndexOf(path)],
    };

    /// <summary>LAStools keeps a spatial index beside a cloud.</summary>
    public static string IndexOf(string path) => Path.ChangeExtension(path, ".lax");
}
