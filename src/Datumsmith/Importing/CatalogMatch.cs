using Datumsmith.Declarations;

namespace Datumsmith.Importing;

/// <summary>Recognises known entries in foreign definitions. An ellipsoid alone never identifies a datum.</summary>
internal static class CatalogMatch
{
    /// <summary>Relative tolerances: that of fifteen digits, and that of the ten which some programs print.</summary>
    public const double Exactly = 2e-14;
    public const double AsPrinted = 1e-9;

    /// <summary>
    /// Programs print a shift to five or six digits. This is at most a few millimetres on the ground.
    /// </summary>
    public const double AsRounded = 1e-5;

    /// <summary>
    /// By its code, or by its name, or, if it has no name, by a published shift. The ellipsoid and meridian must agree
    /// too.
    /// </summary>
    public static DatumDefinition? Datum(Catalog catalog, ForeignDatum foreign)
    {
        var alike = catalog
            .Definitions.OfType<DatumDefinition>()
            .Where(datum => Same(datum.Ellipsoid, foreign.Ellipsoid))
            .Where(datum => Math.Abs(datum.PrimeMeridian - foreign.PrimeMeridian) < 1e-11)
            .OrderBy(datum => datum.IsBuiltIn)
            .ToList();
        if (alike.Find(datum => Catalog.Codes(datum).Contains(foreign.Epsg)) is { } byCode)
        {
            return byCode;
        }

        var name = Bare(foreign.Name);
        if (name.Length > 0 || foreign.Epsg > 0)
        {
            bool IsNamed(DatumDefinition datum) =>
                name.Length > 0
                && datum.Aliases.Append(datum.Id).Append(datum.Name ?? "").Any(known => Bare(known) == name);
            return alike.Find(IsNamed) ?? new RegisterMatch(catalog).Datum(foreign);
        }

        if (foreign.Shifts is not [var shift] || HelmertSets.IsNull(shift.Call))
        {
            return null;
        }

        return alike.Find(datum => DefaultShift(catalog, datum) is { } own && Same(own, shift.Call));
    }

    public static GridDefinition? Grid(Catalog catalog, GridDefinition foreign) =>
        catalog
            .Definitions.OfType<GridDefinition>()
            .Where(grid => Same(grid, foreign))
            .OrderBy(grid => grid.Epsg != foreign.Epsg)
            .FirstOrDefault();

    /// <summary>
    /// The one Helmert set, or none at all, that takes a system to WGS 84 by default. Null if its route is anything
    /// else.
    /// </summary>
    public static MethodCall? DefaultShift(Catalog catalog, SystemDefinition system)
    {
        var shifts = Routing
            .RoutePlanner.DefaultChain(catalog.Graph, system.Id, "Wgs84")
            ?.Where(leg => leg.Definition is TransformationDefinition);
        return shifts?.SelectMany(leg => leg.StepsAsRun).Where(call => !HelmertSets.IsNull(call)).ToList() switch
        {
            [] => GeographicShifts.Identity.Call(),
            [{ Spec.IsHelmertSet: true, Inverse: false } call] => call,
            _ => null,
        };
    }

    /// <summary>
    /// To the digits that programs print. That cannot tell GRS 1980 from WGS 84, so a name must agree too.
    /// </summary>
    public static bool IsAlike(ForeignDatum foreign, Ellipsoid ellipsoid, double primeMeridian) =>
        (!foreign.IsExact || Same(foreign.Ellipsoid, ellipsoid))
        && AgreeToAMillimetre(foreign.Ellipsoid, ellipsoid)
        && Math.Abs(foreign.PrimeMeridian - primeMeridian) < 1e-8;

    public static bool AgreeToAMillimetre(Ellipsoid a, Ellipsoid b) =>
        Math.Abs(a.SemiMajorAxis - b.SemiMajorAxis) < 1e-3 && Math.Abs(a.SemiMinorAxis - b.SemiMinorAxis) < 1e-3;

    public static bool Same(Ellipsoid a, Ellipsoid b) =>
        Math.Abs(a.SemiMajorAxis - b.SemiMajorAxis) < 1e-7 && Math.Abs(a.SemiMinorAxis - b.SemiMinorAxis) < 2e-7;

    public static bool Same(MethodCall a, MethodCall b, double tolerance = Exactly)
    {
        var isSameKind = a.Method == b.Method || (a.Spec.IsHelmertSet && b.Spec.IsHelmertSet);
        if (!isSameKind || a.Inverse != b.Inverse || a.HasFile)
        {
            return false;
        }

        return Comparable(a)
            .Zip(Comparable(b))
            .All(pair => Math.Abs(pair.First - pair.Second) <= tolerance * Math.Max(1, Math.Abs(pair.First)));
    }

    public static bool Same(GridDefinition a, GridDefinition b, double tolerance = Exactly) =>
        a.Parent == b.Parent
        && Math.Abs((a.MetresPerUnit / b.MetresPerUnit) - 1) <= tolerance
        && a.Westing == b.Westing
        && a.Southing == b.Southing
        && a.Steps is [var one]
        && b.Steps is [var other]
        && Same(one, other, tolerance);

    /// <summary>A call's numbers, free of the order and the convention that they were written in.</summary>
    private static IEnumerable<double> Comparable(MethodCall call)
    {
        if (call.Spec.IsHelmertSet)
        {
            return HelmertSets.PositionVector(call);
        }

        return call.Spec.Parameters.SelectMany(spec =>
        {
            var numbers = call.Numbers(spec);
            if (spec.Columns is [{ Dimension: Dimension.Angle or Dimension.Longitude }])
            {
                return numbers.Select(degrees => degrees - (360 * Math.Floor((degrees + 180) / 360)));
            }

            return spec.Shape == ParameterShape.OneOrTwo ? [numbers.Min(), numbers.Max()] : numbers;
        });
    }

    /// <summary>ESRI starts some names with D_ or GCS_, and EPSG ends some with "ensemble".</summary>
    public static string Bare(string name)
    {
        var withoutPrefix = name.Split('_', 2) is ["D" or "GCS", var rest] ? rest : name;
        return Spelling.PlainName(withoutPrefix.Replace("ensemble", "", StringComparison.OrdinalIgnoreCase));
    }
}
