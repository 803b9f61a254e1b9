using Datumsmith.Files.Converting;
using ParquetSharp;
using ParquetSharp.Schema;

namespace Datumsmith.Files.Formats.Parquet;

/// <summary>The job's output as Parquet, written one row group at a time.</summary>
internal static class ParquetOutput
{
    /// <param name="job">The conversion.</param>
    /// <param name="input">The file that is being rewritten, if there is one.</param>
    /// <param name="fields">The output's fields.</param>
    /// <param name="groups">
    /// Gathers the values of a row group in the fields, and then yields its source, if any.
    /// </param>
    /// <param name="geo">Gives GeoParquet's metadata at the end, or null.</param>
    public static void Write(
        Job job,
        ParquetInput? input,
        List<IOutputField> fields,
        IEnumerable<RowGroup?> groups,
        Func<string?> geo
    )
    {
        using var builder = new WriterPropertiesBuilder();

        // An index of pages needs each batch to end with a row, and a copied list may end anywhere.
        builder.Compression(input?.Compression ?? Compression.Snappy).DisableWritePageIndex().EnablePageChecksum();
        using var properties = builder.Build();
        using var schema = new GroupNode(
            input?.SchemaName ?? "schema",
            Repetition.Required,
            fields.ConvertAll(field => field.CreateNode())
        );

        // The library reads this when the file is closed.
        Dictionary<string, string> metadata = [];
        using var writer = new ParquetFileWriter(
            job.Outputs.CreatePath(job.Request.Output),
            schema,
            properties,
            metadata
        );
        foreach (var source in groups)
        {
            using var target = writer.AppendRowGroup();
            fields.ForEach(field => field.WriteTo(target, source));
            target.Close();
        }

        if (geo() is { } text)
        {
            metadata[GeoMetadata.Key] = text;
        }

        if (input is not null)
        {
            OtherMetadata.CarryOver(input.Metadata, metadata, fields);
        }

        writer.Close();
    }

    /// <summary>The library has one exception for a damaged input and a full disk.</summary>
    public static Exception Explained(ParquetException error, Job job)
    {
        return error.Message.Contains("Error writing", StringComparison.Ordinal) || job.InputFormat != ParquetFormat.Any
            ? new IOException($"{job.Request.Output} cannot be written. The disk may be full.", error)
            : new FileException($"{job.Request.Input} is damaged or cut short, or is not Parquet.");
    }
}
