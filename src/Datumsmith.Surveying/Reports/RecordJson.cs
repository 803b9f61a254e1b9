using Datumsmith.Files;
using Datumsmith.Files.Notices;

namespace Datumsmith.Surveying.Reports;

/// <summary>A run's record for programs. Lengths are in metres.</summary>
internal static class RecordJson
{
    public static object Of(RunRecord record, CheckResult? check)
    {
        var routes = record.Files.SelectMany(file => file.Routes).Distinct().ToList();
        return new
        {
            record.Started,
            record.Version,
            record.Register,
            record.Command,
            record.WorkingFolder,
            record.IsComplete,
            Notices = NoticeGroups
                .Of(record)
                .Select(group => new
                {
                    group.First.Code,
                    group.First.Severity,
                    Message = group.Text,
                    Files = group.Files.Select(file => file.Input),
                }),
            Routes = routes,
            record.Surfaces,
            record.OtherInputs,
            Shifts = Of(record.Shifts),
            ShiftVectors = record.Shifts?.Sample,
            Check = check is null ? null : CheckJson.Of(check),
            Files = record.Files.Select(file => new
            {
                file.Input,
                file.Output,
                file.Outcome,
                file.Records,
                file.Converted,
                file.Failed,
                file.Before,
                file.After,
                Routes = file.Routes.Select(route => routes.IndexOf(route)),
                Shifts = Of(file.Shifts),
            }),
        };
    }

    private static object? Of(Shifts? shifts) =>
        shifts is null
            ? null
            : new
            {
                Extent = ReportJson.Of(shifts.Extent),
                shifts.East,
                shifts.North,
                shifts.Horizontal,
                shifts.Up,
            };
}
