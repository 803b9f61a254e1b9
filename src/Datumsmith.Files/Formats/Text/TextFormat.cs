using Datumsmith.Files.Converting;

namespace Datumsmith.Files.Formats.Text;

/// <summary>Tables of text. They go by too many extensions to list, so any file of no other format is one.</summary>
internal static class TextFormat
{
    public static readonly FileFormat Any = new("text", [], Traits.IsText | Traits.HasColumns)
    {
        Rewrite = job => new TableFile(job).Rewrite(),
        Read = job => new TableFile(job).ReadLayers(),
        Write = (job, layers) => CsvWriter.Write(job, layers[0]),
    };
}
