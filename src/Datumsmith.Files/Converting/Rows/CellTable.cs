using Datumsmith.Files.Tables;
using Datumsmith.Files.Values;

namespace Datumsmith.Files.Converting;

/// <summary>A row whose cells have types.</summary>
/// <param name="Number">What messages call it.</param>
/// <param name="Values">Its cells, of the types that a <see cref="LayerField"/> takes.</param>
internal record CellRow(long Number, object?[] Values);

/// <summary>
/// A table whose cells have types. Its coordinates are read from their text, so that every rule of text tables holds
/// for it too.
/// </summary>
internal abstract class CellTable(Job job) : Table(job)
{
    private readonly RowBlock _block = new();

    protected override string Record => "row";

    protected virtual char Mark => Job.Request.Table.DecimalMark ?? '.';

    /// <summary>Every row, titles and header included. It can be read again.</summary>
    protected abstract IEnumerable<CellRow> Rows();

    protected override IEnumerable<TableBlock> Blocks() =>
        Rows().Skip(Layout.FirstDataRow).Chunk(RowConverter.MostRows).Select(BlockOf);

    /// <summary>It lasts until the next is made.</summary>
    protected TableBlock BlockOf(IReadOnlyList<CellRow> rows) => new(Filled(_block, rows), rows[0].Number, rows);

    /// <summary>Null if no header names the coordinates.</summary>
    protected Layout? TryFindLayout(IEnumerable<CellRow> rows, ColumnSearch search)
    {
        search.Check();
        var start = Filled(new(), [.. rows.Take(2 * Layout.SampleRows)]);
        var layout = new LayoutFinder(
            start,
            search with
            {
                Settings = search.Settings with { DecimalMark = Mark },
            }
        ).Find();
        return layout is null ? null : layout with { Reader = layout.Reader with { AllowsMoreCells = true } };
    }

    protected override Layout FindLayout(ColumnSearch search)
    {
        if (TryFindLayout(Rows(), search) is { } layout)
        {
            return new LayoutReview(Name, search).Settle(layout);
        }

        var first = Rows()
            .Select(row => string.Join(", ", row.Values.Select(TextOf)))
            .FirstOrDefault(text => text.Length > 0);
        throw first is null
            ? new FileException($"{Name} is empty.")
            : new LayoutFinder(_block, search).NotFound(Name, first);
    }

    private RowBlock Filled(RowBlock block, IReadOnlyList<CellRow> rows)
    {
        block.Fill(rows.Select(row => ((int)(row.Number - rows[0].Number), Array.ConvertAll(row.Values, TextOf))));
        return block;
    }

    private string TextOf(object? value) =>
        value switch
        {
            double or ExactNumber => LayerField.TextOf(value).Replace('.', Mark),
            byte[] => "bytes",
            _ => LayerField.TextOf(value),
        };
}
