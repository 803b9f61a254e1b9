using System.Xml;
using System.Xml.Linq;
using Datumsmith.Files.Storage;

namespace Datumsmith.Files.Formats.LandXml;

/// <summary>
/// Goes once through a file's elements, holding few at a time, and copies it with any changes made to them.
/// </summary>
/// <param name="file">What messages call it.</param>
/// <param name="nodes">Reads it.</param>
/// <param name="copy">Null if nothing is to be written.</param>
internal sealed class ElementWalk(string file, XmlNodes nodes, XmlWriter? copy)
{
    /// <summary>A list can have all the points of a survey, so it is read in pieces of so many characters.</summary>
    private const int PieceLength = 16_000;

    private readonly XmlReader _node = nodes.Current;
    private readonly char[] _piece = new char[PieceLength];

    /// <summary>The innermost element whose end has not been read.</summary>
    private LandElement? _open;
    private string? _schema;

    /// <summary>
    /// Every element in the order of the file, with its attributes and its ancestors. A small one, whose attributes
    /// depend on what is in it, has its children too. A long list comes several times, in pieces of whole points.
    /// </summary>
    public IEnumerable<LandElement> Elements()
    {
        var hasNode = nodes.Advance();
        while (hasNode)
        {
            if (_node.NodeType != XmlNodeType.Element)
            {
                CopyNode();
                hasNode = nodes.Advance();
                continue;
            }

            var element = ReadStartTag(_open);
            if (element.IsSelfClosing || IsReadWhole(element))
            {
                ReadContent(element);
                foreach (
                    var each in element.HasElements
                        ? element.DescendantsAndSelf().Cast<LandElement>().ToArray()
                        : [element]
                )
                {
                    yield return each;
                }

                // It may have gained a sibling.
                for (XNode? each = element; each is not null; each = each.NextNode)
                {
                    Write(each);
                }

                _open?.RemoveNodes();
                hasNode = nodes.Advance();
            }
            else if (element.IsList)
            {
                Open(element);
                foreach (var piece in Pieces(element.NumbersPerPoint))
                {
                    element.ReplaceNodes(new XText(piece));
                    yield return element;
                    copy?.WriteString(element.Text);
                }
            }
            else
            {
                hasNode = nodes.Advance();
                if (_node.NodeType == XmlNodeType.Text)
                {
                    element.Add(new XText(nodes.Text));
                    hasNode = nodes.Advance();
                }

                yield return element;
                Open(element);
            }
        }
    }

    private static bool IsReadWhole(LandElement element) =>
        element.IsPoint
        || element.IsSegment
        || element.Kind
            is "Units"
                or "CoordinateSystem"
                or "Struct"
                or "Pipe"
                or "Contour"
                or "PVI"
                or "ParaCurve"
                or "UnsymParaCurve"
                or "CircCurve"
                or "CrossSectPnt";

    /// <summary>How much of a text is whole points. Its last number may be cut short, and so does not count.</summary>
    private static int LengthOfWholePoints(string text, int numbersPerPoint)
    {
        var ends = NumberText.Split(text).ConvertAll(number => number.End.Value).FindAll(end => end < text.Length);
        var count = ends.Count - (ends.Count % numbersPerPoint);
        return count == 0 ? 0 : ends[count - 1];
    }

    private LandElement ReadStartTag(LandElement? parent)
    {
        if (_schema is null)
        {
            nodes.ExpectRoot("LandXML");
            _schema = _node.NamespaceURI;
        }

        // A Feature may hold anything, under any name.
        var isOfSchema =
            (_node.NamespaceURI == _schema || _node.NamespaceURI.Length == 0)
            && parent?.Kind != ""
            && (parent?.Kind != "Feature" || _node.LocalName is "Feature" or "Property");
        var element = new LandElement(XName.Get(_node.LocalName, _node.NamespaceURI), file, nodes.Line)
        {
            Kind = isOfSchema ? _node.LocalName : "",
            Prefix = _node.Prefix,
            IsSelfClosing = _node.IsEmptyElement,
        };
        while (_node.MoveToNextAttribute())
        {
            element.Add(
                new XAttribute(
                    XName.Get(_node.LocalName, _node.Prefix.Length == 0 ? "" : _node.NamespaceURI),
                    _node.Value
                )
            );
        }

        parent?.Add(element);
        return element;
    }

    private void ReadContent(LandElement element)
    {
        while (!element.IsSelfClosing && nodes.Advance() && _node.NodeType != XmlNodeType.EndElement)
        {
            if (_node.NodeType == XmlNodeType.Element)
            {
                ReadContent(ReadStartTag(element));
            }
            else
            {
                element.Add(ReadLeaf());
            }
        }
    }

    private XNode ReadLeaf() =>
        _node.NodeType switch
        {
            XmlNodeType.CDATA => new XCData(nodes.Text),
            XmlNodeType.Comment => new XComment(nodes.Text),
            XmlNodeType.ProcessingInstruction => new XProcessingInstruction(_node.Name, nodes.Text),
            _ => new XText(nodes.Text),
        };

    /// <summary>Reads up to the end tag of the open list.</summary>
    private IEnumerable<string> Pieces(int numbersPerPoint)
    {
        var rest = "";
        while (nodes.Advance() && _node.NodeType != XmlNodeType.EndElement)
        {
            if (_node.NodeType is XmlNodeType.Comment or XmlNodeType.ProcessingInstruction)
            {
                CopyNode();
                continue;
            }

            if (_node.NodeType == XmlNodeType.Element)
            {
                throw _open!.Error($"has a <{_node.LocalName}> among its numbers.");
            }

            for (int length; (length = nodes.ReadText(_piece)) > 0; )
            {
                rest = string.Concat(rest, _piece.AsSpan(0, length));
                var whole = LengthOfWholePoints(rest, numbersPerPoint);
                if (whole > 0)
                {
                    yield return rest[..whole];
                }

                rest =
                    rest.Length - whole < 100 * PieceLength
                        ? rest[whole..]
                        : throw _open!.Error("is not a list of numbers.");
            }
        }

        yield return rest;
    }

    private void CopyNode()
    {
        switch (_node.NodeType)
        {
            case XmlNodeType.EndElement:
                copy?.WriteFullEndElement();
                _open = _open!.Owner;
                _open?.RemoveNodes();
                break;
            case XmlNodeType.XmlDeclaration:
                copy?.WriteProcessingInstruction(_node.Name, nodes.Text);
                break;
            case XmlNodeType.Whitespace:
                copy?.WriteWhitespace(nodes.Text);
                break;
            case var _ when copy is not null:
                ReadLeaf().WriteTo(copy);
                break;
        }
    }

    /// <summary>Writes its start tag, and what has been read of its content.</summary>
    private void Open(LandElement element)
    {
        WriteAllButEnd(element);
        element.RemoveNodes();
        _open = element;
    }

    private void Write(XNode node)
    {
        if (copy is null)
        {
            return;
        }

        if (node is not LandElement element)
        {
            node.WriteTo(copy);
            return;
        }

        WriteAllButEnd(element);
        if (element.IsSelfClosing)
        {
            copy.WriteEndElement();
        }
        else
        {
            copy.WriteFullEndElement();
        }
    }

    private void WriteAllButEnd(LandElement element)
    {
        if (copy is null)
        {
            return;
        }

        copy.WriteStartElement(element.Prefix, element.Name.LocalName, element.Name.NamespaceName);
        foreach (var attribute in element.Attributes())
        {
            var space = attribute.Name.Namespace;
            var prefix = space == XNamespace.None ? null : element.GetPrefixOfNamespace(space);
            copy.WriteAttributeString(
                prefix,
                attribute.Name.LocalName,
                prefix is null ? null : space.NamespaceName,
                attribute.Value
            );
        }

        foreach (var node in element.Nodes())
        {
            Write(node);
        }
    }
}
