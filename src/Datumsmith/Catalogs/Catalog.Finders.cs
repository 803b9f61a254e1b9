namespace Datumsmith;

// Short forms of FindRoute(RouteRequest).
public sealed partial class Catalog
{
    /// <summary>
    /// The declared route between two named systems, through any transformations named in <paramref name="via"/>.
    /// Either name may have an epoch, as in EPSG:9989@2026.5 or EPSG:6319@published.
    /// </summary>
    /// <exception cref="RouteException">A name is unknown, or nothing joins the two.</exception>
    public Route FindRoute(string from, string to, params IEnumerable<string> via) =>
        FindRoute(RequestBetween(from, to) with { Via = [.. via] });

    /// <summary>
    /// The declared route between two systems, through any transformations in <paramref name="via"/>.
    /// </summary>
    /// <exception cref="RouteException">Nothing joins the two.</exception>
    public Route FindRoute(
        ReferenceSystem from,
        ReferenceSystem to,
        params IEnumerable<TransformationDefinition> via
    ) => FindRoute(new RouteRequest(from, to) { Named = [.. via] });

    /// <summary>
    /// The most accurate route between two named systems that needs no file and holds in an area. This chooses among
    /// regional transformations, as NAD27's are.
    /// </summary>
    /// <exception cref="RouteException">A name is unknown, or nothing covers the area.</exception>
    public Route FindRoute(string from, string to, Area area, params IEnumerable<string> via) =>
        FindRoute(RequestBetween(from, to) with { Area = area, Via = [.. via] });

    /// <summary>The most accurate route between two systems that needs no file and holds in an area.</summary>
    /// <exception cref="RouteException">Nothing covers the area.</exception>
    public Route FindRoute(
        ReferenceSystem from,
        ReferenceSystem to,
        Area area,
        params IEnumerable<TransformationDefinition> via
    ) => FindRoute(new RouteRequest(from, to) { Area = area, Named = [.. via] });

    /// <summary>
    /// The most accurate route between two named systems that holds in an area, even if it needs a file.
    /// </summary>
    /// <exception cref="RouteException">A name is unknown, or nothing covers the area.</exception>
    public Route FindBestRoute(string from, string to, Area area) =>
        FindRoute(RequestBetween(from, to) with { Area = area, Best = true, EpochMayFollow = true });

    /// <summary>
    /// The most accurate route, with a file or without, among those whose transformations' areas
    /// <paramref name="holdsPoints"/> accepts. Unlike <see cref="Route.Best"/>, it needs no default to start from.
    /// </summary>
    /// <exception cref="RouteException">It accepts none.</exception>
    public Route FindBestRoute(
        ReferenceSystem from,
        ReferenceSystem to,
        Func<Area, bool> holdsPoints,
        params IEnumerable<TransformationDefinition> via
    ) =>
        FindRoute(
            new RouteRequest(from, to)
            {
                Best = true,
                EpochMayFollow = true,
                HoldsPoints = holdsPoints,
                Named = [.. via],
            }
        );

    // C# 12, which .NET 8 projects use, can spread its arguments only into an array.

    /// <inheritdoc cref="FindRoute(string, string, IEnumerable{string})"/>
    public Route FindRoute(string from, string to, params string[] via) => FindRoute(from, to, via.AsEnumerable());

    /// <inheritdoc cref="FindRoute(ReferenceSystem, ReferenceSystem, IEnumerable{TransformationDefinition})"/>
    public Route FindRoute(ReferenceSystem from, ReferenceSystem to, params TransformationDefinition[] via) =>
        FindRoute(from, to, via.AsEnumerable());

    /// <inheritdoc cref="FindRoute(string, string, Area, IEnumerable{string})"/>
    public Route FindRoute(string from, string to, Area area, params string[] via) =>
        FindRoute(from, to, area, via.AsEnumerable());

    /// <inheritdoc cref="FindRoute(ReferenceSystem, ReferenceSystem, Area, IEnumerable{TransformationDefinition})"/>
    public Route FindRoute(
        ReferenceSystem from,
        ReferenceSystem to,
        Area area,
        params TransformationDefinition[] via
    ) => FindRoute(from, to, area, via.AsEnumerable());

    /// <summary>
    /// The most accurate route, with a file or without, among those whose transformations' areas
    /// <paramref name="holdsPoints"/> accepts.
    /// </summary>
    /// <exception cref="RouteException">It accepts none.</exception>
    public Route FindBestRoute(
        ReferenceSystem from,
        ReferenceSystem to,
        Func<Area, bool> holdsPoints,
        params TransformationDefinition[] via
    ) => FindBestRoute(from, to, holdsPoints, via.AsEnumerable());

    private RouteRequest RequestBetween(string from, string to)
    {
        var source = DatedName.Read(from);
        var target = DatedName.Read(to);
        return new(FindSystem(source.Name), FindSystem(target.Name)) { Epoch = source.Epoch, ToEpoch = target.Epoch };
    }
}
