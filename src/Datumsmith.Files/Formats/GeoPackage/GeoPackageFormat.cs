using Datumsmith.Files.Converting;

namespace Datumsmith.Files.Formats.GeoPackage;

/// <summary>The OGC's GeoPackage.</summary>
internal static class GeoPackageFormat
{
    public static readonly FileFormat Any = new(
        "GeoPackage",
        [".gpkg"],
        Traits.HasLabel | Traits.LabelsEpoch | Traits.HoldsLayers
    )
    {
        Rewrite = Rewrite,
        Read = Read,
        Write = GeoPackageWriter.Write,
        SideFiles = SideFilesOf,
    };

    /// <summary>What SQLite keeps beside a file that is being changed.</summary>
    public static string[] SideFilesOf(string path) => [path + "-wal", path + "-shm", path + "-journal"];

    private static void Rewrite(Job job)
    {
        using var file = new GeoPackageFile(job);
        file.Rewrite();
    }

    private static IEnumerable<Layer> Read(Job job)
    {
        using var file = new GeoPackageFile(job);
        foreach (var layer in file.ReadLayers())
        {
            yield return layer;
        }
    }
}
