using Datumsmith.Files.Coordinates;
using Datumsmith.Files.Values;

namespace Datumsmith.Files.Tables;

/// <summary>How a table is laid out.</summary>
/// <param name="Start">The start of the table, with the rows before the data.</param>
/// <param name="Reader">Its columns.</param>
/// <param name="FirstDataRow">How many rows are title, comment and header.</param>
/// <param name="HasHeader">Whether the last of those is a header.</param>
internal sealed record Layout(RowBlock Start, RowReader Reader, int FirstDataRow, bool HasHeader)
{
    /// <summary>How many rows a layout is judged by.</summary>
    public const int SampleRows = 200;

    public ColumnMap Map => Reader.Map;

    /// <summary>What was assumed in finding it.</summary>
    public IReadOnlyList<Notice> Notices { get; init; } = [];

    public IEnumerable<int> Sample => Start.RowsFrom(FirstDataRow, SampleRows);

    /// <summary>The cells of a column in the sample that are not empty.</summary>
    public List<string> SampleOf(int column) =>
        [.. Sample.Select(row => Start.Text(row, column)).Where(text => text.Length > 0)];

    public List<RowValues> SampleValues() => [.. Sample.Select(row => Reader.Read(Start, row))];

    public int CountInSample(RowKind kind) => Sample.Count(row => Reader.Read(Start, row).Kind == kind);

    public Layout With(ColumnMap map) => this with { Reader = Reader with { Map = map } };
}

/// <summary>Finds a table's header and decimal mark, by seeing under which its first rows make sense.</summary>
internal sealed class LayoutFinder(RowBlock block, ColumnSearch search)
{
    private ReferenceSystem System => search.System;

    public Layout? Find() => search.Settings.NamesFor(System) is { } given ? ByOption(given) : ByHeader();

    /// <summary>Says why <see cref="Find"/> found nothing.</summary>
    /// <param name="name">The table.</param>
    /// <param name="start">Its first line.</param>
    public FileException NotFound(string name, string start)
    {
        if (search.Settings.Columns is not null)
        {
            return new($"No row of {name} has numbers where --columns puts {search.Wanted}. It starts: {start}")
            {
                LacksColumns = true,
            };
        }

        var example = search.WantsReferences
            ? search.Wanted
            : string.Join(',', CoordinateNames.Of(System).Take(System.IsGeocentric ? 3 : 2));
        var picked = string.Concat(search.Settings.Picks.Values.Select(heading => $", and has '{heading}'"));
        return new(
            $"{name} has no header that names {search.Wanted}, the coordinates of {System}{picked}. It starts: {start}"
                + Environment.NewLine
                + $"Check the system, or name the columns in order with --columns, such as --columns id,{example}."
        )
        {
            LacksColumns = true,
        };
    }

    private IEnumerable<int> Rows(int first) => block.RowsFrom(first, Layout.SampleRows);

    private ColumnMap? MapOf(string[] header, string[]? given = null) =>
        search.Read(header, given) is { } names ? ColumnMap.Of(names, search) : null;

    private Layout? ByHeader()
    {
        Layout? found = null;
        foreach (
            var row in Rows(0)
                .Where(row =>
                    block.Width(row) > 1
                    || ColumnName.Read(block.Text(row, 0)) is { Role: Role.Shape } or { IsGridReference: true }
                )
        )
        {
            if (found is not null && found.Reader.Read(block, row).Kind == RowKind.Point)
            {
                break;
            }

            // A title can read like a header, so the last one before the first point counts.
            var header = block.Texts(row);
            if (MapOf(header) is { } map)
            {
                var reader = Reader(map, header, row + 1) with
                {
                    Offsets = block.Dialect.IsAligned
                        ? [.. header.Select((_, column) => block.Offset(row, column))]
                        : null,
                };
                found = new(block, reader, row + 1, HasHeader: true);
            }
        }

        return found;
    }

    private Layout? ByOption(string[] names)
    {
        var map = MapOf([], names)!;
        var reader = Reader(map, names, firstRow: 0) with { AllowsMoreCells = true };
        var start = Rows(0).FirstOrDefault(row => IsData(reader, row), -1);
        if (start < 0)
        {
            return null;
        }

        // The file may have a header all the same, which then names the columns that are copied, and gives the units.
        var header = Enumerable
            .Range(0, start)
            .LastOrDefault(row => reader.Read(block, row).Kind != RowKind.Remark, -1);
        var hasHeader =
            header >= 0
            && IsWords(header, map.First)
            && IsWords(header, map.Second)
            && (!block.Dialect.IsAligned || block.Width(header) == names.Length)
            && !IsTitle(header, start);
        if (!hasHeader)
        {
            return new(block, reader, start, HasHeader: false);
        }

        var own = block.Texts(header);
        reader = reader with
        {
            Map = MapOf(own, names) ?? map,
            Header = own,
            AllowsMoreCells = own.Length < names.Length,
        };
        return new(block, reader, header + 1, HasHeader: true);
    }

    /// <summary>
    /// A line that names no coordinate is no header if it is shorter than the data, or names a system.
    /// </summary>
    private bool IsTitle(int row, int firstData)
    {
        var cells = block.Texts(row);
        return Array.TrueForAll(cells, cell => ColumnName.Read(cell).Subject == Role.Other)
            && (
                cells.Length < block.Width(firstData)
                || (block.Dialect.IsAligned && SystemNames.In(string.Join(' ', cells), search.Catalog).Count > 0)
            );
    }

    /// <summary>A point, or a full row with something in its coordinates' cells that is no heading.</summary>
    private bool IsData(RowReader reader, int row)
    {
        bool HasValue(Field field) => block.Text(row, field.Column).Length > 0 && !IsWords(row, field);

        var kind = reader.Read(block, row).Kind;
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
        var namesCoordinate = !System.IsGeographic && ColumnName.Read(text).Role != Role.Other;
        return namesCoordinate || AngleReader.Read(text, "NSEW", Notation.Decimal, out _) is not null;
    }

    private RowReader Reader(ColumnMap map, string[] header, int firstRow) =>
        new(map, header, System, search.Settings.DecimalMark ?? FindDecimalMark(map, firstRow))
        {
            Shapes = search.Shapes,
        };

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
                votes.Add(NumberReader.MarkOf(text, isAngle: System.IsGeographic && column != map.Third?.Column));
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
}
