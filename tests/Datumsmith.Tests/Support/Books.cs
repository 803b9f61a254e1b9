using System.IO.Compression;
using System.Xml.Linq;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;

namespace Datumsmith.Tests;

/// <summary>Makes workbooks from the XML that Excel writes, and looks into them.</summary>
internal static class Books
{
    /// <summary>The style of a cell whose number shows as a date.</summary>
    public const int DateStyle = 1;

    /// <summary>The style of a cell whose number shows as degrees, minutes and seconds.</summary>
    public const int AngleStyle = 2;

    private const string Space = """xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main" """;

    public static string Text(string address, string text) =>
        $"""<c r="{address}" t="inlineStr"><is>{new XElement("t", text)}</is></c>""";

    public static string Number(string address, double number, int style = 0) =>
        $"""<c r="{address}" s="{style}"><v>{number}</v></c>""";

    public static string Formula(string address, string formula, double result, string attributes = "") =>
        $"""<c r="{address}"><f {attributes}>{formula}</f><v>{result}</v></c>""";

    public static string Row(int number, params string[] cells) =>
        $"""<row r="{number}">{string.Concat(cells)}</row>""";

    public static string Header(int number, params string[] headings) =>
        Row(number, [.. headings.Select((heading, i) => Text($"{(char)('A' + i)}{number}", heading))]);

    /// <summary>A sheet's table, if it has one, is the inside of the element of that name.</summary>
    public static string Write(string path, params (string Name, string Rows, string Table)[] sheets)
    {
        using var document = SpreadsheetDocument.Create(path, DocumentFormat.OpenXml.SpreadsheetDocumentType.Workbook);
        var main = document.AddWorkbookPart();
        var entries = "";
        foreach (var (i, (name, rows, table)) in sheets.Index())
        {
            var part = main.AddNewPart<WorksheetPart>($"s{i}");
            var tables = table is null ? "" : """<tableParts count="1"><tablePart r:id="t"/></tableParts>""";
            Feed(part, "worksheet", $"><sheetData>{rows}</sheetData>{tables}");
            entries += $"""<sheet name="{name}" sheetId="{i + 1}" r:id="s{i}"/>""";
            if (table is not null)
            {
                Feed(part.AddNewPart<TableDefinitionPart>("t"), "table", table);
            }
        }

        Feed(main, "workbook", $"><sheets>{entries}</sheets>");
        Feed(main.AddNewPart<CalculationChainPart>(), "calcChain", """><c r="A1" i="1"/>""");
        Feed(
            main.AddNewPart<WorkbookStylesPart>(),
            "styleSheet",
            """
            ><numFmts><numFmt numFmtId="164" formatCode="[h]°mm\'ss\&quot;"/></numFmts>
            <cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/></cellXfs>
            """
        );
        return path;
    }

    public static void AssertValid(string path)
    {
        using var document = SpreadsheetDocument.Open(path, isEditable: false);
        Assert.Empty(new OpenXmlValidator().Validate(document).Select(error => error.Description));
    }

    /// <summary>The text of the part whose name ends so.</summary>
    public static string Part(string path, string ending)
    {
        using var zip = ZipFile.OpenRead(path);
        var entry = zip.Entries.Single(each => each.FullName.EndsWith(ending, StringComparison.Ordinal));
        using var reader = new StreamReader(entry.Open());
        return reader.ReadToEnd();
    }

    /// <summary>The cells of a sheet, counted from 1, by address.</summary>
    public static Dictionary<string, BookCell> Cells(string path, int sheet = 1)
    {
        using var document = SpreadsheetDocument.Open(path, isEditable: false);
        var entry = document.WorkbookPart.Workbook.Sheets.Elements<DocumentFormat.OpenXml.Spreadsheet.Sheet>();
        var part = (WorksheetPart)document.WorkbookPart.GetPartById(entry.ElementAt(sheet - 1).Id);
        return part
            .Worksheet.Descendants<DocumentFormat.OpenXml.Spreadsheet.Cell>()
            .ToDictionary(
                cell => cell.CellReference.Value,
                cell => new BookCell(
                    cell.InlineString?.InnerText ?? cell.CellValue?.Text,
                    cell.CellFormula?.Text,
                    cell.StyleIndex?.Value ?? 0
                )
            );
    }

    private static void Feed(OpenXmlPart part, string root, string rest)
    {
        const string Links = """xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships" """;
        using var writer = new StreamWriter(part.GetStream(FileMode.Create));
        writer.Write($"<{root} {Space}{Links}{rest}</{root}>");
    }
}

internal sealed record BookCell(string Value, string Formula, uint Style)
{
    public double Number => double.Parse(Value);
}
