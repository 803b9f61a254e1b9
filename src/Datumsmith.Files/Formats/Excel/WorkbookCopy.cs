using System.IO.Compression;
using System.Xml.Linq;

namespace Datumsmith.Files.Formats.Excel;

/// <summary>What is to become of one sheet.</summary>
/// <param name="Sheet">The sheet.</param>
/// <param name="Editor">Knows which of its columns change.</param>
/// <param name="HeaderRow">The number of the row that has the headings, or zero.</param>
/// <param name="Convert">Gives its new rows from the old.</param>
internal sealed record SheetChange(
    Sheet Sheet,
    SheetEditor Editor,
    long HeaderRow,
    Func<IEnumerable<XElement>, IEnumerable<XElement>> Convert
);

/// <summary>
/// Writes a workbook again around its changed sheets. A part that the changes do not touch is copied as it is.
/// </summary>
internal sealed class WorkbookCopy(Workbook workbook, List<SheetChange> changes, StaleResults stale)
{
    private static readonly string[] FormulaElements =
    [
        "f",
        "formula",
        "formula1",
        "formula2",
        "definedName",
        "calculatedColumnFormula",
        "totalsRowFormula",
    ];

    /// <summary>What may follow calcPr in a workbook, whose elements have a fixed order.</summary>
    private static readonly string[] AfterCalculation =
    [
        "oleSize",
        "customWorkbookViews",
        "pivotCaches",
        "smartTagPr",
        "smartTagTypes",
        "webPublishing",
        "fileRecoveryPr",
        "webPublishObjects",
        "extLst",
    ];

    private readonly Dictionary<string, XElement> _parts = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<(string Table, Dictionary<string, string> Headings)> _renames = [];

    public void Write(Stream output)
    {
        foreach (var (sheet, editor, headerRow, _) in changes)
        {
            sheet.TablePaths.ForEach(path => UpdateTable(Part(path), editor, headerRow));
        }

        AskForRecalculation();
        if (_renames.Count > 0)
        {
            var paths = workbook.Sheets.SelectMany(each => each.TablePaths).Append(workbook.MainPath);
            paths.ToList().ForEach(path => FollowRenames(Part(path)));
        }

        using var zip = new ZipArchive(output, ZipArchiveMode.Create, leaveOpen: true);
        foreach (var entry in workbook.Archive.Entries)
        {
            bool Is(string? path) => entry.FullName.Equals(path, StringComparison.OrdinalIgnoreCase);

            if (_parts.TryGetValue(entry.FullName, out var part))
            {
                using var stream = zip.CreateEntry(entry.FullName).Open();
                SheetXml.Write(part, stream);
            }
            else if (changes.Find(each => Is(each.Sheet.Path)) is { } change)
            {
                RewriteSheet(zip, change.Sheet, change.Convert, other => UpdateDimension(other, change.Editor));
            }
            else if (
                workbook.Sheets.Find(each => Is(each.Path)) is { } other
                && (_renames.Count > 0 || stale.AreIn(other))
            )
            {
                RewriteSheet(zip, other, rows => rows, _ => { });
            }
            else if (!Is(workbook.CalculationChainPath))
            {
                workbook.Archive.CopyTo(zip, entry);
            }
        }
    }

    private XElement Part(string path) =>
        _parts.TryGetValue(path, out var part) ? part : _parts[path] = workbook.Load(path);

    private void RewriteSheet(
        ZipArchive zip,
        Sheet changed,
        Func<IEnumerable<XElement>, IEnumerable<XElement>> changeRows,
        Action<XElement> changeOther
    )
    {
        using var reader = workbook.Read(changed.Path);
        using var stream = new BufferedStream(zip.CreateEntry(changed.Path).Open(), 1 << 16);
        SheetXml.Rewrite(
            reader,
            stream,
            rows => changeRows(rows).Select(row => FollowRenames(stale.Remove(changed, row))),
            part => changeOther(FollowRenames(part))
        );
    }

    /// <summary>Some readers look at no cell outside the range that a sheet declares.</summary>
    private static void UpdateDimension(XElement part, SheetEditor editor)
    {
        if (part.Name.LocalName == "dimension" && part.Attribute("ref") is { } range)
        {
            var (first, last) = CellAddress.ParseRange(range.Value);
            range.Value = $"{first}:{last with { Column = Math.Max(last.Column, editor.Width - 1) }}";
        }
    }

    /// <summary>
    /// A formatted table repeats its headings and its columns' formulas, and Excel refuses a difference.
    /// </summary>
    private void UpdateTable(XElement table, SheetEditor editor, long headerRow)
    {
        var space = table.Name.Namespace;
        var (first, last) = CellAddress.ParseRange((string?)table.Attribute("ref") ?? "");
        var newHeadings = first.Row == headerRow ? editor.NewHeadings : [];
        Dictionary<string, string> renamed = new(StringComparer.OrdinalIgnoreCase);
        foreach (var (index, column) in table.Descendants(space + "tableColumn").Index())
        {
            if (last.Row > headerRow && editor.Changed.Contains(first.Column + index))
            {
                column.Elements(space + "calculatedColumnFormula").Remove();
            }

            if (newHeadings.TryGetValue(first.Column + index, out var heading))
            {
                renamed[CellText.Decoded((string?)column.Attribute("name") ?? "")] = heading;
                column.SetAttributeValue("name", CellText.Encoded(heading));
            }
        }

        if (renamed.Count > 0)
        {
            _renames.Add(((string?)table.Attribute("displayName") ?? "", renamed));
        }
    }

    private XElement FollowRenames(XElement part)
    {
        foreach (var (table, headings) in _renames)
        {
            var formulas = part.Descendants().Where(each => FormulaElements.Contains(each.Name.LocalName));
            foreach (var formula in formulas.Where(each => !each.IsEmpty).ToList())
            {
                formula.Value = Formulas.Renamed(formula.Value, table, headings);
            }
        }

        return part;
    }

    /// <summary>
    /// Excel then fills in the results that were taken away, and rebuilds its list of the cells with formulas.
    /// </summary>
    private void AskForRecalculation()
    {
        var main = Part(workbook.MainPath);
        var name = main.Name.Namespace + "calcPr";
        if (main.Element(name) is null)
        {
            main.Elements()
                .Last(each => !AfterCalculation.Contains(each.Name.LocalName))
                .AddAfterSelf(new XElement(name));
        }

        main.Element(name)!.SetAttributeValue("fullCalcOnLoad", "1");
        if (workbook.CalculationChainPath is not { } chain)
        {
            return;
        }

        bool NamesChain(XElement entry) =>
            entry.Attributes().Any(each => Path.GetFileName(each.Value) == Path.GetFileName(chain));

        var mainFile = Path.GetFileName(workbook.MainPath);
        var relationships = $"{workbook.MainPath[..^mainFile.Length]}_rels/{mainFile}.rels";
        Part(relationships).Elements().Where(NamesChain).Remove();
        Part("[Content_Types].xml").Elements().Where(NamesChain).Remove();
    }
}
