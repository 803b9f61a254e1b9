using Datumsmith.Registry;

namespace Datumsmith.Routing;

/// <summary>A test that each transformation of a chosen route must pass.</summary>
internal sealed record Condition(string Name, Func<Criteria, TransformationDefinition, bool> IsMet);

/// <summary>One thing that makes a chain of legs worse than another. A lower fault is better.</summary>
internal sealed record Rule(string Name, Func<Criteria, IReadOnlyList<Operation>, double> Fault)
{
    /// <summary>Whether it would mislead a search that has only part of a chain.</summary>
    public bool NeedsWholeChain { get; init; }
}

/// <summary>
/// Every choice between routes is made here. Of the candidates that meet the conditions, the first rule that tells two
/// apart decides. docs/routes.md has the same two lists.
/// </summary>
internal static class RouteRules
{
    // Metres that are added to a chain's accuracy. They only settle near ties.
    private const double EachLeg = 0.004;
    private const double Superseded = 0.002;

    /// <summary>A null shift states the size of what it ignores, and a measured one of what it leaves over.</summary>
    private const double ShareAgainstNullShift = 0.1;

    public static readonly Condition[] Conditions =
    [
        new("It holds at the place", (criteria, link) => link.Area is null || criteria.Holds(link.Area)),
        new(
            "It moves positions by a file only if the best is asked for",
            (criteria, link) => criteria.AllowsFiles || !link.NeedsFile || criteria.Graph.IsVertical(link)
        ),
        new("Its files can be fetched", (_, link) => link.IsWithinReach),
        new("It is deprecated only if its datum is", IsCurrentCode),
        new(
            "It leads to a frozen datum by the built-in model only if an epoch is given",
            (criteria, link) =>
                criteria is { HasEpoch: true, AllowsFrozenLinks: true } || !RegisterKey.IsFrozenLink(link)
        ),
        new(
            "It corrects a default by a set for one epoch only if an epoch is given",
            (criteria, link) => criteria.AllowsTimeSpecificSets || !link.IsTimeSpecific
        ),
        new(
            "For the best, no later model does its job",
            (criteria, link) => !criteria.IsBest || !IsOutdated(criteria, link)
        ),
    ];

    public static readonly Rule[] Rules =
    [
        new(
            "It needs no epoch that was not given",
            (criteria, legs) => OneIf(!criteria.HasEpoch && legs.Any(leg => leg.IsTimed))
        ),
        new(
            "With an area alone, it needs no file that EPSG does not list",
            (criteria, legs) => OneIf(criteria.KeepsToEpsgFiles && Count(legs, IsOtherAuthoritysFile) > 0)
        ),
        new("It has no outlier", (criteria, legs) => Count(legs, criteria.Facts.IsOutlier)),
        new(
            "It is made for the systems' own country",
            (criteria, legs) => OneIf(Count(legs, link => criteria.IsAbroad(link.Area)) > 0)
        ),
        new("Where nothing covers the place, it is made for the widest area", Narrowness),
        new("It has no deprecated code", (_, legs) => Count(legs, link => link.IsDeprecated)),
        new("It goes through no older datum", (criteria, legs) => OneIf(GoesThroughOlderDatum(criteria, legs))),
        new(
            "To or from X, Y and Z, it moves heights too",
            (criteria, legs) =>
                OneIf(criteria.NeedsHeights && legs.Any(leg => HeightTransport.Strands(criteria.Graph, leg)))
        ),
        new(
            "Its accuracy is stated, or its agency prescribes it",
            (criteria, legs) => Count(legs, link => criteria.Facts.RankedAccuracy(link) is null)
        ),
        new("It is EPSG's, and not ESRI's", (_, legs) => Count(legs, link => link.Esri > 0)),
        new(
            "Unless the best is asked for, it is published for the pair itself",
            (criteria, legs) => OneIf(!criteria.IsBest && Count(legs, _ => true) > 1)
        )
        {
            NeedsWholeChain = true,
        },
        new(
            "It is the most accurate",
            (criteria, legs) => Math.Round(Operation.TransformationsOf(legs).Sum(link => Cost(criteria, link)), 6)
        ),
        new(
            "For the best, a surface also models an old network's distortion",
            (criteria, legs) => criteria.IsBest ? Count(legs, link => !link.NeedsFile) : 0
        ),
        new("It has the later code", (_, legs) => -Operation.TransformationsOf(legs).Sum(link => (double)link.Epsg)),
    ];

    public static bool Admit(Criteria criteria, TransformationDefinition link) =>
        Array.TrueForAll(Conditions, condition => condition.IsMet(criteria, link));

    /// <summary>The first of those that the rules like best, or null if there are none.</summary>
    public static T? Choose<T>(Criteria criteria, IEnumerable<T> candidates, Func<T, IReadOnlyList<Operation>> legsOf)
        where T : class
    {
        T? chosen = null;
        Contender? leader = null;
        foreach (var candidate in candidates)
        {
            var contender = new Contender(criteria, legsOf(candidate), isWhole: true);
            if (leader is null || contender.Beats(leader))
            {
                chosen = candidate;
                leader = contender;
            }
        }

        return chosen;
    }

    /// <summary>The sum of the accuracies that the legs rank with. It is infinite if one is unknown.</summary>
    public static double RankedAccuracy(DatumGraph graph, IEnumerable<Operation> legs) =>
        Math.Round(
            Operation.TransformationsOf(legs).Sum(link => graph.Facts.RankedAccuracy(link) ?? double.PositiveInfinity),
            9
        );

    /// <summary>
    /// Whether it goes from one satellite datum to another by way of a classical one. Two sets for an old datum need
    /// not agree, so such a chain can be wrong by far more than their accuracies. No search gives one.
    /// </summary>
    public static bool GoesThroughClassicalDatum(DatumGraph graph, IReadOnlyList<Operation> legs) =>
        HasDip(DatumsOf(graph, legs), datum => RegisterFacts.IsSatellite(datum) ? 1 : 0);

    /// <summary>
    /// Whether it, or a part of it, has a successor for the same two ends. A geoid is also outdated by one on a later
    /// datum, unless the coordinates are on its own.
    /// </summary>
    public static bool IsOutdated(Criteria criteria, TransformationDefinition link)
    {
        var isOthersGeoid = criteria.Graph.IsVertical(link) && !criteria.EndDatums.Contains(link.From);
        bool Replaces(TransformationDefinition later) =>
            later.To == link.To
            && (later.From == link.From || isOthersGeoid)
            && !later.IsDeprecated
            && !IsSameModel(later, link)
            && later.IsWithinReach
            && (criteria.AllowsFiles || !later.NeedsFile || criteria.Graph.IsVertical(later))
            && (later.Area is null || criteria.Holds(later.Area));

        var parts = link.Steps.Count > 1 ? criteria.Graph.Registered?.PartsOf(link) ?? [] : [];
        return criteria.Facts.SuccessorsOf(link).Any(Replaces)
            || Operation.TransformationsOf(parts).Any(part => IsOutdated(criteria, part));
    }

    /// <summary>A later code often repeats an earlier one's numbers or file.</summary>
    private static bool IsSameModel(TransformationDefinition one, TransformationDefinition other) =>
        one.Steps.Equals(other.Steps);

    private static bool IsOtherAuthoritysFile(TransformationDefinition link) =>
        link is { IsRegistered: true, NeedsFile: true, Epsg: 0, Esri: 0 };

    private static bool IsCurrentCode(Criteria criteria, TransformationDefinition link) =>
        !link.IsDeprecated || criteria.Graph[link.From].IsDeprecated || criteria.Graph[link.To].IsDeprecated;

    private static bool GoesThroughOlderDatum(Criteria criteria, IReadOnlyList<Operation> legs) =>
        criteria.Sources != Sources.Catalog
        && legs.Count > 1
        && HasDip(
            DatumsOf(criteria.Graph, [.. legs.Where(leg => !Realisations.KeepsAge(criteria.Graph, leg))]),
            datum => criteria.Facts.Of(datum).Generation
        );

    private static IEnumerable<DatumDefinition> DatumsOf(DatumGraph graph, IReadOnlyList<Operation> legs) =>
        legs.Take(1)
            .Select(leg => leg.From)
            .Concat(legs.Select(leg => leg.To))
            .Select(id => graph[id])
            .OfType<DatumDefinition>();

    /// <summary>Whether the datums' generations fall and then rise.</summary>
    private static bool HasDip(IEnumerable<DatumDefinition> datums, Func<DatumDefinition, int> generationOf)
    {
        int? previous = null;
        var hasFallen = false;
        foreach (var datum in datums)
        {
            var value = generationOf(datum);
            if (hasFallen && value > previous)
            {
                return true;
            }

            hasFallen |= value < previous;
            previous = value;
        }

        return false;
    }

    private static double Narrowness(Criteria criteria, IReadOnlyList<Operation> legs) =>
        criteria.PrefersWidest ? Operation.TransformationsOf(legs).Sum(link => 1 / (1 + link.Area?.Size) ?? 0) : 0;

    private static double Cost(Criteria criteria, TransformationDefinition link)
    {
        var accuracy = criteria.Facts.RankedAccuracy(link) ?? 0;
        var againstNull = criteria.IsBest && link.IsNull ? ShareAgainstNullShift * accuracy : 0;
        return accuracy + againstNull + EachLeg + (link.IsSuperseded ? Superseded : 0);
    }

    private static double Count(IReadOnlyList<Operation> legs, Func<TransformationDefinition, bool> isFaulty) =>
        Operation.TransformationsOf(legs).Count(isFaulty);

    private static double OneIf(bool isFaulty) => isFaulty ? 1 : 0;
}
