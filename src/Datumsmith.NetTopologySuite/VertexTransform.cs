using System.Buffers;

namespace Datumsmith.NetTopologySuite;

/// <summary>Transforms X, Y and Z that lie one after another. A single point may be given room for its status.</summary>
internal delegate BatchResult VertexTransform(
    ReadOnlySpan<double> values,
    Span<double> results,
    Span<PointStatus> statuses
);

/// <summary>Makes one transform of vertices from others.</summary>
internal static class VertexTransforms
{
    public static VertexTransform Then(this VertexTransform first, VertexTransform second) =>
        (values, results, statuses) =>
        {
            // The second would only say that the point is not finite.
            var outcome = first(values, results, statuses);
            return statuses is [not PointStatus.Ok] ? outcome : second(results, results, statuses);
        };

    public static VertexTransform KeepingZ(this VertexTransform transform) =>
        (values, results, statuses) =>
        {
            // The results may be the values' own memory.
            var given = ArrayPool<double>.Shared.Rent(values.Length);
            values.CopyTo(given);
            var outcome = transform(values, results, statuses);
            for (var z = 2; z < results.Length; z += 3)
            {
                results[z] = given[z];
            }

            ArrayPool<double>.Shared.Return(given);
            return outcome;
        };
}
