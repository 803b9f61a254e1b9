using Datumsmith.Methods;
using Datumsmith.Routing;
using Datumsmith.Surfaces;

namespace Datumsmith;

/// <summary>Builds a planned step at run time. The generator writes the other half from the method table.</summary>
internal sealed partial class StepFactory(StepPlan plan, Func<StepPlan, SurfaceFile> open)
{
    private StepPlan Plan => plan;

    public static Step[] Build(IEnumerable<StepPlan> plans, Func<StepPlan, SurfaceFile> open) =>
        [.. plans.Select(plan => new StepFactory(plan, open).Build())];

    private Step Build()
    {
        var step = plan.Call.Inverse ? Published().Reversed() : Published();
        return plan.Epoch is { } epoch ? step.HeldAt(epoch) : step;
    }

    private partial Step Published();

    private double Number(string key) => plan.Call[key].Values[0];

    private double[] Numbers(string key) => plan.Call[key].Values.Items;

    private RotationConvention Convention() =>
        plan.Call.Word(ParameterSpec.Convention) == Conventions.PositionVector
            ? RotationConvention.PositionVector
            : RotationConvention.CoordinateFrame;

    private SurfaceFile File() => open(plan);
}
