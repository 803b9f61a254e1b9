namespace Datumsmith.Files;

/// <summary>Names the options that mean nothing for the files at hand.</summary>
internal static class UnusedOptions
{
    public static IEnumerable<string> Of(Job job, RecordKind records)
    {
        var request = job.Request;
        var table = request.Table;
        var isTable = records == RecordKind.Point;
        var staysTable = isTable && job.OutputFormat.Has(Traits.HasColumns);
        (string Name, bool IsGiven, bool Applies)[] options =
        [
            ("--columns", table.Columns is not null, isTable),
            ("--column", table.Picks.Count > 0, isTable),
            ("--angles", table.Angles is not null, isTable),
            ("--decimal", table.DecimalMark is not null, isTable),
            ("--zone-letters", table.ZoneLetters is not null, isTable),
            ("--keep-layout", table.KeepLayout, staysTable),
            ("--output-angles", request.Style.Angles != AngleStyle.Degrees, isTable),
            (
                "--layer",
                request.Layers.Count > 0,
                !isTable && (job.InputFormat.Has(Traits.HoldsLayers) || job.InputFormat == FileFormats.Shapefile)
            ),
            ("--sheet", request.Sheet is not null, job.InputFormat == FileFormats.Workbook),
        ];
        return options
            .Where(option => option.IsGiven && !option.Applies)
            .Select(option => $"note: {option.Name} is not used with this kind of file.");
    }
}
