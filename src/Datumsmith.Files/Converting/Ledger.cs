namespace Datumsmith.Files.Converting;

/// <summary>
/// Keeps the account of a table or a layer. It reports failures as they come, and the rest at the end.
/// </summary>
internal sealed class Ledger(
    Job job,
    FileContents contents,
    RecordKind kind,
    ZoneRoutes plan,
    SourceZones zones,
    HeightPlan heights
)
{
    private readonly Tally _total = new();
    private long _failed;

    public bool HasRecords => _total.Records + _failed > 0;

    /// <summary>Whether heights were to be changed, and no point had one.</summary>
    public bool LacksHeights => heights.ChangesVertical && _total.Points > 0 && !_total.HasHeights;

    private bool IsTable => kind == RecordKind.Point;

    /// <summary>Enters the tally of the next stretch of the file.</summary>
    /// <param name="tally">What became of its points.</param>
    /// <param name="firstRecord">The number that its records were counted from.</param>
    /// <param name="fraction">How much of the input has been read, if that is known.</param>
    public void Enter(Tally tally, long firstRecord = 0, double? fraction = null)
    {
        if (tally.Failures.Count + tally.Warnings.Count > 0)
        {
            string Line(Failure failure) =>
                $"{contents.Name}, {contents.Record} {firstRecord + failure.Record}: {failure.Cause}.";
            var lines = tally
                .Failures.Select(Line)
                .Concat(tally.Warnings.Select(warning => $"warning: {Line(warning)}"));
            job.Terminal.NoteRecords(lines);
        }

        _failed += tally.Failures.Count;
        _total.Add(tally, firstRecord);
        job.Terminal.Progress(() => Progress(fraction));
    }

    public FileException NoHeights() => heights.NoneFound();

    /// <summary>Describes the routes that were taken, and warns of points that they do not cover.</summary>
    public ConversionResult Close()
    {
        var routes = plan.Used.DefaultIfEmpty(plan.Typical).ToList();
        var notes = routes
            .SelectMany(Describe)
            .Concat(zones.Notes)
            .Append(heights.AssumptionNote(_total.LargestHeightChange))
            .OfType<string>()
            .Concat(
                _total.HasHeights && heights.AreWritten
                    ? SiteHeights.Notes(routes[0], heights.Keeps, _total.LargestHeightChange)
                    : []
            )
            .Concat(Warnings(routes[0]));
        foreach (var note in notes)
        {
            job.Note(note);
        }

        var ranOnLanes = IsTable && _total.Points >= Columns.FewestForLanes && routes[0].Files.Count == 0;
        return new(kind, _total.Records, _failed) { Lanes = ranOnLanes ? LaneScope.Current : LaneWidth.Scalar };
    }

    private IEnumerable<string> Describe(Route route)
    {
        var givesHeights = route.To.IsGeocentric || (_total.HasHeights && heights.AreWritten && !heights.Keeps);
        var notices = _total.Places.Extent is { } extent ? route.NoticesAt(extent) : route.Notices;
        return notices
            .Where(notice => givesHeights || notice.Code != NoticeCodes.HeightNotMoved)
            .Select(notice => RouteText.Line(notice, job.Terminal.Wording))
            .Prepend(RouteText.Summary(route));
    }

    private string Progress(double? fraction)
    {
        var count = $"{_total.Records + _failed:N0} {(IsTable ? "rows" : "features")}";
        return fraction is null ? count : $"{count}, {100 * fraction:0}%";
    }

    private IEnumerable<string> Warnings(Route route)
    {
        if (_total.Outside > 0)
        {
            var verb = _total.Outside == 1 ? "is" : "are";
            var area = route.Area is null ? "" : $", {route.Area}";
            var first = IsTable ? $" The first is on {contents.Record} {_total.FirstOutsideRecord}." : "";
            yield return $"warning: {_total.Outside} of {_total.Points} points {verb} "
                + $"outside the area of use{area}.{first}";
        }

        // A few points may fit the other way round by chance.
        if (_total.Swapped > 0 && 2 * _total.Swapped >= _total.Outside)
        {
            var pair = route.From.IsGeographic ? "latitude and longitude" : "easting and northing";
            var cure = IsTable ? " Correct the header, or name the columns with --columns." : "";
            yield return $"warning: {pair} look swapped: the other way round, "
                + $"{_total.Swapped} more would be in the area of use.{cure}";
        }
    }
}
