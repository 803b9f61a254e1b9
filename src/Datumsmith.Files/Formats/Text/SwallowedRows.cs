using System.Text;
using Datumsmith.Files.Converting;
using Datumsmith.Files.Tables;

namespace Datumsmith.Files.Formats.Text;

/// <summary>A cell of several lines is usually meant. It is not, if one of those lines would be a point.</summary>
internal static class SwallowedRows
{
    public static void Report(RowBlock block, ColumnMap map, PointCounts counts)
    {
        var options = block.Dialect.IsAligned ? StringSplitOptions.RemoveEmptyEntries : StringSplitOptions.None;
        bool ReadsAsPoint(string line)
        {
            var cells = line.Split(block.Dialect.Separator, options);
            return new[] { map.First, map.Second }.All(field =>
                cells.ElementAtOrDefault(field.Column)?.Count(char.IsAsciiDigit) >= 3
            );
        }

        foreach (
            var row in block
                .RowsFrom(0, int.MaxValue)
                .Where(row => block.LinesBefore(row + 1) - block.LinesBefore(row) > 1)
        )
        {
            var texts = Enumerable
                .Range(0, block.Width(row))
                .Where(column => column != map.Shape)
                .Select(column => Encoding.Latin1.GetString(block.Raw(row, column)));
            var swallowed = texts.SelectMany(cell => cell.Split('\n').Skip(1)).Count(ReadsAsPoint);
            if (swallowed > 0)
            {
                counts.Warnings.Add(
                    new(
                        block.LinesBefore(row),
                        $"a quote opens a cell that holds {swallowed} more of what look like rows, "
                            + "which are not converted"
                    )
                );
            }
        }
    }
}
