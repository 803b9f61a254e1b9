using Datumsmith.Files.Converting;

namespace Datumsmith.Files.Formats.GeoJson;

/// <summary>GeoJSON, as one collection or with a feature on each line.</summary>
internal static class GeoJsonFormat
{
    public static readonly FileFormat Collection = new(
        "GeoJSON",
        [".geojson", ".json"],
        Traits.IsText | Traits.HasLabel
    )
    {
        Rewrite = job => new GeoJsonFile(job).Rewrite(),
        Read = job => new GeoJsonFile(job).ReadLayers(),
        Write = (job, layers) => GeoJsonWriter.Write(job, layers[0]),
    };

    public static readonly FileFormat Lines = Collection with
    {
        Extensions = [".geojsonl", ".geojsons", ".geojsonseq", ".jsonl", ".ndjson"],
    };
}
