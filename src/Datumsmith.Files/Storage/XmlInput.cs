using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace Datumsmith.Files.Storage;

/// <summary>Reads the elements of XML that is not to be written again.</summary>
internal sealed class XmlInput : IDisposable
{
    private readonly XmlNodes _nodes;

    /// <param name="name">What messages call it.</param>
    /// <param name="stream">It is left open.</param>
    /// <param name="root">The name that its root must have, in any namespace.</param>
    public XmlInput(string name, Stream stream, string root)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        _nodes = new(name, settings => XmlReader.Create(stream, settings), keepsLayout: false);
        MoveToNextElement();
        _nodes.ExpectRoot(root);
    }

    public string LocalName => _nodes.Current.LocalName;

    public int Depth => _nodes.Current.Depth;

    public int Line => _nodes.Line;

    /// <summary>False at the end of the file.</summary>
    public bool MoveToNextElement()
    {
        while (_nodes.Advance())
        {
            if (_nodes.Current.NodeType == XmlNodeType.Element)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The current element and all in it, without namespaces, which writers often get wrong.</summary>
    public XElement ReadElement()
    {
        var node = _nodes.Current;
        var element = new XElement(node.LocalName);
        var isEmpty = node.IsEmptyElement;
        while (node.MoveToNextAttribute())
        {
            if (node.NamespaceURI.Length == 0)
            {
                element.SetAttributeValue(node.LocalName, node.Value);
            }
        }

        while (!isEmpty && _nodes.Advance() && node.NodeType != XmlNodeType.EndElement)
        {
            element.Add(
                node.NodeType switch
                {
                    XmlNodeType.Element => ReadElement(),
                    XmlNodeType.Text or XmlNodeType.CDATA => new XText(_nodes.Text),
                    _ => null,
                }
            );
        }

        return element;
    }

    public void Dispose() => _nodes.Dispose();
}
