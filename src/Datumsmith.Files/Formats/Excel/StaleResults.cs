using System.Xml;
using System.Xml.Linq;

namespace Datumsmith.Files.Formats.Excel;

/// <summary>
/// Finds the formulas whose stored results follow from the old coordinates, and takes those results away. Excel would
/// recalculate them, but most other readers would show them as they are. It goes by whole columns, to stay small.
/// </summary>
internal sealed class StaleResults
{
    private readonly HashSet<SheetColumn> _stale;
    private readonly HashSet<Dependency> _dependencies = [];

    public StaleResults(Workbook workbook, IEnumerable<SheetChange> changes)
    {
        _stale =
        [
            .. changes.SelectMany(change =>
                change.Editor.Changed.Select(column => new SheetColumn(change.Sheet, column))
            ),
        ];
        workbook.Sheets.ForEach(sheet => FindDependencies(workbook, sheet));
        int before;
        do
        {
            before = _stale.Count;
            _stale.UnionWith(_dependencies.Where(IsStale).Select(dependency => dependency.Formula).ToList());
        } while (_stale.Count > before);
    }

    public long Removed { get; private set; }

    public bool AreIn(Sheet sheet) => _stale.Any(column => column.Sheet == sheet);

    public XElement Remove(Sheet sheet, XElement row)
    {
        var space = row.Name.Namespace;
        if (row.Descendants(space + "f").Any())
        {
            foreach (var (column, cell) in SheetRow.CellsOf(row))
            {
                if (_stale.Contains(new(sheet, column)) && cell.Element(space + "f") is not null)
                {
                    Removed++;
                    cell.Elements(space + "v").Remove();
                    cell.SetAttributeValue("t", null);
                }
            }
        }

        return row;
    }

    private bool IsStale(Dependency dependency) =>
        dependency.Sheet is null
        || _stale.Any(column =>
            column.Sheet == dependency.Sheet && column.Column >= dependency.First && column.Column <= dependency.Last
        );

    private void FindDependencies(Workbook workbook, Sheet sheet)
    {
        using var reader = workbook.Read(sheet.Path);
        var column = -1;
        while (reader.Read())
        {
            switch (reader.NodeType == XmlNodeType.Element ? reader.LocalName : null)
            {
                case "row":
                    column = -1;
                    break;
                case "c":
                    column = reader.GetAttribute("r") is { } address ? CellAddress.Parse(address).Column : column + 1;
                    break;
                case "f" when reader is { IsEmptyElement: false, Depth: 4 }:
                    // A shared formula's text stands once, for all of a range.
                    var last = reader.GetAttribute("ref") is { } range
                        ? CellAddress.ParseRange(range).Last.Column
                        : column;
                    reader.Read();
                    AddDependencies(workbook, new(sheet, column), last, reader.Value);
                    break;
            }
        }
    }

    private void AddDependencies(Workbook workbook, SheetColumn first, int lastColumn, string formula)
    {
        for (var column = first.Column; column <= lastColumn; column++)
        {
            var own = column == first.Column ? formula : Formulas.Moved(formula, new(first.Column, 1), new(column, 1));
            foreach (var (name, from, to) in Formulas.ColumnsReadBy(own))
            {
                var sheet = name is "" ? first.Sheet : workbook.Find(name);
                _dependencies.Add(new(first with { Column = column }, sheet, from, to));
            }
        }
    }

    private readonly record struct SheetColumn(Sheet Sheet, int Column);

    /// <summary>A column with formulas, and some columns that they read. Without a sheet, those could be any.</summary>
    private readonly record struct Dependency(SheetColumn Formula, Sheet? Sheet, int First, int Last);
}
