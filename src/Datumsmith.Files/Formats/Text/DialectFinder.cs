using System.Text;
using System.Text.Unicode;
using Datumsmith.Files.Coordinates;
using Datumsmith.Files.Notices;
using Datumsmith.Files.Tables;

namespace Datumsmith.Files.Formats.Text;

/// <summary>Finds a text table's separator, by seeing under which its first rows make sense.</summary>
internal sealed class DialectFinder(TextSource source, ColumnSearch search)
{
    private const int SampleBytes = 1 << 15;

    private readonly RowBlock _block = new();

    public Layout Find() => Find(codePage: null) ?? FindInEastAsianText() ?? FindBareNumbers() ?? throw NotFound();

    /// <summary>Rows of two numbers and perhaps a height need no header, if only one order fits the area.</summary>
    private Layout? FindBareNumbers()
    {
        if (
            search is not { Target: not null, Zones: [{ IsGeocentric: false }], WantsReferences: false }
            || search.Settings is not { Columns: null, Picks.Count: 0 }
        )
        {
            return null;
        }

        var names = CoordinateNames.Of(search.System);
        string[] orders = [$"{names[0]},{names[1]}", $"{names[1]},{names[0]}"];
        var layouts = orders.Concat(orders.Select(order => $"{order},{names[2]}")).Select(ReadAs).OfType<Layout>();
        return new AreaOfUse(search).Fitting(layouts, PointsOf) switch
        {
            [var only] => only with { Notices = [TableNotices.OrderTaken(only.Reader.Header)] },
            [var one, var other] => throw new FileException(
                $"{source.Name} has no header that names {search.Wanted}, "
                    + "and its numbers fit the area of use in either order. "
                    + $"Say which with --columns {string.Join(',', one.Reader.Header)} or --columns "
                    + $"{string.Join(',', other.Reader.Header)}."
            )
            {
                LacksColumns = true,
            },
            _ => null,
        };
    }

    private static List<RowValues> PointsOf(Layout layout) =>
        layout.SampleValues().FindAll(values => values.Kind == RowKind.Point);

    /// <summary>Null unless the first rows have just these columns, and no header.</summary>
    private Layout? ReadAs(string columns)
    {
        var named = search with { Settings = search.Settings with { Columns = columns } };
        if (new DialectFinder(source, named).Find(codePage: null) is not { HasHeader: false } layout)
        {
            return null;
        }

        var points = layout.Sample.Where(row => layout.Reader.Read(layout.Start, row).Kind == RowKind.Point).ToList();
        var hasJustThose = points.TrueForAll(row => layout.Start.Width(row) == layout.Reader.Header.Length);
        return points.Count > layout.CountInSample(RowKind.Failed) && hasJustThose
            ? layout with
            {
                Reader = layout.Reader with { AllowsMoreCells = false },
            }
            : null;
    }

    /// <summary>
    /// Excel saves Japanese in Shift JIS, and Chinese in GBK or Big5. Only the right one gives headings.
    /// </summary>
    private Layout? FindInEastAsianText() =>
        Utf8.IsValid(source.Pending[..Math.Min(source.Pending.Length, SampleBytes)])
            ? null
            : ((int[])[932, 936, 950])
                .Select(number => Find(CodePagesEncodingProvider.Instance.GetEncoding(number)))
                .FirstOrDefault(layout => layout is not null);

    private Layout? Find(Encoding? codePage)
    {
        Layout? best = null;
        var bestDialect = default(Dialect);
        var mostPoints = -1;
        foreach (var candidate in Dialect.Candidates)
        {
            var dialect = candidate with { CodePage = codePage };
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

        if (best is not null && _block.Dialect != bestDialect)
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
            return new($"{source.Name}, line 1: the line is longer than the limit of {RowBlock.MaxBytes} bytes.");
        }

        var firstLine = end < 0 ? text : text[..end];
        var start = Definitions.SavedText.DecodeNarrow(firstLine[..Math.Min(firstLine.Length, MostBytesShown)]);
        return new LayoutFinder(_block, search).NotFound(source.Name, start);
    }
}
