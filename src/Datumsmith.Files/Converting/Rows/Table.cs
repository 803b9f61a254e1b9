using Datumsmith.Files.Coordinates;
using Datumsmith.Files.Notices;
using Datumsmith.Files.Shapes;
using Datumsmith.Files.Tables;
using Datumsmith.Files.Values;

namespace Datumsmith.Files.Converting;

/// <summary>Some rows of a table.</summary>
/// <param name="Rows">Their cells as text.</param>
/// <param name="FirstLine">What the block's own count of lines starts from.</param>
/// <param name="Cells">Their values, in a format whose cells have types.</param>
internal sealed record TableBlock(RowBlock Rows, long FirstLine, IReadOnlyList<CellRow>? Cells = null)
{
    public object? Value(int row, int column) =>
        Cells is null ? Rows.Value(row, column) : Cells[row].Values.ElementAtOrDefault(column);
}

/// <summary>What every kind of table shares: the same header rules, and the same way to another format.</summary>
internal abstract class Table(Job job) : ICoordinateSource
{
    private Layout? _layout;
    private HashSet<int> _heightColumns = [];

    public RecordKind Records => RecordKind.Point;

    public SystemLabel Label => SystemLabel.None;

    public Layout Layout => _layout ?? throw new InvalidOperationException("The coordinates must be found first.");

    protected Job Job => job;

    /// <summary>The table, as messages call it.</summary>
    protected abstract string Name { get; }

    /// <summary>What messages call one of its rows.</summary>
    protected abstract string Record { get; }

    protected virtual double? Fraction => null;

    public FileContents Find(SystemChoice from, SystemChoice to, Catalog catalog, Operation? calibration)
    {
        _layout = FindLayout(
            new(from.Zones, catalog, job.Request.Table)
            {
                TargetZones = to.Zones,
                HasSiteLevels = calibration is not null,
                TakesLevels = calibration is { IsReversed: true } or { TakesLevels: true },
                Shapes =
                    to.Family is null && GridLettering.Named(job.Request.To, catalog) is null
                        ? new ShapeCells(from.Zones[0])
                        : null,
                WantsReferences = GridLettering.Named(job.Request.From, catalog) is not null,
            }
        );
        return TableContents.Of(Name, Record, _layout);
    }

    public IEnumerable<FilePoint> Scan(ShapeAxes axes)
    {
        var reader = Layout.Reader;
        foreach (var (rows, _, _) in Blocks())
        {
            for (var row = 0; row < rows.Count; row++)
            {
                var values = reader.Read(rows, row);
                if (values.Kind != RowKind.Point)
                {
                    continue;
                }

                var point = new FilePoint { ZoneLabel = reader.Map.Zone is null ? null : reader.ZoneLabel(rows, row) };
                values.CopyTo(ref point);
                var vertices = reader.Map.Shape is { } shapes
                    ? reader.Shapes!.PointsOf(rows.Text(row, shapes), out _)
                    : [];
                foreach (var each in vertices.Concat(FurtherPoints(rows, row)).Append(point))
                {
                    yield return each with
                    {
                        ZoneLabel = point.ZoneLabel,
                    };
                }
            }
        }

        Rewind();
    }

    /// <summary>Each row becomes a feature, with the columns that the converted table would have.</summary>
    /// <param name="name">Is asked once the coordinates are found.</param>
    public Layer ReadLayer(Func<string> name)
    {
        var converter = job.Prepare(this);
        return new Layer(name(), converter) { WasTable = true }.Filled(layer => Fill(layer, converter));
    }

    /// <summary>Lays out the converted table, and says what that involves.</summary>
    protected OutputLayout LayOut(Converter converter, bool keepsLayout = false)
    {
        var settings = job.Request.Table;
        var output = new OutputLayout(Layout, converter, keepsLayout || settings.KeepLayout || settings.HasLetters);
        output.Notices.ForEach(job.Note);
        return output;
    }

    /// <summary>Converts a block. The results of a row last until the next is asked for.</summary>
    protected IEnumerable<int> Convert(TableBlock block, RowConverter rows, Converter converter)
    {
        for (var start = 0; start < block.Rows.Count; start += RowConverter.MostRows)
        {
            var count = Math.Min(RowConverter.MostRows, block.Rows.Count - start);
            var counts = new PointCounts();
            if (start == 0)
            {
                Check(block, counts);
            }

            rows.Convert(block.Rows, start, count, counts);
            converter.Report.Enter(counts, block.FirstLine, Fraction);
            for (var row = start; row < start + count; row++)
            {
                yield return row;
            }
        }
    }

    protected abstract Layout FindLayout(ColumnSearch search);

    /// <summary>The rows from the first that has data.</summary>
    protected abstract IEnumerable<TableBlock> Blocks();

    /// <summary>Adds the warnings that only this format can give cause for.</summary>
    protected virtual void Check(TableBlock block, PointCounts counts) { }

    /// <summary>Makes <see cref="Blocks"/> start again.</summary>
    protected virtual void Rewind() { }

    private static Shape? PointAt(in FilePoint point, Converter converter)
    {
        if (point.Problem is not null || converter.To.Family is not null)
        {
            return null;
        }

        var vertex = new Vertex(0, 0, point.HasHeight ? point.Third * converter.Heights.Z.ToFile : double.NaN);
        converter.TargetAxes.Write(point, ref vertex);
        return new(ShapeKind.Point) { Vertices = [vertex], HasZ = point.HasHeight };
    }

    private IEnumerable<FilePoint> FurtherPoints(RowBlock block, int row)
    {
        foreach (var pair in Layout.Map.FurtherPairs)
        {
            if ((Layout.Reader with { Map = pair }).Read(block, row) is { Kind: RowKind.Point } values)
            {
                yield return new() { First = values.First, Second = values.Second };
            }
        }
    }

    private void Fill(Layer layer, Converter converter)
    {
        _heightColumns = [.. Layout.Map.Heights.Select(heights => heights.Column)];
        var output = LayOut(converter);
        var results = new ResultCells(converter, output, job.Request.Style);

        // Where the shape becomes the geometry, its text is not needed again.
        var columns = output
            .Columns.Index()
            .Where(each =>
                each.Item.Content != Content.Shape || !job.OutputFormat.Has(Traits.HasLabel | Traits.IsOnWgs84)
            )
            .ToList();
        layer.Fields.AddRange(columns.Select(each => new LayerField(output.NameOf(each.Index))));

        layer.Columns.AddRange(columns.Select(each => each.Item));
        var rows = new RowConverter(converter, Layout.Reader);
        var remarks = Enumerable
            .Range(0, Layout.FirstDataRow - (Layout.HasHeader ? 1 : 0))
            .Count(row => HasText(Layout.Start, row));
        foreach (var block in Blocks())
        {
            foreach (var row in Convert(block, rows, converter))
            {
                if (rows.KindOf(row) is RowKind.Remark or RowKind.Header)
                {
                    remarks += HasText(block.Rows, row) ? 1 : 0;
                    continue;
                }

                var values = columns.ConvertAll(each =>
                    results.TryGet(each.Item, block.Rows, row, rows, out var result)
                        ? result
                        : Copied(block, row, each.Item.Source)
                );
                AddSurplus(layer, block, row, output.InputWidth, values);
                layer.Add(
                    block.FirstLine + block.Rows.LinesBefore(row),
                    rows.ShapeOf(row)?.Shape ?? PointAt(rows.PointOf(row), converter),
                    [.. values]
                );
            }
        }

        if (remarks > 0)
        {
            job.Note(TableNotices.RemarksLeftOut(remarks, Name));
        }
    }

    private static bool HasText(RowBlock block, int row) => block.Texts(row).Any(text => text.Length > 0);

    /// <summary>Text stays text, so that 007 does. Only heights are known to be numbers.</summary>
    private object? Copied(TableBlock block, int row, int column)
    {
        var value = block.Value(row, column);
        if (value is not string text || !_heightColumns.Contains(column))
        {
            return value;
        }

        if (NumberReader.IsMissing(text))
        {
            return null;
        }

        return NumberReader.Length(text, Layout.Reader.Mark, out var number) is null ? number : text;
    }

    /// <summary>
    /// Cells past the header are the further words of an aligned table's last column, or else get fields of their own.
    /// </summary>
    private void AddSurplus(Layer layer, TableBlock block, int row, int first, List<object?> values)
    {
        var width = block.Cells?[row].Values.Length ?? block.Rows.Width(row);
        var surplus = Enumerable
            .Range(first, Math.Max(0, width - first))
            .Select(column => block.Value(row, column))
            .ToList();
        if (
            surplus.Count > 0
            && (block.Rows.Dialect.IsAligned || job.Request.Table.HasLetters)
            && values[^1] is string last
        )
        {
            values[^1] = string.Join(block.Rows.Dialect.Separator, surplus.Prepend(last));
            return;
        }

        values.AddRange(surplus.Take(surplus.FindLastIndex(value => value is not (null or "")) + 1));
        while (layer.Fields.Count < values.Count)
        {
            layer.Fields.Add(new(""));
        }
    }
}
