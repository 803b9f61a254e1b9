using Datumsmith.Files.Converting;
using Datumsmith.Files.Tables;
using Datumsmith.Files.Values;

namespace Datumsmith.Files.Formats.Text;

/// <summary>
/// Takes one block of a table at a time from text to text: read, convert, print. Each thread has its own.
/// </summary>
internal sealed class BlockWorker(Converter converter, RowReader reader, RowWriter writer)
{
    private readonly RowConverter _rows = new(converter, reader);

    public RowBlock Block { get; } = new();

    public ByteBuffer Output { get; } = new();

    /// <summary>Lines are counted from the start of the block.</summary>
    public PointCounts Counts { get; private set; } = new();

    public void Work()
    {
        Output.Length = 0;
        Counts = new();
        if (Block.TryPassOver(out var blankRows))
        {
            Output.Add(blankRows);
            return;
        }

        Block.Split();
        for (var start = 0; start < Block.Count; start += RowConverter.MostRows)
        {
            var count = Math.Min(RowConverter.MostRows, Block.Count - start);
            _rows.Convert(Block, start, count, Counts);
            Write(start, count);
        }

        if (Block.LineCount > Block.Count)
        {
            SwallowedRows.Report(Block, reader.Map, Counts);
        }
    }

    private void Write(int start, int count)
    {
        for (var row = start; row < start + count; row++)
        {
            switch (_rows.KindOf(row))
            {
                case RowKind.Remark:
                    Output.Add(Block.Whole(row));
                    break;
                case RowKind.Header:
                    writer.WriteHeader(Output, Block.Ending(row));
                    break;
                default:
                    writer.Write(Output, Block, row, _rows);
                    break;
            }
        }
    }
}
