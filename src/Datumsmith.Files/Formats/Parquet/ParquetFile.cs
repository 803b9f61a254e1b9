using Datumsmith.Files.Converting;
using Datumsmith.Files.Storage;
using Datumsmith.Files.Values;
using ParquetSharp;

namespace Datumsmith.Files.Formats.Parquet;

/// <summary>A Parquet file: a layer of shapes if it has geometries, and otherwise a table.</summary>
internal sealed class ParquetFile(Job job) : IDisposable
{
    private static readonly string[] GeometryNames = ["geometry", "geom", "wkb", "wkb_geometry", "the_geom", "shape"];

    private ParquetInput? _input;

    private ParquetInput Input => _input ??= new(job.Request.Input);

    public void Rewrite()
    {
        try
        {
            if (Shapes() is { } shapes)
            {
                shapes.Rewrite();
            }
            else
            {
                new ParquetTable(job, Input).Rewrite();
            }
        }
        catch (ParquetException error)
        {
            throw ParquetOutput.Explained(error, job);
        }
    }

    public IEnumerable<Layer> ReadLayers()
    {
        try
        {
            Input.RefuseListsOfLists();
            return
            [
                Shapes()?.ReadLayer() ?? new ParquetTable(job, Input).ReadLayer(() => FileNames.StemOf(Input.Name)),
            ];
        }
        catch (ParquetException error)
        {
            throw ParquetOutput.Explained(error, job);
        }
    }

    public void Dispose() => _input?.Dispose();

    private ParquetShapes? Shapes() => (GeoMetadata.Of(Input) ?? Unlabelled()) is { } geo ? new(job, Input, geo) : null;

    /// <summary>Spark writes well-known binary with no metadata. Only its column's name shows what it is.</summary>
    private GeoMetadata? Unlabelled()
    {
        var picked = job.Request.Table.Picks.Values;
        var binary = Input.Leaves.FindAll(leaf => leaf is { IsPlain: true, Type.FieldType: FieldType.Blob });
        var asksForTable = picked.Any() || job.Request.Table.Columns is not null;
        var names = asksForTable ? picked : GeometryNames;
        if (binary.Find(leaf => names.Contains(leaf.Name, StringComparer.OrdinalIgnoreCase)) is not { } found)
        {
            return null;
        }

        var geo = new GeoMetadata(found.Name);
        geo.Add(found.Name);
        return geo;
    }
}
