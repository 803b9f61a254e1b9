using Datumsmith.Declarations;
using Datumsmith.Notices;

namespace Datumsmith.Routing;

/// <summary>
/// The one planner. The generator, the catalog, the converter and the command line all ask it. It has
/// <see cref="Routing.Candidates"/> make plans for one request, and <see cref="RouteRules"/> choose among them.
/// </summary>
internal sealed class RoutePlanner
{
    // Published limits are rounded outwards, each in its own way, so a sliver may be left uncovered.
    private const double Wholly = 0.9999;
    private const double Nearly = 0.9;

    private readonly DefaultChains _defaults;
    private readonly Lazy<RoutePlan?> _usual;

    public RoutePlanner(DatumGraph graph, RouteRequest request)
        : this(graph, request, new DefaultChains(graph, request.HasEpoch)) { }

    private RoutePlanner(DatumGraph graph, RouteRequest request, DefaultChains defaults)
    {
        Graph = graph;
        Request = request;
        _defaults = defaults;
        Candidates = new(graph, request, defaults);
        _usual = new(Candidates.Usual, LazyThreadSafetyMode.None);
    }

    public DatumGraph Graph { get; }

    public RouteRequest Request { get; }

    public Candidates Candidates { get; }

    /// <summary>The plan that needs no choice, or null.</summary>
    public RoutePlan? Usual => _usual.Value;

    /// <summary>Whether the request says where the points are.</summary>
    public bool HasPlace => Request.Area is not null || Request.Extent is not null || Request.HoldsPoints is not null;

    /// <summary>The legs of the default between two systems, or null. Their areas need not overlap.</summary>
    public static List<Operation>? DefaultChain(DatumGraph graph, string from, string to) =>
        NamedChains.Through(graph, from, to, [], new DefaultChains(graph, hasEpoch: false).Between);

    /// <summary>A planner for a related request, which shares what this one has worked out.</summary>
    public RoutePlanner For(RouteRequest other) =>
        other.HasEpoch == _defaults.HasEpoch ? new(Graph, other, _defaults) : new(Graph, other);

    /// <exception cref="RouteException">There is no route. It says why, and what can be asked for instead.</exception>
    public RoutePlan Plan() => TryPlan() ?? throw new RouteException(new Refusals(this).Explain());

    public RoutePlan? TryPlan()
    {
        if (Request.Best)
        {
            return Best(withFiles: true);
        }

        return Request.Area is { } area ? ForArea(area) : Usual ?? WithHeightsForExtent();
    }

    /// <summary>
    /// The most accurate plan that holds at the place. It is never worse than a default that holds there.
    /// </summary>
    public RoutePlan? Best(bool withFiles)
    {
        if (!HasPlace && Usual is null)
        {
            return null;
        }

        var usual = Usual?.Holds(HoldsAtPlace) == true ? Usual : null;
        var criteria = CriteriaFor(HoldsAtPlace) with { IsBest = true, AllowsFiles = withFiles };

        if (InPlaceOfTimed(withFiles) is { } timeless)
        {
            return Named(timeless);
        }

        // Between catalog systems the choice stays among the catalog's, so that it does not move with the register.
        RoutePlan? chosen = null;
        if (Usual is { UsesRegister: false })
        {
            chosen = Choose(criteria with { Sources = Sources.Catalog }) ?? usual;
        }

        chosen ??= Choose(criteria);
        return usual is not null && (chosen is null || !Improves(chosen, usual)) ? usual : Named(chosen);
    }

    /// <summary>The most accurate plan that holds at the place and does not depend on time, or null.</summary>
    public RoutePlan? BestWithoutEpoch(bool withFiles)
    {
        var criteria = CriteriaFor(HoldsAtPlace) with { IsBest = true, AllowsFiles = withFiles, HasEpoch = false };
        return Choose(criteria) is { IsTimed: false } plan ? plan : null;
    }

    /// <summary>Without a place, an area must hold where the default does.</summary>
    public bool HoldsAtPlace(Area area)
    {
        if (!HasPlace)
        {
            return Usual?.Area is not { } whole || whole.ShareIn(area) >= Nearly;
        }

        return (Request.Area is null || Request.Area.ShareIn(area) >= Wholly)
            && (Request.Extent is null || area.Encloses(Request.Extent))
            && Request.HoldsPoints?.Invoke(area) != false;
    }

    public Criteria CriteriaFor(Func<Area, bool> holds)
    {
        ReferenceSystem[] ends = [Request.From, Request.To];
        Area?[] homes = [.. ends.SelectMany(end => new[] { end.Horizontal.Area, end.Vertical?.Area })];
        bool IsAbroad(Area? area) =>
            Countries.IsAbroad(area, homes)
            && !Countries.IsNeighbours(area, Request.From.Horizontal.Area, Request.To.Horizontal.Area);

        return new(Graph, holds, IsAbroad)
        {
            HasEpoch = Request.HasEpoch || Usual?.IsTimed == true,
            AllowsFrozenLinks = Request.HasEpoch,
            NeedsHeights = Array.Exists(ends, end => end.IsGeocentric),
            EndDatums = [.. ends.Select(end => Graph.NearestDatum(end.Horizontal.Id)?.Id).OfType<string>()],
        };
    }

    /// <summary>The plan with the fewest names in its <see cref="RoutePlan.Via"/> that still give it.</summary>
    public RoutePlan? Named(RoutePlan? plan)
    {
        if (plan is null)
        {
            return null;
        }

        bool GivesIt(ValueList<TransformationDefinition> via) =>
            For(Request with { Named = via }).Usual?.RunsLike(plan) == true;

        var nullShifts = Request.Named.Where(NullShift.Is);
        ValueList<TransformationDefinition> all = [.. plan.Choices.Where(link => !NullShift.Is(link)), .. nullShifts];
        ValueList<TransformationDefinition> changes =
        [
            .. Request.Named,
            .. all.Except(Request.Named).Except(Usual?.Choices ?? []),
        ];
        return plan with { Via = changes.Count < all.Count && GivesIt(changes) ? changes : all };
    }

    /// <summary>
    /// Where the default needs an epoch that nobody has, a plan that needs none may be as accurate. Or an agency's
    /// velocities may lead from one fixed datum's published epoch to the other's.
    /// </summary>
    private RoutePlan? InPlaceOfTimed(bool withFiles) =>
        Request is { HasEpoch: false, EpochMayFollow: false }
        && Usual is { IsTimed: true }
        && BestWithoutEpoch(withFiles) is { } plan
        && (plan.Accuracy <= Usual.Accuracy || plan.Positions.Any(leg => leg.StepsAsRun.Any(MotionMethods.Moves)))
            ? plan
            : null;

    private RoutePlan? Choose(Criteria criteria) =>
        RouteRules.Choose(criteria, Candidates.Searched(criteria, criteria), plan => plan.Operations);

    /// <summary>
    /// At equal accuracy the default stays, unless the other has a surface where the default has none.
    /// </summary>
    private bool Improves(RoutePlan other, RoutePlan usual)
    {
        var accuracy = RouteRules.RankedAccuracy(Graph, other.InSeries);
        var usualAccuracy = RouteRules.RankedAccuracy(Graph, usual.InSeries);
        if (other.Accuracy > usual.Accuracy || (other.IsTimed && !usual.IsTimed && !Request.HasEpoch))
        {
            return false;
        }

        static bool HasSurface(RoutePlan plan) =>
            Operation.TransformationsOf(plan.Positions).Any(link => link.NeedsFile);
        return accuracy == usualAccuracy ? HasSurface(other) && !HasSurface(usual) : accuracy < usualAccuracy;
    }

    /// <summary>
    /// A change of height needs a file in any case, so where it has no default the points' place chooses it.
    /// </summary>
    private RoutePlan? WithHeightsForExtent() =>
        Request.Extent is null
            ? null
            : Named(Candidates.WithHeightsSearched(CriteriaFor(HoldsAtPlace) with { IsBest = true }));

    private RoutePlan? ForArea(Area area) =>
        Within(other => area.ShareIn(other) >= Wholly)
        ?? Within(other => area.ShareIn(other) >= Nearly)
        ?? Widest(area);

    /// <summary>The usual plan stands unless it does not hold, or another is more accurate.</summary>
    private RoutePlan? Within(Func<Area, bool> holds)
    {
        var found = Search(CriteriaFor(holds));
        if (Usual?.Holds(holds) != true)
        {
            return Named(found);
        }

        var wouldDisplaceProjects = Usual.Transformations.Any(shift => shift.IsProjects) && found?.UsesRegister == true;
        var asksForEpoch = found?.IsTimed == true && !Usual.IsTimed && !Request.HasEpoch;
        var isBetter = found?.Accuracy < (Usual.Accuracy ?? double.MaxValue);
        return isBetter && !wouldDisplaceProjects && !asksForEpoch ? Named(found) : Usual;
    }

    /// <summary>
    /// An epoch may improve the position's chain. It must not change which geoid, and so which file, is needed.
    /// </summary>
    private RoutePlan? Search(Criteria criteria) =>
        Candidates
            .Searched(criteria, criteria with { HasEpoch = Usual?.IsTimed == true, KeepsToEpsgFiles = true })
            .FirstOrDefault();

    /// <summary>
    /// Some datums have sets for only a few oil fields or towns. Elsewhere in such a datum's own area, the route takes
    /// the set that was made for the widest area, as PROJ does, and says so. One that touches the area comes first. A
    /// surface has no values beyond its area, so heights are never treated so.
    /// </summary>
    private RoutePlan? Widest(Area area)
    {
        if (
            !IsInUse(Request.From.Horizontal, area)
            || !IsInUse(Request.To.Horizontal, area)
            || Request.From.Levels != Request.To.Levels
        )
        {
            return null;
        }

        RoutePlan? WidestThat(Func<Area, bool> holds) =>
            Named(Search(CriteriaFor(holds) with { PrefersWidest = true, HasEpoch = Request.HasEpoch }));

        if ((WidestThat(other => other.Intersect(area) is not null) ?? Usual ?? WidestThat(_ => true)) is not { } plan)
        {
            return null;
        }

        var strays = plan.Transformations.Where(shift => shift.Area is not null && area.ShareIn(shift.Area) < Wholly);
        return plan with { Notices = [.. plan.Notices, RouteNotices.OutsideArea(area, [.. strays])] };
    }

    private bool IsInUse(Definition system, Area area) =>
        (Graph.NearestDatum(system.Id) ?? system).Area is not { } datums
        || datums.Intersect(area) is not null
        || system.Area?.Intersect(area) is not null;
}
