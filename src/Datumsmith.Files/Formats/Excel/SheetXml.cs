using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace Datumsmith.Files.Formats.Excel;

/// <summary>Writes a workbook's XML. A sheet goes through a row at a time, with its prefixes as they were.</summary>
internal static class SheetXml
{
    private static readonly XmlWriterSettings Writing = new()
    {
        Encoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false),
        NewLineHandling = NewLineHandling.Entitize,
        CheckCharacters = false,
    };

    public static void Write(XElement root, Stream output)
    {
        using var writer = XmlWriter.Create(output, Writing);
        root.Save(writer);
    }

    /// <param name="reader">The sheet.</param>
    /// <param name="output">Takes the new sheet.</param>
    /// <param name="changeRows">Gives the new rows from the old.</param>
    /// <param name="changeOther">Changes each part of the sheet that is not its rows.</param>
    public static void Rewrite(
        XmlReader reader,
        Stream output,
        Func<IEnumerable<XElement>, IEnumerable<XElement>> changeRows,
        Action<XElement> changeOther
    )
    {
        using var writer = XmlWriter.Create(output, Writing);
        writer.WriteStartDocument(standalone: true);
        reader.MoveToContent();
        CopyStart(reader, writer);
        foreach (var _ in Children(reader))
        {
            if (reader.LocalName != "sheetData")
            {
                var part = (XElement)XNode.ReadFrom(reader);
                changeOther(part);
                part.WriteTo(writer);
                continue;
            }

            CopyStart(reader, writer);
            foreach (var row in changeRows(Children(reader).Select(_ => (XElement)XNode.ReadFrom(reader))))
            {
                row.WriteTo(writer);
            }

            writer.WriteEndElement();
        }

        writer.WriteEndDocument();
    }

    private static void CopyStart(XmlReader reader, XmlWriter writer)
    {
        writer.WriteStartElement(reader.Prefix, reader.LocalName, reader.NamespaceURI);
        writer.WriteAttributes(reader, defattr: false);
        reader.MoveToElement();
    }

    /// <summary>Stops at each child of the current element, which the caller must read past.</summary>
    private static IEnumerable<XmlReader> Children(XmlReader reader)
    {
        var isEmpty = reader.IsEmptyElement;
        reader.Read();
        if (isEmpty)
        {
            yield break;
        }

        while (reader.MoveToContent() == XmlNodeType.Element)
        {
            yield return reader;
        }

        reader.ReadEndElement();
    }
}
