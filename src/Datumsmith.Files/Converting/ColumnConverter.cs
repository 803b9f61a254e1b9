using Datumsmith.Files.Shapes;

namespace Datumsmith.Files.Converting;

/// <summary>
/// The way into the converter for a format that has plain columns of x, y and z, as a point cloud or a drawing has. The
/// axes are those of a GIS file. Each thread has its own.
/// </summary>
internal sealed class ColumnConverter(Converter converter)
{
    /// <summary>So many points stay in cache.</summary>
    private const int BatchSize = 1024;

    private readonly PointBatch _batch = new();

    /// <summary>What <see cref="Job.Prepare"/> needs to know of such a file.</summary>
    /// <param name="name">What messages call it.</param>
    /// <param name="label">What it says of its system.</param>
    /// <param name="vertices">
    /// Reads its points from the start. They are read to the end only if the route depends on them.
    /// </param>
    public static ShapeSource Source(string name, SystemLabel label, Func<IEnumerable<Vertex>> vertices) =>
        new(
            name,
            label,
            () => vertices().Chunk(BatchSize).Select(some => new Shape(ShapeKind.LineString) { Vertices = some })
        )
        {
            Record = "point",
            RecordsArePoints = true,
        };

    /// <summary>Converts the points in place, and counts each as a record. One that fails becomes NaN.</summary>
    /// <param name="x">Eastings or longitudes.</param>
    /// <param name="y">Northings or latitudes.</param>
    /// <param name="z">Heights, or none. One that is NaN or kept stays as it is.</param>
    /// <param name="firstRecord">What messages call the first point.</param>
    /// <returns>What the caller enters in the converter's report, in the order of the file.</returns>
    public PointCounts Convert(Span<double> x, Span<double> y, Span<double> z, long firstRecord)
    {
        var counts = new PointCounts();
        Convert(x, y, z, epochs: [], firstRecord, counts);
        return counts;
    }

    /// <summary>The same with each point's decimal year, or none; it adds to some counts.</summary>
    public void Convert(
        Span<double> x,
        Span<double> y,
        Span<double> z,
        ReadOnlySpan<double> epochs,
        long firstRecord,
        PointCounts counts
    )
    {
        for (var start = 0; start < x.Length; start += BatchSize)
        {
            var end = Math.Min(x.Length, start + BatchSize);
            _batch.Clear();
            for (var i = start; i < end; i++)
            {
                ref var point = ref _batch.AddBlank();
                converter.Read(new(x[i], y[i], z.IsEmpty ? double.NaN : z[i]), ref point);
                point.Record = firstRecord + i;
                point.Epoch = epochs.IsEmpty ? null : epochs[i];
            }

            converter.Convert(_batch, counts);
            counts.CountRows(_batch);
            for (var i = start; i < end; i++)
            {
                var vertex = new Vertex(double.NaN, double.NaN);
                if (_batch.Points[i - start] is { Problem: null } point)
                {
                    vertex.Z = z.IsEmpty ? double.NaN : z[i];
                    converter.Write(point, ref vertex);
                }

                (x[i], y[i]) = (vertex.X, vertex.Y);
                if (!z.IsEmpty)
                {
                    z[i] = vertex.Z;
                }
            }
        }
    }
}
