namespace Datumsmith;

/// <summary>The planner's answer for two systems, as <see cref="Route.Between(string, string)"/> keeps it.</summary>
internal sealed class PlannedRoute
{
    /// <summary>Between takes no choices, so a cure is the request that makes them.</summary>
    private const string HowToAsk = "Ask for that with Catalog.BuiltIn.FindRoute(new RouteRequest(from, to) { ... }).";

    private readonly RouteRequest _request;
    private Notice? _refusal;

    public PlannedRoute(RouteRequest request)
    {
        _request = request;
        try
        {
            Route = Catalog.BuiltIn.TryFindRoute(request, out var route) ? route : null;
        }
        catch (RouteException error)
        {
            _refusal = error.Notice;
        }
    }

    public Route? Route { get; }

    /// <summary>Finding the cures takes a search, so it waits until somebody asks.</summary>
    public Route OrThrow() => Route ?? throw new RouteException(_refusal ??= Explain());

    private Notice Explain()
    {
        var refusal = Catalog.BuiltIn.ExplainRefusal(_request);
        return refusal.Cures.Count == 0 ? refusal : refusal.FollowedBy(HowToAsk);
    }
}
