using Datumsmith.Files.Converting;

namespace Datumsmith.Files.Formats.Parquet;

/// <summary>Parquet, with or without geometries.</summary>
internal static class ParquetFormat
{
    public static readonly FileFormat Any = new(
        "Parquet",
        [".parquet", ".geoparquet", ".parq"],
        Traits.HasColumns | Traits.HasLabel | Traits.LabelsEpoch
    )
    {
        Rewrite = Rewrite,
        Read = Read,
        Write = (job, layers) => ParquetWriter.Write(job, layers[0]),
    };

    private static void Rewrite(Job job)
    {
        using var file = new ParquetFile(job);
        file.Rewrite();
    }

    private static IEnumerable<Layer> Read(Job job)
    {
        using var file = new ParquetFile(job);
        foreach (var layer in file.ReadLayers())
        {
            yield return layer;
        }
    }
}
