using Datumsmith.Files.Shapes;

namespace Datumsmith.Files.Converting;

/// <summary>
/// Converts a shape of very many vertices a piece at a time. It goes through twice: first to see that every vertex has
/// a result and that no line crosses the seam, and then to put the results in place.
/// </summary>
internal sealed class LargeShape(Converter converter, Seam seam, Feature feature, int pieceSize)
{
    private readonly PointBatch _batch = new();
    private readonly List<Shape> _leaves = feature.Shape!.Leaves();

    /// <summary>False, with nothing changed, if it must be converted whole.</summary>
    public bool TryConvert(PointCounts counts)
    {
        if (converter.To.Zones[0].IsGeocentric)
        {
            return false;
        }

        foreach (var piece in Converted(overlap: 1, new()))
        {
            var results = _batch.Points.Slice(piece.FirstPoint, piece.Length);
            if (seam.MayCross(piece.Vertices, results))
            {
                return false;
            }

            foreach (ref readonly var result in results)
            {
                feature.Problem ??= result.Problem;
            }
        }

        if (feature.Problem is null)
        {
            PutBack(counts);
        }

        return true;
    }

    private void PutBack(PointCounts counts)
    {
        var closed = _leaves.FindAll(leaf => leaf.IsClosed);
        var outside = 0;
        foreach (var piece in Converted(overlap: 0, counts))
        {
            var results = _batch.Points.Slice(piece.FirstPoint, piece.Length);
            seam.KeepTurns(piece.Vertices, results);
            for (var i = 0; i < results.Length; i++)
            {
                converter.Write(results[i], ref piece.Vertices[i]);
            }

            outside += _batch.Outside.Slice(piece.FirstPoint, piece.Length).Count(true);
        }

        closed.ForEach(ring =>
            ring.Vertices[^1] = ring.Vertices[^1] with { X = ring.Vertices[0].X, Y = ring.Vertices[0].Y }
        );
        counts.CountFeature(feature.Number, _leaves.Sum(leaf => leaf.Vertices.Length), outside);
    }

    /// <summary>A piece's results are in the batch until the next is asked for. Short lines share a batch.</summary>
    private IEnumerable<Piece> Converted(int overlap, PointCounts counts)
    {
        List<Piece> waiting = [];
        foreach (var leaf in _leaves)
        {
            for (var start = 0; start < leaf.Vertices.Length; start += pieceSize)
            {
                waiting.Add(Gather(leaf, start, Math.Min(pieceSize + overlap, leaf.Vertices.Length - start)));
                if (_batch.Count < pieceSize && leaf != _leaves[^1])
                {
                    continue;
                }

                converter.Convert(_batch, counts);
                foreach (var piece in waiting)
                {
                    yield return piece;
                }

                waiting.Clear();
                _batch.Clear();
            }
        }
    }

    private Piece Gather(Shape leaf, int start, int length)
    {
        var piece = new Piece(leaf, start, length, _batch.Count);
        foreach (ref readonly var vertex in piece.Vertices)
        {
            ref var point = ref _batch.AddBlank();
            converter.Read(vertex, ref point);
            point.ZoneLabel = feature.ZoneLabel;
            point.Epoch = feature.Epoch;
        }

        return piece;
    }

    /// <summary>Some vertices of a line, and where they are in the batch.</summary>
    private readonly record struct Piece(Shape Leaf, int Start, int Length, int FirstPoint)
    {
        public Span<Vertex> Vertices => Leaf.Vertices.AsSpan(Start, Length);
    }
}
