using static Datumsmith.Files.FileNoticeCodes;
using static Datumsmith.Files.Notices.NoticeText;
using static Datumsmith.NoticeSeverity;

namespace Datumsmith.Files.Notices;

/// <summary>The code, severity and text of every notice about a run as a whole, and its single records.</summary>
internal static class RunNotices
{
    public static Notice RouteTaken(Route route, Area? extent) =>
        new(RouteUsed, Note, NoticeText.Summary(route, extent));

    public static Notice NotConverted(string cause, bool hasOlderOutput) =>
        new(FileNotConverted, Error, cause + (hasOlderOutput ? " An older output of that name is still there." : ""));

    public static Notice Copied(string file, string target) =>
        new(FileCopied, Note, $"{file} is in {target} already, and is copied as it is.");

    public static Notice CopiedByHeadings(string file, string target) =>
        new(
            FileCopied,
            Warning,
            $"the headings of {file} name {target}, so it is copied as it is. If they are wrong, convert it on its own."
        );

    public static Notice MoreRecords(long count) =>
        new(RecordInDoubt, Warning, $"{count} more notices about single records are not listed.");

    /// <summary>Whether it is about one row or feature, of which there may be millions.</summary>
    public static bool IsOfRecord(Notice notice) => notice.Facts.Any(fact => fact.Name == "record");

    public static Notice Failed(string file, string noun, long record, string cause) =>
        new(RecordFailed, Error, noun.Length == 0 ? $"{file}: {cause}." : $"{file}, {noun} {record}: {cause}.")
        {
            Facts = [new("file", file), new("record", (double)record)],
        };

    public static Notice InDoubt(string file, string noun, long record, string cause) =>
        new(RecordInDoubt, Warning, $"{file}, {noun} {record}: {cause}.")
        {
            Facts = [new("file", file), new("record", (double)record)],
        };

    public static Notice Value(string file, string noun, long record, string field, string fate) =>
        new(ValueChanged, Warning, $"{file}, {noun} {record}, field '{field}': {fate}.")
        {
            Facts = [new("file", file), new("record", (double)record), new("field", field)],
        };

    public static Notice Outside(long outside, long points, Area? area, string? first) =>
        new(
            PointsOutside,
            Warning,
            $"{outside} of {points} points {(outside == 1 ? "is" : "are")} outside the area of use"
                + (area is null ? "." : $", {area}.")
                + (first is null ? "" : $" The first is on {first}.")
        )
        {
            Facts = [new("points", (double)outside)],
        };

    public static Notice Swapped(bool isGeographic, long count, bool isTable) =>
        new(
            AxesSwapped,
            Warning,
            $"{(isGeographic ? "latitude and longitude" : "easting and northing")} look swapped: "
                + $"the other way round, {count} more would be in the area of use."
                + (isTable ? " Correct the header, or name the columns with --columns." : "")
        );

    public static Notice OptionUnused(string option, string when) =>
        new(
            NotUsed,
            Note,
            $"{option} is not used{(when.StartsWith("since", StringComparison.Ordinal) ? "," : "")} {when}."
        )
        {
            Facts = [new("option", option)],
        };

    public static Notice EpochOnlyForEmpty() =>
        new(NotUsed, Note, "--epoch is used only for rows whose 'epoch' cell is empty.");

    public static Notice EpochsReplaced(string name, double year) =>
        new(FieldChanged, Note, $"'{name}' now says {year:0.###}, the epoch of the results.")
        {
            Facts = [new("column", name)],
        };

    public static Notice VelocitiesUnused(IEnumerable<string> names, string cause) =>
        new(
            NotUsed,
            Warning,
            $"{Quoted(names)} look like velocities. They are not used and stay as they are, since {cause}."
        );

    public static Notice WithoutVelocity(long points) =>
        new(
            RecordInDoubt,
            Warning,
            $"{points} of the points had no velocity, and moved by a model. The stated accuracy is not theirs."
        )
        {
            Facts = [new("points", (double)points)],
        };

    public static Notice VelocitiesConverted(IEnumerable<string> names) =>
        new(FieldChanged, Note, $"the velocities in {Quoted(names)} are now in the target's frame.");

    public static Notice PositionsStay(IEnumerable<string> names, bool changesDatum, bool canBePicked) =>
        new(
            LeftUnconverted,
            Note,
            $"{Quoted(names)} stayed unconverted, {(changesDatum ? "on the old datum" : "in the old system")}."
                + (
                    canBePicked
                        ? " --column ROLE=NAME picks other columns, and --all-pairs takes all that are in the "
                            + "source system."
                        : ""
                )
        );

    public static Notice BearingStays(string name, double turn) =>
        new(
            LeftUnconverted,
            Warning,
            $"north turns by {Math.Abs(turn):0.####} degrees, and '{name}' stays as it is. "
                + $"If its bearings are from the old north, turn them with --column \"bearing={name}\"."
        )
        {
            Facts = [new("column", name), new("degrees", turn)],
        };
}
