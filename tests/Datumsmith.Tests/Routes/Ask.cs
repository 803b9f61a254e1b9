using Datumsmith.Registry;

namespace Datumsmith.Tests.Routes;

/// <summary>Short ways to put a request, and to read its route.</summary>
internal static class Ask
{
    public static RouteRequest For(string from, string to) =>
        new(Catalog.BuiltIn.FindSystem(from), Catalog.BuiltIn.FindSystem(to));

    public static Area At(double latitude, double longitude) => new(latitude, latitude, longitude, longitude);

    public static Route Route(this RouteRequest request) => Catalog.BuiltIn.FindRoute(request);

    /// <summary>Its transformations, each by its code if it has one.</summary>
    public static string Codes(this Route route) =>
        string.Join(
            ' ',
            route
                .Operations.Select(leg => leg.Definition)
                .OfType<TransformationDefinition>()
                .Select(shift => shift.Epsg > 0 ? $"{shift.Epsg}" : RegisterKey.NameOf(shift))
        );

    public static IEnumerable<Notice> Warnings(this Route route) =>
        route.Notices.Where(notice => notice.Severity == NoticeSeverity.Warning);
}
