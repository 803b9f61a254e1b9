using Datumsmith.Files.Coordinates;
using Datumsmith.Files.Notices;

namespace Datumsmith.Files.Converting;

/// <summary>What a route's fitted transformations mean for a file's heights.</summary>
internal static class SiteHeights
{
    /// <summary>The route, if it goes through a site calibration that has levels; or null.</summary>
    public static Route? CalibratedRoute(Catalog catalog, SystemChoice from, SystemChoice to, IEnumerable<string> via)
    {
        if (
            !catalog.Definitions.Any(definition =>
                definition is TransformationDefinition { IsProjects: true, GivesSiteLevels: true }
            )
        )
        {
            return null;
        }

        var shifts = via.Where(name =>
            catalog.FindDefinition(catalog.FindTransformation(name).To) is not VerticalDatumDefinition
        );
        var request = new RouteRequest(new(from.Zones[0].Horizontal), new(to.Zones[0].Horizontal))
        {
            Via = [.. shifts],
        };
        return catalog.TryFindRoute(request, out var route) && route.Operations.Any(leg => leg.GivesSiteLevels)
            ? route
            : null;
    }

    /// <summary>
    /// Refuses heights of another kind than the calibration was fitted to, which differ by tens of metres.
    /// </summary>
    /// <returns>What had to be assumed, or null.</returns>
    public static Notice? Check(Route route, FileHeights heights, HeightKind kind, string file)
    {
        var leg = route.Operations.First(each => each.GivesSiteLevels);
        var id = leg.Definition.Id;
        var takes = leg.IsReversed ? FittedHeights.Levelled : ((TransformationDefinition)leg.Definition).Heights;
        var isShifted = route.Operations.Any(other => !other.GivesSiteLevels && !other.KeepsHeights);
        if (
            kind == HeightKind.Levelled
            && (takes == FittedHeights.Ellipsoidal || (takes == FittedHeights.Unstated && isShifted))
        )
        {
            throw new FileException(
                $"In {file}, {heights.Name} is a level, but {id} takes ellipsoidal heights. Add its vertical "
                    + $"datum to --from, as in {route.From}+Egm96; or leave it as it is with --heights keep."
            );
        }

        if (kind == HeightKind.Ellipsoidal && takes == FittedHeights.Levelled)
        {
            throw new FileException(
                $"In {file}, {heights.Name} is an ellipsoidal height, but {id} takes levels. "
                    + "Pick their column with --column height=NAME."
            );
        }

        return (kind, takes) switch
        {
            (HeightKind.Unlabelled, FittedHeights.Levelled) when !leg.IsReversed => HeightNotices.TakenAsNeeded(
                heights.Name,
                "a level",
                id
            ),
            (HeightKind.Unlabelled, FittedHeights.Ellipsoidal) => HeightNotices.TakenAsNeeded(
                heights.Name,
                "an ellipsoidal height",
                id
            ),
            _ => null,
        };
    }

    /// <summary>What to say at the end of a run that had heights.</summary>
    public static IEnumerable<Notice> Notices(Route route, bool areKept, double largestChange)
    {
        foreach (var leg in route.Operations)
        {
            var id = leg.Definition.Id;
            if (leg.GivesSiteLevels && (areKept || (leg.IsReversed ? route.From : route.To).Vertical is not null))
            {
                var cure =
                    route.From.Vertical is null || leg.IsReversed
                        ? null
                        : $"--from {route.From} --to {route.To.Horizontal.Id}";
                yield return HeightNotices.SiteLevelsUnused(id, cure);
            }
            else if (leg.Definition is TransformationDefinition { Heights: FittedHeights.Unfitted })
            {
                yield return leg.KeepsHeights || areKept
                    ? HeightNotices.UnfittedStay(id)
                    : HeightNotices.UnfittedMove(id, largestChange);
            }
        }
    }
}
