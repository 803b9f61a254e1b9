using Datumsmith.Files.Converting;

namespace Datumsmith.Files.Converting;

/// <summary>Names the options that mean nothing for the files at hand.</summary>
internal static class UnusedOptions
{
    public static IEnumerable<string> Of(Job job, RecordKind records)
    {
        var request = job.Request;
        var table = request.Table;
        var isTable = records == RecordKind.Point;
        var staysTable = isTable && job.OutputFormat.Has(Traits.HasColumns);
        Option[] options =
        [
            new("--columns", table.Columns is not null, isTable),
            new("--column", table.Picks.Count > 0, isTable),
            new("--angles", table.Angles is not null, isTable),
            new("--decimal", table.DecimalMark is not null, isTable),
            new("--zone-letters", table.ZoneLetters is not null, isTable),
            new("--keep-layout", table.KeepLayout, staysTable),
            new("--output-angles", request.Style.Angles != AngleStyle.Degrees, isTable),
            new(
                "--layer",
                request.Layers.Count > 0,
                !isTable && (job.InputFormat.Has(Traits.HoldsLayers) || job.InputFormat == FileFormats.Shapefile)
            ),
            new(
                "--reference-digits",
                request.Style.ReferenceDigits != OutputStyle.MetreDigits,
                GridLettering.Named(request.To, request.Catalog) is not null,
                Unless: "without --to Mgrs or Ngr"
            ),
            new("--sheet", request.Sheet is not null, job.InputFormat == FileFormats.Workbook),
        ];
        return options
            .Where(option => option.IsGiven && !option.Applies)
            .Select(option => $"note: {option.Name} is not used {option.Unless}.");
    }

    private sealed record Option(string Name, bool IsGiven, bool Applies, string Unless = "with this kind of file");
}
