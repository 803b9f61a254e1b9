using Datumsmith.Files;
using Datumsmith.Files.Converting;
using Datumsmith.Files.Coordinates;
using Datumsmith.Files.Listing;
using Datumsmith.Files.Shapes;
using Datumsmith.Surveying.Systems;

namespace Datumsmith.Surveying.Inspecting;

/// <summary>Describes one layer, and tests what is said of its system against its numbers.</summary>
/// <param name="layer">The layer.</param>
/// <param name="request">Has the place, if one is known.</param>
/// <param name="claim">The system that the user names, which comes before the label.</param>
/// <param name="known">The known points, if there are any.</param>
internal sealed class LayerReview(RawLayer layer, InspectionRequest request, SourceSystem? claim, KnownPoints? known)
{
    private bool HasReferences => layer.Columns.Exists(column => column.Role == "grid reference");

    public LayerSummary Summary()
    {
        var (label, labelled) = ReadLabel();
        var said = claim ?? labelled;
        var matched = known?.In(layer) ?? [];
        var candidates = Candidates(matched);
        var judge = said is null ? null : new FitJudge(said, layer);
        var system = said?.System.Zones[0];
        return new(layer.Name, layer.IsTable ? RecordKind.Point : RecordKind.Feature, layer.Count)
        {
            WithoutCoordinates = layer.WithoutCoordinates,
            Shapes = [.. layer.Kinds.Select(kind => $"{kind}")],
            Columns =
            [
                .. layer.Columns.Select(each => new ColumnSummary(
                    each.Heading,
                    each.Role ?? (each.Heading == layer.NameHeading ? "name" : null)
                )),
            ],
            Label = label,
            System = system,
            NamedInHeadings = layer.NamedSystems,
            Heights = DescribeHeights(system),
            Extent = Ranges(system),
            Place = judge?.Place,
            Fit = judge?.Judge(request.Near, matched.Count > 0 ? candidates : null) ?? SystemFit.Unknown,
            Candidates = candidates,
            KnownPoints = matched.Count,
        };
    }

    private (string Text, SourceSystem? System) ReadLabel()
    {
        var (label, catalog) = (layer.Label, request.File.Catalog);
        if (HasReferences)
        {
            return (
                $"its grid references are those of {CandidateText.Name(layer.ReadAs)}",
                new(catalog, SystemChoice.Only(layer.ReadAs))
            );
        }

        if (label.Text is null || SourceSystem.IsUndefined(label.Text))
        {
            return label switch
            {
                { Implied: { } implied } => (
                    "none, which in this format means WGS 84",
                    new(catalog, SystemChoice.Only(catalog.FindSystem(implied.Name)))
                ),
                { Place: null } => ("none: this format has no place for one", null),
                { Text: null } => ($"none: there is no {label.Place}", null),
                _ => ($"none: {label.Place} says that the system is undefined", null),
            };
        }

        try
        {
            var source = SourceSystem.OfLabel(catalog, label, note: _ => { });
            var epoch = label.Epoch is { } year ? $", at the epoch {year}" : "";
            return ($"{label.Place} says {CandidateText.Name(source.System.Zones[0])}{epoch}", source);
        }
        catch (FileException error)
        {
            return ($"it cannot be read. {error.Message}", null);
        }
    }

    private List<SystemCandidate> Candidates(List<KnownPoint> matched)
    {
        var search = new SystemSearch(known?.Catalog ?? request.File.Catalog);
        var found =
            matched.Count > 0 ? search.On(matched, known!.System)
            : request.Near is var (latitude, longitude) && layer.Sample.Count > 0
                ? search.Near(layer.Sample.ConvertAll(RawPoint.Of), new(latitude, longitude))
            : [];

        // A table that heads its columns latitude and longitude is on no grid.
        return found.FindAll(candidate => !layer.ReadAs.IsGeographic || candidate.System.IsGeographic);
    }

    private string DescribeHeights(ReferenceSystem? system)
    {
        if (layer.Heights is not { } heights || system?.IsGeocentric == true)
        {
            return "none";
        }

        var vertical = system?.Vertical ?? heights.Datum;
        var unit = heights.Unit ?? LengthUnits.SizeOf(request.File.HeightUnit) ?? vertical?.MetresPerUnit;
        var kind = (heights.Kind, request.File.Heights) switch
        {
            (HeightKind.Ellipsoidal, _) or (HeightKind.Unlabelled, UnlabelledHeights.Ellipsoidal) =>
                "ellipsoidal heights",
            _ when vertical is not null =>
                $"{(heights.IsDepth || vertical.IsDepth ? "depths" : "levels")} on {vertical.Id}",
            (HeightKind.Levelled, _) or (_, UnlabelledHeights.Keep) =>
                $"{(heights.IsDepth ? "depths" : "levels")}, on a datum that is not named",
            _ => "of no stated kind, which transform takes as ellipsoidal unless it is told --heights keep",
        };
        return $"{heights.Name}: {kind}; "
            + $"{(unit is { } size ? $"in {LengthUnits.WordFor(size)}" : "no unit is stated")}";
    }

    private List<CoordinateRange> Ranges(ReferenceSystem? system)
    {
        var extent = layer.Extent;
        var (x, y) =
            layer.ReadAs.IsGeographic
            || (!layer.IsTable && system?.IsGeographic == true && Math.Abs(extent.Y.Max) <= 360)
                ? ("longitude", "latitude")
            : layer.IsTable ? ("easting", "northing")
            : ("x", "y");
        (string Name, Bounds Bounds)[] axes = [(x, extent.X), (y, extent.Y), ("height", extent.Z)];
        return
        [
            .. axes.Where(axis => !axis.Bounds.IsEmpty)
                .Select(axis => new CoordinateRange(axis.Name, axis.Bounds.Min, axis.Bounds.Max)),
        ];
    }
}
