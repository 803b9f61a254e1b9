using Datumsmith.Files.Converting;
using Datumsmith.Files.Layers;
using Datumsmith.Files.Shapes;
using Datumsmith.Files.Storage;

namespace Datumsmith.Files.Formats.Shapefile;

/// <summary>
/// A shapefile, or an archive of them. When it is rewritten, the attributes and their code page are copied byte for
/// byte.
/// </summary>
internal sealed class ShapeFile : ICoordinateFile
{
    private readonly Job _job;
    private readonly Archive? _archive;
    private readonly List<ShapefileParts> _shapefiles;

    public ShapeFile(Job job)
    {
        _job = job;
        var path = job.Request.Input;
        if (job.InputFormat == FileFormats.Shapefile)
        {
            _shapefiles = job.PickLayers<ShapefileParts>([new(path, archive: null)], parts => parts.Layer);
            return;
        }

        _archive = new(job.OpenInput(seekable: true));

        // A Mac adds a hidden twin of each file.
        var found = _archive
            .Entries.Where(entry =>
                FileFormats.ExtensionOf(entry.Name) == ".shp" && !entry.Name.StartsWith("._", StringComparison.Ordinal)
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
        if (_archive is null && _job.OutputFormat == FileFormats.Shapefile)
        {
            OutputFile.CheckApart([ShapefileParts.Beside(_job.Request.Output, ".dbf")], _shapefiles[0].NameOf(".dbf"));
        }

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

    private Opened Open(ShapefileParts parts)
    {
        var reader = new ShpReader(parts);
        var attributes = parts.Open(".dbf");
        var header = attributes is null ? null : DbfHeader.Read(attributes, parts.NameOf(".dbf"));
        if (header?.Count is { } count && reader.Count is { } shapes && count != shapes)
        {
            _job.Note($"warning: {parts.Name} has {shapes} shapes, but attributes for {count}.");
        }

        var label = new SystemLabel(parts.ReadText(".prj"), parts.NameOf(".prj"));
        var source = new ShapeSource(
            parts.Name,
            label,
            () => reader.Batches().SelectMany(batch => batch).Select(feature => feature.Shape)
        )
        {
            MayHaveZ = reader.Type.HasZ,
            Attributes = header?.Names ?? [],
        };
        return new(reader, attributes, header, _job.Prepare(source));
    }

    private void Rewrite(ShapefileParts parts, ShapefileOutput output)
    {
        var (reader, attributes, _, converter) = Open(parts);
        var name = _archive is null
            ? FileFormats.StemOf(_job.Request.Output).Replace(".shp", "", StringComparison.OrdinalIgnoreCase) + ".shp"
            : parts.Name;
        output.WriteText(name, ".prj", new TargetLabel(converter, _job).OldestWkt());

        var writer = new ShpWriter(output, name, reader.Type);
        var shapes = new ShapeConverter(converter);
        foreach (var batch in reader.Batches())
        {
            shapes.Convert(batch, reader.Fraction);
            foreach (var feature in batch)
            {
                var content = reader.Bytes.Written[feature.Content];
                if (feature.Shape is { } shape)
                {
                    feature.Record.Patch(content, shape);
                }

                writer.Write(feature.Shape, content);
            }
        }

        writer.Finish();
        foreach (var extension in ShapefileOutput.Copied)
        {
            var source = extension == ".dbf" ? attributes : parts.Open(extension);
            source?.CopyTo(output.Create(name, extension), 1 << 18);
        }

        parts.Dispose();
    }

    private Layer ReadLayer(ShapefileParts parts)
    {
        var (reader, attributes, header, converter) = Open(parts);
        if (reader.Type.Plain == PlainType.MultiPatch)
        {
            throw new FileException($"{parts.Name} holds multipatches, which can be written only as a shapefile.");
        }

        using var table = attributes is null ? null : new DbfTable(attributes, header!, parts);
        var shapes = new ShapeConverter(converter);
        return new Layer(parts.Layer, converter).Filled(layer =>
        {
            layer.Fields.AddRange(table?.Fields ?? []);
            foreach (var batch in reader.Batches())
            {
                // Rings are grouped first, since a grid with a westward axis mirrors them.
                var live = batch
                    .Select(feature => (Feature: feature, Values: table is null ? [] : table.Read()))
                    .Where(each => each.Values is not null)
                    .ToList();
                live.ForEach(each => each.Feature.Shape = Regrouped(each.Feature));
                shapes.Convert(live.ConvertAll(each => each.Feature), reader.Fraction);
                live.ForEach(each => layer.Add(each.Feature.Shape, each.Values));
            }
        });
    }

    private sealed record Opened(ShpReader Reader, Stream? Attributes, DbfHeader? Header, Converter Converter);
}
