using System.Xml.Linq;
using Datumsmith.Files.Converting;
using Datumsmith.Files.Notices;
using Datumsmith.Files.Tables;

namespace Datumsmith.Files.Formats.Excel;

/// <summary>The table on one sheet of an Excel workbook.</summary>
internal sealed class WorkbookFile(Job job) : CellTable(job), IDisposable
{
    private readonly Workbook _workbook = new(job.OpenInput(seekable: true));
    private Sheet? _sheet;
    private int[] _coordinateColumns = [];

    protected override string Name => $"{Sheet.Name} in {_workbook.Name}";

    private Sheet Sheet => _sheet ?? throw new InvalidOperationException("The coordinates must be found first.");

    public void Rewrite() => ReportingDamage(RewriteSheet);

    public IEnumerable<Layer> ReadLayers()
    {
        List<Layer> layers = [];
        ReportingDamage(() => layers.Add(ReadLayer(() => Sheet.Name)));
        return layers;
    }

    public void Dispose() => _workbook.Dispose();

    protected override IEnumerable<CellRow> Rows() => RowsOf(Sheet);

    protected override Layout FindLayout(ColumnSearch search)
    {
        var names = string.Join(", ", _workbook.Sheets.Select(sheet => sheet.Name));
        if (Job.Request.Sheet is { } wanted)
        {
            _sheet =
                _workbook.Find(wanted)
                ?? throw new FileException($"{_workbook.Name} has no sheet '{wanted}'. Its sheets are {names}.");
        }

        var sheets = _workbook.Sheets.OrderBy(sheet => sheet.IsHidden).ToList();
        var withCoordinates = sheets.FindAll(sheet => TryFindLayout(RowsOf(sheet), search) is not null);
        _sheet ??=
            withCoordinates.Concat(sheets).FirstOrDefault()
            ?? throw new FileException($"{_workbook.Name} has no worksheet.");
        var layout = base.FindLayout(search);
        _coordinateColumns = [.. layout.Map.CoordinateColumns];
        if (withCoordinates.FindAll(sheet => sheet != _sheet) is [_, ..] others)
        {
            Job.Note(TableNotices.OtherSheets(_sheet.Name, others.Select(sheet => sheet.Name)));
        }

        return layout;
    }

    /// <summary>
    /// A mean or a sum under a column of coordinates is no point. It passes as a comment, with its formula.
    /// </summary>
    private SheetRow Reviewed(SheetRow row)
    {
        foreach (var column in _coordinateColumns)
        {
            if (row.FormulaAt(column) is not { } formula)
            {
                continue;
            }

            if (column == _coordinateColumns[0] && Formulas.IsTotal(formula.Value, column))
            {
                return row with { Values = ["# totals"] };
            }

            if (row.Values.ElementAtOrDefault(column) is null && row.Cells[column].Attribute("t")?.Value != "str")
            {
                Job.Note(TableNotices.FormulasWithoutResults(Name));
            }
        }

        return row;
    }

    private IEnumerable<SheetRow> RowsOf(Sheet sheet) => Read(_workbook.Elements(sheet.Path, "row"));

    private IEnumerable<SheetRow> Read(IEnumerable<XElement> rows) => SheetRow.Read(rows, _workbook).Select(Reviewed);

    private void ReportingDamage(Action work)
    {
        try
        {
            work();
        }
        catch (Exception error) when (Workbook.IsDamage(error))
        {
            throw new FileException($"{_workbook.Name} is damaged: a sheet is not as Excel writes it.");
        }
    }

    private void RewriteSheet()
    {
        var converter = Job.Prepare(this);
        var layout = LayOut(converter, keepsLayout: true);
        var editor = new SheetEditor(Name, layout, new(converter, layout, Job.Request.Style));
        var headerRow = Layout.HasHeader ? Rows().ElementAt(Layout.FirstDataRow - 1).Number : 0;
        var stale = new StaleResults(_workbook, Sheet, editor.Changed);
        new WorkbookCopy(_workbook, Sheet, editor, stale).Write(
            Job.OpenOutput(),
            headerRow,
            rows => Converted(Read(rows), editor, converter)
        );

        if (editor.ReplacedFormulas > 0)
        {
            Job.Note(TableNotices.FormulasReplaced(editor.ReplacedFormulas));
        }

        if (stale.Removed > 0)
        {
            Job.Note(TableNotices.FormulasStale(stale.Removed));
        }

        if (!Layout.HasHeader && converter.From.Zones[0].IsGeographic != converter.To.Zones[0].IsGeographic)
        {
            Job.Note(TableNotices.ColumnsShared());
        }
    }

    private IEnumerable<XElement> Converted(IEnumerable<SheetRow> rows, SheetEditor editor, Converter converter)
    {
        var converted = new RowConverter(converter, Layout.Reader);
        var rowsBefore = 0;
        foreach (var chunk in rows.Chunk(RowConverter.MostRows))
        {
            var firstData = Math.Clamp(Layout.FirstDataRow - rowsBefore, 0, chunk.Length);
            if (Layout.HasHeader && chunk.ElementAtOrDefault(Layout.FirstDataRow - 1 - rowsBefore) is { } header)
            {
                editor.WriteHeader(header);
            }

            if (chunk[firstData..] is [_, ..] data)
            {
                Edit(data, editor, converted, converter);
            }

            rowsBefore += chunk.Length;
            foreach (var row in chunk)
            {
                editor.MendFormulas(row);
                yield return row.Xml;
            }
        }
    }

    private void Edit(SheetRow[] rows, SheetEditor editor, RowConverter converted, Converter converter)
    {
        var block = BlockOf(rows);
        foreach (var index in Convert(block, converted, converter))
        {
            if (converted.KindOf(index) == RowKind.Header)
            {
                editor.WriteHeader(rows[index]);
            }
            else if (converted.KindOf(index) != RowKind.Remark)
            {
                editor.WriteResults(rows[index], block.Rows, index, converted);
            }
        }
    }
}
