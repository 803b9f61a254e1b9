using System.Runtime.CompilerServices;
using Datumsmith.Files.Coordinates;
using Datumsmith.Files.Shapes;

namespace Datumsmith.Files.Converting;

/// <summary>
/// Takes the points of every format through their routes: zones, epochs, heights and the check of the area of use are
/// all here. Several threads may convert at once, each with its own batch and counts.
/// </summary>
internal sealed class Converter(
    ZoneRoutes plan,
    SourceZones zones,
    SourceEpochs epochs,
    HeightUnits heights,
    RunReport report
)
{
    private readonly HeightScale _z = heights.Z;
    private readonly bool _keepsZ = heights.KeepsZ;

    public Catalog Catalog => plan.Catalog;

    public SystemChoice From => plan.From;

    public SystemChoice To => plan.To;

    public SourceEpochs Epochs => epochs;

    /// <summary>What the file says of its own system.</summary>
    public required SystemLabel Label { get; init; }

    public required FileContents Contents { get; init; }

    /// <summary>The only route, or with a family of zones the one between the first zones.</summary>
    public Route Route => plan.Typical;

    /// <summary>False if the source is the target, so that there is nothing to compute.</summary>
    public bool MovesPoints =>
        Route.Operations.Count > 0
        || From.Family is not null
        || To.Family is not null
        || Route.From.IsGeocentric != Route.To.IsGeocentric;

    /// <summary>Whether at most the heights change.</summary>
    public bool KeepsPositions =>
        !MovesPoints
        || (
            Route is { HasMotion: false, From.IsGeocentric: false, To.IsGeocentric: false }
            && To.Family is null
            && Route.From.Horizontal.Id == Route.To.Horizontal.Id
        );

    /// <summary>A table's columns of its points' own velocities, if it has them.</summary>
    public VelocityColumns? Velocities { get; init; }

    /// <summary>How the results are to be written, if as grid references.</summary>
    public GridLettering? Lettering { get; init; }

    public required OutputStyle Style { get; init; }

    /// <summary>The further levels, bearings, velocities and epochs that a format must hand over too.</summary>
    public IReadOnlyList<ExtraColumn> Extras { get; init; } = [];

    /// <summary>A table's column that names each row's system, if it has one.</summary>
    public SystemColumn? SystemColumn { get; init; }

    public bool AddsUncertainty { get; init; }

    /// <summary>Null unless a table is to gain them.</summary>
    public FactorPlan? Factors { get; init; }

    /// <summary>Null unless the run keeps a record.</summary>
    public ShiftMeter? ShiftMeter { get; init; }

    /// <summary>Whether a table's headings say that it is in the target, and not in the source.</summary>
    public bool IsHeadedAsTarget { get; init; }

    /// <summary>Whether converting would add nothing to what the file already is.</summary>
    public bool IsInTarget =>
        Lettering is null
        && Contents.Map?.Lettering is null
        && Factors is null
        && !AddsUncertainty
        && Label is not { Place: not null, Text: null, Implied: null }
        && (IsHeadedAsTarget || (!MovesPoints && Epochs.Wanted is null && Style.Angles == AngleStyle.Degrees));

    public required ShapeAxes SourceAxes { get; init; }

    public required ShapeAxes TargetAxes { get; init; }

    /// <summary>Whether a format must give each point its zone's label.</summary>
    public bool ReadsZones => zones.ArePerPoint;

    /// <summary>Whether a format must give each point its epoch.</summary>
    public bool ReadsEpochs => epochs.ArePerPoint;

    /// <summary>Whether heights come out as they went in, so that a format need not write them.</summary>
    public bool KeepsHeights => heights.Plan.Keeps;

    public HeightUnits Heights => heights;

    /// <summary>Takes the counts, in the order of the file.</summary>
    public RunReport Report => report;

    private bool SourcesArePerPoint => ReadsZones || ReadsEpochs;

    /// <summary>A file's vertex as a point for a batch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Read(in Vertex vertex, ref FilePoint point)
    {
        SourceAxes.Read(vertex, ref point);
        point.Third *= _z.ToRoute;
    }

    /// <summary>Puts a result in the place of its vertex. A Z that is missing or kept stays as it is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write(in FilePoint point, ref Vertex vertex)
    {
        TargetAxes.Write(point, ref vertex);
        if (point.HasHeight && !_keepsZ)
        {
            vertex.Z = point.Third * _z.ToFile;
        }
    }

    /// <summary>Gives each point of the batch its result or its problem. The caller counts its records.</summary>
    public void Convert(PointBatch batch, PointCounts counts)
    {
        batch.Prepare();
        var pending = SettleSources(batch);
        if (counts.FirstPoint is null && !pending.IsEmpty)
        {
            counts.FirstPoint = batch[pending[0]];
        }

        if (plan.To.Family is { } family)
        {
            pending = ChooseTargetZones(batch, pending, family, counts);
        }

        while (!pending.IsEmpty)
        {
            var length = LengthOfRun(batch, pending);
            CheckArea(batch, pending[..length], counts);
            var before = ShiftMeter?.Before(batch, pending[..length]);
            Transform(batch, pending[..length], counts);
            ShiftMeter?.After(batch, pending[..length], before!);
            pending = pending[length..];
        }

        if (Lettering is not null)
        {
            Letter(batch, Lettering);
        }
    }

    private static void Fail(ref FilePoint point, string cause) =>
        point.Problem = $"{cause} ({point.First}, {point.Second})";

    /// <summary>Takes a copy of the point through a route on its own, which also tells why it fails.</summary>
    private static PointStatus TryAlone(Route route, ref FilePoint copy, double epoch) =>
        route.TryTransform(ref copy.First, ref copy.Second, ref copy.Third, epoch);

    private void Letter(PointBatch batch, GridLettering lettering)
    {
        foreach (ref var point in batch.Points)
        {
            point.ZoneLabel = point.Problem is null
                ? lettering.Write(point.First, point.Second, Style.ReferenceDigits)
                : null;
            if (point is { Problem: null, ZoneLabel: null })
            {
                Fail(ref point, "the point is outside the grid's lettered squares");
            }
        }
    }

    /// <summary>Returns the indexes of the points that can go on.</summary>
    private Span<int> SettleSources(PointBatch batch)
    {
        // A missing height counts as zero, and is not written. A missing geocentric Z is a fault.
        var missingThird = plan.From.Zones[0].IsGeocentric ? double.NaN : 0;
        var points = batch.Points;
        var keys = batch.Keys;
        var shared = new RouteKey(FromZone: 0, ToZone: 0, epochs.Given);
        var arePerPoint = SourcesArePerPoint;
        var pending = batch.Pending;
        var count = 0;
        for (var i = 0; i < points.Length; i++)
        {
            ref var point = ref points[i];
            if (!point.HasHeight)
            {
                point.Third = missingThird;
            }

            keys[i] = arePerPoint ? OwnKey(ref point) : shared;
            if (point.Problem is null)
            {
                pending[count++] = i;
            }
        }

        return pending[..count];
    }

    private RouteKey OwnKey(ref FilePoint point)
    {
        var zoneProblem = zones.Find(point, out var zone);
        var epochProblem = epochs.Find(point.Epoch, out var epoch);
        point.Problem ??= zoneProblem ?? epochProblem;
        return new(zone, ToZone: 0, epoch);
    }

    /// <summary>Returns those of the pending points that are in a zone.</summary>
    private Span<int> ChooseTargetZones(PointBatch batch, Span<int> pending, ZoneFamily family, PointCounts counts)
    {
        var count = 0;
        foreach (var i in pending)
        {
            ref var point = ref batch.Points[i];
            var key = batch.Keys[i];
            var onDatum = point;
            var status = TryAlone(plan.ToFamilyDatum(key.FromZone), ref onDatum, key.Epoch);
            var zone = status == PointStatus.Ok ? family.IndexOf(onDatum.First, onDatum.Second) : -1;
            if (zone >= 0)
            {
                batch.Keys[i] = key with { ToZone = zone };
                point.ZoneLabel = family.Zones[zone].Zone;
                pending[count++] = i;
                continue;
            }

            Fail(
                ref point,
                status == PointStatus.Ok
                    ? $"the point is in no zone of {family.Name}"
                    : TransformException.Describe(status)
            );
            if (PlaceIfSwapped(point, key) is { } swapped && family.IndexOf(swapped.Latitude, swapped.Longitude) >= 0)
            {
                counts.Swapped++;
            }
        }

        return pending[..count];
    }

    /// <summary>How many of the pending points, from the first on, share a route.</summary>
    private int LengthOfRun(PointBatch batch, ReadOnlySpan<int> pending)
    {
        if (!ReadsZones && plan.To.Family is null)
        {
            return pending.Length;
        }

        var keys = batch.Keys;
        var (from, to, _) = keys[pending[0]];
        var length = 1;
        while (length < pending.Length && keys[pending[length]].FromZone == from && keys[pending[length]].ToZone == to)
        {
            length++;
        }

        return length;
    }

    private void CheckArea(PointBatch batch, ReadOnlySpan<int> run, PointCounts counts)
    {
        var key = batch.Keys[run[0]];
        if (plan.LocatorOf(key.FromZone) is not { } locator)
        {
            return;
        }

        var route = plan.Between(key.FromZone, key.ToZone);
        var places = batch.Gather(run);
        locator.Place(places);

        // Nearly every batch lies well inside, and its corners then speak for all of it.
        if (
            PlaceBox.TightlyAround(places) is { } box
            && route.Covers(box.South, box.West)
            && route.Covers(box.North, box.East)
        )
        {
            counts.Places.Add(box.South, box.West);
            counts.Places.Add(box.North, box.East);
            return;
        }

        var outside = batch.Outside;
        for (var i = 0; i < run.Length; i++)
        {
            var isInside = route.Covers(places.First[i], places.Second[i]);
            outside[run[i]] = !isInside;
            if (isInside)
            {
                counts.Places.Add(places.First[i], places.Second[i]);
            }
        }
    }

    private void Transform(PointBatch batch, ReadOnlySpan<int> run, PointCounts counts)
    {
        var key = batch.Keys[run[0]];
        var route = plan.Between(key.FromZone, key.ToZone);
        var results = batch.Gather(run);

        if (ReadsEpochs)
        {
            var own = batch.EpochsOf(run);
            results.Transform(route, own);
            foreach (var epoch in own)
            {
                counts.CountEpoch(epoch);
            }
        }
        else
        {
            results.Transform(route, key.Epoch);
            counts.CountEpoch(key.Epoch);
        }

        if (Velocities is not null)
        {
            counts.WithoutVelocity += MoveByOwnVelocities(batch, run, results, route);
        }

        var points = batch.Points;
        var outside = batch.Outside;
        var givesThird = route.To.IsGeocentric;
        var keepsHeights = heights.Plan.Keeps;
        var largestChange = counts.LargestHeightChange;
        for (var i = 0; i < run.Length; i++)
        {
            ref var point = ref points[run[i]];
            var failed = double.IsNaN(results.First[i]);
            if (failed || outside[run[i]])
            {
                Diagnose(ref point, failed, batch.Keys[run[i]], counts);
            }

            if (!failed && point.Deviations is { } given)
            {
                var found = given.Through(route, point, batch.Keys[run[i]].Epoch);
                point.Deviations = keepsHeights && point.HasHeight ? found with { Up = given.Up } : found;
            }

            point.First = results.First[i];
            point.Second = results.Second[i];
            if (point.HasHeight && Math.Abs(results.Third[i] - point.Third) > largestChange)
            {
                largestChange = Math.Abs(results.Third[i] - point.Third);
            }

            point.Third = keepsHeights ? point.Third : results.Third[i];
            counts.HasHeights |= point.HasHeight;
            point.HasHeight |= givesThird;
        }

        counts.LargestHeightChange = largestChange;
    }

    /// <summary>
    /// Replaces the results of the points that have their own velocities, and counts those that have none.
    /// </summary>
    private static int MoveByOwnVelocities(PointBatch batch, ReadOnlySpan<int> run, Columns results, Route route)
    {
        var without = 0;
        for (var i = 0; i < run.Length; i++)
        {
            ref var point = ref batch.Points[run[i]];
            without += point.Velocity is null ? 1 : 0;
            if (point.Velocity is not { } own || double.IsNaN(results.First[i]))
            {
                continue;
            }

            try
            {
                var epoch = batch.Keys[run[i]].Epoch;
                var moved = route.Transform(new MovingPoint(point.First, point.Second, point.Third, own.Value), epoch);
                (results.First[i], results.Second[i], results.Third[i], _) = moved;
                point.Velocity = own with { Value = moved.Velocity };
            }
            catch (TransformException error)
            {
                // Its own velocity can take it over the edge of a surface.
                Fail(ref point, TransformException.Describe(error.Status));
            }
        }

        return without;
    }

    /// <summary>
    /// Finds why a point fails, and whether swapping its coordinates would bring it into the area of use.
    /// </summary>
    private void Diagnose(ref FilePoint point, bool failed, RouteKey key, PointCounts counts)
    {
        var route = plan.Between(key.FromZone, key.ToZone);
        if (
            PlaceIfSwapped(point, key) is { IsKnown: true } swapped
            && route.Covers(swapped.Latitude, swapped.Longitude)
        )
        {
            counts.Swapped++;
        }

        if (failed)
        {
            var copy = point;
            Fail(ref point, TransformException.Describe(TryAlone(route, ref copy, key.Epoch)));
        }
    }

    private GlobePlace? PlaceIfSwapped(in FilePoint point, RouteKey key) =>
        plan.LocatorOf(key.FromZone)?.Place(point.Second, point.First, point.Third);
}
