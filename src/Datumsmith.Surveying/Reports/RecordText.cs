using Datumsmith.Files;

namespace Datumsmith.Surveying.Reports;

/// <summary>What both the terminal and the page say of a run.</summary>
internal static class RecordText
{
    public static string Counted(long count, string noun) => $"{count:N0} {noun}{(count == 1 ? "" : "s")}";

    public static string NounOf(RecordKind records) => records == RecordKind.Point ? "point" : "feature";

    public static string Summary(RunRecord record)
    {
        var files = record.Files.ToLookup(file => file.Outcome);
        var converted = files[FileOutcome.Converted].ToList();
        var records = converted
            .GroupBy(file => file.Records)
            .Select(same => Counted(same.Sum(file => file.Converted), NounOf(same.Key)));
        string?[] parts =
        [
            $"{Counted(converted.Count, "file")} converted"
                + (converted.Count > 0 ? $", with {string.Join(" and ", records)}" : ""),
            converted.Sum(file => file.Failed) is > 0 and var failed ? $"{Counted(failed, "record")} failed" : null,
            files[FileOutcome.Copied].Count() is > 0 and var copied
                ? $"{Counted(copied, "file")} copied, being in the target already"
                : null,
            files[FileOutcome.NotConverted].Count() is > 0 and var left
                ? $"{Counted(left, "file")} not converted"
                : null,
        ];
        return $"{string.Join("; ", parts.OfType<string>())}.";
    }
}
