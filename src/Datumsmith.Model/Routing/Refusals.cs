using Datumsmith.Notices;

namespace Datumsmith.Routing;

/// <summary>
/// Finds why a request has no route, and what can be asked for instead. Each cure that it gives has been tried.
/// </summary>
internal sealed class Refusals(RoutePlanner planner)
{
    /// <summary>Without a place there may be a file for every state or province.</summary>
    private const int MostWithFiles = 8;

    private readonly DatumGraph _graph = planner.Graph;
    private readonly RouteRequest _request = planner.Request;
    private readonly Candidates _candidates = planner.Candidates;

    public static bool LevelsForGeocentric(RouteRequest request, Operation calibration) =>
        PlanBuilder.SiteOf(request, calibration).Vertical is null
        && PlanBuilder.WorldOf(request, calibration).IsGeocentric;

    public Notice Explain()
    {
        var positions = _candidates.UsualPositions();
        if (Contradiction(positions) is { } contradiction)
        {
            return RouteErrors.BadRequest(contradiction);
        }

        var anywhere = Offers(_ => true);
        if (anywhere.Count == 0)
        {
            return Unjoined(positions);
        }

        if (_request is { Best: false, Area: { } area })
        {
            return RouteErrors.NothingCovers(_request, Offers(other => other.Intersect(area) is not null));
        }

        if (!planner.HasPlace)
        {
            return _request.Best
                ? RouteErrors.BestNeedsPlace(_request, anywhere)
                : RouteErrors.NoDefault(_request, isForHeights: positions is not null, anywhere);
        }

        var holding = Offers(planner.HoldsAtPlace);
        if (!_request.Best && holding.Count > 0)
        {
            return RouteErrors.NoDefault(_request, isForHeights: positions is not null, holding);
        }

        var place = _request.Extent ?? _request.Area;
        var touching =
            holding.Count > 0 || place is null ? holding : Offers(other => other.Intersect(place) is not null);
        return RouteErrors.NothingHolds(_request, touching);
    }

    /// <summary>What the request asks that cannot be, or null.</summary>
    private string? Contradiction(List<Operation>? positions)
    {
        var (from, to) = _request;
        if (positions is not null && _candidates.InTime(positions).Obstacle is { } obstacle)
        {
            return obstacle;
        }

        if (positions?.Find(leg => leg.TakesLevels) is { } site && LevelsForGeocentric(_request, site))
        {
            return $"{site.Definition.Id} was fitted to levels, "
                + $"and {PlanBuilder.WorldOf(_request, site)} needs ellipsoidal heights.";
        }

        var keepsHeights =
            from.Levels == to.Levels
            || (positions is not null && PlanBuilder.CalibrationOnVertical(_request, positions) is not null);
        if (keepsHeights && _candidates.NamedHeightChanges is [var change, ..])
        {
            return $"{change.Id} changes heights, but {from} and {to} have the same kind. "
                + $"Name a vertical datum, as in {to.Horizontal.Id}+{change.To}.";
        }

        if (
            _request.Named.Any(NullShift.Is)
            && planner.For(_request with { Named = [.. _request.Named.Where(link => !NullShift.Is(link))] }).Usual
                is not null
        )
        {
            return $"NullShift has no two datums to join between {from} and {to}. Leave it out.";
        }

        if (positions is null && _candidates.NamedShifts.Count > NamedChains.MostOutOfOrder)
        {
            return $"A route can name at most {NamedChains.MostOutOfOrder} transformations, "
                + "unless each starts where the last one ends.";
        }

        return null;
    }

    private List<Offer> Offers(Func<Area, bool> isWanted)
    {
        var plans = new Alternatives(planner).Where(isWanted);

        // Of the rows that EPSG has for one model, the first serves.
        var distinct = plans
            .GroupBy(plan =>
                $"{plan.Area} {plan.Accuracy} {string.Join(" ", plan.Operations.SelectMany(leg => leg.Steps))}"
            )
            .Select(same => same.First());
        var offers = distinct
            .Select(plan => new Offer(Alternatives.CureFor(plan, _request, []), AreaOfChoice(plan)))
            .ToList();
        var surplus = planner.HasPlace ? [] : offers.Where(offer => offer.Cure.Files.Count > 0).Skip(MostWithFiles);
        return [.. offers.Except(surplus).OrderBy(offer => offer.Cure.Files.Count > 0)];
    }

    private static Area? AreaOfChoice(RoutePlan plan) =>
        plan.Via.Select(link => link.Area).Aggregate((Area?)null, Area.Smaller);

    private Notice Unjoined(List<Operation>? positions)
    {
        var (from, to) = _request;
        var named = _request.Named.Where(link => !NullShift.Is(link)).ToList();
        if (
            positions is null
            && named.Count == 0
            && RoutePlanner.DefaultChain(_graph, from.Horizontal.Id, to.Horizontal.Id) is { } apart
        )
        {
            return RouteErrors.NoSharedArea(_request, Overlap.Bounded(apart));
        }

        var start = positions is null ? Top(from) : _candidates.HeightEnd(from);
        var end = positions is null ? Top(to) : _candidates.HeightEnd(to);
        var canBeSame =
            !_request.Named.Any(NullShift.Is)
            && planner.For(_request with { Named = [.. named, NullShift.Unbound], Best = false, Area = null }).TryPlan()
                is not null;
        if (named.Count > 0 && (!canBeSame || planner.For(_request with { Named = [] }).Usual is not null))
        {
            var names = string.Join(" and ", named.Select(each => $"{each.Id} ({each.From} to {each.To})"));
            return RouteErrors.BadRequest($"No route from {from} to {to} passes through {names}.");
        }

        return canBeSame
            ? RouteErrors.NothingJoins(_request, start, end)
            : RouteErrors.NothingJoins(_request, start, end, WhyNotSame(start, end));
    }

    /// <summary>The datum that a null shift would join, or the local grid that has none.</summary>
    private string Top(ReferenceSystem end) =>
        _graph.NearestDatum(end.Horizontal.Id)?.Id ?? _graph.Lineage(end.Horizontal.Id)[^1];

    private string WhyNotSame(string start, string end)
    {
        if (Array.Find([start, end], id => _graph[id] is GridDefinition) is { } local)
        {
            return $"{local} is a local grid without a datum. Declare or fit a transformation to it.";
        }

        if ((_request.From.Vertical is null) != (_request.To.Vertical is null))
        {
            var vertical = (_request.From.Vertical ?? _request.To.Vertical)!.Id;
            return $"no geoid is known for {vertical}, and a level is tens of metres from an ellipsoidal height. Name "
                + $"{vertical} at both ends to keep the levels, or a world geoid such as Egm96 in its place.";
        }

        return "the two are on different bodies.";
    }
}
