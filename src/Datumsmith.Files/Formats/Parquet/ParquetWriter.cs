using Datumsmith.Files.Layers;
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
            .Zip(layer.Fields, (name, field) => new NewColumn(name, field.Type) { IsUtc = field.HasOnlyUtc })
            .ToList();
        List<NewColumn> columns = shapes is null ? attributes : [.. attributes, shapes];

        IEnumerable<RowGroup?> Gather()
        {
            var count = 0;
            foreach (var (shape, values) in layer.Rows(job))
            {
                shapes?.AddShape(shape);
                for (var i = 0; i < values.Length; i++)
                {
                    attributes[i].Add(layer.Fields[i].Widened(values[i]));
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

    private static string Describe(Layer layer, Job job)
    {
        var geo = new GeoMetadata(Geometry);
        geo.Add(Geometry);
        geo.Update(Geometry, layer.Converter, layer.Extent, job);
        return geo.ToString();
    }
}
