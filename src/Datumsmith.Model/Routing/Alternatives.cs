using Datumsmith.Registry;

namespace Datumsmith.Routing;

/// <summary>
/// Lists the routes that a request could take: its default, its best, and one through each nearby transformation.
/// </summary>
internal sealed class Alternatives(RoutePlanner planner)
{
    private readonly DatumGraph _graph = planner.Graph;
    private readonly RouteRequest _request = planner.Request;

    /// <summary>How to ask for a plan in place of what a request gives.</summary>
    public static Cure CureFor(RoutePlan plan, RouteRequest asked, IEnumerable<string> filesInUse) =>
        new()
        {
            Via = [.. plan.Via.Except(asked.Named).Select(RegisterKey.NameOf)],
            NeedsEpoch = plan.IsTimed && !asked.HasEpoch,
            Accuracy = plan.Accuracy,
            Files = [.. plan.FileNames.Except(filesInUse)],
        };

    /// <summary>Most accurate first. Each names its transformations, beside those that the request names.</summary>
    /// <param name="isWanted">Whether a transformation's area is where the routes are wanted.</param>
    public List<RoutePlan> Where(Func<Area, bool> isWanted)
    {
        var usual = planner.Usual;
        var best = planner.Best(withFiles: true);
        List<RoutePlan> known = [.. new[] { usual, best }.OfType<RoutePlan>()];

        // It may add one shift to a route that has some, and may not start to ask for an epoch.
        var shifts = known.Select(plan => plan.Choices.Count()).DefaultIfEmpty(int.MaxValue - 1).Max();
        var mostShifts = shifts == 0 ? 0 : shifts + 1;
        var mayBeTimed = usual is null || usual.IsTimed || _request.HasEpoch;
        var others = LinksNear(known, isWanted)
            .Select(Through)
            .OfType<RoutePlan>()
            .Where(plan => plan.Choices.Count() <= mostShifts && (mayBeTimed || !plan.IsTimed))
            .Where(plan =>
                Overlap.Holds(plan.Operations) && !RouteRules.GoesThroughClassicalDatum(_graph, plan.Positions)
            );

        List<RoutePlan> distinct = [];
        foreach (var plan in known.Concat(others).Where(plan => plan.Holds(isWanted)))
        {
            if (!distinct.Exists(plan.RunsLike))
            {
                distinct.Add(
                    plan.Via.Count == _request.Named.Count
                        ? plan with
                        {
                            Via = [.. plan.Via.Union(plan.Choices)],
                        }
                        : plan
                );
            }
        }

        // At equal accuracy a surface comes first: it also models the old network's distortion.
        return
        [
            .. distinct
                .OrderBy(plan => RouteRules.RankedAccuracy(_graph, plan.Operations))
                .ThenByDescending(plan => plan.FileNames.Any()),
        ];
    }

    private RoutePlan? Through(TransformationDefinition link)
    {
        var named = planner.For(
            _request with
            {
                Named = [.. _request.Named, link],
                Area = null,
                Best = false,
                Extent = _request.Extent ?? _request.Area,
            }
        );
        return named.TryPlan();
    }

    /// <summary>WGS 84's lead to every country, and are left out unless they are the catalog's.</summary>
    private IEnumerable<TransformationDefinition> LinksNear(List<RoutePlan> known, Func<Area, bool> isWanted)
    {
        ReferenceSystem[] ends = [_request.From, _request.To];
        var legs = known.SelectMany(plan => plan.Positions.Concat(plan.Heights));
        HashSet<string> stops =
        [
            .. legs.SelectMany(leg => new[] { leg.From, leg.To }),
            .. ends.SelectMany(end => new[] { end.Horizontal.Id, planner.Candidates.HeightEnd(end) }),
            .. ends.Select(end => _graph.NearestDatum(end.Horizontal.Id)?.Id).OfType<string>(),
        ];
        var areas = ends.Select(end => end.Horizontal.Area).OfType<Area>().ToList();
        bool IsInUse(Area area) => isWanted(area) && areas.TrueForAll(end => end.Intersect(area) is not null);
        Sources SourcesAt(string stop) =>
            planner.Usual is { UsesRegister: false } || RegisterKey.Of(_graph[stop]) == RegisterKey.Wgs84
                ? Sources.Catalog
                : Sources.Both;

        // Its other end may be off the route only at a datum, or at a vertical datum if the heights change.
        var changesHeights = _request.From.Levels != _request.To.Levels;
        bool IsNear(string end) =>
            stops.Contains(end)
            || _graph[end] is DatumDefinition
            || (changesHeights && _graph[end] is VerticalDatumDefinition);

        return stops
            .SelectMany(stop => _graph.LinksOf(stop, SourcesAt(stop), IsInUse))
            .Where(link => link.From != link.To && (_request.HasEpoch || !RegisterKey.IsFrozenLink(link)))
            .Where(link => !link.IsDeprecated && IsNear(link.From) && IsNear(link.To) && !_request.Named.Contains(link))
            .Where(link => link.Area is null || !link.IsRegistered || IsInUse(link.Area))
            .Distinct();
    }
}
