using System.Runtime.CompilerServices;

namespace Datumsmith;

/// <summary>
/// Remembers the catalog that each user-defined system was first part of. A definition names its datum and its
/// transformations by id, and an id means something only there.
/// </summary>
internal static class SystemOrigins
{
    private static readonly ConditionalWeakTable<SystemDefinition, Catalog> Homes = [];

    public static void Record(Catalog catalog, IEnumerable<Definition> definitions)
    {
        foreach (var system in definitions.OfType<SystemDefinition>().Where(system => !system.IsBuiltIn))
        {
            Homes.TryAdd(system, catalog);
        }
    }

    public static Catalog? HomeOf(SystemDefinition system) => Homes.TryGetValue(system, out var home) ? home : null;

    public static bool AreSame(SystemDefinition? one, SystemDefinition? other) =>
        ReferenceEquals(one, other)
        || (
            one is not null && one == other && Footing(one, HomeOf(one)).SequenceEqual(Footing(other!, HomeOf(other!)))
        );

    /// <summary>A system, and every user-defined system and transformation that ties it to the built-in ones.</summary>
    public static List<Definition> Footing(SystemDefinition system, Catalog? home)
    {
        var own =
            home?.Definitions.Where(each => each is { IsBuiltIn: false } and not EllipsoidDefinition).ToList() ?? [];
        var byId = own.Index().ToLookup(each => each.Item.Id);
        var byEnd = own.Index()
            .SelectMany(each =>
                each.Item is TransformationDefinition link ? new[] { (End: link.From, each), (End: link.To, each) } : []
            )
            .ToLookup(pair => pair.End, pair => pair.each);

        List<Definition> footing = [system];
        HashSet<string> taken = [system.Id];
        for (var i = 0; i < footing.Count; i++)
        {
            var tied = Renaming.References(footing[i]).SelectMany(id => byId[id]).Concat(byEnd[footing[i].Id]);
            footing.AddRange(
                tied.OrderBy(each => each.Index).Select(each => each.Item).Where(other => taken.Add(other.Id))
            );
        }

        return footing;
    }
}
