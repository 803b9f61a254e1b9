using Datumsmith.Files.TextTables;

namespace Datumsmith.Files.Tables;

/// <summary>How a table is laid out.</summary>
/// <param name="Dialect">Its separator.</param>
/// <param name="Reader">Its columns.</param>
/// <param name="FirstDataRow">How many rows are title, comment and header.</param>
/// <param name="HasHeader">Whether the last of those is a header.</param>
internal sealed record Layout(Dialect Dialect, RowReader Reader, int FirstDataRow, bool HasHeader);

/// <summary>
/// Finds a table's separator, header and decimal mark, by seeing under which its first rows make sense.
/// </summary>
internal sealed class LayoutFinder(TextSource source, ReferenceSystem system, TableSettings settings, RowBlock block)
{
    private const int SampleRows = 200;
    private const int SampleBytes = 1 << 15;
    private readonly string[]? _named = settings.Columns?.Split(',', StringSplitOptions.TrimEntries);

    private string Wanted =>
        system.IsGeocentric ? "x, y and z" : string.Join(" and ", CoordinateNames.Of(system).Take(2));

    /// <summary>Leaves the start of the table, split in the chosen way, in the block.</summary>
    public Layout Find()
    {
        if (_named is not null && ColumnMap.Of(_named, system, settings.Side) is null)
        {
            throw new FileException($"--columns must name {Wanted}, which are the coordinates of {system}.");
        }

        var best = BestLayout() ?? throw NotFound();
        if (best.Reader.Map.Ambiguity is { } ambiguity)
        {
            throw new FileException(
                $"In {source.Name}, {ambiguity}. "
                    + "Name the columns in order with --columns, and call the other one something else."
            );
        }

        if (block.Dialect != best.Dialect)
        {
            Sample(best.Dialect);
        }

        return best;
    }

    /// <summary>The points among the first rows.</summary>
    public List<RowValues> Points(Layout layout) =>
        [
            .. Rows(layout.FirstDataRow)
                .Select(row => Read(layout.Reader, row))
                .Where(values => values.Kind == RowKind.Point),
        ];

    /// <summary>The first dialect that reads every row, or else the one that reads the most.</summary>
    private Layout? BestLayout()
    {
        Layout? best = null;
        var mostPoints = -1;
        foreach (var dialect in Dialect.Candidates)
        {
            if (!dialect.IsAligned && !source.Pending.Contains((byte)dialect.Separator))
            {
                continue;
            }

            Sample(dialect);
            var layout = _named is null ? ByHeader(dialect) : ByOption(dialect, _named);
            if (layout is null)
            {
                continue;
            }

            var kinds = Rows(layout.FirstDataRow).Select(row => Read(layout.Reader, row).Kind).ToList();
            var points = kinds.Count(kind => kind == RowKind.Point);
            if (points > mostPoints)
            {
                best = layout;
                mostPoints = points;
            }

            if (points > 0 && !kinds.Contains(RowKind.Failed))
            {
                break;
            }
        }

        return best;
    }

    private IEnumerable<int> Rows(int first) => Enumerable.Range(first, Math.Min(SampleRows, block.Count - first));

    private RowValues Read(RowReader reader, int row)
    {
        reader.Read(block, row, out var values);
        return values;
    }

    private void Sample(Dialect dialect)
    {
        var text = source.Pending;
        block.Take(text[..Math.Min(text.Length, SampleBytes)], source.AtEnd && text.Length <= SampleBytes, dialect);
        if (block.Length < text.Length && block.Length < SampleBytes / 2)
        {
            block.Take(text, source.AtEnd, dialect);
        }

        block.Split();
    }

    private Layout? ByHeader(Dialect dialect)
    {
        Layout? found = null;
        foreach (var row in Rows(0).Where(row => block.Width(row) > 1))
        {
            var header = block.Texts(row);
            if (ColumnMap.Of(header, system, settings.Side) is { } map)
            {
                // A title can read like a header, so the last one before the first point counts.
                var reader = Reader(map, header, row + 1) with
                {
                    Offsets = dialect.IsAligned ? [.. header.Select((_, column) => block.Offset(row, column))] : null,
                };
                found = new(dialect, reader, row + 1, HasHeader: true);
            }
            else if (found is not null && Read(found.Reader, row).Kind == RowKind.Point)
            {
                break;
            }
        }

        return found;
    }

    private Layout? ByOption(Dialect dialect, string[] names)
    {
        var map = ColumnMap.Of(names, system, settings.Side)!;
        var reader = Reader(map, names, firstRow: 0) with { IsNamedByOption = true };
        var start = Rows(0).FirstOrDefault(row => IsData(reader, row), -1);
        if (start < 0)
        {
            return null;
        }

        // The file may have a header all the same, which then names the columns that are copied.
        var header = Enumerable.Range(0, start).LastOrDefault(row => Read(reader, row).Kind != RowKind.Remark, -1);
        var hasHeader =
            header >= 0
            && IsWords(header, map.First)
            && IsWords(header, map.Second)
            && (!dialect.IsAligned || block.Width(header) == names.Length);
        if (!hasHeader)
        {
            return new(dialect, reader, start, HasHeader: false);
        }

        reader = reader with { Header = block.Texts(header), IsNamedByOption = block.Width(header) < names.Length };
        return new(dialect, reader, header + 1, HasHeader: true);
    }

    /// <summary>A point, or a full row with something in its coordinates' cells that is no heading.</summary>
    private bool IsData(RowReader reader, int row)
    {
        bool HasValue(Field field) => block.Text(row, field.Column).Length > 0 && !IsWords(row, field);

        var kind = Read(reader, row).Kind;
        var isFull = block.Width(row) >= reader.Header.Length;
        return kind == RowKind.Point
            || (kind == RowKind.Failed && isFull && (HasValue(reader.Map.First) || HasValue(reader.Map.Second)));
    }

    private bool IsWords(int row, Field field)
    {
        var text = block.Text(row, field.Column);
        if (!text.Any(char.IsLetter) || char.IsAsciiDigit(text[0]))
        {
            return false;
        }

        // On a grid, E1 and N1 are headings, although they would also read as angles.
        var namesCoordinate = !system.IsGeographic && ColumnName.Read(text).Role != Role.Other;
        return namesCoordinate || NumberReader.Angle(text, "NSEW", packed: false, out _) is not null;
    }

    private RowReader Reader(ColumnMap map, string[] header, int firstRow) =>
        new(map, header, system, settings.DecimalMark ?? FindDecimalMark(map, firstRow), settings.Packed);

    /// <summary>The mark that most cells prove.</summary>
    private char FindDecimalMark(ColumnMap map, int firstRow)
    {
        List<char> votes = [];
        var sawComma = false;
        foreach (var row in Rows(firstRow))
        {
            foreach (var column in map.CoordinateColumns)
            {
                var text = block.Text(row, column);
                votes.Add(NumberReader.MarkOf(text, isAngle: system.IsGeographic && column != map.Third?.Column));
                sawComma |= text.Contains(',', StringComparison.Ordinal);
            }
        }

        var commas = votes.Count(mark => mark == ',');
        var points = votes.Count(mark => mark == '.');
        if (commas != points)
        {
            return commas > points ? ',' : '.';
        }

        // Where nothing proves it, semicolons are themselves the sign of a decimal comma.
        return block.Dialect.Separator == ';' && sawComma ? ',' : '.';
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
        if (_named is not null)
        {
            return new($"No row of {source.Name} has numbers where --columns puts {Wanted}. It starts: {start}");
        }

        var example = string.Join(',', CoordinateNames.Of(system).Take(system.IsGeocentric ? 3 : 2));
        return new(
            $"{source.Name} has no header that names {Wanted}, the coordinates of {system}. It starts: {start}"
                + Environment.NewLine
                + $"Check the system, or name the columns in order with --columns, such as --columns id,{example}."
        );
    }
}
