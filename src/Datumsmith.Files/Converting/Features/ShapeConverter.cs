using System.Runtime.InteropServices;
using Datumsmith.Files.Coordinates;
using Datumsmith.Files.Shapes;

namespace Datumsmith.Files.Converting;

/// <summary>
/// Takes features' vertices through the converter, many features at a time. A feature's vertices fail together. Each
/// thread has its own.
/// </summary>
internal sealed class ShapeConverter(Converter converter)
{
    /// <summary>So many features are enough to fill the lanes, and few enough to stay in cache.</summary>
    public const int BatchSize = 512;

    /// <summary>A batch of large features ends sooner, at about so many bytes of the file.</summary>
    public const int BatchBytes = 1 << 18;

    /// <summary>
    /// A feature with more vertices than this goes through in pieces of this size, to keep memory small.
    /// </summary>
    private const int PieceSize = 1 << 14;

    private readonly PointBatch _batch = new();
    private readonly List<Shape> _leaves = [];
    private readonly List<Extents> _ends = [];
    private readonly Seam _seam = new(converter);
    private readonly FeatureExtras? _extras = converter.Extras.Count > 0 ? new(converter) : null;
    private readonly bool _needsZ = converter.To.Zones[0].IsGeocentric;

    /// <summary>Converts the features and enters them in the report.</summary>
    public void Convert(IReadOnlyList<Feature> features, double? fraction)
    {
        var counts = new PointCounts();
        Convert(features, counts);
        converter.Report.Enter(counts, fraction: fraction);
    }

    /// <summary>Converts each feature's shape in place, or takes it away and says why.</summary>
    public void Convert(IReadOnlyList<Feature> features, PointCounts counts)
    {
        for (var i = 0; _extras is not null && i < features.Count; i++)
        {
            if (features[i].Extras.Length > 0)
            {
                _extras.Convert(features[i], counts);
            }
        }

        Gather(features, counts);
        converter.Convert(_batch, counts);

        var start = default(Extents);
        for (var i = 0; i < features.Count; i++)
        {
            var feature = features[i];
            var end = _ends[i];
            var points = _batch.Points[start.Points..end.Points];
            feature.Problem ??= FirstProblem(points);
            if (feature.Problem is not null)
            {
                feature.Shape = null;
                counts.Failures.Add(new(feature.Number, feature.Problem));
            }
            else if (!points.IsEmpty)
            {
                PutBack(feature, CollectionsMarshal.AsSpan(_leaves)[start.Leaves..end.Leaves], points, counts);
                counts.CountFeature(
                    feature.Number,
                    points.Length,
                    _batch.Outside[start.Points..end.Points].Count(true)
                );
            }

            start = end;
        }
    }

    /// <summary>Whether the result is a mirror image near a vertex, as on a grid whose first axis points south.
    /// Null if that vertex has none.</summary>
    public bool? Mirrors(Vertex near)
    {
        var step = converter.SourceAxes.IsGeographic ? 1e-4 : 10;
        double[] x = [near.X, near.X + step, near.X];
        double[] y = [near.Y, near.Y, near.Y + step];
        new ColumnConverter(converter).Convert(x, y, [], firstRecord: 0);

        var turn = converter.TargetAxes.Turn;
        double East(int i) => converter.TargetAxes.IsGeographic ? Math.IEEERemainder(x[i] - x[0], turn) : x[i] - x[0];
        var area = (East(1) * (y[2] - y[0])) - (East(2) * (y[1] - y[0]));
        return double.IsNaN(area) ? null : area < 0;
    }

    private static string? FirstProblem(ReadOnlySpan<FilePoint> points)
    {
        foreach (ref readonly var point in points)
        {
            if (point.Problem is not null)
            {
                return point.Problem;
            }
        }

        return null;
    }

    private void Gather(IReadOnlyList<Feature> features, PointCounts counts)
    {
        _batch.Clear();
        _leaves.Clear();
        _ends.Clear();
        for (var i = 0; i < features.Count; i++)
        {
            var feature = features[i];
            var firstLeaf = _leaves.Count;
            var vertices = feature.Problem is null ? feature.Shape?.AddLeavesTo(_leaves) : 0;
            if (vertices > PieceSize && new LargeShape(converter, _seam, feature, PieceSize).TryConvert(counts))
            {
                _leaves.RemoveRange(firstLeaf, _leaves.Count - firstLeaf);
            }

            foreach (var leaf in CollectionsMarshal.AsSpan(_leaves)[firstLeaf..])
            {
                foreach (ref readonly var vertex in leaf.Vertices.AsSpan())
                {
                    Add(feature, vertex);
                }
            }

            _ends.Add(new(_leaves.Count, _batch.Count));
        }
    }

    private void Add(Feature feature, in Vertex vertex)
    {
        ref var point = ref _batch.AddBlank();
        converter.Read(vertex, ref point);
        point.Epoch = feature.Epoch;
        if (feature.ZoneLabel is not null)
        {
            point.ZoneLabel = feature.ZoneLabel;
        }

        if (_needsZ && !point.HasHeight)
        {
            point.Problem = "geocentric coordinates need a geometry with Z";
        }
    }

    private void PutBack(Feature feature, ReadOnlySpan<Shape> leaves, Span<FilePoint> points, PointCounts counts)
    {
        if (!_seam.TryMend(feature, leaves, points))
        {
            counts.Warnings.Add(
                new(feature.Number, $"it crosses the edge of {converter.To.Zones[0]}, and is torn apart there")
            );
        }

        foreach (var leaf in leaves)
        {
            var vertices = leaf.Vertices;

            // A ring must stay closed, even where its ends differ in height or were moved by a turn.
            var isClosed = leaf.IsClosed;
            var isLevel = isClosed && vertices[0].Z == vertices[^1].Z;
            for (var i = 0; i < vertices.Length; i++)
            {
                converter.Write(points[i], ref vertices[i]);
            }

            if (isClosed)
            {
                vertices[^1] = vertices[0] with { Z = vertices[isLevel ? 0 : ^1].Z, M = vertices[^1].M };
            }

            points = points[vertices.Length..];
        }
    }

    /// <summary>How many leaves and points the batch has, up to the end of a feature.</summary>
    private readonly record struct Extents(int Leaves, int Points);
}
