namespace Datumsmith.Files.Converting;

/// <summary>
/// Keeps the account of a whole conversion. It reports failures as they come, and the rest at the end.
/// </summary>
internal sealed class Ledger(string fileName, RecordKind kind, ITerminal terminal)
{
    private readonly Tally _total = new();
    private long _failed;

    private bool IsTable => kind == RecordKind.Point;

    /// <summary>Enters the tally of the next stretch of the file.</summary>
    /// <param name="tally">What became of its points.</param>
    /// <param name="firstRecord">The number that its records were counted from.</param>
    /// <param name="source">The input, if its position tells how far the run has come.</param>
    public void Enter(Tally tally, long firstRecord = 0, Stream? source = null)
    {
        if (tally.Failures.Count + tally.Warnings.Count > 0)
        {
            var record = IsTable ? "line" : "feature";
            string Line(Failure failure) => $"{fileName}, {record} {firstRecord + failure.Record}: {failure.Cause}.";
            var lines = tally
                .Failures.Select(Line)
                .Concat(tally.Warnings.Select(warning => $"warning: {Line(warning)}"));
            terminal.Note(string.Join(Environment.NewLine, lines));
        }

        _failed += tally.Failures.Count;
        _total.Add(tally, firstRecord);
        terminal.Progress(() => Progress(source));
    }

    /// <summary>Describes the routes that were taken, and warns of points that they do not cover.</summary>
    public ConversionResult Close(RoutePlan plan, SourceZones zones, HeightPlan heights)
    {
        var routes = plan.Used.DefaultIfEmpty(plan.Typical).ToList();
        var notes = routes
            .SelectMany(route => RouteText.Notes(route, _total.FirstPlace))
            .Concat(zones.Notes)
            .Append(heights.AssumptionNote(_total.LargestHeightChange))
            .OfType<string>()
            .Concat(Warnings(routes[0]));
        foreach (var note in notes.Distinct())
        {
            terminal.Note(note);
        }

        var ranOnLanes = IsTable && _total.Points >= Columns.FewestForLanes && routes[0].Files.Count == 0;
        return new(kind, _total.Records, _failed, ranOnLanes ? LaneScope.Current : LaneWidth.Scalar);
    }

    private string Progress(Stream? source)
    {
        var count = $"{_total.Records + _failed:N0} {(IsTable ? "rows" : "features")}";
        return source is { CanSeek: true } ? $"{count}, {100 * source.Position / source.Length}%" : count;
    }

    private IEnumerable<string> Warnings(Route route)
    {
        if (_total.Outside > 0)
        {
            var verb = _total.Outside == 1 ? "is" : "are";
            var area = route.Area is null ? "" : $", {route.Area}";
            var first = IsTable ? $" The first is on line {_total.FirstOutsideRecord}." : "";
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
