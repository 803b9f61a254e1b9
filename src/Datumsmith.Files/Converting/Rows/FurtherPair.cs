using Datumsmith.Files.Coordinates;
using Datumsmith.Files.Tables;
using Datumsmith.Files.Values;

namespace Datumsmith.Files.Converting;

/// <summary>
/// Converts a pair of coordinates after a table's first, and holds its results. It shares the row's zone and epoch.
/// </summary>
/// <param name="converter">That of the first pair.</param>
/// <param name="reader">Reads this pair's columns.</param>
/// <param name="heightScale">Takes a height to the route's unit.</param>
internal sealed class FurtherPair(Converter converter, RowReader reader, double heightScale)
{
    /// <summary>Stands as the problem of a pair whose cells are empty, which is no fault.</summary>
    public const string Empty = "the pair is empty";

    private readonly PointBatch _batch = new();

    /// <summary>By its place in the first pair's batch.</summary>
    public ref FilePoint this[int index] => ref _batch[index];

    /// <summary>A row fails if any of its pairs does.</summary>
    /// <param name="block">The cells.</param>
    /// <param name="rows">The row of each of the first pair's points.</param>
    /// <param name="firsts">Those points, not yet converted.</param>
    /// <param name="counts">Takes the places and the changes of height.</param>
    public void Convert(RowBlock block, List<int> rows, Span<FilePoint> firsts, PointCounts counts)
    {
        _batch.Clear();
        for (var i = 0; i < rows.Count; i++)
        {
            ref var point = ref _batch.AddBlank();
            point.ZoneLabel = firsts[i].ZoneLabel;
            point.Epoch = firsts[i].Epoch;
            var values = reader.Read(block, rows[i]);
            values.CopyTo(ref point);
            point.Third *= heightScale;
            if (values.Kind != RowKind.Point)
            {
                point.Problem = IsEmpty(block, rows[i]) ? Empty : values.Problem ?? "it cannot be read";
            }
        }

        converter.Convert(_batch, counts);
        var heading = reader.Map.Names[reader.Map.First.Column].Text;
        for (var i = 0; i < rows.Count; i++)
        {
            if (_batch[i].Problem is { } problem and not Empty)
            {
                firsts[i].Problem ??= $"in the pair of '{heading}', {problem}";
            }
            else if (_batch.Outside[i])
            {
                counts.Warnings.Add(new(firsts[i].Record, $"the pair of '{heading}' is outside the area of use"));
            }
        }
    }

    private bool IsEmpty(RowBlock block, int row) =>
        NumberReader.IsMissing(block.Text(row, reader.Map.First.Column))
        && NumberReader.IsMissing(block.Text(row, reader.Map.Second.Column));
}
