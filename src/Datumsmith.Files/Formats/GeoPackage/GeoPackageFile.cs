using Datumsmith.Files.Converting;
using Datumsmith.Files.Notices;
using Datumsmith.Files.Shapes;
using static Datumsmith.Files.Formats.GeoPackage.Database;

namespace Datumsmith.Files.Formats.GeoPackage;

/// <summary>
/// A GeoPackage. It is rewritten by copying all of it, and then replacing the geometries in the copy.
/// </summary>
internal sealed class GeoPackageFile(Job job) : IDisposable
{
    private readonly string _name = job.Request.Input;
    private readonly Database _input = OpenInput(job.Request.Input);

    public void Rewrite()
    {
        var picked = PickLayers();
        var tables = picked.FindAll(table => !table.IsView);
        if (tables.Count == 0)
        {
            throw new FileException(
                $"{picked[0].Name} in {_name} is a view, and has no geometries of its own. Convert its table."
            );
        }

        var converters = tables.ConvertAll(Prepare);
        using var output = CreateOutput(job, _input);
        foreach (var (table, converter) in tables.Zip(converters))
        {
            Rewrite(table, converter, output);
        }

        FeatureTable.AllOf(output).FindAll(table => table.IsView).ForEach(view => Relabel(view, output));
        output.Commit();
        NoteTables(
            "data_type NOT IN ('features', 'attributes', 'aspatial')",
            names => FormatNotices.Stay("rasters", names)
        );
    }

    public IEnumerable<Layer> ReadLayers()
    {
        var picked = PickLayers();
        NoteTables("data_type <> 'features'", FormatNotices.TablesLeftOut);
        return picked.Select(ReadLayer);
    }

    public void Dispose() => _input.Dispose();

    private List<FeatureTable> PickLayers()
    {
        var all = FeatureTable.AllOf(_input);
        return all.Count > 0
            ? job.PickLayers(all, table => table.Name)
            : throw new FileException($"{_name} has no layer of features, or is no GeoPackage.");
    }

    private void NoteTables(string condition, Func<List<string>, Notice> fate)
    {
        var names = _input
            .Query($"SELECT table_name FROM gpkg_contents WHERE {condition}")
            .ConvertAll(row => $"{row[0]}");
        if (names.Count > 0)
        {
            job.Note(fate(names));
        }
    }

    private Converter Prepare(FeatureTable table)
    {
        var name = $"{table.Name} in {_name}";
        var label = new SystemTable(_input).Read(table.System, $"label on {name}", job.Request.Catalog) with
        {
            Heights = LayerMetadata.ReadHeights(_input, table.Name),
        };
        return job.Prepare(
            new ShapeSource(name, label, table.Shapes) { Attributes = table.Fields().Select(field => field.Name) }
        );
    }

    private void Rewrite(FeatureTable table, Converter converter, Database output)
    {
        var system = new SystemTable(output).Enter(new(converter, job));
        var store = new ShapeStore(output, table.Name, table.Geometry, system);
        var forFailures = table.NeedsGeometry ? new Shape(table.Kind ?? ShapeKind.GeometryCollection) : null;
        var extras = converter.Extras;
        foreach (var extra in extras)
        {
            table.AllowFractions(extra.Name, output);
        }

        var others = string.Concat(extras.Select((extra, i) => $", {Quote(extra.Name)} = ?{3 + i}"));
        using var update = output.Prepare(
            $"UPDATE {Quote(table.Name)} SET {Quote(table.Geometry)} = ?2{others} WHERE {table.Key} = ?1"
        );
        static List<StoredFeature> WithExtras(List<StoredFeature> batch)
        {
            batch.ForEach(feature => feature.Extras = feature.Values);
            return batch;
        }

        void Write(StoredFeature feature)
        {
            for (var i = 0; i < extras.Count; i++)
            {
                update.BindValue(2 + i, feature.Extras[i]);
            }

            store.Put(update, feature.Number, feature.Shape ?? forFailures);
        }

        var batches = table.Batches([.. extras.Select(extra => extra.Index)]).Select(WithExtras);
        ShapeBatches.Convert<StoredFeature>(converter, batches, fraction: () => null, Write);
        store.Finish();
        LayerMetadata.WriteHeights(output, table.Name, store.HasZ ? new TargetLabel(converter, job).Heights : null);
    }

    /// <summary>A view shows the geometries of a table, so they have moved if that table's have.</summary>
    private void Relabel(FeatureTable view, Database output)
    {
        try
        {
            var systems = view.SystemsOfShapes();
            if (systems.Count > 1)
            {
                job.Note(SystemNotices.ViewMixed(view.Name));
            }
            else if (systems.Count == 1 && systems.Single() != view.System)
            {
                var extent = new Extent();
                foreach (var shape in view.Shapes())
                {
                    extent.Add(shape);
                }

                CoreTables.Describe(output, view.Name, systems.Single(), extent);
            }
        }
        catch (FileException)
        {
            job.Note(SystemNotices.ViewUnread(view.Name));
        }
    }

    private Layer ReadLayer(FeatureTable table)
    {
        var converter = Prepare(table);
        var shapes = new ShapeConverter(converter);
        return new Layer(table.Name, converter).Filled(layer =>
        {
            layer.Fields.AddRange(table.Fields());
            foreach (var batch in table.Batches([.. Enumerable.Range(0, layer.Fields.Count)]))
            {
                layer.Add(batch, feature => feature.Values, shapes, fraction: null);
            }
        });
    }
}
