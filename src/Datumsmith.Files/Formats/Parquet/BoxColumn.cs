using System.Runtime.InteropServices;
using Datumsmith.Files.Shapes;
using ParquetSharp;
using ParquetSharp.Schema;

namespace Datumsmith.Files.Formats.Parquet;

/// <summary>GeoParquet's covering: a struct with each row's box, by which readers skip row groups.</summary>
/// <param name="original">The input's struct.</param>
/// <param name="bounds">Which bound each of its members is, such as xmin.</param>
internal sealed class BoxColumn(GroupNode original, List<string> bounds) : IOutputField
{
    private readonly List<bool> _hasBox = [];
    private readonly List<double>[] _values = [.. bounds.Select(_ => new List<double>())];

    public string Name => original.Name;

    /// <summary>It becomes optional, since a feature that fails has no box.</summary>
    public Node CreateNode() =>
        new GroupNode(
            Name,
            Repetition.Optional,
            [.. original.Fields.Select(each => each.DeepClone())],
            null,
            original.FieldId
        );

    public void Add(in Extent extent)
    {
        _hasBox.Add(!extent.IsEmpty);
        for (var i = 0; i < bounds.Count && !extent.IsEmpty; i++)
        {
            var range = bounds[i][0] switch
            {
                'x' => extent.X,
                'y' => extent.Y,
                _ => extent.Z,
            };
            var bound = IsLeast(i) ? range.Min : range.Max;
            _values[i].Add(range.IsEmpty ? double.NaN : bound);
        }
    }

    public void WriteTo(RowGroupWriter target, RowGroup? source)
    {
        foreach (var (i, values) in _values.Index())
        {
            using var column = target.NextColumn();
            var present = column.ColumnDescriptor.MaxDefinitionLevel;
            short[] levels = [.. _hasBox.Select(hasBox => hasBox ? present : (short)0)];
            if (column is ColumnWriter<double> exact)
            {
                exact.WriteBatch(levels.Length, levels, default, CollectionsMarshal.AsSpan(values));
            }
            else
            {
                float[] outwards = [.. values.Select(value => IsLeast(i) ? Bounds.Below(value) : Bounds.Above(value))];
                ((ColumnWriter<float>)column).WriteBatch(levels.Length, levels, default, outwards);
            }

            values.Clear();
        }

        _hasBox.Clear();
    }

    private bool IsLeast(int member) => bounds[member].EndsWith("min", StringComparison.Ordinal);
}
