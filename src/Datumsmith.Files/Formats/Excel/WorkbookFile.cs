using Datumsmith.Files.Converting;
using Datumsmith.Files.Notices;

namespace Datumsmith.Files.Formats.Excel;

/// <summary>An Excel workbook, of which one sheet is converted, or each that has coordinates.</summary>
internal sealed class WorkbookFile(Job job) : IDisposable
{
    private readonly Workbook _workbook = new(job.OpenInput(seekable: true));

    public void Rewrite() => ReportingDamage(RewriteSheets);

    public IEnumerable<Layer> ReadLayers()
    {
        List<Layer> layers = [];
        try
        {
            ReportingDamage(() => ForEachTable(table => layers.Add(table.ReadLayer(() => table.Sheet.Name))));
            return layers;
        }
        catch
        {
            layers.ForEach(layer => layer.Dispose());
            throw;
        }
    }

    public void Dispose() => _workbook.Dispose();

    /// <summary>Which sheets have coordinates is known only once the first one's system is settled.</summary>
    private void ForEachTable(Action<SheetTable> prepare)
    {
        var first = new SheetTable(job, _workbook, sheet: null);
        prepare(first);
        if (!job.Request.AllSheets || job.Request.Sheet is not null)
        {
            if (first.Others.Count > 0)
            {
                job.Note(TableNotices.OtherSheets(first.Sheet.Name, first.Others.Select(sheet => sheet.Name)));
            }

            return;
        }

        if (first.Others.Count > 0 && !job.OutputFormat.Has(Traits.HoldsLayers))
        {
            throw new FileException(
                $"{job.Request.Output} can hold one table, and several sheets of {_workbook.Name} have coordinates. "
                    + "Write a workbook or a GeoPackage, or pick one with --sheet."
            );
        }

        first.Others.ForEach(sheet => prepare(new(job, _workbook, sheet)));
        if (_workbook.Sheets.Except([first.Sheet, .. first.Others]).ToList() is [_, ..] rest)
        {
            job.Note(TableNotices.SheetsWithoutCoordinates(_workbook.Name, rest.Select(sheet => sheet.Name)));
        }
    }

    private void RewriteSheets()
    {
        List<SheetChange> changes = [];
        ForEachTable(table => changes.Add(table.Prepare()));
        var stale = new StaleResults(_workbook, changes);
        new WorkbookCopy(_workbook, changes, stale).Write(job.OpenOutput());

        if (changes.Sum(change => change.Editor.ReplacedFormulas) is > 0 and var replaced)
        {
            job.Note(TableNotices.FormulasReplaced(replaced));
        }

        if (stale.Removed > 0)
        {
            job.Note(TableNotices.FormulasStale(stale.Removed));
        }
    }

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
}
