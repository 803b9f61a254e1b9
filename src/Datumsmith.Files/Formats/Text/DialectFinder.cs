using Datumsmith.Files.Tables;

namespace Datumsmith.Files.Formats.Text;

/// <summary>Finds a text table's separator, by seeing under which its first rows make sense.</summary>
internal sealed class DialectFinder(TextSource source, ColumnSearch search)
{
    private const int SampleBytes = 1 << 15;

    private readonly RowBlock _block = new();

    public Layout Find()
    {
        Layout? best = null;
        var bestDialect = default(Dialect);
        var mostPoints = -1;
        foreach (var dialect in Dialect.Candidates)
        {
            if (!dialect.IsAligned && !source.Pending.Contains((byte)dialect.Separator))
            {
                continue;
            }

            Sample(dialect);
            if (new LayoutFinder(_block, search).Find() is not { } layout)
            {
                continue;
            }

            var points = layout.CountInSample(RowKind.Point);
            if (points > mostPoints)
            {
                best = layout;
                bestDialect = dialect;
                mostPoints = points;
            }

            // The first dialect that reads every row is taken, or else the one that reads the most.
            if (points > 0 && layout.CountInSample(RowKind.Failed) == 0)
            {
                break;
            }
        }

        if (best is null)
        {
            throw NotFound();
        }

        if (_block.Dialect != bestDialect)
        {
            Sample(bestDialect);
        }

        return best;
    }

    private void Sample(Dialect dialect)
    {
        var text = source.Pending;
        _block.Take(text[..Math.Min(text.Length, SampleBytes)], source.AtEnd && text.Length <= SampleBytes, dialect);
        if (_block.Length < text.Length && _block.Length < SampleBytes / 2)
        {
            _block.Take(text, source.AtEnd, dialect);
        }

        _block.Split();
    }

    private FileException NotFound()
    {
        const int MostBytesShown = 100;
        var text = source.Pending.Trim(" \t\r\n"u8);
        if (text.IsEmpty)
        {
            return new($"{source.Name} is empty.");
        }

        var end = text.IndexOfAny("\r\n"u8);
        if (end < 0 && !source.AtEnd)
        {
            return new($"{source.Name}, line 1: the line is longer than the limit of {TextSource.BlockBytes} bytes.");
        }

        var firstLine = end < 0 ? text : text[..end];
        var start = Definitions.SavedText.DecodeNarrow(firstLine[..Math.Min(firstLine.Length, MostBytesShown)]);
        return new LayoutFinder(_block, search).NotFound(source.Name, start);
    }
}
