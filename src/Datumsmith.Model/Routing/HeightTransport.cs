using Datumsmith.Declarations;

namespace Datumsmith.Routing;

/// <summary>What datum shifts do to an ellipsoidal height that travels with the position.</summary>
internal static class HeightTransport
{
    /// <summary>Whether a leg changes the datum by a method that moves positions only, such as a distortion grid.</summary>
    public static bool LeavesBehind(DatumGraph graph, Operation leg)
    {
        if (
            leg.Definition is not TransformationDefinition { Heights: not FittedHeights.Unfitted } shift
            || graph.DatumOf(leg.From) is not { } from
            || graph.DatumOf(leg.To) is not { } to
            || from.Id == to.Id
        )
        {
            return false;
        }

        // An offset on one ellipsoid is only another prime meridian. No published triangulation of positions has heights.
        bool IsFlat(MethodCall step) =>
            !step.IsNull
            && !(step.Spec == GeographicShifts.Offset && from.Ellipsoid == to.Ellipsoid)
            && (
                step.Spec is { Heights: HeightEffect.Keeps, IsConversion: false }
                || (step.Spec is { Heights: HeightEffect.DependsOnFile, IsTimed: false } && !shift.IsProjects)
            );
        bool MovesHeights(MethodCall step) => step.Spec.Heights is HeightEffect.Shifts or HeightEffect.Converts;

        // A project's chain of steps is one fit, in which a flat step only refines the position.
        return shift.Steps.Any(IsFlat) && !(shift.IsProjects && shift.Steps.Any(MovesHeights));
    }

    /// <summary>The same at a classical datum, whose ellipsoid may lie tens of metres from any other.</summary>
    public static bool Strands(DatumGraph graph, Operation leg) =>
        LeavesBehind(graph, leg)
        && !(RegisterFacts.IsSatellite(graph.DatumOf(leg.From)!) && RegisterFacts.IsSatellite(graph.DatumOf(leg.To)!));

    /// <summary>
    /// Whether an ellipsoidal height is still right after these legs. Most sets for a classical datum were fitted to
    /// positions alone, so going there by one and back by another is wrong by tens of metres.
    /// </summary>
    public static bool IsSound(DatumGraph graph, IReadOnlyList<Operation> legs) =>
        !legs.Any(leg => Strands(graph, leg)) && !RouteRules.GoesThroughClassicalDatum(graph, legs);
}
