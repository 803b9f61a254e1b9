using Datumsmith.Fitting;
using MathNet.Numerics.Statistics;

namespace Datumsmith.Surveying.Systems;

/// <summary>Middle values, which a blunder or a mark that has moved does not change. That of nothing is NaN.</summary>
internal static class Medians
{
    public static double Of(IEnumerable<double> values) => values.Where(double.IsFinite).Median();

    public static Offset Of(IReadOnlyCollection<Offset> offsets) =>
        new(
            Of(offsets.Select(each => each.East)),
            Of(offsets.Select(each => each.North)),
            Of(offsets.Select(each => each.Up))
        );
}
