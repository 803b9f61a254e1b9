using Datumsmith.Files.Converting;
using Datumsmith.Files.Coordinates;
using Datumsmith.Files.Notices;

namespace Datumsmith.Files.Formats.Dxf;

/// <summary>Reads a drawing's simple entities as a layer for each kind of shape, for another format.</summary>
internal sealed class DrawingLayers(Job job)
{
    private readonly DrawingSource _source = new(job);

    public IEnumerable<Layer> Read()
    {
        if (_source.IsLocal)
        {
            throw new FileException(
                $"{_source.Input.Name} has coordinates of its own, which its GEODATA ties to the grid. "
                    + "Only a DXF can keep that tie."
            );
        }

        // With no system to test it by, $INSUNITS is as likely to be a template's, and the numbers are shown as they
        // stand.
        var metres = job.Request.ShowsRawNumbers
            ? 1
            : InsertionUnits.Settle(_source.Survey, _source.Converter, job).Before;
        var shapes = new EntityShapes(metres / LengthUnits.OfPositions(_source.Converter.From.Zones[0]), metres);
        Dictionary<(string? Layer, string Type), int> counts = [];
        foreach (var kind in Entities().Select(entity => (EntityShapes.LayerOf(entity), entity.Type)))
        {
            counts[kind] = counts.GetValueOrDefault(kind) + 1;
        }

        var present = counts
            .Select(each => each.Key.Layer)
            .OfType<string>()
            .Distinct()
            .DefaultIfEmpty("points")
            .ToList();
        foreach (var name in job.PickLayers(present, name => name))
        {
            yield return TaggedFeature.LayerOf(
                job,
                name,
                _source.Label,
                () =>
                    Entities().Where(each => EntityShapes.LayerOf(each) == name).Select(each => FeatureOf(each, shapes))
            );
        }

        var leftOut = counts
            .Where(each => each.Key.Layer is null || each.Key.Type == "INSERT")
            .Select(each => $"{each.Value} {each.Key.Type}{(each.Key.Layer is null ? "" : " but for its point")}")
            .ToList();
        if (leftOut.Count > 0)
        {
            job.Note(FormatNotices.PartsLeftOut(_source.Input.Name, leftOut, areData: true));
        }

        if (shapes.HasChords)
        {
            job.Note(DrawingNotices.ArcsAsChords());
        }
    }

    private IEnumerable<DxfRecord> Entities()
    {
        var reader = new DxfReader(_source.Input);
        return reader.Records().Where(reader.IsInModel);
    }

    private TaggedFeature FeatureOf(DxfRecord entity, EntityShapes shapes)
    {
        var feature = new TaggedFeature { Number = entity.Place, Shape = shapes.Of(entity) };
        void Tag(string name, string text) => feature.Tag(name, DxfText.Decode(text, _source.Survey.CodePage));

        // A long paragraph has its start in pieces before its end.
        var start =
            entity.Type == "MTEXT"
                ? string.Concat(entity.Tags.Where(tag => tag.Code == 3).Select(tag => tag.Text))
                : "";
        Tag("text", start + entity.Text(1));
        Tag("block", entity.Type == "INSERT" ? entity.Text(2) : "");
        Tag("layer", entity.Text(8));
        Tag("entity", entity.Type);
        Tag("handle", entity.Text(5));
        return feature;
    }
}
