using Datumsmith.Files.Converting;
using Datumsmith.Files.Storage;
using Datumsmith.Files.Tables;
using Datumsmith.Files.Values;

namespace Datumsmith.Files.Formats.Text;

/// <summary>
/// A text table, streamed in constant memory: blocks are converted on all cores and written in order.
/// </summary>
internal sealed class TableFile(Job job) : Table(job)
{
    private PointTable? _table;

    protected override string Name => Table.Name;

    protected override string Record => "line";

    protected override double? Fraction => Input.Fraction;

    private InputFile Input => Job.OpenInput(seekable: false);

    private PointTable Table => _table ?? throw new InvalidOperationException("The coordinates must be found first.");

    public void Rewrite()
    {
        var converter = Job.Prepare(this);
        var writer = new RowWriter(Table, LayOut(converter), converter, Job.Request.Style);
        var output = Job.OpenOutput();
        using var encoded = Table.Source.EncodeLike(output);
        Stream(converter, writer, encoded ?? output);
    }

    public IEnumerable<Layer> ReadLayers() => [ReadLayer(() => FileNames.StemOf(Job.Request.InputPath))];

    protected override Layout FindLayout(ColumnSearch search)
    {
        _table = new(Input, search);
        return _table.Layout;
    }

    protected override IEnumerable<TableBlock> Blocks() => Table.Blocks();

    protected override void Rewind() => Table.Rewind();

    protected override void Check(TableBlock block, PointCounts counts) =>
        SwallowedRows.Report(block.Rows, Layout.Map, counts);

    private void Stream(Converter converter, RowWriter writer, Stream output)
    {
        // The header waits for the first block, so that a route that cannot run writes nothing.
        var header = new ByteBuffer();
        writer.WriteStart(header);
        var line = Table.FirstLine;

        void Write(BlockWorker worker)
        {
            output.Write(header.Written);
            header.Length = 0;
            output.Write(worker.Output.Written);
            converter.Report.Enter(worker.Counts, line, Fraction);
            line += worker.Block.LineCount;
        }

        var blocks = new OrderedWork<BlockWorker>(
            () => new(converter, Table.Reader, writer),
            worker => worker.Work(),
            Write
        );
        var readable = true;
        while (Table.HasMore && readable)
        {
            var worker = blocks.Next();
            readable = Table.TryTake(worker.Block);

            // The last block, which in a short file is the only one, needs no other thread.
            blocks.Start(worker, inBackground: Table.HasMore);
        }

        blocks.FinishAll();
        if (!readable)
        {
            throw Table.Unreadable(line);
        }

        output.Write(header.Written);
    }
}
