using Datumsmith.Files.Converting;
using Datumsmith.Files.Notices;
using Datumsmith.Files.Values;
using ParquetSharp;

namespace Datumsmith.Files.Formats.Parquet;

/// <summary>
/// Writes another format's layer as GeoParquet. Points in several zones have no one system, and no geometry.
/// </summary>
internal static class ParquetWriter
{
    private const string Geometry = "geometry";
    private const int MostGroupRows = 1 << 16;
    private const long MostGroupBytes = 32 << 20;

    public static void Write(Job job, Layer layer)
    {
        var shapes = layer.Converter.To.Family is null ? new NewColumn(Geometry, FieldType.Blob) : null;
        var attributes = layer
            .FieldNames(job, [Geometry])
            .Zip(
                layer.Fields,
                (name, field) =>
                    new NewColumn(name, TypeOf(field)) { IsUtc = field.HasZonedTimes, Bits = BitsOf(field) }
            )
            .ToList();
        List<NewColumn> columns = shapes is null ? attributes : [.. attributes, shapes];

        NoteLosses(job, layer);

        IEnumerable<RowGroup?> Gather()
        {
            var count = 0;
            foreach (var row in layer.Rows(job))
            {
                shapes?.AddShape(row.Shape, withMeasures: false);
                for (var i = 0; i < row.Values.Length; i++)
                {
                    attributes[i]
                        .Add(
                            attributes[i].Type == FieldType.Text && row.Values[i] is { } value
                                ? LayerField.TextOf(value)
                                : layer.Typed(row, i)
                        );
                }

                if (++count == MostGroupRows || columns.Sum(column => column.PendingBytes) > MostGroupBytes)
                {
                    yield return null;
                    count = 0;
                }
            }

            if (count > 0)
            {
                yield return null;
            }
        }

        try
        {
            layer.RefuseCurves(job);
            ParquetOutput.Write(
                job,
                input: null,
                [.. columns],
                Gather(),
                () => shapes is null ? null : Describe(layer, job)
            );
        }
        catch (ParquetException error)
        {
            throw ParquetOutput.Explained(error, job);
        }
    }

    /// <summary>A column's times are all in UTC or all on a local clock.</summary>
    private static FieldType TypeOf(LayerField field) =>
        field is { Type: FieldType.DateTime, HasLocalTimes: true, HasZonedTimes: true } ? FieldType.Text : field.Type;

    /// <summary>
    /// A number is narrow only where its file says so. GDAL reads a time of day as one only in 32 bits.
    /// </summary>
    private static int BitsOf(LayerField field) =>
        field switch
        {
            { Type: FieldType.Time, HasFineTimes: false } => 32,
            { IsNarrow: true, DeclaredBits: > 0 } => field.DeclaredBits,
            _ => 64,
        };

    private static void NoteLosses(Job job, Layer layer)
    {
        layer.NoteTexts(job, field => TypeOf(field) == FieldType.Text);
        foreach (var field in layer.Fields.Where(field => field.HasOffsets && TypeOf(field) == FieldType.DateTime))
        {
            job.Note(FormatNotices.TimesInUtc(field.Name));
        }

        if (layer.HasM)
        {
            job.Note(FormatNotices.MeasuresLeftOut("GeoParquet 1.1"));
        }
    }

    private static string Describe(Layer layer, Job job)
    {
        var geo = new GeoMetadata(Geometry);
        geo.Add(Geometry);
        geo.Update(Geometry, layer.Converter, layer.Extent, job);
        return geo.ToString();
    }
}
