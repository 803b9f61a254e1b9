using Datumsmith.Notices;
using Datumsmith.Registry;

namespace Datumsmith.Routing;

/// <summary>Finds what the user of a plan should be told. It changes no route.</summary>
/// <param name="planner">The planner of the plan's request, which may since have learnt where the points are.</param>
/// <param name="plan">The plan.</param>
internal sealed class RouteReview(RoutePlanner planner, RoutePlan plan)
{
    private readonly DatumGraph _graph = planner.Graph;
    private readonly RouteRequest _request = planner.Request;

    /// <summary>
    /// Gives the metres between the results of the plan and of another, if both can be computed here.
    /// </summary>
    public Func<RoutePlan, double?> MetresFrom { get; init; } = _ => null;

    /// <summary>Gives a plan's accuracy with that of its motion, which only the runtime knows.</summary>
    public Func<RoutePlan, double?> AccuracyOf { get; init; } = other => other.Accuracy;

    private Area? Place => _request.Extent ?? _request.Area ?? plan.Area;

    /// <summary>
    /// What its systems and transformations say of themselves, and what planning found. It needs no search.
    /// </summary>
    public static IEnumerable<Notice> Remarks(RoutePlan plan) =>
        plan
            .Request.From.Notes.Concat(plan.Request.To.Notes)
            .Concat(plan.Transformations.Select(shift => shift.Note).OfType<string>())
            .Select(RouteNotices.Remark)
            .Concat(plan.Transformations.Where(shift => shift.CheckNote is not null).Select(RouteNotices.Unchecked))
            .Concat(plan.Notices)
            .Distinct();

    public List<Notice> All()
    {
        List<Notice> notices = [.. Remarks(plan), .. OnInverses(), .. OnNullShifts()];

        // The catalog's own sets are curated, and a route that has only those is spared unpacking the register.
        if (plan.UsesRegister)
        {
            notices.AddRange(plan.Transformations.Where(set => !set.IsProjects).SelectMany(OnRivals));
            notices.AddRange(plan.Transformations.SelectMany(OnExcludedPlace));
            notices.AddRange(OnUnpublishedShift());
        }

        notices.AddRange(new BetterRoutes(planner, plan, MetresFrom, AccuracyOf).Notices());
        return [.. notices.Distinct()];
    }

    private IEnumerable<Notice> OnInverses() =>
        plan
            .Operations.SelectMany(leg => leg.StepsAsRun)
            .Select(step => step.Inverse ? step.Spec.InReverse : null)
            .OfType<string>()
            .Select(RouteNotices.Remark);

    private IEnumerable<Notice> OnNullShifts() =>
        plan
            .Operations.Where(leg => NullShift.Is(leg.Definition))
            .Take(1)
            .Select(leg => RouteNotices.NullShift(leg, IsJoined(leg)));

    private bool IsJoined(Operation nullShift) =>
        _graph.Written(nullShift.From, nullShift.To) is { } written
            ? Overlap.Holds(written)
            : new ChainSearch(planner.CriteriaFor(planner.HoldsAtPlace)).Between(nullShift.From, nullShift.To)
                is not null;

    /// <summary>The most accurate rival has the best claim to be right, so that is the one named.</summary>
    private IEnumerable<Notice> OnRivals(TransformationDefinition set)
    {
        if (!_graph.Facts.RivalsOf(set).Any())
        {
            yield break;
        }

        var rivals = _graph
            .Facts.RivalsOf(set)
            .Where(rival =>
                IsHere(rival.Set.Area)
                && !Countries.IsAbroad(rival.Set.Area, [_request.From.Horizontal.Area, _request.To.Horizontal.Area])
            )
            .OrderBy(rival => rival.Set.Accuracy)
            .ToList();
        if (_graph.Facts.IsOutlier(set))
        {
            var witness = _graph.Facts.RivalsOf(set).OrderBy(rival => !IsHere(rival.Set.Area)).First();
            yield return RouteNotices.OutlierUsed(set, witness.Set, witness.Metres);
            yield break;
        }

        if (
            rivals.Find(rival => _graph.Facts.IsOutlier(rival.Set) && rival.Set.Accuracy <= set.Accuracy) is { } outlier
        )
        {
            yield return RouteNotices.OutlierAvoided(set, outlier.Set, outlier.Metres);
        }

        // Beside one rougher set, this one is the likelier to be right. Beside several, it is not.
        if (rivals.FindAll(rival => !_graph.Facts.IsOutlier(rival.Set)) is [var other, ..] others)
        {
            var isInDoubt = other.Set.Accuracy <= set.Accuracy || others.Count > 1;
            yield return RouteNotices.SetsDisagree(set, other.Set, other.Metres, isInDoubt);
        }
    }

    private IEnumerable<Notice> OnExcludedPlace(TransformationDefinition shift)
    {
        if (
            _graph.Facts.Judged(shift, Judgement.Excludes) is not { } judgement
            || _graph.Registered!.Transformation(judgement.Values[0]) is not { } proper
            || !IsHere(proper.Area)
        )
        {
            yield break;
        }

        var files = proper.Steps.Where(step => step.HasFile).Select(step => step.FileNames[0]);
        var cure = new Cure
        {
            Via = [RegisterKey.NameOf(proper)],
            Accuracy = proper.Accuracy,
            Files = [.. files],
        };
        yield return RouteNotices.NotForThisPlace(shift, judgement.Text, cure);
    }

    private IEnumerable<Notice> OnUnpublishedShift()
    {
        var datums = Passed(state => state.Datum);
        return from datum in datums
            let judgement = _graph.Facts.Judged(datum, Judgement.Unpublished)
            where judgement is not null && !plan.IsTimed
            where datums.Exists(other => judgement.Values.Contains(RegisterKey.Of(other)))
            select RouteNotices.ShiftUnpublished(judgement.Text);
    }

    private List<Definition> Passed(Func<RouteState, string?> system) =>
        [.. plan.States.Select(system).OfType<string>().Distinct().Select(id => _graph[id])];

    private bool IsHere(Area? area) => area is null || Place is null || area.Intersect(Place) is not null;
}
