namespace Datumsmith.Routing;

/// <summary>Gives a plan's stages their methods, and adds those that its two ends imply.</summary>
internal static class StagePlanner
{
    public static ValueList<Stage> Plan(DatumGraph graph, RoutePlan plan)
    {
        var (from, to) = plan.Request;
        var isSameVertical = from.Vertical?.Id == to.Vertical?.Id;
        IEnumerable<StepPlan> ChangeOfUnit(string? start, string? end) =>
            start == end || isSameVertical ? [] : StepPlanner.ChangeOfUnit(graph[start!], graph[end!]);

        // Feet or depths that both ends share are never rewritten, but a datum shift must still see metres upwards.
        var toMetres =
            isSameVertical && from.Vertical is { } shared ? StepPlanner.Reverse(StepPlanner.FromMetres(shared)) : [];

        List<Stage> stages =
        [
            Implied(StepPlanner.Reverse(ToGeocentric(from))),
            Implied(ChangeOfUnit(from.Vertical?.Id, from.Levels)),
            Implied(SiteLevelUnits.ToMetres(from.Vertical is null ? SiteLevelUnits.AtStart(plan.Operations) : null)),
            .. plan.Stages.Select(stage =>
                stage with
                {
                    Steps = [.. toMetres, .. StepPlanner.Plan(graph, stage.Legs)],
                }
            ),
            Implied(ChangeOfUnit(to.Levels, to.Vertical?.Id)),
            Implied(SiteLevelUnits.FromMetres(to.Vertical is null ? SiteLevelUnits.AtEnd(plan.Operations) : null)),
            Implied(ToGeocentric(to)),
        ];
        stages.RemoveAll(stage => stage.Steps.Count == 0);
        return stages.Count > 0 ? [.. stages] : [Implied([StepPlanner.Nothing(from.IsGeographic)])];
    }

    private static Stage Implied(IEnumerable<StepPlan> steps) => new(Legs: []) { Steps = [.. steps] };

    private static IEnumerable<StepPlan> ToGeocentric(ReferenceSystem end) =>
        end.IsGeocentric ? StepPlanner.ToGeocentric((DatumDefinition)end.Horizontal) : [];
}
