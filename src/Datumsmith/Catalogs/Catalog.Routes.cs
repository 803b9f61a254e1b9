using System.Diagnostics.CodeAnalysis;
using Datumsmith.Routing;

namespace Datumsmith;

// The catalog's way to the planner. Every other finder is one of these with a request filled in.
public sealed partial class Catalog
{
    /// <summary>
    /// The route for a request. Its two systems may come from other catalogs, such as those of two imports. Show the
    /// route's <see cref="Route.Notices"/> to whoever will use the results.
    /// </summary>
    /// <exception cref="RouteException">A name is unknown, or there is no route. Its notice has the cures.</exception>
    public Route FindRoute(RouteRequest request)
    {
        var (catalog, planner) = PlannerFor(request);
        return new(catalog, planner.Plan());
    }

    /// <summary>The route for a request, or false if there is none.</summary>
    /// <exception cref="RouteException">A name in <see cref="RouteRequest.Via"/> is unknown.</exception>
    public bool TryFindRoute(RouteRequest request, [NotNullWhen(true)] out Route? route)
    {
        var (catalog, planner) = PlannerFor(request);
        route = planner.TryPlan() is { } plan ? new(catalog, plan) : null;
        return route is not null;
    }

    /// <summary>
    /// The routes that a request could take, most accurate first, whether or not it has a default. Each has the names that
    /// give it in <see cref="Route.ViaNames"/>. With an area or an extent, only those that reach into it are listed.
    /// </summary>
    /// <exception cref="RouteException">A name in <see cref="RouteRequest.Via"/> is unknown.</exception>
    public IReadOnlyList<Route> FindAlternatives(RouteRequest request)
    {
        var (catalog, planner) = PlannerFor(request);
        var place = request.Extent ?? request.Area;
        var plans = new Alternatives(planner).Where(area => place is null || area.Intersect(place) is not null);
        return plans.ConvertAll(plan => new Route(catalog, plan));
    }

    /// <summary>
    /// The route of a transformation, or of an entry under 'routes', by its code, an alias or the name of its class in
    /// either direction. Null if the name is a system's, or nothing's.
    /// </summary>
    public Route? FindDeclaredRoute(string name) => new DeclaredRoutes(this).Find(name);

    /// <summary>Why a request has no route, and what can be asked for instead.</summary>
    internal Notice ExplainRefusal(RouteRequest request) => new Refusals(PlannerFor(request).Planner).Explain();

    private Planning PlannerFor(RouteRequest request)
    {
        ArgumentNullException.ThrowIfNull(request);
        var adoption = new SystemAdoption(this);
        var from = adoption.Resolve(request.From);
        var to = adoption.Resolve(request.To);
        var catalog = adoption.Catalog;
        var named = request
            .Named.Concat(request.Via.Select(catalog.FindTransformation))
            .Append(from.Via)
            .Append(to.Via)
            .OfType<TransformationDefinition>()
            .DistinctBy(link => link.Id);
        return new(catalog, new(catalog.Graph, request with { From = from, To = to, Via = [], Named = [.. named] }));
    }

    /// <summary>A planner, and the catalog that has both its systems.</summary>
    private sealed record Planning(Catalog Catalog, RoutePlanner Planner);
}
