using System.Globalization;
using System.Xml.Linq;
using Datumsmith.Files.Converting;

namespace Datumsmith.Files.Formats.Excel;

/// <summary>A row of a sheet: its values, and the XML that they came from, which can be changed.</summary>
internal sealed record SheetRow(long Number, object?[] Values, XElement Xml, SortedList<int, XElement> Cells)
    : CellRow(Number, Values)
{
    /// <summary>A row or a cell that does not give its place follows the one before.</summary>
    public static IEnumerable<SheetRow> Read(IEnumerable<XElement> rows, Workbook workbook)
    {
        long number = 0;
        foreach (var row in rows)
        {
            number = (int?)row.Attribute("r") ?? number + 1;
            var cells = CellsOf(row);
            List<object?> values = [];
            foreach (var (column, cell) in cells)
            {
                if (ValueOf(cell, workbook) is { } value)
                {
                    values.AddRange(Enumerable.Repeat<object?>(null, column - values.Count));
                    values.Add(value);
                }
            }

            yield return new(number, [.. values], row, cells);
        }
    }

    public static SortedList<int, XElement> CellsOf(XElement row)
    {
        SortedList<int, XElement> cells = [];
        var column = -1;
        foreach (var cell in row.Elements(row.Name.Namespace + "c"))
        {
            column = cell.Attribute("r") is { } address ? CellAddress.Parse(address.Value).Column : column + 1;
            cells[column] = cell;
        }

        return cells;
    }

    public XElement? FormulaAt(int column) => Cells.GetValueOrDefault(column)?.Element(Xml.Name.Namespace + "f");

    /// <summary>
    /// Gives a cell a number, text or nothing, and leaves its style. Text is never taken for a formula.
    /// </summary>
    public void Set(int column, object? value)
    {
        var space = Xml.Name.Namespace;
        if (!Cells.TryGetValue(column, out var cell))
        {
            cell = AddCell(column);
        }

        cell.RemoveNodes();
        cell.SetAttributeValue("t", value is string ? "inlineStr" : null);

        // These tie a cell to the metadata of a formula or of a rich value.
        cell.SetAttributeValue("cm", null);
        cell.SetAttributeValue("vm", null);
        cell.Add(
            value switch
            {
                null => null,
                string text => new XElement(space + "is", new XElement(space + "t", CellText.Encoded(text))),
                _ => new XElement(space + "v", value),
            }
        );
    }

    private static object? ValueOf(XElement cell, Workbook workbook)
    {
        var space = cell.Name.Namespace;
        var text = cell.Element(space + "v")?.Value;
        return (string?)cell.Attribute("t") switch
        {
            "inlineStr" => cell.Element(space + "is") is { } item ? CellText.Of(item) : text,
            _ when string.IsNullOrEmpty(text) => null,
            "s" => workbook.SharedStrings[int.Parse(text, CultureInfo.InvariantCulture)],
            "b" => text is "1" or "true",
            "d" or "e" or "str" => CellText.Decoded(text),
            _ when text.Length > 15 && long.TryParse(text, CultureInfo.InvariantCulture, out var whole) => whole,
            _ => NumberOf(double.Parse(text, CultureInfo.InvariantCulture), (int?)cell.Attribute("s") ?? 0, workbook),
        };
    }

    private static object NumberOf(double number, int style, Workbook workbook)
    {
        const double MostExactInteger = 1L << 53;
        var isWhole = double.IsInteger(number) && Math.Abs(number) <= MostExactInteger;
        return workbook.Times.ValueOf(number, style) ?? (isWhole ? (object)(long)number : number);
    }

    private XElement AddCell(int column)
    {
        var cell = new XElement(Xml.Name.Namespace + "c");
        if (Cells.LastOrDefault(each => each.Key < column).Value is { } before)
        {
            before.AddAfterSelf(cell);
        }
        else
        {
            Xml.AddFirst(cell);
        }

        Cells.Add(column, cell);
        Xml.SetAttributeValue("spans", null);
        foreach (var (index, each) in Cells)
        {
            each.SetAttributeValue("r", new CellAddress(index, (int)Number).ToString());
        }

        return cell;
    }
}
