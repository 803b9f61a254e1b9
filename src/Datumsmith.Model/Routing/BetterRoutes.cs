using Datumsmith.Notices;
using Datumsmith.Registry;

namespace Datumsmith.Routing;

/// <summary>Tells of routes that are better than a plan, and of an epoch that the plan does not use.</summary>
/// <param name="planner">The planner of the plan's request.</param>
/// <param name="plan">The plan.</param>
/// <param name="metresFrom">Gives the distance between the plan's result and another's, or null.</param>
/// <param name="accuracyOf">Gives the accuracy that another would state.</param>
internal sealed class BetterRoutes(
    RoutePlanner planner,
    RoutePlan plan,
    Func<RoutePlan, double?> metresFrom,
    Func<RoutePlan, double?> accuracyOf
)
{
    private readonly DatumGraph _graph = planner.Graph;
    private readonly RouteRequest _request = planner.Request;

    private bool DropsEpoch => _request is { HasEpoch: true, FixesEpoch: false } && !plan.IsTimed;

    /// <summary>Whether the user of a moving frame gave no epoch, and is to be told what one would bring.</summary>
    private bool LacksEpoch => !_request.HasEpoch && plan.UsesRegister && !plan.IsTimed && CrossesPlateMotion;

    private IEnumerable<DatumDefinition> EndDatums =>
        new[] { _request.From, _request.To }
            .Select(end => _graph.NearestDatum(end.Horizontal.Id))
            .OfType<DatumDefinition>();

    /// <summary>Whether one end is a global frame, and the other is fixed to the ground.</summary>
    private bool CrossesPlateMotion =>
        EndDatums.Select(_graph.Facts.Of).ToList() is [var from, var to]
        && (
            IsGlobalFrame(from)
                ? to.Generation < DatumFacts.Global
                : IsGlobalFrame(to) && from.Generation < DatumFacts.Global
        );

    public IEnumerable<Notice> Notices()
    {
        var better = (_request.Best && !LacksEpoch) || !plan.Transformations.Any() ? [] : Find();
        foreach (var other in better)
        {
            // The accuracy of motion depends on the epoch, so there is no figure to promise without one.
            var isKnown = _request.HasEpoch || !other.IsTimed || accuracyOf(other) == other.Accuracy;
            var cure = Alternatives.CureFor(other, _request, plan.FileNames) with
            {
                Accuracy = isKnown ? accuracyOf(other) : null,
            };
            yield return DropsEpoch && other.IsTimed ? RouteNotices.EpochUnused(cure) : Describe(other, cure);
        }

        if (DropsEpoch && !better.Exists(other => other.IsTimed))
        {
            yield return ThroughCurrentRealisation() ?? RouteNotices.EpochUnused(CrossesPlateMotion);
        }

        if (Timeless() is { } timeless)
        {
            yield return RouteNotices.EpochNeeded(Alternatives.CureFor(timeless, _request, plan.FileNames));
        }
    }

    private static bool IsGlobalFrame(DatumFacts datum) => datum is { IsMoving: true, Generation: DatumFacts.Global };

    /// <summary>
    /// Where nothing says where the points are, one that serves half the route's area is worth a line too.
    /// </summary>
    private List<RoutePlan> Find()
    {
        var everywhere = Find(_request);
        return everywhere.Count == 0 && !planner.HasPlace && plan is { UsesRegister: true, Area: { } whole }
            ? Find(_request with { HoldsPoints = area => whole.ShareIn(area) >= WrittenDefaults.Half })
            : everywhere;
    }

    /// <summary>The best without a further file, and the best of all if that is any better again.</summary>
    private List<RoutePlan> Find(RouteRequest request)
    {
        var asker = planner.For(
            request with
            {
                Best = true,
                EpochMayFollow = true,
                HasPointEpochs = _request.HasEpoch || LacksEpoch,
            }
        );
        RoutePlan? Best(bool withFiles, RoutePlan than) =>
            asker.Best(withFiles) is { } best && IsWorthTelling(best, than) ? NamedForRequest(best) : null;

        if (Best(withFiles: true, than: plan) is not { } finest)
        {
            return [];
        }

        var needsMoreFiles = finest.FileNames.Except(plan.FileNames).Any();
        if (
            !needsMoreFiles
            || Best(withFiles: false, than: plan) is not { } handy
            || handy.FileNames.Except(plan.FileNames).Any()
        )
        {
            return [finest];
        }

        var isFiner =
            RouteRules.RankedAccuracy(_graph, finest.Operations) < RouteRules.RankedAccuracy(_graph, handy.Operations);
        return isFiner ? [handy, finest] : [handy];
    }

    /// <summary>It may have been the default for another request, and must be named to be had with this one.</summary>
    private RoutePlan NamedForRequest(RoutePlan other)
    {
        if (LacksEpoch && planner.For(_request with { HasPointEpochs = true }).TryPlan()?.RunsLike(other) == true)
        {
            return other with { Via = _request.Named };
        }

        return
            other.Via.Count == _request.Named.Count
            || other.Request.HasEpoch != _request.HasEpoch
            || _request.Area is not null
            ? other with
            {
                Via = [.. _request.Named.Union(other.Choices.Where(link => !NullShift.Is(link)))],
            }
            : other;
    }

    /// <summary>
    /// Data on a fixed datum often has no date. Its user is offered a route that needs none, unless an end is a moving
    /// frame, where that would only drop the plate's motion.
    /// </summary>
    private RoutePlan? Timeless() =>
        plan is { IsTimed: true, UsesRegister: true }
        && !_request.HasEpoch
        && !EndDatums.Any(datum => _graph.Facts.Of(datum).IsMoving)
            ? planner.Named(planner.BestWithoutEpoch(withFiles: false))
            : null;

    /// <summary>
    /// The register has a file for most old datums, so only one that halves the error is worth a line. A catalog's
    /// surface is what its agency prescribes, and is worth one for any gain.
    /// </summary>
    private bool IsWorthTelling(RoutePlan other, RoutePlan than)
    {
        var accuracy = RouteRules.RankedAccuracy(_graph, other.Operations);
        var present = RouteRules.RankedAccuracy(_graph, than.Operations);
        var isCatalogsSurface = !than.UsesRegister && other.FileNames.Except(than.FileNames).Any();
        return accuracy < present
            && (2 * accuracy <= present || isCatalogsSurface || (than == plan && IsPoorChoice(other)));
    }

    private Notice Describe(RoutePlan other, Cure cure)
    {
        var metres = other.FileNames.Any() || plan.FileNames.Any() ? null : metresFrom(other);
        var isBeyondStated = metres > plan.Accuracy + other.Accuracy;
        var isWarning = isBeyondStated || cure.NeedsEpoch || IsPoorChoice(other);
        var part = other.Holds(planner.HoldsAtPlace) ? null : other.Area;
        return RouteNotices.BetterRoute(isWarning ? NoticeSeverity.Warning : NoticeSeverity.Note, cure, metres, part);
    }

    /// <summary>Whether the plan stands only because the right route would newly need a file or an epoch.</summary>
    private bool IsPoorChoice(RoutePlan other)
    {
        if (!plan.UsesRegister)
        {
            return false;
        }

        var criteria = planner.CriteriaFor(planner.HoldsAtPlace) with { AllowsFiles = true };
        var hasOldGeoid = Operation
            .TransformationsOf(plan.Heights)
            .Except(other.Choices)
            .Any(link => RouteRules.IsOutdated(criteria, link));
        var looseness = DefaultChains.Looseness(_graph, plan.Positions);
        var skipsRealShift =
            2 * looseness > RouteRules.RankedAccuracy(_graph, plan.Positions)
            && other.Positions.Any(leg => leg.Definition is TransformationDefinition { IsNull: false })
            && looseness > 2 * DefaultChains.Looseness(_graph, other.Positions);
        var ofDetours = DefaultChains.Looseness(_graph, plan.Operations) - looseness;
        var reachesGeoidByNullShifts =
            !other.Heights.Equals(plan.Heights) && ofDetours > 2 * DefaultChains.Looseness(_graph, other.Operations);
        return hasOldGeoid || skipsRealShift || reachesGeoidByNullShifts;
    }

    /// <summary>An ensemble of moving frames has no use for an epoch, and its latest member has.</summary>
    private Notice? ThroughCurrentRealisation()
    {
        if (
            !plan.Transformations.Any()
            || EndDatums.FirstOrDefault(datum => RegisterKey.Of(datum) == RegisterKey.Wgs84) is not { } ensemble
        )
        {
            return null;
        }

        var latest = _graph
            .Facts.MembersOf(ensemble)
            .OrderBy(link => _graph.Facts.YearOf((DatumDefinition)_graph[link.To]))
            .LastOrDefault();
        var through = latest is null
            ? null
            : planner.For(_request with { Named = [.. _request.Named, latest], Best = true });
        if (through?.Best(withFiles: true) is not { IsTimed: true } timed)
        {
            return null;
        }

        var named = timed with { Via = [.. timed.Choices] };
        var cure = Alternatives.CureFor(named, _request, plan.FileNames) with { Accuracy = accuracyOf(named) };
        return RouteNotices.EpochUnused(ensemble, (DatumDefinition)_graph[latest!.To], cure);
    }
}
