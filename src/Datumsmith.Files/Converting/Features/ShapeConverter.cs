using System.Runtime.InteropServices;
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

    private readonly PointBatch _batch = new();
    private readonly List<Shape> _leaves = [];
    private readonly List<Extents> _ends = [];
    private readonly Seam _seam = new(converter);
    private readonly bool _needsZ = converter.To.Zones[0].IsGeocentric;

    /// <summary>Converts the features and enters them in the ledger.</summary>
    public void Convert(IReadOnlyList<Feature> features, double? fraction)
    {
        var tally = new Tally();
        Convert(features, tally);
        converter.Ledger.Enter(tally, fraction: fraction);
    }

    /// <summary>Converts each feature's shape in place, or takes it away and says why.</summary>
    public void Convert(IReadOnlyList<Feature> features, Tally tally)
    {
        Gather(features);
        converter.Convert(_batch, tally);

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
                tally.Failures.Add(new(feature.Number, feature.Problem));
            }
            else if (!points.IsEmpty)
            {
                PutBack(feature, CollectionsMarshal.AsSpan(_leaves)[start.Leaves..end.Leaves], points, tally);
                tally.CountFeature(feature.Number, _batch.Outside[start.Points..end.Points]);
            }

            start = end;
        }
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

    private void Gather(IReadOnlyList<Feature> features)
    {
        _batch.Clear();
        _leaves.Clear();
        _ends.Clear();
        for (var i = 0; i < features.Count; i++)
        {
            var feature = features[i];
            var firstLeaf = _leaves.Count;
            if (feature.Problem is null)
            {
                feature.Shape?.AddLeavesTo(_leaves);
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
        converter.SourceAxes.Read(vertex, ref point);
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

    private void PutBack(Feature feature, ReadOnlySpan<Shape> leaves, Span<FilePoint> points, Tally tally)
    {
        if (!_seam.TryMend(feature, leaves, points))
        {
            tally.Warnings.Add(
                new(feature.Number, $"it crosses the edge of {converter.To.Zones[0]}, and is torn apart there")
            );
        }

        foreach (var leaf in leaves)
        {
            var vertices = leaf.Vertices;

            // A batch's last digits can depend on a point's neighbours, and a ring must stay closed.
            var isClosed = leaf.IsClosed;
            var isLevel = isClosed && vertices[0].Z == vertices[^1].Z;
            for (var i = 0; i < vertices.Length; i++)
            {
                converter.TargetAxes.Write(points[i], ref vertices[i]);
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
