using Datumsmith.Files.Converting;
using Datumsmith.Files.Shapes;
using Datumsmith.Files.Values;

namespace Datumsmith.Files.Formats.Shapefile;

/// <summary>A record of a .shp, and where its content is among the bytes of its batch.</summary>
internal sealed class ShpFeature : Feature
{
    public Range Content { get; init; }

    /// <summary>That of a null shape, if it is damaged.</summary>
    public ShapeRecord Record { get; set; }
}

/// <summary>Some records of a .shp in their order. It is reused, on one thread at a time.</summary>
internal sealed class ShpBatch
{
    public List<ShpFeature> Features { get; } = [];

    public ByteBuffer Bytes { get; } = new();

    public bool IsFull => Features.Count == ShapeConverter.BatchSize || Bytes.Length > ShapeConverter.BatchBytes;

    public bool IsLarge => Bytes.Length > 4 * ShapeConverter.BatchBytes;

    public void Clear()
    {
        Features.Clear();
        Bytes.Length = 0;
    }

    public Span<byte> ContentOf(ShpFeature feature) => Bytes.Written[feature.Content];

    public void ReadShapes()
    {
        foreach (var feature in Features)
        {
            feature.Shape = feature.Record.Read(ContentOf(feature));
        }
    }
}
