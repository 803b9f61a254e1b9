using Datumsmith.Files.Coordinates;

namespace Datumsmith.Files.Converting;

/// <summary>A line or a feature that has no result, and why.</summary>
internal readonly record struct Failure(long Record, string Cause);

internal sealed record RowCount(long First, long Count);

/// <summary>What became of the points in one stretch of a file.</summary>
internal sealed class PointCounts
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

    /// <summary>The box around the points that are inside the area of use.</summary>
    public PlaceBox Places { get; } = new();

    public bool HasHeights { get; set; }

    public double LargestHeightChange { get; set; }

    /// <summary>The most that the change of a level attribute varies along one shape, in metres.</summary>
    public double LargestLevelSpread { get; set; }

    /// <summary>The first point that could be read, as it was.</summary>
    public FilePoint? FirstPoint { get; set; }

    /// <summary>The points that have no velocity, in a table where others may.</summary>
    public long WithoutVelocity { get; set; }

    public double EarliestEpoch { get; private set; } = double.NaN;

    public double LatestEpoch { get; private set; } = double.NaN;

    /// <summary>
    /// For each name of another system in a table's column: how many rows have it, and the first of those.
    /// </summary>
    public Dictionary<string, RowCount> OtherSystems { get; } = [];

    public List<Failure> Failures { get; } = [];

    /// <summary>Records that have results, and of which something must be said all the same.</summary>
    public List<Failure> Warnings { get; } = [];

    /// <summary>Counts each point as a record.</summary>
    public void CountRows(PointBatch batch)
    {
        var points = batch.Points;
        var outside = batch.Outside;
        for (var i = 0; i < points.Length; i++)
        {
            if (points[i].Problem is { } cause)
            {
                Failures.Add(new(points[i].Record, cause));
                continue;
            }

            Records++;
            Points++;
            if (outside[i])
            {
                AddOutside(1, points[i].Record);
            }
        }
    }

    /// <summary>
    /// Counts a feature that has a result, with its vertices and those of them outside the area of use.
    /// </summary>
    public void CountFeature(long number, long vertices, long outside)
    {
        Records++;
        Points += vertices;
        AddOutside(outside, number);
    }

    /// <summary>
    /// Adds the counts of the next stretch, whose records were numbered from <paramref name="firstRecord"/>.
    /// </summary>
    public void Add(PointCounts later, long firstRecord)
    {
        Records += later.Records;
        Points += later.Points;
        Swapped += later.Swapped;
        Places.Add(later.Places);
        WithoutVelocity += later.WithoutVelocity;
        CountEpoch(later.EarliestEpoch);
        CountEpoch(later.LatestEpoch);
        AddHeights(later);
        FirstPoint ??= later.FirstPoint;
        foreach (var (name, rows) in later.OtherSystems)
        {
            CountOtherSystem(name, firstRecord + rows.First, rows.Count);
        }

        AddOutside(later.Outside, firstRecord + later.FirstOutsideRecord);
    }

    public void CountOtherSystem(string name, long record, long rows = 1) =>
        OtherSystems[name] = OtherSystems.TryGetValue(name, out var known)
            ? known with
            {
                Count = known.Count + rows,
            }
            : new(record, rows);

    /// <summary>NaN is no epoch.</summary>
    public void CountEpoch(double epoch)
    {
        EarliestEpoch = double.MinNumber(EarliestEpoch, epoch);
        LatestEpoch = double.MaxNumber(LatestEpoch, epoch);
    }

    public void AddHeights(PointCounts other)
    {
        LargestLevelSpread = Math.Max(LargestLevelSpread, other.LargestLevelSpread);
        HasHeights |= other.HasHeights;
        LargestHeightChange = Math.Max(LargestHeightChange, other.LargestHeightChange);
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
