using System.Globalization;
using Datumsmith.Files.Converting;
using Datumsmith.Files.Tables;
using Datumsmith.Files.Values;

namespace Datumsmith.Files.Formats.Parquet;

/// <summary>A Parquet file whose coordinates are in columns of their own. The columns' names are its header.</summary>
internal sealed class ParquetTable(Job job, ParquetInput input) : CellTable(job)
{
    protected override string Name => input.Name;

    protected override double? Fraction => input.Fraction;

    public void Rewrite()
    {
        var converter = Job.Prepare(this);
        var map = Layout.Map;
        int[] read =
        [
            .. map.AllCoordinateColumns,
            .. map.Zone?.Columns ?? [],
            .. map.Epoch?.Columns ?? [],
            .. map.Sigmas.SelectMany(sigma => sigma?.Columns ?? []),
            .. converter.Extras.Select(extra => extra.Index),
            converter.SystemColumn?.Index ?? -1,
            map.Shape ?? -1,
        ];
        var leaves = input.Leaves.FindAll(leaf => read.Contains(leaf.Index));
        var layout = LayOut(converter);
        var results = new ResultCells(converter, layout, Job.Request.Style);
        var columns = layout
            .Columns.Index()
            .Where(each => each.Item.Content != Content.Copy)
            .ToDictionary(each => each.Index, each => NewColumnFor(each.Index, layout, results));
        var rows = new RowConverter(converter, Layout.Reader);

        RowGroup Gather(RowGroup group)
        {
            foreach (var block in input.Rows(group, leaves).Chunk(RowConverter.MostRows).Select(BlockOf))
            {
                foreach (var row in Convert(block, rows, converter))
                {
                    foreach (var (index, target) in columns)
                    {
                        var column = layout.Columns[index];
                        var isNew = results.TryGet(column, block.Rows, row, rows, out var value);
                        target.Add(As(target.Type, isNew ? value : block.Value(row, column.Source)));
                    }
                }
            }

            return group;
        }

        ParquetOutput.Write(Job, input, FieldsOf(layout, columns), input.Groups().Select(Gather), () => null);
    }

    protected override IEnumerable<CellRow> Rows() =>
        input
            .Groups()
            .SelectMany(group => input.Rows(group, input.Leaves))
            .Prepend(new(0, [.. input.Leaves.Select(leaf => leaf.Name)]));

    /// <summary>There are no titles or comments here: a row without coordinates has failed.</summary>
    protected override Layout FindLayout(ColumnSearch search)
    {
        var layout = base.FindLayout(search);
        if (layout.Map.CoordinateColumns.Max() >= input.Leaves.Count)
        {
            throw new FileException($"--columns names more columns than the {input.Leaves.Count} of {Name}.");
        }

        var names = input.Leaves.Select(leaf => leaf.Name).ToArray();
        return layout with
        {
            FirstDataRow = 1,
            HasHeader = true,
            Reader = layout.Reader with { Header = names, HasOnlyData = true },
        };
    }

    /// <summary>A column has one type. In one of numbers, a word for a missing value becomes null.</summary>
    private static object? As(FieldType type, object? value) =>
        (type, value) switch
        {
            (_, null) or (FieldType.Real, double) or (FieldType.Integer, long) => value,
            (FieldType.Real, ExactNumber exact) => exact.Nearest,
            (FieldType.Real, long whole) => (double)whole,
            (FieldType.Integer, string text) when long.TryParse(text, CultureInfo.InvariantCulture, out var zone) =>
                zone,
            (FieldType.Text, _) => LayerField.TextOf(value),
            _ => null,
        };

    private NewColumn NewColumnFor(int index, OutputLayout layout, ResultCells results)
    {
        var column = layout.Columns[index];
        var old = input.Leaves.ElementAtOrDefault(column.Source);
        if (old is { IsPlain: false })
        {
            throw new FileException(
                $"'{old.Name}' in {Name} is inside a struct or a list, where it cannot be replaced. "
                    + "Give it a column of its own, or write another format."
            );
        }

        var type = column.Content switch
        {
            Content.NewZone
                when old?.Type.FieldType == FieldType.Integer && layout.TargetZone!.All(char.IsAsciiDigit) =>
                FieldType.Integer,
            Content.Extra when old?.Type.FieldType is FieldType.Text or FieldType.Date or FieldType.DateTime =>
                FieldType.Text,
            var content when results.IsNumeric(content) => FieldType.Real,
            _ => FieldType.Text,
        };
        return new(layout.NameOf(index), type, old is null ? -1 : input.FieldOf(old).FieldId);
    }

    private List<IOutputField> FieldsOf(OutputLayout layout, Dictionary<int, NewColumn> newColumns)
    {
        List<IOutputField> fields = [];
        foreach (var (index, column) in layout.Columns.Index())
        {
            if (newColumns.TryGetValue(index, out var results))
            {
                fields.Add(results);
                continue;
            }

            var leaf = input.Leaves[column.Source];
            var members = leaf.IsPlain ? [leaf] : input.Leaves.FindAll(other => other.Path[0] == leaf.Path[0]);
            if (members[0] == leaf)
            {
                fields.Add(new CopiedField(input, members, leaf.IsPlain ? layout.NameOf(index) : leaf.Path[0]));
            }
        }

        return fields;
    }
}
