using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using Datumsmith.Definitions;
using Datumsmith.Files.Converting;
using Datumsmith.Files.Notices;
using Datumsmith.Files.Shapes;
using Datumsmith.Files.Storage;
using Datumsmith.Notation;

namespace Datumsmith.Files.Formats.LandXml;

/// <summary>A file that is read several times, and the way that its text was saved.</summary>
internal sealed partial class LandXmlFile
{
    private const int ElementsPerProgress = 4096;

    private readonly ITerminal _terminal;
    private readonly Encoding _encoding;
    private readonly string _newLine;

    public LandXmlFile(Job job)
    {
        Input = job.OpenInput(seekable: true);
        _terminal = job.Terminal;
        var room = new byte[4096];
        var start = room.AsSpan(0, Input.Stream.ReadAtLeast(room, room.Length, throwOnEndOfStream: false));
        var wide = SavedText.WideEncoding(start);
        var text = (wide ?? Encoding.Latin1).GetString(start);
        _newLine = text.Contains("\r\n", StringComparison.Ordinal) ? "\r\n" : "\n";

        // An editor that saves in another encoding leaves the declaration as it was, so the bytes come first.
        _encoding =
            wide
            ?? Declared(Declaration().Match(text).Groups[1].Value)
            ?? (IsAllUtf8() ? new UTF8Encoding(start.StartsWith(Encoding.UTF8.Preamble)) : SavedText.Windows1252);
    }

    public InputFile Input { get; }

    public string Name => Input.Name;

    /// <summary>Reads it from the start, as <see cref="ElementWalk.Elements"/> describes.</summary>
    /// <param name="copy">Takes the file again, with the changes that are made to its elements; or null.</param>
    public IEnumerable<LandElement> Elements(Stream? copy = null)
    {
        Input.Rewind();
        using var text = new StreamReader(Input.Stream, _encoding, false, bufferSize: 1 << 16, leaveOpen: true);
        using var nodes = new XmlNodes(
            Name,
            settings => XmlReader.Create(PastBlanks(text), settings),
            keepsLayout: true
        );
        using var writer = copy is null
            ? null
            : XmlWriter.Create(
                copy,
                new()
                {
                    Encoding = _encoding,
                    NewLineChars = _newLine,
                    ConformanceLevel = ConformanceLevel.Auto,
                    WriteEndDocumentOnClose = false,
                }
            );
        var count = 0L;
        foreach (var element in new ElementWalk(Name, nodes, writer).Elements())
        {
            // The conversion itself tells of its progress by its points.
            if (copy is null && (++count % ElementsPerProgress == 0 || element.IsList))
            {
                _terminal.Progress(() => $"reading {Name}, {100 * Input.Fraction:0}%");
            }

            yield return element;
        }
    }

    /// <summary>Shows its points to the converter, as they stand.</summary>
    public ShapeSource AsSource(SystemLabel label) =>
        ColumnConverter.Source(
            Name,
            label,
            () => Elements().SelectMany(LandXmlSurvey.PointsOf).Select(point => new Vertex(point.X, point.Y))
        ) with
        {
            Record = "line",
        };

    [GeneratedRegex("""^\s*<\?xml[^>]*encoding\s*=\s*["']([^"']+)""")]
    private static partial Regex Declaration();

    /// <summary>
    /// XML allows nothing before its declaration, but text that was pasted often starts with a blank line.
    /// </summary>
    private static StreamReader PastBlanks(StreamReader text)
    {
        while (text.Peek() is ' ' or '\t' or '\r' or '\n')
        {
            text.Read();
        }

        return text;
    }

    /// <summary>Null for Unicode, which the bytes tell better.</summary>
    private Encoding? Declared(string name)
    {
        if (
            name.Length == 0
            || name.StartsWith("utf", StringComparison.OrdinalIgnoreCase)
            || name.EndsWith("ascii", StringComparison.OrdinalIgnoreCase)
        )
        {
            return null;
        }

        try
        {
            Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
            return Encoding.GetEncoding(name, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback);
        }
        catch (ArgumentException)
        {
            throw new FileException($"{Name} says that its encoding is {PointText.Quoted(name)}, which is unknown.");
        }
    }

    private bool IsAllUtf8()
    {
        Input.Rewind();
        using var text = new StreamReader(
            Input.Stream,
            new UTF8Encoding(false, throwOnInvalidBytes: true),
            false,
            1 << 16,
            leaveOpen: true
        );
        var room = new char[1 << 16];
        try
        {
            while (text.Read(room) > 0) { }

            return true;
        }
        catch (DecoderFallbackException)
        {
            return false;
        }
    }
}
