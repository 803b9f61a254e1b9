using System.Text;
using Datumsmith.Files.Converting;
using Datumsmith.Files.Tables;

namespace Datumsmith.Files.TextTables;

/// <summary>
/// Takes one block of a table at a time from text to text: read, convert, print. Each thread has its own.
/// </summary>
internal sealed class BlockWorker(Converter converter, RowReader reader, RowWriter writer)
{
    // Rows go through in batches small enough to stay in cache, whatever the block's size.
    private const int BatchRows = 1024;

    private readonly PointBatch _batch = new();
    private readonly RowKind[] _kinds = new RowKind[BatchRows];
    private Task? _task;

    public RowBlock Block { get; } = new();

    public ByteBuffer Output { get; } = new();

    /// <summary>Lines are counted from the start of the block.</summary>
    public Tally Tally { get; private set; } = new();

    public void Start(bool inBackground)
    {
        _task = null;
        if (inBackground)
        {
            _task = Task.Run(Work);
        }
        else
        {
            Work();
        }
    }

    public void Wait() => _task?.GetAwaiter().GetResult();

    private void Work()
    {
        Output.Length = 0;
        Tally = new();
        Block.Split();
        for (var start = 0; start < Block.Count; start += BatchRows)
        {
            var count = Math.Min(BatchRows, Block.Count - start);
            Read(start, count);
            converter.Convert(_batch, Tally);
            Write(start, count);
        }
    }

    private void Read(int start, int count)
    {
        var readsZones = converter.ReadsZones;
        var readsEpochs = converter.ReadsEpochs;
        _batch.Clear();
        for (var i = 0; i < count; i++)
        {
            var row = start + i;
            reader.Read(Block, row, out var values);
            _kinds[i] = values.Kind;
            if (values.Kind is RowKind.Remark or RowKind.Header)
            {
                continue;
            }

            ref var point = ref _batch.AddBlank();
            point.Record = Block.LinesBefore(row);
            values.CopyTo(ref point);
            if (Block.LinesBefore(row + 1) - point.Record > 1)
            {
                CheckForSwallowedRows(row);
            }

            if (readsZones)
            {
                point.ZoneLabel = reader.ZoneLabel(Block, row);
            }

            if (readsEpochs)
            {
                point.Problem ??= reader.Epoch(Block, row, out point.Epoch);
            }
        }
    }

    /// <summary>A cell of several lines is usually meant. It is not, if one of those lines would be a point.</summary>
    private void CheckForSwallowedRows(int row)
    {
        var dialect = Block.Dialect;
        var options = dialect.IsAligned ? StringSplitOptions.RemoveEmptyEntries : StringSplitOptions.None;
        bool ReadsAsPoint(string line)
        {
            var cells = line.Split(dialect.Separator, options);
            return new[] { reader.Map.First, reader.Map.Second }.All(field =>
                cells.ElementAtOrDefault(field.Column)?.Count(char.IsAsciiDigit) >= 3
            );
        }

        var texts = Enumerable
            .Range(0, Block.Width(row))
            .Select(column => Encoding.Latin1.GetString(Block.Raw(row, column)));
        var swallowed = texts.SelectMany(cell => cell.Split('\n').Skip(1)).Count(ReadsAsPoint);
        if (swallowed > 0)
        {
            Tally.Warnings.Add(
                new(
                    Block.LinesBefore(row),
                    $"a quote opens a cell that holds {swallowed} more of what look like rows, which are not converted"
                )
            );
        }
    }

    private void Write(int start, int count)
    {
        var points = _batch.Points;
        var next = 0;
        for (var i = 0; i < count; i++)
        {
            var row = start + i;
            if (_kinds[i] == RowKind.Remark)
            {
                Output.Add(Block.Whole(row));
            }
            else if (_kinds[i] == RowKind.Header)
            {
                writer.WriteHeader(Output, Block.Ending(row));
            }
            else
            {
                writer.Write(Output, Block, row, in points[next]);
                next++;
            }
        }
    }
}
