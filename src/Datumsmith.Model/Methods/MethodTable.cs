using Datumsmith.Declarations;

namespace Datumsmith;

/// <summary>Every method. Each is declared in the file of its family, under Declarations.</summary>
internal static class MethodTable
{
    public static MethodSpec[] All { get; } =
    [
        .. CylindricalProjections.All,
        .. NormalCylinders.All,
        .. ObliqueCylinders.All,
        .. ConicProjections.All,
        .. KrovakProjections.All,
        .. StereographicProjections.All,
        .. AzimuthalProjections.All,
        .. WorldProjections.All,
        .. SatelliteViews.All,
        .. OtherProjections.All,
        .. AngleConversions.All,
        .. GeocentricShifts.All,
        .. GeographicShifts.All,
        .. PlaneMethods.All,
        .. HeightMethods.All,
        .. MotionMethods.All,
    ];

    private static Dictionary<string, MethodSpec> ByName { get; } = All.ToDictionary(method => method.Name);

    public static IEnumerable<MethodSpec> InYaml => All.Where(method => method.Signature != Signature.Implied);

    public static IEnumerable<MethodSpec> Projections => All.Where(method => method.Signature == Signature.Projection);

    public static MethodSpec? Find(string name) => ByName.TryGetValue(name, out var method) ? method : null;
}
