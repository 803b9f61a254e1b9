using Datumsmith.Files;
using Datumsmith.Files.Notices;
using static Datumsmith.Surveying.Reports.Page;

namespace Datumsmith.Surveying.Reports;

/// <summary>
/// A run's record, for a client to read and to sign. What needs attention comes first, and the list of files last.
/// </summary>
internal sealed class RecordPage
{
    /// <summary>The list of files has every notice's number beside each, so a notice names only a few.</summary>
    private const int MostFilesNamed = 5;

    private readonly RunRecord _record;
    private readonly List<NoticeGroup> _notices;
    private readonly List<RouteRecord> _routes;

    private RecordPage(RunRecord record)
    {
        _record = record;
        _notices = NoticeGroups.Of(record);
        _routes = [.. record.Files.SelectMany(file => file.Routes).Distinct()];
    }

    /// <summary>The page in pieces, so that the list of files is never in memory whole.</summary>
    public static IEnumerable<string> Pieces(RunRecord record, CheckResult? check)
    {
        var page = new RecordPage(record);
        string[] parts =
        [
            Start("Record of a coordinate conversion"),
            page.Opening(check),
            page.Notices(),
            check is null ? "" : Check(check),
            page.Routes(),
            Fingerprints("Surfaces", record.Surfaces),
            Fingerprints("Other inputs", record.OtherInputs),
            Shifts(record.Shifts),
            Signatures(),
            "<h2>Files</h2>",
        ];
        return parts.Concat(page.Files()).Append(End);
    }

    private static string Marked(string text, string? style) =>
        style is null ? Text(text) : $"<span class=\"{style}\">{Text(text)}</span>";

    private static string Figure(string html) => $"<span class=\"figure\">{html}</span>";

    private static string Signatures()
    {
        static string[] Line(string role) => [role, "", "", ""];

        var table = Listing([
            ["", "Name", "Signature", "Date"],
            Line("Prepared by"),
            Line("Accepted by"),
        ]);
        return $"<div class=\"whole sign\"><h2>Signatures</h2>{table}</div>";
    }

    private static string Check(CheckResult check)
    {
        var remarks = CheckText
            .Unmatched(check)
            .Concat(check.Biases.Select(bias => bias.Message))
            .Concat(check.Notices.Select(notice => notice.Message));
        return $"""
            <h2>Check against control</h2>
            <p>{Text(CheckText.Headline(check))}</p>
            {string.Concat(remarks.Select(remark => $"<p>{Text(remark)}</p>"))}
            {Table("Statistics of the check, in metres", FitText.Statistics(check.Statistics, ReportUnit.Metre))}
            {Table(
                "Residuals in metres: converted minus control, largest first",
                CheckText.Residuals(check, CheckText.WorstFirst(check))
            )}
            """;
    }

    private static string Shifts(Shifts? shifts)
    {
        if (shifts is null)
        {
            return "<h2>Shifts</h2><p>No converted point can be placed on the globe, so there is no map.</p>";
        }

        static string[] Row(string name, ShiftRange range) =>
            [name, FitText.Fixed(range.Minimum, 4), FitText.Fixed(range.Maximum, 4)];

        List<string[]> rows =
        [
            ["Component", "Minimum", "Maximum"],
            Row("east", shifts.East),
            Row("north", shifts.North),
            Row("horizontal", shifts.Horizontal),
        ];
        rows.AddRange(shifts.Up is null ? [] : [Row("height", shifts.Up)]);
        var area = shifts.Extent;
        return $"""
            <div class="whole">{Table("Shifts in metres", rows)}
            <p>A shift is the change in a point's latitude and longitude from the source's datum to the target's.
            The range is that of every point.
            They lie from latitude {area.South:0.#####} to {area.North:0.#####},
            and from longitude {area.West:0.#####} to {area.East:0.#####}.</p></div>
            {Picture(ShiftMap.Of(shifts), 960, 700, "Map of the extent and the shift vectors")}
            """;
    }

    private string Opening(CheckResult? check)
    {
        var warnings = _notices.Count(group => group.First.Severity == NoticeSeverity.Warning);
        string?[] verdicts =
        [
            Marked(RecordText.Summary(_record), _record.IsComplete ? null : "bad"),
            .. _record.Errors.Select(error => Marked(error.Message, "bad")),
            warnings == 0 ? null : Marked($"{RecordText.Counted(warnings, "warning")}.", "doubt"),
            check is null
                ? null
                : Marked(
                    $"The check against control {(check.Passes ? "passes" : "fails")}.",
                    check.Passes ? null : "bad"
                ),
        ];
        return $"<p>{string.Join(' ', verdicts.OfType<string>())}</p>"
            + Facts(
                ("Date", Date(_record.Started)),
                ("From", Few(_routes.Select(route => route.From), "\n")),
                ("To", Few(_routes.Select(route => route.To), "\n")),
                ("Program", $"Datumsmith {_record.Version}"),
                ("Register", _record.Register),
                ("Folder", _record.WorkingFolder),
                ("Command", _record.Command)
            );
    }

    private static string? Few(IEnumerable<string> names, string separator)
    {
        var all = names.Distinct().ToList();
        return all.Count == 0
            ? null
            : string.Join(separator, all.Take(MostFilesNamed))
                + (all.Count > MostFilesNamed ? $"{separator}and {all.Count - MostFilesNamed:N0} more" : "");
    }

    private string Notices()
    {
        string[] Row(NoticeGroup group, int index)
        {
            var style = group.First.Severity switch
            {
                NoticeSeverity.Error => "bad",
                NoticeSeverity.Warning => "doubt",
                _ => null,
            };
            var files =
                group.Files.Count == _record.Files.Count && group.Files.Count > 1
                    ? "all files"
                    : Few(group.Files.Select(file => file.Input), ", ") ?? "";
            return
            [
                Figure($"{index + 1}"),
                Figure(Marked($"{group.First.Severity}".ToLowerInvariant(), style)),
                $"{Text(group.Text)}<br><small>{Text(files)}</small>",
            ];
        }

        return _notices.Count == 0
            ? ""
            : "<h2>Notices</h2>"
                + Listing([
                    ["No.", "Kind", "Notice, and its files"],
                    .. _notices.Select(Row),
                ]);
    }

    private string Routes()
    {
        static string[] Row(OperationRecord step) =>
            [
                Text((step.Name ?? step.Id) + (step.IsInverse ? ", inverse" : ""))
                    + $"<br><small>{Text(step.Methods)}</small>",
                Figure(Text(step.Code ?? step.Id)),
                Figure(step.Accuracy is null ? "" : NoticeText.Accuracy(step.Accuracy)),
            ];

        string Section(RouteRecord route, int index)
        {
            var accuracy =
                route.Accuracy == 0 ? "It is exact." : $"Its accuracy is {NoticeText.Accuracy(route.Accuracy)}.";
            var files = RecordText.Counted(_record.Files.Count(file => file.Routes.Contains(route)), "file");
            return $"""
                <div class="whole">{(index == 0 ? "<h2>Routes</h2>" : "")}<h3>Route {index + 1}: {Text(
                    route.From
                )} to {Text(route.To)}</h3>
                <p>{files} took it. {accuracy}</p>
                {(
                    route.Operations.Count == 0
                        ? ""
                        : Listing([
                            ["Operation", "Code", "Accuracy"],
                            .. route.Operations.Select(Row),
                        ])
                )}</div>
                """;
        }

        return string.Concat(_routes.Select(Section));
    }

    private IEnumerable<string> Files()
    {
        var numbers = _notices
            .SelectMany((group, i) => group.Files.Select(file => (file.Input, Number: i + 1)))
            .ToLookup(each => each.Input, each => each.Number);
        string[] Row(FileRecord file)
        {
            var counts = RecordText.Counted(file.Converted, RecordText.NounOf(file.Records));
            var outcome = file.Outcome switch
            {
                FileOutcome.NotConverted => Marked("not converted", "bad"),
                FileOutcome.Copied => $"{counts} copied",
                _ => $"{counts} converted" + (file.Failed > 0 ? ", " + Marked($"{file.Failed:N0} failed", "bad") : ""),
            };
            var routes = string.Concat(file.Routes.Select(route => $"route {_routes.IndexOf(route) + 1}; "));
            var digests = file
                .Before.Select(part => Digest("before", part, file))
                .Concat(file.After.Select(part => Digest("after", part, file)));
            return
            [
                Text(file.Input) + (file.Output is null ? "" : $"<br><small>to {Text(file.Output)}</small>"),
                $"{outcome}<br><small>{routes}notices {Runs([.. numbers[file.Input]])}</small>",
                string.Join("<br>", digests),
            ];
        }

        return ListingByRows(_record.Files.Select(Row).Prepend(["File", "Result", "SHA-256"]));
    }

    private static string Digest(string when, FileDigest part, FileRecord file)
    {
        var extension = file.Before.Count > 1 ? Path.GetExtension(part.Path) : "";
        return $"<code>{part.Sha256} {when} {Text(extension)}</code>";
    }

    /// <summary>Numbers in order, with neighbours joined as in "2, 5-9".</summary>
    private static string Runs(List<int> numbers) =>
        string.Join(
            ", ",
            numbers
                .Index()
                .GroupBy(each => each.Item - each.Index, each => each.Item)
                .Select(run => run.Count() > 1 ? $"{run.First()}-{run.Last()}" : $"{run.First()}")
        );
}
