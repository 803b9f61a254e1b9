using System.Text;
using System.Xml;
using Datumsmith.Files.Layers;
using Datumsmith.Files.Shapes;
using Datumsmith.Files.Tables;

namespace Datumsmith.Files.Formats.Kml;

/// <summary>
/// Writes KML 2.2 (OGC 07-147r2) to look at: a folder for each layer. Shapes lie on the ground, whatever their Z.
/// </summary>
internal sealed class KmlWriter(Job job, XmlWriter xml)
{
    private static readonly string[] NamingFields = ["name", "label", "id", "point", "pt", "p", "station", "mark"];

    private readonly ShapeText _text = new(job.Request.Style, isGeographic: true);
    private readonly ByteBuffer _buffer = new();

    public static void Write(Job job, List<Layer> layers)
    {
        layers.ForEach(layer => layer.RefuseCurves(job));
        if (layers.Exists(layer => layer.HasM))
        {
            job.Note("note: KML has no place for measures, so M is left out.");
        }

        var settings = new XmlWriterSettings
        {
            Encoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false),
            Indent = true,
        };
        using var xml = XmlWriter.Create(job.OpenOutput(), settings);
        var writer = new KmlWriter(job, xml);
        xml.WriteStartElement("kml", "http://www.opengis.net/kml/2.2");
        xml.WriteStartElement("Document");
        layers.ForEach(writer.WriteFolder);
        xml.WriteEndDocument();
    }

    private void WriteFolder(Layer layer)
    {
        var names = layer.FieldNames(job, reserved: []);
        var naming = NamingFields
            .Select(wanted => Array.FindIndex(names, name => name.Equals(wanted, StringComparison.OrdinalIgnoreCase)))
            .FirstOrDefault(index => index >= 0, layer.WasTable ? 0 : -1);

        xml.WriteStartElement("Folder");
        xml.WriteElementString("name", XmlSafeText.Of(layer.Name));
        foreach (var row in layer.Rows(job))
        {
            xml.WriteStartElement("Placemark");
            if (naming >= 0)
            {
                xml.WriteElementString("name", XmlSafeText.Of(LayerField.TextOf(row.Values[naming])));
            }

            WriteData(names, row.Values);
            if (row.Shape is { IsEmpty: false } shape)
            {
                WriteShape(shape);
            }

            xml.WriteEndElement();
        }

        xml.WriteEndElement();
    }

    private void WriteData(string[] names, object?[] values)
    {
        xml.WriteStartElement("ExtendedData");
        foreach (var (name, value) in names.Zip(values).Where(pair => pair.Second is not null))
        {
            xml.WriteStartElement("Data");
            xml.WriteAttributeString("name", XmlSafeText.Of(name));
            xml.WriteElementString("value", XmlSafeText.Of(LayerField.TextOf(value)));
            xml.WriteEndElement();
        }

        xml.WriteEndElement();
    }

    private void WriteShape(Shape shape)
    {
        if (shape.IsLeaf)
        {
            WriteLeaf(shape.Kind.ToString(), shape);
            return;
        }

        var isPolygon = shape.Kind == ShapeKind.Polygon;
        xml.WriteStartElement(isPolygon ? "Polygon" : "MultiGeometry");
        foreach (var part in shape.Parts.Where(part => !part.IsEmpty))
        {
            if (isPolygon)
            {
                xml.WriteStartElement(part == shape.Parts[0] ? "outerBoundaryIs" : "innerBoundaryIs");
                WriteLeaf("LinearRing", part);
                xml.WriteEndElement();
            }
            else
            {
                WriteShape(part);
            }
        }

        xml.WriteEndElement();
    }

    private void WriteLeaf(string element, Shape leaf)
    {
        _buffer.Length = 0;
        foreach (var vertex in leaf.Vertices)
        {
            _text.AddVertex(_buffer, vertex, ',');
            _buffer.Add((byte)' ');
        }

        xml.WriteStartElement(element);
        xml.WriteElementString("coordinates", Encoding.ASCII.GetString(_buffer.Written[..^1]));
        xml.WriteEndElement();
    }
}
