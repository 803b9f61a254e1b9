using Datumsmith.Files.Coordinates;
using Datumsmith.Files.Notices;

namespace Datumsmith.Files.Converting;

/// <summary>Names the options that mean nothing for the files at hand.</summary>
internal static class UnusedOptions
{
    public static IEnumerable<Notice> Of(Job job, bool isTable)
    {
        var request = job.Request;
        var table = request.Table;

        var staysTable = isTable && job.OutputFormat.Has(Traits.HasColumns);
        Option[] options =
        [
            new("--columns", table.Columns is not null, isTable),
            new("--column", table.Picks.Count > 0, isTable),
            new("--angles", table.Angles is not null, isTable || request.BearingColumns.Count > 0),
            new("--decimal", table.DecimalMark is not null, isTable),
            new("--zone-letters", table.ZoneLetters is not null, isTable),
            new("--all-pairs", table.AllPairs, isTable),
            new("--keep-layout", table.KeepLayout, staysTable),
            new("--output-angles", request.Style.Angles != AngleStyle.Degrees, isTable),
            new("--layer", request.Layers.Count > 0, job.HasPickedLayers),
            new(
                "--reference-digits",
                request.Style.ReferenceDigits != OutputStyle.MetreDigits,
                GridLettering.Named(request.To, request.Catalog) is not null,
                Unless: "without --to Mgrs or Ngr"
            ),
            new(
                "--height-unit",
                request.HeightUnit is not null,
                job.UsesHeightUnit,
                Unless: "since no heights leave their unit open"
            ),
            new("--ignore-label", request.IgnoresLabel, job.HasIgnoredLabel, Unless: "since the file has no label"),
            new("--separation", request.Separation is not null, request.AddsFactors, Unless: "without --factors"),
            new(
                "--all-sheets",
                request is { AllSheets: true, IsInFolder: false },
                job.InputFormat.Has(Traits.HasSheets) && request.Sheet is null
            ),
            new("--sheet", request.Sheet is not null, job.InputFormat.Has(Traits.HasSheets)),
        ];
        return options
            .Where(option => option.IsGiven && !option.Applies)
            .Select(option => RunNotices.OptionUnused(option.Name, option.Unless));
    }

    private sealed record Option(string Name, bool IsGiven, bool Applies, string Unless = "with this kind of file");
}
