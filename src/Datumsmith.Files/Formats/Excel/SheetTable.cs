using System.Xml.Linq;
using Datumsmith.Files.Converting;
using Datumsmith.Files.Notices;
using Datumsmith.Files.Tables;

namespace Datumsmith.Files.Formats.Excel;

/// <summary>The table on one sheet of an Excel workbook.</summary>
internal sealed class SheetTable(Job job, Workbook workbook, Sheet? sheet) : CellTable(job)
{
    private Sheet? _sheet = sheet;
    private int[] _coordinateColumns = [];

    /// <summary>With none given, it is the first that has coordinates.</summary>
    public Sheet Sheet => _sheet ?? throw new InvalidOperationException("The coordinates must be found first.");

    /// <summary>The other sheets that have coordinates, if this one was not given.</summary>
    public List<Sheet> Others { get; private set; } = [];

    protected override string Name => $"{Sheet.Name} in {workbook.Name}";

    /// <summary>Settles the route. The rows are converted as the new workbook is written.</summary>
    public SheetChange Prepare()
    {
        var converter = Job.Prepare(this);
        var layout = LayOut(converter, keepsLayout: true);
        var editor = new SheetEditor(Name, layout, new(converter, layout, Job.Request.Style));
        if (!Layout.HasHeader && converter.From.Zones[0].IsGeographic != converter.To.Zones[0].IsGeographic)
        {
            Job.Note(TableNotices.ColumnsShared());
        }

        var headerRow = Layout.HasHeader ? Rows().ElementAt(Layout.FirstDataRow - 1).Number : 0;
        return new(Sheet, editor, headerRow, rows => Converted(Read(rows), editor, converter));
    }

    protected override IEnumerable<CellRow> Rows() => RowsOf(Sheet);

    protected override Layout FindLayout(ColumnSearch search)
    {
        if (_sheet is null)
        {
            ChooseSheet(search);
        }

        var layout = base.FindLayout(search);
        _coordinateColumns = [.. layout.Map.AllCoordinateColumns];
        return layout;
    }

    private void ChooseSheet(ColumnSearch search)
    {
        if (Job.Request.Sheet is { } wanted)
        {
            var names = string.Join(", ", workbook.Sheets.Select(each => each.Name));
            _sheet =
                workbook.Find(wanted)
                ?? throw new FileException($"{workbook.Name} has no sheet '{wanted}'. Its sheets are {names}.");
        }

        var sheets = workbook.Sheets.OrderBy(each => each.IsHidden).ToList();
        var withCoordinates = sheets.FindAll(each => TryFindLayout(RowsOf(each), search) is not null);
        _sheet ??=
            withCoordinates.Concat(sheets).FirstOrDefault()
            ?? throw new FileException($"{workbook.Name} has no worksheet.");
        Others = withCoordinates.FindAll(each => each != _sheet);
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

    private IEnumerable<SheetRow> RowsOf(Sheet any) => Read(workbook.Elements(any.Path, "row"));

    private IEnumerable<SheetRow> Read(IEnumerable<XElement> rows) => SheetRow.Read(rows, workbook).Select(Reviewed);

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
