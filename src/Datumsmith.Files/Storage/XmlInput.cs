using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace Datumsmith.Files.Storage;

/// <summary>Reads XML a node at a time. No entity is resolved, so a file can name no other, and cannot swell.</summary>
internal sealed class XmlInput : IDisposable
{
    /// <summary>No real file is nested deeper, and a damaged one must not exhaust the stack.</summary>
    private const int MostDepth = 200;

    private readonly string _name;
    private readonly XmlReader _reader;

    /// <param name="name">What messages call it.</param>
    /// <param name="stream">It is left open.</param>
    /// <param name="root">The name that its root must have, in any namespace.</param>
    public XmlInput(string name, Stream stream, string root)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        _name = name;
        _reader = Guarded(() =>
            XmlReader.Create(
                stream,
                new()
                {
                    DtdProcessing = DtdProcessing.Ignore,
                    XmlResolver = null,
                    IgnoreComments = true,
                    IgnoreWhitespace = true,
                }
            )
        );
        if (!MoveToNextElement() || _reader.LocalName != root)
        {
            throw new FileException($"{name} is XML, but starts with <{_reader.LocalName}> and not with <{root}>.");
        }
    }

    public string LocalName => _reader.LocalName;

    public int Depth => _reader.Depth;

    public int Line => ((IXmlLineInfo)_reader).LineNumber;

    /// <summary>False at the end of the file.</summary>
    public bool MoveToNextElement()
    {
        while (Advance())
        {
            if (_reader.NodeType == XmlNodeType.Element)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The current element and all in it, without namespaces, which writers often get wrong.</summary>
    public XElement ReadElement()
    {
        var element = new XElement(_reader.LocalName);
        var isEmpty = _reader.IsEmptyElement;
        while (_reader.MoveToNextAttribute())
        {
            if (_reader.NamespaceURI.Length == 0)
            {
                element.SetAttributeValue(_reader.LocalName, _reader.Value);
            }
        }

        while (!isEmpty && Advance() && _reader.NodeType != XmlNodeType.EndElement)
        {
            element.Add(
                _reader.NodeType switch
                {
                    XmlNodeType.Element => ReadElement(),
                    XmlNodeType.Text or XmlNodeType.CDATA => new XText(Guarded(() => _reader.Value)),
                    _ => null,
                }
            );
        }

        return element;
    }

    public void Dispose() => _reader.Dispose();

    private bool Advance() =>
        Guarded(_reader.Read)
        && (
            _reader.Depth <= MostDepth
                ? true
                : throw new FileException($"{_name}, line {Line}: its elements are nested over {MostDepth} deep.")
        );

    private T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (XmlException error)
        {
            throw new FileException($"{_name} is damaged or cut short, or is no XML. {error.Message}");
        }
    }
}
