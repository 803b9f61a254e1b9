namespace Datumsmith.Routing;

/// <summary>Puts an entry under 'routes' to the planner.</summary>
internal static class DeclaredRoute
{
    /// <summary>Cures as the entry's keys. A class takes its epoch in each call, and never asks for the best.</summary>
    public static CureWording InYaml { get; } =
        new(
            names => $"via: [{string.Join(", ", names)}]",
            Area: "the key area: { south: 29 deg, north: 31 deg, west: -100 deg, east: -96 deg }, with your own limits",
            Best: null,
            Epoch: null
        )
        {
            ToEpoch = (_, epoch) => $"to-epoch: {epoch}",
        };

    public static RoutePlanner PlannerOf(RouteDefinition route, DatumGraph graph)
    {
        ReferenceSystem End(string id) => new((SystemDefinition)graph[id]);
        return new(
            graph,
            new(End(route.From), End(route.To))
            {
                Named = NamedBy(route, graph),
                Area = route.Area,
                TargetYear = route.ToEpoch,
                IsTargetPublished = route.ToPublishedEpoch,
            }
        );
    }

    public static ValueList<TransformationDefinition> NamedBy(RouteDefinition route, DatumGraph graph) =>
        [.. route.Via.Select(id => Find(graph, id)).OfType<TransformationDefinition>()];

    private static Definition Find(DatumGraph graph, string id) =>
        id == NullShift.Id ? graph.Find(id) ?? NullShift.Unbound : graph[id];
}
