using Datumsmith.Surveying.Systems;

namespace Datumsmith.Surveying.Reports;

/// <summary>What a file holds, for programs. Distances are in metres.</summary>
internal static class SummaryJson
{
    public static object Of(FileSummary summary) =>
        new
        {
            File = summary.Request.File.Path,
            summary.Format,
            summary.Failed,
            Layers = summary.Layers.Select(layer => new
            {
                layer.Name,
                layer.Records,
                layer.Count,
                layer.WithoutCoordinates,
                layer.Shapes,
                layer.Columns,
                layer.Label,
                System = layer.System is null ? null : Of(layer.System),
                layer.NamedInHeadings,
                layer.Heights,
                layer.Extent,
                Place = ReportJson.Of(layer.Place),
                layer.Fit,
                layer.KnownPoints,
                Candidates = layer.Candidates.Select(candidate => new
                {
                    System = Of(candidate.System),
                    candidate.IsSwapped,
                    candidate.OtherUnit,
                    candidate.Latitude,
                    candidate.Longitude,
                    candidate.Distance,
                    candidate.Miss,
                    candidate.Accuracy,
                    Alike = candidate.Alike.Select(Of),
                }),
            }),
            Notices = summary.Notices.Select(ReportJson.Of),
        };

    private static object Of(ReferenceSystem system) =>
        new
        {
            Id = CandidateText.Key(system),
            system.Horizontal.Code,
            system.Horizontal.Name,
        };
}
