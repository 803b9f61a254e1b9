using Datumsmith.Checking;
using Datumsmith.Registry;

namespace Datumsmith.Routing;

/// <summary>Gives each imported datum that has a default way to WGS 84 the classes for it, to chain with.</summary>
internal static class ImportedShifts
{
    public static IEnumerable<CheckedEntry> Of(CheckedFile file, DatumGraph graph)
    {
        foreach (var entry in file.Entries.Where(entry => entry.Definition is DatumDefinition { IsRegistered: true }))
        {
            var datum = entry.Definition;
            var hub = graph.Registered!.System(RegisterKey.Wgs84)!.Id;
            var route = new RouteDefinition(ClassNames.Plain(datum.Id, hub), datum.Id, hub, Via: [])
            {
                Namespace = datum.Namespace,
            };
            var isTaken = graph
                .Definitions.SelectMany(ClassNames.All)
                .Intersect(ClassNames.All(route), StringComparer.OrdinalIgnoreCase)
                .Any();
            if (!isTaken && RoutePlanner.DefaultChain(graph, datum.Id, hub) is [_, ..] legs && Overlap.Holds(legs))
            {
                yield return entry with
                {
                    Definition = route,
                };
            }
        }
    }
}
