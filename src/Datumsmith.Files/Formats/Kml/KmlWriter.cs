using System.Text;
using System.Xml;
using Datumsmith.Files.Converting;
using Datumsmith.Files.Notices;
using Datumsmith.Files.Shapes;
using Datumsmith.Files.Values;

namespace Datumsmith.Files.Formats.Kml;

/// <summary>
/// Writes KML 2.2 (OGC 07-147r2) to look at: a folder for each layer. Shapes lie on the ground, whatever their Z.
/// </summary>
internal sealed class KmlWriter(Job job, XmlWriter xml)
{
    private static readonly string[] NamingFields = ["name", "label", "id", "point", "pt", "p", "station", "mark"];

    private readonly ShapeText _text = new(job.Request.Style, isGeographic: true);
    private readonly ByteBuffer _buffer = new();

    /// <summary>An altitude is in metres upwards, whatever the layer's Z is in.</summary>
    private double _metresPerZ;

    public static void Write(Job job, List<Layer> layers)
    {
        layers.ForEach(layer => layer.RefuseCurves(job));
        if (layers.Exists(layer => layer.HasM))
        {
            job.Note(FormatNotices.MeasuresLeftOut("KML"));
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

        _metresPerZ = layer.Converter.Heights.MetresPerZ;
        xml.WriteStartElement("Folder");
        xml.WriteElementString("name", XmlSafeText.Of(layer.Name));
        foreach (var row in layer.Rows(job))
        {
            xml.WriteStartElement("Placemark");
            if (naming >= 0)
            {
                xml.WriteElementString("name", XmlSafeText.Of(LayerField.TextOf(row.Values[naming])));
            }

            WriteData(layer, names, row);
            if (row.Shape is { IsEmpty: false } shape)
            {
                WriteShape(shape);
            }

            xml.WriteEndElement();
        }

        xml.WriteEndElement();
    }

    private void WriteData(Layer layer, string[] names, LayerRow row)
    {
        xml.WriteStartElement("ExtendedData");
        foreach (var (field, name) in names.Index().Where(each => row.Values[each.Index] is not null))
        {
            xml.WriteStartElement("Data");
            xml.WriteAttributeString("name", XmlSafeText.Of(name));
            xml.WriteElementString("value", layer.XmlText(row, field));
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
            _text.AddVertex(_buffer, vertex with { Z = vertex.Z * _metresPerZ }, ',');
            _buffer.Add((byte)' ');
        }

        xml.WriteStartElement(element);
        xml.WriteElementString("coordinates", Encoding.ASCII.GetString(_buffer.Written[..^1]));
        xml.WriteEndElement();
    }
}
