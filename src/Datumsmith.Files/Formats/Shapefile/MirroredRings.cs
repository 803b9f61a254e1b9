using Datumsmith.Files.Converting;

namespace Datumsmith.Files.Formats.Shapefile;

/// <summary>
/// A shapefile tells an outer ring from a hole by its direction alone. Where the target is a mirror image of the
/// source, every ring is turned round, so that it stays what it was.
/// </summary>
internal sealed class MirroredRings(ShapeConverter shapes, ShapeType type)
{
    private bool? _areMirrored = type.Plain == PlainType.Polygon ? null : false;

    /// <summary>Once it is, any number of threads may use it.</summary>
    public bool IsSettled => _areMirrored is not null;

    /// <summary>Takes features before they are converted, until one shows which way the route goes.</summary>
    public void Examine(List<ShpFeature> features)
    {
        for (var i = 0; _areMirrored is null && i < features.Count; i++)
        {
            _areMirrored = features[i].Shape is { Parts: [{ Vertices: [var first, ..] }, ..] }
                ? shapes.Mirrors(first)
                : null;
        }
    }

    public void Mend(ShpFeature feature, Span<byte> content)
    {
        if (_areMirrored != true)
        {
            return;
        }

        var start = 0;
        foreach (var ring in feature.Shape!.Parts)
        {
            Array.Reverse(ring.Vertices);
            feature.Record.ReverseMeasures(content, start, ring.Vertices.Length);
            start += ring.Vertices.Length;
        }
    }
}
