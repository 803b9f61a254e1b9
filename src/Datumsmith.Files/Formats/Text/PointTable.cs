using Datumsmith.Files.Converting;
using Datumsmith.Files.Storage;
using Datumsmith.Files.Tables;

namespace Datumsmith.Files.Formats.Text;

/// <summary>A row of a table that is, or should be, a point. Its cells last until the next row is asked for.</summary>
internal readonly record struct TableRow(RowBlock Block, int Index, long Line, RowValues Values)
{
    public string Text(int column) => Block.Text(Index, column);
}

/// <summary>
/// A table of points in one system, opened and ready to be read a block at a time. Every command reads points through
/// this.
/// </summary>
internal sealed class PointTable
{
    private readonly InputFile _input;

    public PointTable(InputFile input, ColumnSearch search)
    {
        search.Check();
        _input = input;
        Source = new(input);
        Layout = new LayoutReview(Name, search).Settle(new DialectFinder(Source, search).Find());
        Source.Consume(Start.BytesBefore(Layout.FirstDataRow));
    }

    public TextSource Source { get; private set; }

    public Layout Layout { get; }

    public RowReader Reader => Layout.Reader;

    public RowBlock Start => Layout.Start;

    public string Name => Source.Name;

    public long FirstLine => Start.LinesBefore(Layout.FirstDataRow) + 1;

    public bool HasMore => !Source.Pending.IsEmpty;

    /// <summary>
    /// Moves the next rows into the block, unsplit. False if the next row cannot be read: see <see cref="Unreadable"/>.
    /// </summary>
    public bool TryTake(RowBlock block)
    {
        block.Take(Source.Pending, Source.AtEnd, Start.Dialect);
        Source.Consume(block.Length);
        return block.Length > 0;
    }

    public FileException Unreadable(long line)
    {
        var hasLineEnd = Source.AtEnd || Source.Pending[..^1].ContainsAny("\r\n"u8);
        var cause = hasLineEnd ? "a cell starts with a quote that is never closed, or is" : "the line is";
        return new($"{Name}, line {line}: {cause} longer than the limit of {RowBlock.MaxBytes} bytes.");
    }

    /// <summary>The rest of the rows, on one thread. A block lasts until the next is asked for.</summary>
    public IEnumerable<TableBlock> Blocks()
    {
        var block = new RowBlock();
        for (var line = FirstLine; HasMore; line += block.LineCount)
        {
            if (!TryTake(block))
            {
                throw Unreadable(line);
            }

            if (!block.TryPassOver(out _))
            {
                block.Split();
                yield return new(block, line);
            }
        }
    }

    /// <summary>The same, for points and failures alike.</summary>
    public IEnumerable<TableRow> Rows() =>
        from block in Blocks()
        from row in block.Rows.RowsFrom(0, int.MaxValue)
        let values = Reader.Read(block.Rows, row)
        where values.Kind is RowKind.Point or RowKind.Failed
        select new TableRow(block.Rows, row, block.FirstLine + block.Rows.LinesBefore(row), values);

    /// <summary>Goes back to the first point.</summary>
    public void Rewind()
    {
        _input.Rewind();
        Source = new(_input);
        Source.Consume(Start.BytesBefore(Layout.FirstDataRow));
    }
}
