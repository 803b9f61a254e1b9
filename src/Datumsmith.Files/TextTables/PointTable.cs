using Datumsmith.Files.Converting;
using Datumsmith.Files.Tables;

namespace Datumsmith.Files.TextTables;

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

    public PointTable(InputFile input, IReadOnlyList<ReferenceSystem> zones, Catalog catalog, TableSettings settings)
    {
        _input = input;
        Source = new(input);

        var system = zones[0];
        var finder = new LayoutFinder(Source, system, settings, Start);
        Layout = finder.Find();

        var map = Reader.Map;
        if (
            map.IsByLetters
            && system.Horizontal is GridDefinition { NorthingFirst: true }
            && XIsNorthing(finder.Points(Layout), zones, catalog)
        )
        {
            var swapped = map with { First = map.Second, Second = map.First };
            Layout = Layout with { Reader = Reader with { Map = swapped } };
        }

        if (system.IsGeographic && AreTooLargeForDegrees(finder.Points(Layout)))
        {
            throw new FileException(
                $"The coordinates in {Name} are not degrees, as those of {system} are. "
                    + $"Name their grid, or {system.Horizontal.Id}Geocentric for X, Y and Z."
            );
        }

        Source.Consume(Start.BytesBefore(Layout.FirstDataRow));
    }

    public TextSource Source { get; private set; }

    public Layout Layout { get; }

    public RowReader Reader => Layout.Reader;

    /// <summary>The start of the file, with the rows before the data.</summary>
    public RowBlock Start { get; } = new();

    public List<string> Notes { get; } = [];

    public string Name => Source.Name;

    public long FirstLine => Start.LinesBefore(Layout.FirstDataRow) + 1;

    public bool HasMore => !Source.Pending.IsEmpty;

    /// <summary>
    /// Moves the next rows into the block, unsplit. False if the next row cannot be read: see <see cref="Unreadable"/>.
    /// </summary>
    public bool TryTake(RowBlock block)
    {
        block.Take(Source.Pending, Source.AtEnd, Layout.Dialect);
        Source.Consume(block.Length);
        return block.Length > 0;
    }

    public FileException Unreadable(long line)
    {
        var hasLineEnd = Source.AtEnd || Source.Pending[..^1].ContainsAny("\r\n"u8);
        var cause = hasLineEnd ? "a cell starts with a quote that is never closed, or is" : "the line is";
        return new($"{Name}, line {line}: {cause} longer than the limit of {TextSource.BlockBytes} bytes.");
    }

    /// <summary>The rest of the rows, points and failures alike, on one thread.</summary>
    public IEnumerable<TableRow> Rows()
    {
        var block = new RowBlock();
        for (var line = FirstLine; HasMore; line += block.LineCount)
        {
            if (!TryTake(block))
            {
                throw Unreadable(line);
            }

            block.Split();
            for (var row = 0; row < block.Count; row++)
            {
                Reader.Read(block, row, out var values);
                if (values.Kind is RowKind.Point or RowKind.Failed)
                {
                    yield return new(block, row, line + block.LinesBefore(row), values);
                }
            }
        }
    }

    /// <summary>Goes back to the first point. The input must be seekable.</summary>
    public void Rewind()
    {
        _input.Stream.Position = 0;
        Source = new(_input);
        Source.Consume(Start.BytesBefore(Layout.FirstDataRow));
    }

    private static bool AreTooLargeForDegrees(List<RowValues> points) =>
        points.Count > 0 && points.TrueForAll(point => Math.Abs(point.First) > 1000 || Math.Abs(point.Second) > 1000);

    // This grid's users call the northing X, and GIS programs call the easting X. Only the area of use can tell which
    // wrote the file.
    private bool XIsNorthing(List<RowValues> points, IReadOnlyList<ReferenceSystem> zones, Catalog catalog)
    {
        var locators = zones.Select(zone => Locator.Of(catalog, zone)).ToList();
        bool IsInZone(int zone, double easting, double northing) =>
            locators[zone]?.Place(easting, northing, 0) is { } place
            && zones[zone].Horizontal.Area?.Contains(place.Latitude, place.Longitude) == true;
        bool IsInside(double easting, double northing) =>
            Enumerable.Range(0, zones.Count).Any(zone => IsInZone(zone, easting, northing));

        var fitsAsEasting = points.Exists(point => IsInside(point.First, point.Second));
        var fitsAsNorthing = points.Exists(point => IsInside(point.Second, point.First));
        if (points.Count > 0 && fitsAsEasting == fitsAsNorthing)
        {
            var names = Reader.Header.Select(WithXAsNorthing);
            var readings = fitsAsEasting ? "both readings fall" : "neither reading falls";
            throw new FileException(
                $"In {Name}, x could be the easting or the northing: {readings} in the area of {zones[0]}. "
                    + $"Say which with --columns, such as --columns \"{string.Join(',', names)}\"."
            );
        }

        var meaning = fitsAsNorthing ? "northing" : "easting";
        Notes.Add($"note: x is taken as the {meaning}, the only reading inside the area of {zones[0]}.");
        return fitsAsNorthing;
    }

    private string WithXAsNorthing(string name, int column)
    {
        if (column == Reader.Map.First.Column)
        {
            return "northing";
        }

        return column == Reader.Map.Second.Column ? "easting" : name;
    }
}
