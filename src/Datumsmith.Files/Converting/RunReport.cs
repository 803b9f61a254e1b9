using Datumsmith.Files.Coordinates;
using Datumsmith.Files.Notices;

namespace Datumsmith.Files.Converting;

/// <summary>
/// Turns the counts of a table or a layer into notices: its failures as they come, and the rest at the end.
/// </summary>
internal sealed class RunReport(Job job, FileContents contents, RecordKind kind, ZoneRoutes plan, SourceZones zones)
{
    private readonly PointCounts _total = new();
    private long _failed;

    public bool HasRecords => _total.Records + _failed > 0;

    public bool HasHeights => _total.HasHeights;

    public bool HasPoints => _total.Points > 0;

    /// <summary>The columns that look like bearings, and are not turned.</summary>
    public IReadOnlyList<string> Bearings { get; init; } = [];

    private bool IsTable => kind == RecordKind.Point;

    /// <summary>Enters the counts of the next stretch of the file.</summary>
    /// <param name="counts">What became of its points.</param>
    /// <param name="firstRecord">The number that its records were counted from.</param>
    /// <param name="fraction">How much of the input has been read, if that is known.</param>
    public void Enter(PointCounts counts, long firstRecord = 0, double? fraction = null)
    {
        if (counts.Failures.Count + counts.Warnings.Count > 0)
        {
            job.Terminal.NoteRecords([
                .. counts.Failures.Select(failure =>
                    RunNotices.Failed(contents.Name, contents.Record, firstRecord + failure.Record, failure.Cause)
                ),
                .. counts.Warnings.Select(doubt =>
                    RunNotices.InDoubt(contents.Name, contents.Record, firstRecord + doubt.Record, doubt.Cause)
                ),
            ]);
        }

        _failed += counts.Failures.Count;
        _total.Add(counts, firstRecord);
        job.Terminal.Progress(() => Progress(fraction));
    }

    /// <summary>Reports an attribute that could not be read or written as it was.</summary>
    public void EnterValue(long record, string field, string fate) =>
        job.Terminal.NoteRecords([RunNotices.Value(contents.Name, contents.Record, record, field, fate)]);

    /// <summary>Describes the routes that were taken, and warns of points that they do not cover.</summary>
    public ConversionResult Close(Converter converter)
    {
        var routes = plan.Used.DefaultIfEmpty(plan.Typical).Select(AtFurthestEpoch).ToList();
        var writesHeights = _total.HasHeights && converter.Lettering is null;
        Notice[] notices =
        [
            .. routes.SelectMany(route => Describe(route, writesHeights && !converter.KeepsHeights)),
            .. zones.Notices,
            .. writesHeights ? OfHeights(routes[0], converter.Heights) : [],
            .. OfBearings(converter),
            .. converter.Factors?.Notices ?? [],
            .. Warnings(routes[0], converter.SystemColumn),
        ];
        Array.ForEach(notices, job.Note);

        var ranOnLanes = IsTable && _total.Points >= Columns.FewestForLanes && routes[0].Files.Count == 0;
        return new(contents.RecordsArePoints ? RecordKind.Point : kind, _total.Records, _failed)
        {
            Lanes = ranOnLanes ? LaneScope.Current : LaneWidth.Scalar,
            Routes = routes,
            Extent = _total.Places.Extent,
        };
    }

    /// <summary>Of the points' own epochs, the one that is moved furthest speaks for all.</summary>
    private Route AtFurthestEpoch(Route route)
    {
        if (!contents.HasEpochs || !route.NeedsEpoch || double.IsNaN(_total.LatestEpoch))
        {
            return route;
        }

        Route[] ends = [route.At(_total.LatestEpoch), route.At(_total.EarliestEpoch)];
        return ends.MaxBy(each => each.Accuracy)!;
    }

    private IEnumerable<Notice> Describe(Route route, bool changesHeights)
    {
        var extent = _total.Places.Extent;
        var notices = extent is null ? route.Notices : route.NoticesAt(extent);
        return notices
            .Where(notice => changesHeights || route.To.IsGeocentric || notice.Code != NoticeCodes.HeightNotMoved)
            .Prepend(RunNotices.RouteTaken(route, extent));
    }

    private IEnumerable<Notice> OfHeights(Route route, HeightUnits heights) =>
        [
            .. heights.Assumptions(_total.LargestHeightChange, needsMetres: job.OutputFormat.Has(Traits.NeedsMetres)),
            .. SiteHeights.Notices(route, heights.Plan.Keeps, _total.LargestHeightChange),
            .. _total.LargestLevelSpread > 0.001
                ? [HeightNotices.LevelsVary(_total.LargestLevelSpread)]
                : Array.Empty<Notice>(),
        ];

    /// <summary>The turn of north is measured at the first point.</summary>
    private IEnumerable<Notice> OfBearings(Converter converter)
    {
        const double LeastNotedDegrees = 0.001;
        if (
            Bearings.Count == 0
            || _total.FirstPoint is not { } point
            || plan.Typical.From.IsGeocentric
            || plan.Typical.To.IsGeocentric
        )
        {
            return [];
        }

        double[] north = [0];
        new ExtraConverter(converter).Turn([point], north);
        var turn = Math.IEEERemainder(north[0], 360);
        return Math.Abs(turn) > LeastNotedDegrees ? Bearings.Select(name => RunNotices.BearingStays(name, turn)) : [];
    }

    private string Progress(double? fraction)
    {
        var count = $"{_total.Records + _failed:N0} {(IsTable ? "rows" : "features")}";
        return fraction is null ? count : $"{count}, {100 * fraction:0}%";
    }

    private IEnumerable<Notice> Warnings(Route route, SystemColumn? systems)
    {
        foreach (var (cell, rows) in _total.OtherSystems)
        {
            yield return SystemNotices.OtherInColumn(
                contents.Name,
                systems!.Name,
                cell,
                rows.Count,
                $"{contents.Record} {rows.First}",
                route.From
            );
        }

        if (_total.WithoutVelocity > 0 && route.HasMotion)
        {
            yield return RunNotices.WithoutVelocity(_total.WithoutVelocity);
        }

        if (_total.Outside > 0)
        {
            yield return RunNotices.Outside(
                _total.Outside,
                _total.Points,
                route.Area,
                IsTable && contents.Record.Length > 0 ? $"{contents.Record} {_total.FirstOutsideRecord}" : null
            );
        }

        // A few points may fit the other way round by chance.
        if (_total.Swapped > 0 && 2 * _total.Swapped >= _total.Outside)
        {
            yield return RunNotices.Swapped(route.From.IsGeographic, _total.Swapped, IsTable);
        }
    }
}
