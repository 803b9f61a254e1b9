using Datumsmith.Files.Converting;
using Datumsmith.Files.Notices;
using Datumsmith.Files.Shapes;
using Datumsmith.Files.Storage;

namespace Datumsmith.Files.Formats.Shapefile;

/// <summary>
/// A shapefile, or an archive of them. When it is rewritten, the attributes and their code page are copied byte for
/// byte.
/// </summary>
internal sealed class ShapeFile : IDisposable
{
    private readonly Job _job;
    private readonly Archive? _archive;
    private readonly List<ShapefileParts> _shapefiles;

    public ShapeFile(Job job)
    {
        _job = job;
        var path = job.Request.Input;
        if (job.InputFormat == ShapefileFormat.InFolder)
        {
            _shapefiles = job.PickLayers<ShapefileParts>([new(path, archive: null)], parts => parts.Layer);
            return;
        }

        _archive = new(job.OpenInput(seekable: true));

        // A Mac adds a hidden twin of each file.
        var found = _archive
            .Entries.Where(entry =>
                FileNames.ExtensionOf(entry.Name) == ".shp" && !entry.Name.StartsWith("._", StringComparison.Ordinal)
            )
            .Select(entry => new ShapefileParts(entry.FullName, _archive))
            .ToList();
        _shapefiles =
            found.Count > 0
                ? job.PickLayers(found, parts => parts.Layer)
                : throw new FileException($"{path} holds no shapefile. Unpack anything else first.");
    }

    public void Rewrite()
    {
        using var output = new ShapefileOutput(_job);
        _shapefiles.ForEach(parts => Rewrite(parts, output));

        string[] replaced = [".shp", ".shx", ".prj", .. ShapefileOutput.Copied, .. ShapefileOutput.Outdated];
        var done = _shapefiles
            .SelectMany(parts => replaced.Select(parts.NameOf))
            .ToHashSet(StringComparer.OrdinalIgnoreCase);
        output.Finish(zip =>
            _archive
                ?.Entries.FindAll(entry => !done.Contains(entry.FullName))
                .ForEach(entry => _archive.CopyTo(zip, entry))
        );
    }

    public IEnumerable<Layer> ReadLayers() => _shapefiles.Select(ReadLayer);

    public void Dispose()
    {
        _shapefiles.ForEach(parts => parts.Dispose());
        _archive?.Dispose();
    }

    /// <summary>Other formats have polygons, and single lines.</summary>
    private static Shape? Regrouped(ShpFeature feature) =>
        (feature.Record.Type.Plain, feature.Shape) switch
        {
            (PlainType.Polygon, { } rings) => Rings.Grouped(rings.Parts),
            (PlainType.PolyLine, { Parts: [var only] }) => only,
            _ => feature.Shape,
        };

    private static object?[] ValuesOf(Feature feature, DbfRecords? attributes, Layer layer)
    {
        var values = new object?[layer.Fields.Count];
        for (var i = 0; i < values.Length && attributes![feature] is [_, ..] record; i++)
        {
            values[i] = attributes.Values.Read(record, i, out var doubt);
            if (doubt is not null)
            {
                layer.Converter.Report.EnterValue(feature.Number, layer.Fields[i].Name, doubt);
            }
        }

        return values;
    }

    private static void ReadExtras(List<ShpFeature> features, DbfRecords? attributes, Converter converter)
    {
        foreach (var feature in converter.Extras.Count > 0 ? features.Where(each => !attributes![each].IsEmpty) : [])
        {
            feature.Extras =
            [
                .. converter.Extras.Select(extra => attributes!.Values.Read(attributes[feature], extra.Index, out _)),
            ];
        }
    }

    private Opened Open(ShapefileParts parts)
    {
        var reader = new ShpReader(parts);
        var attributes = parts.Open(".dbf") is { } table ? new DbfRecords(table, parts) : null;
        if (attributes?.Header.Count is { } count && reader.Count is { } shapes && count != shapes)
        {
            _job.Note(FormatNotices.CountsDiffer(parts.Name, shapes, count));
        }

        var source = new ShapeSource(
            parts.Name,
            PrjLabel.Read(parts),
            () => reader.Batches().SelectMany(batch => batch).Select(feature => feature.Shape)
        )
        {
            MayHaveZ = reader.Type.HasZ,
            Attributes = attributes?.Values.Names ?? [],
        };
        return new(reader, attributes, _job.Prepare(source));
    }

    private void Rewrite(ShapefileParts parts, ShapefileOutput output)
    {
        var (reader, attributes, converter) = Open(parts);
        var name = _archive is null
            ? FileNames.StemOf(_job.Request.Output).Replace(".shp", "", StringComparison.OrdinalIgnoreCase) + ".shp"
            : parts.Name;
        PrjLabel.Write(output, name, new(converter, _job), reader.Type.HasZ);

        var writer = new ShpWriter(output, name, reader.Type);
        var header = attributes?.HeaderFor(converter);
        var table = header is null ? null : output.Create(name, ".dbf");
        table?.Write(header!.Bytes);

        var rings = new MirroredRings(new(converter), reader.Type);
        void Write(ShpWorker worker)
        {
            converter.Report.Enter(worker.Counts, fraction: reader.Fraction);
            writer.Write(worker.Batch, worker.Extent);
        }

        var batches = new OrderedWork<ShpWorker>(() => new(converter, rings), worker => worker.Work(), Write);
        reader.Rewind();
        do
        {
            var worker = batches.Next();
            var features = worker.Batch.Features;
            reader.Take(worker.Batch);
            attributes?.Read(features);
            ReadExtras(features, attributes, converter);

            // Converted attributes are copied from this batch's results, so it must be done by then.
            if (reader.HasMore && rings.IsSettled && converter.Extras.Count == 0 && !worker.Batch.IsLarge)
            {
                batches.Start(worker, inBackground: true);
            }
            else
            {
                batches.DoAlone(worker);
            }

            attributes?.CopyTo(table!, features, header!, converter);
        } while (reader.HasMore);

        batches.FinishAll();
        writer.Finish();
        attributes?.CopyRestTo(table!, header!);
        foreach (var extension in ShapefileOutput.Copied.Where(extension => extension != ".dbf"))
        {
            parts.Open(extension)?.CopyTo(output.Create(name, extension));
        }

        parts.Dispose();
    }

    private Layer ReadLayer(ShapefileParts parts)
    {
        var (reader, attributes, converter) = Open(parts);
        if (reader.Type.Plain == PlainType.MultiPatch)
        {
            throw new FileException($"{parts.Name} holds multipatches, which can be written only as a shapefile.");
        }

        if (attributes?.Values.Text.UnknownName is { } page)
        {
            throw new FileException($"{parts.NameOf(".cpg")} names the encoding '{page}', which is not known.");
        }

        var shapes = new ShapeConverter(converter);
        return new Layer(parts.Layer, converter).Filled(layer =>
        {
            layer.Fields.AddRange(attributes?.Values.Fields ?? []);
            foreach (var batch in reader.Batches())
            {
                attributes?.Read(batch);
                var live = batch.FindAll(feature => attributes?.IsDeleted(feature) != true);

                // Rings are grouped first, since the target may mirror them.
                live.ForEach(feature => feature.Shape = Regrouped(feature));
                layer.Add(live, feature => ValuesOf(feature, attributes, layer), shapes, reader.Fraction);
            }

            if (attributes?.Values.HasGuessedCodePage == true)
            {
                _job.Note(FormatNotices.CodePageAssumed(parts.NameOf(".dbf"), parts.NameOf(".cpg")));
            }
        });
    }

    private sealed record Opened(ShpReader Reader, DbfRecords? Attributes, Converter Converter);
}
