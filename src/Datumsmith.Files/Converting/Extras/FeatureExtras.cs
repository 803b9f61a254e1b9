using Datumsmith.Files.Coordinates;
using Datumsmith.Files.Shapes;
using Datumsmith.Files.Tables;
using Datumsmith.Files.Values;

namespace Datumsmith.Files.Converting;

/// <summary>
/// Converts the attributes of shapes that were picked as levels or bearings. A level gets the mean of its results at
/// the shape's vertices, and a bearing turns as it does at the first.
/// </summary>
internal sealed class FeatureExtras(Converter converter)
{
    /// <summary>A long line is sampled at about so many vertices.</summary>
    private const int MaxSamples = 256;

    private readonly ExtraConverter _converter = new(converter);

    /// <summary>Replaces a feature's <see cref="Feature.Extras"/>. Its shape is still in the source system.</summary>
    public void Convert(Feature feature, PointCounts counts)
    {
        var points = SampleOf(feature);
        foreach (var (extra, column) in converter.Extras.Cast<RoutedColumn>().Index())
        {
            var old = feature.Extras[extra];
            var cell = LayerField.TextOf(old);
            var problem = column.Read(cell, '.', out var value);
            if (double.IsNaN(value) || points.Length == 0)
            {
                if (problem is not null || !double.IsNaN(value))
                {
                    counts.Warnings.Add(
                        new(
                            feature.Number,
                            RowReader.Describe(
                                column.Name,
                                cell,
                                $"{problem ?? "has no shape to place it"}, and stays as it is"
                            )!
                        )
                    );
                }

                continue;
            }

            var results = new double[column is LevelColumn ? points.Length : 1];
            Array.Fill(results, value);
            _converter.Convert(column, points.AsSpan(0, results.Length), results);
            if (results.Average() is var mean && double.IsNaN(mean))
            {
                counts.Warnings.Add(
                    new(feature.Number, $"the {column.Name} '{cell}' cannot be converted, and is left empty")
                );
                feature.Extras[extra] = null;
                continue;
            }

            var result = column.Written(mean, cell, converter.Style);
            feature.Extras[extra] = old is string ? LayerField.TextOf(result) : result;
            if (column is LevelColumn level)
            {
                counts.HasHeights = true;
                counts.LargestLevelSpread = Math.Max(
                    counts.LargestLevelSpread,
                    (results.Max() - results.Min()) * level.Scale.Unit
                );
            }
        }
    }

    private FilePoint[] SampleOf(Feature feature)
    {
        var leaves = feature.Problem is null ? feature.Shape?.Leaves() ?? [] : [];
        var stride = 1 + (leaves.Sum(leaf => leaf.Vertices.Length) / MaxSamples);
        return
        [
            .. ShapeSource
                .PointsOf(leaves.Count == 0 ? null : feature.Shape, converter.SourceAxes)
                .Where((_, i) => i % stride == 0)
                .Select(point => point with { HasHeight = false, Epoch = feature.Epoch }),
        ];
    }
}
