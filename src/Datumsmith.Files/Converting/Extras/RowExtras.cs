using Datumsmith.Files.Coordinates;
using Datumsmith.Files.Tables;

namespace Datumsmith.Files.Converting;

/// <summary>
/// Converts the further levels and the bearings of some rows, and holds their results until the next.
/// </summary>
internal sealed class RowExtras(Converter converter, char mark)
{
    private readonly ExtraConverter _converter = new(converter);
    private readonly double[] _values = new double[RowConverter.MostRows];
    private readonly string?[] _problems = new string?[RowConverter.MostRows];
    private readonly object?[][] _results = [.. converter.Extras.Select(_ => new object?[RowConverter.MostRows])];

    /// <summary>A number or text; or null if the cell stays as it is.</summary>
    public object? ResultOf(int extra, int point) => _results[extra][point];

    /// <summary>Why one of a point's values has no result, or null.</summary>
    public string? ProblemOf(int point) => _problems[point];

    /// <param name="block">The cells.</param>
    /// <param name="rows">The row of each point.</param>
    /// <param name="points">They are still in the source system.</param>
    /// <param name="counts">Takes the warnings.</param>
    public void Convert(RowBlock block, List<int> rows, Span<FilePoint> points, PointCounts counts)
    {
        Array.Clear(_problems);
        // Those columns come first among the extras.
        foreach (var (extra, column) in converter.Extras.OfType<RoutedColumn>().Index())
        {
            var cells = rows.ConvertAll(row => block.Text(row, column.Index));
            for (var i = 0; i < points.Length; i++)
            {
                if (column.Read(cells[i], mark, out _values[i]) is { } problem && points[i].Problem is null)
                {
                    counts.Warnings.Add(
                        new(
                            points[i].Record,
                            RowReader.Describe(column.Name, cells[i], $"{problem}, and stays as it is")!
                        )
                    );
                }

                _results[extra][i] = double.IsNaN(_values[i]) ? null : cells[i];
            }

            _converter.Convert(column, points, _values);
            for (var i = 0; i < points.Length; i++)
            {
                if (_results[extra][i] is null)
                {
                    continue;
                }

                _results[extra][i] = column.Written(_values[i], cells[i], converter.Style);
                counts.HasHeights |= column is LevelColumn;
                _problems[i] ??= double.IsNaN(_values[i])
                    ? $"the {column.Name} '{cells[i]}' cannot be converted"
                    : null;
            }
        }
    }
}
