namespace Datumsmith;

// C# 12, which .NET 8 projects use, can spread its arguments only into an array.
public sealed partial class Catalog
{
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
}
