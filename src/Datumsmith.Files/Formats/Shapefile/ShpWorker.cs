using Datumsmith.Files.Converting;
using Datumsmith.Files.Shapes;

namespace Datumsmith.Files.Formats.Shapefile;

/// <summary>Converts one batch of records at a time, where they lie. Each thread has its own.</summary>
internal sealed class ShpWorker(Converter converter, MirroredRings rings)
{
    private readonly ShapeConverter _shapes = new(converter);

    public ShpBatch Batch { get; } = new();

    public PointCounts Counts { get; private set; } = new();

    /// <summary>The box around the batch's results.</summary>
    public Extent Extent { get; private set; } = new();

    public void Work()
    {
        Counts = new();
        Batch.ReadShapes();
        rings.Examine(Batch.Features);
        _shapes.Convert(Batch.Features, Counts);

        var all = new Extent();
        foreach (var feature in Batch.Features)
        {
            if (feature.Shape is { } shape)
            {
                var content = Batch.ContentOf(feature);
                rings.Mend(feature, content);
                all.Add(feature.Record.Patch(content, shape));
            }
        }

        Extent = all;
    }
}
