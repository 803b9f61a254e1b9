using Datumsmith.Registry;

namespace Datumsmith.Routing;

/// <summary>
/// Makes the plans that could serve a request. Each uses every transformation that the request names.
/// </summary>
internal sealed class Candidates(DatumGraph graph, RouteRequest request, DefaultChains defaults)
{
    private readonly string _from = request.From.Horizontal.Id;
    private readonly string _to = request.To.Horizontal.Id;
    private readonly bool _namesNullShift = request.Named.Any(NullShift.Is);

    public List<TransformationDefinition> NamedShifts { get; } =
    [.. request.Named.Where(link => !NullShift.Is(link) && !graph.IsVertical(link) && !IsMotion(graph, request, link))];

    public List<TransformationDefinition> NamedHeightChanges { get; } =
    [.. request.Named.Where(link => !NullShift.Is(link) && graph.IsVertical(link))];

    /// <summary>The plan that takes the default wherever nothing is named, or null.</summary>
    public RoutePlan? Usual() =>
        UsualPositions() is { } positions && UsualHeights(positions) is { } heights ? Build(positions, heights) : null;

    public List<Operation>? UsualPositions()
    {
        var chain = Positions(defaults.Between);
        return chain is null || NamedShifts.Count > 0 || Overlap.Holds(chain) || IsDeclared(chain) ? chain : null;
    }

    /// <summary>The plan whose positions take their default, and whose heights are searched for.</summary>
    public RoutePlan? WithHeightsSearched(Criteria criteria) =>
        UsualPositions() is { } positions && Heights(positions, new ChainSearch(criteria).Between) is { } heights
            ? Build(positions, heights)
            : null;

    /// <summary>
    /// The plan by the chain that the rules prefer for positions. For the best there is also one that takes the
    /// position through the geoids' datums, which spares the detours, and one through a grid's own realisation.
    /// </summary>
    public IEnumerable<RoutePlan> Searched(Criteria criteria, Criteria forHeights)
    {
        var search = new ChainSearch(criteria);
        var heightSearch = forHeights == criteria ? search : new ChainSearch(forHeights);
        if (
            Positions(search.Between) is not { } positions
            || Heights(positions, heightSearch.Between) is not { } heights
        )
        {
            yield break;
        }

        if (Build(positions, heights) is { } direct)
        {
            yield return direct;
        }

        var mayDivert = criteria.IsBest && NamedShifts.Count == 0 && !_namesNullShift;
        if (mayDivert && ThroughGeoids(heights, search) is { } diverted && Build(diverted, heights) is { } through)
        {
            yield return through;
        }

        if (
            mayDivert
            && criteria.Sources != Sources.Catalog
            && ThroughRealisations(search) is { } national
            && Build(national, heights) is { } realised
        )
        {
            yield return realised;
        }
    }

    /// <summary>
    /// Where a change of height starts or ends: at a vertical datum, or else at the datum of the ellipsoid.
    /// </summary>
    public string HeightEnd(ReferenceSystem end) =>
        end.Levels ?? graph.NearestDatum(end.Horizontal.Id)?.Id ?? end.Horizontal.Id;

    /// <summary>The position's chain, with the motion that its two ends' epochs call for.</summary>
    public Timeline InTime(List<Operation> positions)
    {
        var named = request.Named.Where(link => IsMotion(graph, request, link)).ToList();
        var line = MotionPlacement.Place(
            graph,
            request,
            request.HasEpoch ? FrozenChains.Dated(graph, positions) : positions,
            named.FirstOrDefault()
        );
        return line.Obstacle is null && named.Except(line.Models).FirstOrDefault() is { } unused
            ? line with
            {
                Obstacle = Notices.MotionNotices.ModelUnused(unused),
            }
            : line;
    }

    /// <summary>The position's chain, with some way to fill the gaps between the named transformations.</summary>
    public List<Operation>? Positions(Join join)
    {
        if (!_namesNullShift)
        {
            return NamedChains.Through(graph, _from, _to, NamedShifts, join);
        }

        // A null shift is for what nothing else joins. Where that is the heights, the position keeps its route.
        var published = NamedChains.Through(graph, _from, _to, NamedShifts, defaults.Between);
        if (published is not null && (NamedShifts.Count > 0 || LevelsAreUnjoined()))
        {
            return published;
        }

        List<Operation>? OrNullShift(string start, string end) =>
            (NamedShifts.Count == 0 ? null : defaults.Between(start, end))
            ?? NullShift.BetweenDatums(graph, start, end)
            ?? defaults.Between(start, end);
        return NamedChains.Through(graph, _from, _to, NamedShifts, OrNullShift);
    }

    /// <summary>
    /// A deformation model is a shift where one end is on the ground, and motion between two moving frames.
    /// </summary>
    private static bool IsMotion(DatumGraph graph, RouteRequest request, TransformationDefinition link)
    {
        bool Moves(ReferenceSystem end) =>
            graph.NearestDatum(end.Horizontal.Id) is { } datum && graph.Frames.Moves(datum);
        return MotionModels.IsVelocityModel(link)
            || (
                request.FixesEpoch && MotionModels.IsDeformationModel(link) && Moves(request.From) && Moves(request.To)
            );
    }

    private bool LevelsAreUnjoined() =>
        request.From.Levels is { } from && request.To.Levels is { } to && graph.Written(from, to) is null;

    private bool ChangesHeights(List<Operation> positions) =>
        request.From.Levels != request.To.Levels && PlanBuilder.CalibrationOnVertical(request, positions) is null;

    /// <summary>
    /// A project may have declared a route between catalog systems that lie apart. It stays its own choice.
    /// </summary>
    private bool IsDeclared(List<Operation> chain) =>
        !chain.Exists(leg => leg.Definition.IsRegistered)
        && graph
            .Definitions.OfType<RouteDefinition>()
            .Any(declared => DatumGraph.Pair(declared.From, declared.To) == DatumGraph.Pair(_from, _to));

    /// <summary>
    /// An ellipsoidal height is taken from the first datum, or given on the last, unless only another leads there.
    /// </summary>
    private List<Operation>? UsualHeights(List<Operation> positions)
    {
        if (!ChangesHeights(positions))
        {
            return NamedHeightChanges.Count == 0 ? [] : null;
        }

        var datums = positions
            .Select(leg => leg.To)
            .Prepend(_from)
            .Select(id => graph.DatumOf(id)?.Id)
            .OfType<string>()
            .DefaultIfEmpty(_from)
            .ToList();
        List<string> starts = request.From.Levels is { } source ? [source] : datums;
        List<string> ends = request.To.Levels is { } target ? [target] : [.. Enumerable.Reverse(datums)];
        var chains = starts.SelectMany(start =>
            ends.Select(end => NamedChains.Through(graph, start, end, NamedHeightChanges, graph.Written))
        );
        return HeightLegs(chains.FirstOrDefault(chain => chain is not null)) ?? HeightsByNullShift();
    }

    private List<Operation>? Heights(List<Operation> positions, Join join)
    {
        if (!ChangesHeights(positions))
        {
            return NamedHeightChanges.Count == 0 ? [] : null;
        }

        var chain = NamedChains.Through(
            graph,
            HeightEnd(request.From),
            HeightEnd(request.To),
            NamedHeightChanges,
            join
        );
        return HeightLegs(chain) ?? HeightsByNullShift();
    }

    /// <summary>
    /// Two vertical datums are taken as the same. A datum without a geoid is taken as that of WGS 84's.
    /// </summary>
    private List<Operation>? HeightsByNullShift()
    {
        if (!_namesNullShift)
        {
            return null;
        }

        if (request.From.Levels is { } source && request.To.Levels is { } target)
        {
            return NamedHeightChanges.Count == 0 ? [NullShift.BetweenLevels(source, target)] : null;
        }

        var hub = graph.Registered?.System(RegisterKey.Wgs84)?.Id;
        return hub is null
            ? null
            : HeightLegs(
                NamedChains.Through(
                    graph,
                    request.From.Levels ?? hub,
                    request.To.Levels ?? hub,
                    NamedHeightChanges,
                    graph.Written
                )
            );
    }

    private List<Operation>? HeightLegs(List<Operation>? chain) =>
        chain?.FindAll(leg => graph.IsVertical(leg.Definition));

    private List<Operation>? ThroughGeoids(List<Operation> heights, ChainSearch search)
    {
        var datums = heights.SelectMany(leg => new[] { leg.From, leg.To }).Where(id => graph[id] is DatumDefinition);
        List<Operation> chain = [];
        var at = _from;
        foreach (var next in datums.Append(_to))
        {
            if (search.Between(at, next) is not { } legs)
            {
                return null;
            }

            chain.AddRange(legs);
            at = next;
        }

        return NamedChains.VisitsOnce(_from, chain) && !RouteRules.GoesThroughClassicalDatum(graph, chain)
            ? chain
            : null;
    }

    private List<Operation>? ThroughRealisations(ChainSearch search)
    {
        List<TransformationDefinition> links =
        [
            .. new[] { _from, _to }
                .Select(end => Realisations.LinkOf(graph, graph[end]))
                .OfType<TransformationDefinition>(),
        ];
        return links.Count == 0 ? null : NamedChains.Through(graph, _from, _to, links, search.Between);
    }

    private RoutePlan? Build(List<Operation> positions, List<Operation> heights)
    {
        if (positions.Find(leg => leg.TakesLevels) is { } site && Refusals.LevelsForGeocentric(request, site))
        {
            return null;
        }

        var line = InTime(Realisations.Exact(graph, positions));
        if (line.Obstacle is not null)
        {
            return null;
        }

        var changes = heights.Count == 0 ? [] : new HeightPlacement(graph, request, line.Legs, Detour).Place(heights);
        var plan = changes is null ? null : PlanBuilder.Build(graph, request, line, changes);
        return _namesNullShift && plan?.Transformations.Any(NullShift.Is) != true ? null : plan;
    }

    /// <summary>
    /// It follows from the surface's own area, and not the request's, so that naming a route gives it again.
    /// </summary>
    private List<Operation>? Detour(string from, string to, Area? area)
    {
        if (defaults.Between(from, to) is { } usual && NamedChains.VisitsOnce(from, usual))
        {
            return usual;
        }

        var place = Area.Shared(new[] { area, graph[from].Area, graph[to].Area }.OfType<Area>());
        var criteria = new Criteria(
            graph,
            other => place is not null && place.ShareIn(other) >= WrittenDefaults.Half,
            other => Countries.IsAbroad(other, [area, graph[from].Area])
        )
        {
            HasEpoch = request.HasEpoch,
        };
        return new ChainSearch(criteria).Between(from, to)
            ?? new ChainSearch(criteria with { AllowsFiles = true }).Between(from, to)
            ?? (_namesNullShift ? NullShift.BetweenDatums(graph, from, to) : null);
    }
}
