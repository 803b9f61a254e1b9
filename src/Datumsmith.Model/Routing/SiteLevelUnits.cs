using Datumsmith.Declarations;

namespace Datumsmith.Routing;

/// <summary>
/// A site's levels may be in another unit than metres, as its calibration says. That holds at the ends of a route.
/// Along the way, every height is in metres.
/// </summary>
internal static class SiteLevelUnits
{
    /// <summary>The length of the unit of the levels that go in, or null if the legs do not start on a site.</summary>
    public static double? AtStart(IEnumerable<Operation> legs) =>
        legs.FirstOrDefault(leg => leg.GivesSiteLevels) is { IsReversed: true } first ? UnitOf(first) : null;

    /// <summary>The same for those that come out.</summary>
    public static double? AtEnd(IEnumerable<Operation> legs) =>
        legs.LastOrDefault(leg => leg.GivesSiteLevels) is { IsReversed: false } last ? UnitOf(last) : null;

    public static IEnumerable<StepPlan> FromMetres(double? unit) =>
        unit is { } metres and not 1 ? [new(HeightMethods.Scale.Call(1 / metres))] : [];

    public static IEnumerable<StepPlan> ToMetres(double? unit) => StepPlanner.Reverse(FromMetres(unit));

    private static double UnitOf(Operation calibration) =>
        ((TransformationDefinition)calibration.Definition).MetresPerLevelUnit;
}
