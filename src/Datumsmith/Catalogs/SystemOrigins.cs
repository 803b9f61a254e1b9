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
        List<Definition> footing = [system];
        for (var i = 0; i < footing.Count; i++)
        {
            var id = footing[i].Id;
            var named = Renaming.References(footing[i]).ToList();
            bool IsTied(Definition other) =>
                named.Contains(other.Id)
                || (other is TransformationDefinition link && (link.From == id || link.To == id));

            footing.AddRange(own.FindAll(other => IsTied(other) && !footing.Exists(known => known.Id == other.Id)));
        }

        return footing;
    }
}
