namespace Datumsmith.Files.Converting;

/// <summary>A line or a feature that has no result, and why.</summary>
internal readonly record struct Failure(long Record, string Cause);

/// <summary>What became of the points in one stretch of a file.</summary>
internal sealed class Tally
{
    /// <summary>The lines or features that have results.</summary>
    public long Records { get; private set; }

    /// <summary>The points in those.</summary>
    public long Points { get; private set; }

    /// <summary>Of those points, the ones outside the area of use.</summary>
    public long Outside { get; private set; }

    public long FirstOutsideRecord { get; private set; }

    /// <summary>
    /// Of the failed and the outside points, those that would be inside with their first two coordinates swapped.
    /// </summary>
    public long Swapped { get; set; }

    public GlobePlace? FirstPlace { get; set; }

    public bool HasHeights { get; set; }

    public double LargestHeightChange { get; set; }

    public List<Failure> Failures { get; } = [];

    /// <summary>Records that have results, and of which something must be said all the same.</summary>
    public List<Failure> Warnings { get; } = [];

    public void Count(PointBatch batch)
    {
        var points = batch.Points;
        if (batch.IsOneFeature && FirstFailure(points) is { } failure)
        {
            Failures.Add(failure);
            return;
        }

        var outside = batch.Outside;
        var before = Points;
        for (var i = 0; i < points.Length; i++)
        {
            if (points[i].Problem is { } cause)
            {
                Failures.Add(new(points[i].Record, cause));
                continue;
            }

            Points++;
            if (outside[i])
            {
                AddOutside(1, points[i].Record);
            }
        }

        Records += batch.IsOneFeature ? 1 : Points - before;
    }

    /// <summary>
    /// Adds the counts of the next stretch, whose records were numbered from <paramref name="firstRecord"/>.
    /// </summary>
    public void Add(Tally later, long firstRecord)
    {
        Records += later.Records;
        Points += later.Points;
        Swapped += later.Swapped;
        FirstPlace ??= later.FirstPlace;
        HasHeights |= later.HasHeights;
        LargestHeightChange = Math.Max(LargestHeightChange, later.LargestHeightChange);
        AddOutside(later.Outside, firstRecord + later.FirstOutsideRecord);
    }

    private static Failure? FirstFailure(ReadOnlySpan<FilePoint> points)
    {
        foreach (ref readonly var point in points)
        {
            if (point.Problem is not null)
            {
                return new(point.Record, point.Problem);
            }
        }

        return null;
    }

    private void AddOutside(long count, long record)
    {
        if (Outside == 0)
        {
            FirstOutsideRecord = record;
        }

        Outside += count;
    }
}
