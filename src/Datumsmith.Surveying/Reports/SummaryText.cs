using System.Text;
using Datumsmith.Files;
using Datumsmith.Surveying.Systems;

namespace Datumsmith.Surveying.Reports;

/// <summary>What a file holds, for a person to read: a paragraph for each layer.</summary>
internal static class SummaryText
{
    private const int MostCandidates = 8;
    private const int MostAlike = 8;

    public static string Of(FileSummary summary)
    {
        var text = new StringBuilder();
        var count = summary.Layers.Count;
        var name = summary.Request.File.Path is var path and not "-" ? path : "standard input";
        text.AppendLine($"{name}: {summary.Format}" + (count > 1 ? $", with {count} layers" : ""));
        foreach (var layer in summary.Layers)
        {
            text.AppendLine();
            foreach (var (fact, value) in Facts(layer, summary.Request).Where(each => each.Value.Length > 0))
            {
                text.AppendLine($"{fact, -9} {value.ReplaceLineEndings(" ")}".TrimEnd());
            }

            foreach (var line in Candidates(layer, summary.Request))
            {
                text.AppendLine(line);
            }
        }

        return text.ToString();
    }

    private static IEnumerable<(string Name, string Value)> Facts(LayerSummary layer, InspectionRequest request) =>
        [
            ("layer", layer.Name),
            ("count", Counts(layer)),
            (layer.Records == RecordKind.Point ? "columns" : "fields", string.Join(", ", layer.Columns.Select(Column))),
            ("label", layer.Label),
            (
                "headings",
                layer.NamedInHeadings.Count == 0 ? "" : $"they name {string.Join(", ", layer.NamedInHeadings)}"
            ),
            ("heights", layer.Heights),
            .. layer.Extent.Select((range, i) => (i == 0 ? "extent" : "", Range(range))),
            (
                "place",
                layer.Place is { } at
                    ? $"latitude {at.South:0.#####} to {at.North:0.#####}, "
                        + $"longitude {at.West:0.#####} to {at.East:0.#####}"
                    : ""
            ),
            ("fit", layer.System is null ? "" : Fit(layer, request.File.System ?? CandidateText.Key(layer.System))),
        ];

    private static string Counts(LayerSummary layer)
    {
        var noun = (layer.Records == RecordKind.Point ? "row" : "feature") + (layer.Count == 1 ? "" : "s");
        var shapes =
            layer.Shapes is [] || (layer is { Records: RecordKind.Point, Shapes: ["Point"] })
                ? ""
                : $": {string.Join(", ", layer.Shapes)}";
        return $"{layer.Count} {noun}{shapes}"
            + (layer.WithoutCoordinates > 0 ? $"; {layer.WithoutCoordinates} without coordinates" : "");
    }

    private static string Column(ColumnSummary column) =>
        column.Role is null || column.Role == column.Heading ? column.Heading : $"{column.Heading} (as {column.Role})";

    private static string Range(CoordinateRange range)
    {
        var mayBeDegrees = range.Name != "height" && Math.Max(Math.Abs(range.Minimum), Math.Abs(range.Maximum)) <= 360;
        var decimals = mayBeDegrees ? 7 : 3;
        return $"{range.Name} {Math.Round(range.Minimum, decimals):0.#######} to "
            + $"{Math.Round(range.Maximum, decimals):0.#######}";
    }

    private static string Fit(LayerSummary layer, string system) =>
        layer.Fit switch
        {
            SystemFit.Fits when layer.KnownPoints > 0 => $"the numbers fit {system}, and so do the known points",
            SystemFit.Fits =>
                $"the numbers fit {system}: they are in its area of use. That does not prove the zone or the datum.",
            SystemFit.PartlyOutside => $"some of the points are outside the area of use of {system}",
            SystemFit.Swapped => $"the numbers do not fit {system} as they stand, but do with their axes swapped",
            SystemFit.Outside when layer.Place is null && layer.System!.IsGeographic =>
                $"the numbers do not fit {system}: they are not degrees",
            SystemFit.Outside => $"the numbers do not fit {system}: they are outside its area of use"
                + (LookLikeDegrees(layer) && !layer.System!.IsGeographic ? ", and look like degrees" : ""),
            SystemFit.Elsewhere when layer.KnownPoints > 0 =>
                $"the numbers do not fit {system}: it does not put them on the known points",
            SystemFit.Elsewhere =>
                $"the numbers do not fit {system}: it puts them over {SystemSearch.FarMetres / 1000} km from "
                    + "the place that is given",
            _ => $"it cannot be judged: {system} has no area of use, or there are no points",
        };

    private static bool LookLikeDegrees(LayerSummary layer) =>
        layer.Extent.Take(2).All(range => range is { Minimum: >= -180, Maximum: <= 360 });

    private static IEnumerable<string> Candidates(LayerSummary layer, InspectionRequest request)
    {
        var hasControl = layer.KnownPoints > 0;
        if (!hasControl && request.Near is null)
        {
            return layer.Fit == SystemFit.Fits || layer.Extent.Count == 0
                ? []
                : ["", "--near LATITUDE,LONGITUDE ranks the systems that would put it at a place."];
        }

        var place = hasControl
            ? $"on the {layer.KnownPoints} known {(layer.KnownPoints == 1 ? "point" : "points")}"
            : $"near {request.Near!.Value.Latitude:0.####}, {request.Near.Value.Longitude:0.####}";
        if (layer.Candidates.Count == 0)
        {
            return
            [
                "",
                $"No known system puts it {place}, even with its axes swapped or in feet. "
                    + "It may be on a site's own grid, which `datumsmith fit` ties to control.",
            ];
        }

        var shown = layer.Candidates.Take(MostCandidates).ToList();
        return
        [
            "",
            $"Systems that would put it {place}, the likeliest first:",
            .. shown.SelectMany((candidate, i) => Candidate(candidate, i + 1, hasControl)),
            .. layer.Candidates.Count > shown.Count
                ? [$"{layer.Candidates.Count - shown.Count} less likely ones are in --json."]
                : Array.Empty<string>(),
            .. Advice(shown[0], hasControl),
        ];
    }

    private static IEnumerable<string> Candidate(SystemCandidate candidate, int rank, bool hasControl)
    {
        var evidence = candidate switch
        {
            { Miss: { } miss, Accuracy: 0 } => $"misses by {miss:0.000} m",
            { Miss: { } miss, Accuracy: { } accuracy } =>
                $"misses by {miss:0.000} m, through a route that is good to {accuracy:0.###} m",
            { Miss: { } miss } => $"misses by {miss:0.000} m, through a route of unknown accuracy",
            _ when hasControl => $"{candidate.Distance:0} m away before its datum shift, which cannot be run here",
            _ => $"{candidate.Distance / 1000:0.0} km away, at {candidate.Latitude:0.0000}, "
                + $"{candidate.Longitude:0.0000}",
        };
        var kind = candidate.System.IsGeographic ? ", in degrees" : "";
        var reading = CandidateText.Name(candidate.System) + kind + CandidateText.Suppositions(candidate);
        yield return $"{rank}. {reading}: {evidence}";
        if (candidate.Alike.Count > 0)
        {
            var more = candidate.Alike.Count > MostAlike ? $"; and {candidate.Alike.Count - MostAlike} more" : "";
            var alike = string.Join("; ", candidate.Alike.Take(MostAlike).Select(CandidateText.Name));
            yield return $"   {(hasControl ? "The known points" : "Position")} cannot tell it from: {alike}{more}";
        }
    }

    private static string[] Advice(SystemCandidate best, bool hasControl)
    {
        const double PoorMetres = 10;
        return (hasControl, best) switch
        {
            (false, { Alike.Count: > 0 }) =>
            [
                "Datums differ by too little to show in a rough position. "
                    + "One surveyed point tells them apart: give it with --known NAME=POINT and --system, "
                    + "or give control with --against.",
            ],
            (true, { Miss: > PoorMetres }) =>
            [
                "Even the best misses by much. The known points may be rough, "
                    + "or the file may be on a grid that is not known.",
            ],
            (true, { Alike.Count: > 0 }) =>
            [
                "Those agree here to within what the known points show. "
                    + "A point on WGS 84 seldom tells a country's own datums apart, "
                    + "and a surveyed one in a national system does.",
            ],
            _ => [],
        };
    }
}
