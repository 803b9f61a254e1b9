using Datumsmith.Files.Converting;
using Datumsmith.Files.Tables;

namespace Datumsmith.Files.TextTables;

/// <summary>
/// A text table, streamed in constant memory: blocks are converted on all cores and written in order.
/// </summary>
internal sealed class TableFile(ConversionRequest request, ITerminal terminal) : ICoordinateFile
{
    private const int MostThreads = 12;

    private InputFile? _input;
    private PointTable? _table;

    public SystemLabel Label => SystemLabel.None;

    private PointTable Table => _table ?? throw new InvalidOperationException("The coordinates must be found first.");

    public FileContents Find(SystemChoice from, SystemChoice to, Catalog catalog)
    {
        // The best route depends on every point, so the file is then read twice.
        _input = InputFile.Open(request.Input, terminal, seekable: request.WantsBest);
        _table = new(_input, new(from.Zones, catalog, request.Table) { Target = to.Zones[0] });
        return TableContents.Of(Table.Name, Table.Layout);
    }

    public IEnumerable<FilePoint> Scan()
    {
        var zone = Table.Reader.Map.Zone;
        foreach (var row in Table.Rows().Where(row => row.Values.Kind == RowKind.Point))
        {
            var point = new FilePoint
            {
                Record = row.Line,
                ZoneLabel = zone is null ? null : Table.Reader.ZoneLabel(row.Block, row.Index),
            };
            row.Values.CopyTo(ref point);
            yield return point;
        }

        Table.Rewind();
    }

    public void Save(Converter converter)
    {
        var layout = new OutputLayout(Table.Layout, converter, request.Table.KeepLayout || request.Table.HasLetters);
        layout.Notes.ForEach(terminal.Note);

        var writer = new RowWriter(Table, layout, converter.To.Zones[0], request.Style);
        OutputFile.Write(
            request.Output,
            terminal,
            output =>
            {
                using var encoded = Table.Source.EncodeLike(output);
                Stream(converter, writer, encoded ?? output);
            }
        );
    }

    public void Dispose() => _input?.Dispose();

    private void Stream(Converter converter, RowWriter writer, Stream output)
    {
        // The header waits for the first block, so that a route that cannot run writes nothing.
        var header = new ByteBuffer();
        writer.WriteStart(header);
        var line = Table.FirstLine;
        var reader = Table.Reader with { KeepsHeights = converter.KeepsHeights };
        var working = new Queue<BlockWorker>();

        BlockWorker FinishOldest()
        {
            var worker = working.Dequeue();
            worker.Wait();
            output.Write(header.Written);
            header.Length = 0;
            output.Write(worker.Output.Written);
            converter.Ledger.Enter(worker.Tally, line, _input!.Stream);
            line += worker.Block.LineCount;
            return worker;
        }

        var mostWorkers = Math.Min(Environment.ProcessorCount + 1, MostThreads) + 1;
        var readable = true;
        while (Table.HasMore && readable)
        {
            var worker = working.Count == mostWorkers ? FinishOldest() : new(converter, reader, writer);
            readable = Table.TryTake(worker.Block);

            // The last block, which in a short file is the only one, needs no other thread.
            worker.Start(inBackground: Table.HasMore);
            working.Enqueue(worker);
        }

        while (working.Count > 0)
        {
            FinishOldest();
        }

        if (!readable)
        {
            throw Table.Unreadable(line);
        }

        output.Write(header.Written);
    }
}
