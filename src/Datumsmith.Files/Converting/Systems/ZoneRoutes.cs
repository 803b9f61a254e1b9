using Datumsmith.Files.Coordinates;

namespace Datumsmith.Files.Converting;

/// <summary>The routes of a conversion, one for each pair of zones that its points call for.</summary>
internal sealed class ZoneRoutes
{
    private readonly Route?[] _routes;
    private readonly Locator?[] _locators;
    private readonly Route?[] _toFamilyDatum;
    private RouteRequest _request;
    private Route? _typical;

    /// <param name="catalog">What is known.</param>
    /// <param name="from">The source's zones.</param>
    /// <param name="to">The target's zones.</param>
    /// <param name="request">What is asked for between the first zones, and so between any.</param>
    public ZoneRoutes(Catalog catalog, SystemChoice from, SystemChoice to, RouteRequest request)
    {
        _request = request;
        Catalog = catalog;
        From = from;
        To = to;
        _routes = new Route?[from.Zones.Length * to.Zones.Length];
        _toFamilyDatum = new Route?[from.Zones.Length];
        _locators = Array.ConvertAll(from.Zones, zone => Locator.Of(catalog, zone));
    }

    public Catalog Catalog { get; }

    public SystemChoice From { get; }

    public SystemChoice To { get; }

    /// <summary>The only route, or with a family of zones the one between the first zones.</summary>
    public Route Typical => _typical ?? throw new InvalidOperationException("The routes have not been chosen yet.");

    public IEnumerable<Route> Used => _routes.OfType<Route>();

    private bool HasFamily => From.Family is not null || To.Family is not null;

    public Locator? LocatorOf(int zone) => _locators[zone];

    /// <summary>
    /// Settles the routes. The points are surveyed only if the choice, or the lack of one, hangs on them.
    /// </summary>
    public void Choose(Func<Area?> survey)
    {
        if (_request.Best || !Catalog.TryFindRoute(_request, out _typical))
        {
            _request = _request with { Extent = survey() };
            _typical = Catalog.FindRoute(_request);
        }

        if (!HasFamily)
        {
            _routes[0] = _typical;
        }
    }

    // Two threads may both build a route. Either will do.
    public Route Between(int from, int to) =>
        _routes[(from * To.Zones.Length) + to] ??= Catalog.FindRoute(
            _request with
            {
                From = From.Zones[from],
                To = To.Zones[to],
            }
        );

    /// <summary>The way to the latitude and longitude that choose a target zone.</summary>
    public Route ToFamilyDatum(int from) => _toFamilyDatum[from] ??= FindToFamilyDatum(From.Zones[from]);

    private Route FindToFamilyDatum(ReferenceSystem source)
    {
        var datum =
            Catalog.DatumOf(To.Zones[0].Horizontal)
            ?? throw new FileException($"The zones of {To.Family!.Name} have no datum to choose them by.");
        var shifts = _request.Via.Where(name =>
            Catalog.FindDefinition(Catalog.FindTransformation(name).To)
                is not (GridDefinition or VerticalDatumDefinition)
        );
        var request = _request with { From = source with { Vertical = null }, To = new(datum), Via = [.. shifts] };

        // A null shift that was named for the heights has nothing to join here.
        return Catalog.TryFindRoute(request, out var route) ? route : Catalog.FindRoute(request with { Via = [] });
    }
}
