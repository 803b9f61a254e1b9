using System.Xml;

namespace Datumsmith.Files.Storage;

/// <summary>Reads XML a node at a time. No entity is resolved, so a file can name no other, and cannot swell.</summary>
internal sealed class XmlNodes : IDisposable
{
    /// <summary>No real file is nested deeper, and a damaged one must not exhaust the stack.</summary>
    private const int MostDepth = 200;

    private readonly string _name;

    /// <param name="name">What messages call it.</param>
    /// <param name="create">Makes a reader with the settings that it is given.</param>
    /// <param name="keepsLayout">Whether comments and white space are nodes too.</param>
    public XmlNodes(string name, Func<XmlReaderSettings, XmlReader> create, bool keepsLayout)
    {
        _name = name;
        var settings = new XmlReaderSettings
        {
            DtdProcessing = DtdProcessing.Ignore,
            XmlResolver = null,
            IgnoreComments = !keepsLayout,
            IgnoreWhitespace = !keepsLayout,
        };
        Current = Guarded(create, settings);
    }

    /// <summary>Has the node's type, name and attributes. Its text is read here, since that can fail.</summary>
    public XmlReader Current { get; }

    public int Line => ((IXmlLineInfo)Current).LineNumber;

    public string Text => Guarded(reader => reader.Value, Current);

    /// <summary>False at the end of the file.</summary>
    public bool Advance() =>
        Guarded(reader => reader.Read(), Current)
        && (
            Current.Depth <= MostDepth
                ? true
                : throw new FileException($"{_name}, line {Line}: its elements are nested over {MostDepth} deep.")
        );

    /// <summary>
    /// Reads more of a text that may be too long to hold. Returns the length, which is zero at its end.
    /// </summary>
    public int ReadText(char[] piece) => Guarded(room => Current.ReadValueChunk(room, 0, room.Length), piece);

    /// <summary>Refuses a file unless the current element, its first, has some name in any namespace.</summary>
    public void ExpectRoot(string root)
    {
        if (Current.LocalName != root)
        {
            throw new FileException($"{_name} is XML, but starts with <{Current.LocalName}> and not with <{root}>.");
        }
    }

    public void Dispose() => Current.Dispose();

    private TResult Guarded<T, TResult>(Func<T, TResult> read, T argument)
    {
        try
        {
            return read(argument);
        }
        catch (Exception error) when (error is XmlException or System.Text.DecoderFallbackException)
        {
            throw new FileException($"{_name} is damaged or cut short, or is no XML. {error.Message}");
        }
    }
}
