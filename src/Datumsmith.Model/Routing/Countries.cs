namespace Datumsmith.Routing;

/// <summary>Areas are boxes, and Ontario's holds Michigan. Their names start with their country, which tells them apart.</summary>
internal static class Countries
{
    private const double GoodPart = 0.25;
    private const double Inside = 0.75;

    private static readonly string[] Continents =
    [
        "World",
        "Africa",
        "America",
        "Antarctica",
        "Asia",
        "Australasia",
        "Caribbean",
        "Europe",
        "Middle East",
        "Pacific",
    ];

    /// <summary>Null for an area that is named after a continent.</summary>
    public static string? Of(Area? area)
    {
        var name = area?.Name?.Split([" - "], StringSplitOptions.None)[0];
        return name is null || Array.Exists(Continents, name.Contains) ? null : name;
    }

    /// <summary>Whether an area is one country's, and the systems are all of others.</summary>
    public static bool IsAbroad(Area? area, IEnumerable<Area?> systems)
    {
        var homes = systems.Select(Of).OfType<string>().ToList();
        return Of(area) is { } country
            && homes.Count > 0
            && !homes.Exists(home => home.Contains(country) || country.Contains(home));
    }

    /// <summary>
    /// Across a border, one end may be a system that a few countries share, with none of them in its name. An area that
    /// takes in a good part of it is one of theirs.
    /// </summary>
    public static bool IsNeighbours(Area? area, Area? from, Area? to)
    {
        bool Serves(Area shared, Area other) =>
            Of(shared) is null && other.ShareIn(shared) < Inside && shared.ShareIn(area) >= GoodPart;

        return area is not null && from is not null && to is not null && (Serves(from, to) || Serves(to, from));
    }

    /// <summary>
    /// The same where nothing says in which part of a system the points are. A system that several countries share then
    /// takes one country's set only if its own area names that country.
    /// </summary>
    public static bool IsAbroadForAllOf(Area? area, Area? system) =>
        Of(system) is not null
            ? IsAbroad(area, [system])
            : Of(area) is { } country && system?.Name?.Contains(country) != true;
}
