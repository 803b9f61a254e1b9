using System.Xml;
using System.Xml.Linq;
using Datumsmith.Files.Storage;
using DocumentFormat.OpenXml.Packaging;

namespace Datumsmith.Files.Formats.Excel;

/// <summary>A worksheet, with the paths in the archive of its cells and of its formatted tables.</summary>
internal sealed record Sheet(string Name, string Path, bool IsHidden, List<string> TablePaths);

/// <summary>The parts of an Excel workbook (ECMA-376), and what its cells refer to. The sheets stay on disk.</summary>
internal sealed class Workbook : IDisposable
{
    private static readonly XmlReaderSettings Reading = new() { CloseInput = true, CheckCharacters = false };

    public Workbook(InputFile input)
    {
        Name = input.Name;
        RefuseCompoundFile(input);
        Archive = new(input);
        try
        {
            using var document = SpreadsheetDocument.Open(input.Stream, isEditable: false);
            var main = document.WorkbookPart ?? throw new FileException($"{Name} is a zip archive, but no workbook.");
            MainPath = PathOf(main);
            CalculationChainPath = main.CalculationChainPart is { } chain ? PathOf(chain) : null;
            Sheets = [.. SheetsOf(main)];
            Times = new(
                main.WorkbookStylesPart?.Stylesheet,
                main.Workbook?.WorkbookProperties?.Date1904?.Value == true
            );
            SharedStrings = main.SharedStringTablePart is { } strings
                ? [.. Elements(PathOf(strings), "si").Select(CellText.Of)]
                : [];
        }
        catch (Exception error) when (IsDamage(error))
        {
            throw new FileException($"{Name} is damaged, or is no Excel workbook.");
        }
    }

    public string Name { get; }

    public Archive Archive { get; }

    public string MainPath { get; }

    public string? CalculationChainPath { get; }

    public List<Sheet> Sheets { get; }

    public TimeStyles Times { get; }

    public List<string> SharedStrings { get; }

    /// <summary>The library has no one exception for a package that it cannot make sense of.</summary>
    public static bool IsDamage(Exception error) =>
        !OutputFile.IsTooLarge(error)
        && error
            is OpenXmlPackageException
                or XmlException
                or InvalidDataException
                or FormatException
                or OverflowException
                or InvalidOperationException
                or ArgumentException;

    public Sheet? Find(string? name) =>
        Sheets.Find(sheet => sheet.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    public XmlReader Read(string path) =>
        XmlReader.Create(
            Archive.Open(Archive.Find(path) ?? throw new FileException($"{Name} is damaged: it lacks {path}.")),
            Reading
        );

    /// <summary>A small part, whole.</summary>
    public XElement Load(string path)
    {
        using var reader = Read(path);
        return XElement.Load(reader);
    }

    /// <summary>The elements of a part that have a name, one at a time.</summary>
    public IEnumerable<XElement> Elements(string path, string localName)
    {
        using var reader = Read(path);
        while (!reader.EOF)
        {
            if (reader.NodeType == XmlNodeType.Element && reader.LocalName == localName)
            {
                yield return (XElement)XNode.ReadFrom(reader);
            }
            else
            {
                reader.Read();
            }
        }
    }

    public void Dispose() => Archive.Dispose();

    private static void RefuseCompoundFile(InputFile input)
    {
        var start = new byte[4];
        input.Stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        input.Rewind();
        if (start is [0xD0, 0xCF, 0x11, 0xE0])
        {
            throw new FileException(
                $"{input.Name} has a password, or is in the old .xls format. Save it as .xlsx, without a password."
            );
        }
    }

    private static string PathOf(OpenXmlPart part) => Uri.UnescapeDataString(part.Uri.OriginalString).TrimStart('/');

    private static IEnumerable<Sheet> SheetsOf(WorkbookPart main)
    {
        foreach (var entry in main.Workbook?.Sheets?.Elements<DocumentFormat.OpenXml.Spreadsheet.Sheet>() ?? [])
        {
            // Charts have sheets too.
            if (entry.Id?.Value is { Length: > 0 } id && main.GetPartById(id) is WorksheetPart part)
            {
                var isHidden = entry.State?.InnerText is "hidden" or "veryHidden";
                yield return new(
                    $"{entry.Name}",
                    PathOf(part),
                    isHidden,
                    [.. part.TableDefinitionParts.Select(PathOf)]
                );
            }
        }
    }
}
