using Datumsmith.Files.Converting;
using Datumsmith.Files.Coordinates;
using Datumsmith.Files.Notices;
using Datumsmith.Files.Shapes;

namespace Datumsmith.Files.Formats.Dxf;

/// <summary>
/// Writes shapes as a drawing of R12, which every CAD program and controller reads. A point has its name beside it.
/// </summary>
internal sealed class DxfWriter(Job job)
{
    private const int MostLayerLetters = 24;

    private readonly DxfTagWriter _tags = new(job.OpenOutput(), new([], CodeBytes: 0, "\r\n"));

    /// <summary>A drawing has one unit for all three axes.</summary>
    private double _zScale;

    public static void Write(Job job, List<Layer> layers)
    {
        layers.ForEach(layer => layer.RefuseCurves(job));
        if (layers[0].Converter.To.Zones[0].IsGeocentric)
        {
            throw new FileException("A drawing is a plan, and cannot be in X, Y and Z from the centre of the Earth.");
        }

        var extent = new Extent();
        layers.ForEach(layer => extent.Add(layer.Extent));
        var size =
            extent.IsEmpty || extent.X.Width + extent.Y.Width == 0
                ? layers[0].Converter.TargetAxes.IsGeographic
                    ? 0.001
                    : 100
                : Math.Max(extent.X.Width, extent.Y.Width);
        var writer = new DxfWriter(job);
        writer.WriteStart(extent, size);
        foreach (var (layer, name) in layers.Zip(Layer.NamesOf(layers, FitName)))
        {
            writer.WriteLayer(layer, name, textHeight: size / 100);
        }

        writer.Texts((0, "ENDSEC"), (0, "EOF"));
        job.Note(DrawingNotices.OnlyNames(layers[0].Converter.To.Zones[0]));
    }

    private static string FitName(string name) =>
        string.Concat(
            name.Take(MostLayerLetters)
                .Select(letter => char.IsAsciiLetterOrDigit(letter) ? letter : '_')
                .DefaultIfEmpty('0')
        );

    /// <summary>The drawing opens on its shapes.</summary>
    private void WriteStart(Extent extent, double size)
    {
        Texts((0, "SECTION"), (2, "HEADER"), (9, "$ACADVER"), (1, "AC1009"), (0, "ENDSEC"));
        if (!extent.IsEmpty)
        {
            Texts((0, "SECTION"), (2, "TABLES"), (0, "TABLE"), (2, "VPORT"));
            Numbers((70, 1));
            Texts((0, "VPORT"), (2, "*ACTIVE"));
            Numbers(
                (70, 0),
                (10, 0),
                (20, 0),
                (11, 1),
                (21, 1),
                (12, (extent.X.Min + extent.X.Max) / 2),
                (22, (extent.Y.Min + extent.Y.Max) / 2)
            );
            Numbers((16, 0), (26, 0), (36, 1), (40, 1.2 * size), (41, 1), (42, 50));
            Texts((0, "ENDTAB"), (0, "ENDSEC"));
        }

        Texts((0, "SECTION"), (2, "ENTITIES"));
    }

    private void WriteLayer(Layer layer, string name, double textHeight)
    {
        _zScale = layer.Converter.Heights.MetresPerZ / LengthUnits.OfPositions(layer.Converter.To.Zones[0]);
        var names = NameColumn.Find(layer, picked: null);
        foreach (var row in layer.Rows(job))
        {
            foreach (var leaf in row.Shape?.Leaves() ?? [])
            {
                if (leaf.Kind != ShapeKind.Point)
                {
                    WriteLine(leaf, name);
                    continue;
                }

                Entity("POINT", name, leaf.Vertices[0]);
                if (NameColumn.NameOf(row, names) is { Length: > 0 } text)
                {
                    Entity("TEXT", $"{name}_names", leaf.Vertices[0]);
                    Numbers((40, textHeight));
                    Texts((1, DxfText.Encode(text)));
                }
            }
        }
    }

    private void WriteLine(Shape line, string layer)
    {
        const int Closed = 1;
        const int InSpace = 8;
        const int VertexInSpace = 32;
        Texts((0, "POLYLINE"), (8, layer));
        Numbers((66, 1), (10, 0), (20, 0), (30, 0), (70, (line.IsClosed ? Closed : 0) | (line.HasZ ? InSpace : 0)));
        foreach (var vertex in line.Vertices.SkipLast(line.IsClosed ? 1 : 0))
        {
            Entity("VERTEX", layer, vertex);
            Numbers((70, line.HasZ ? VertexInSpace : 0));
        }

        Texts((0, "SEQEND"), (8, layer));
    }

    private void Entity(string type, string layer, Vertex at)
    {
        Texts((0, type), (8, layer));
        Numbers((10, at.X), (20, at.Y), (30, double.IsFinite(at.Z) ? at.Z * _zScale : 0));
    }

    private void Texts(params (int Code, string Text)[] tags) =>
        Array.ForEach(tags, tag => _tags.Write(DxfTag.Of(tag.Code, tag.Text)));

    private void Numbers(params (int Code, double Number)[] tags) =>
        Array.ForEach(tags, tag => _tags.Write(DxfTag.Of(tag.Code, tag.Number)));
}
