using Datumsmith.Declarations;
using Datumsmith.Interchange;
using static Datumsmith.Declarations.HelmertKeys;

namespace Datumsmith.Importing;

/// <summary>
/// Other programs write no shift, three parameters and seven alike, as TOWGS84's seven values: metres, arc-seconds in
/// the position vector convention, and parts per million.
/// </summary>
internal static class HelmertSets
{
    /// <summary>The simplest method that does what three or seven values say.</summary>
    public static MethodCall FromValues(IReadOnlyList<double> values, string convention = Conventions.PositionVector)
    {
        if (values.Count is not (3 or 7))
        {
            throw new InterchangeException($"A datum shift has three or seven values, not {values.Count}.");
        }

        if (values.All(value => value == 0))
        {
            return GeographicShifts.Identity.Call();
        }

        if (values.Skip(3).All(value => value == 0))
        {
            return GeocentricShifts.ThreeParameter.Call(values.Take(3));
        }

        return GeocentricShifts.Helmert.Call(convention, values.Take(3), values.Skip(3).Take(3), values[6]);
    }

    /// <summary>The same shift by the simplest method. A call that is no Helmert set stays as it is.</summary>
    public static MethodCall Simplest(MethodCall call)
    {
        if (!call.Spec.IsHelmertSet)
        {
            return call;
        }

        var convention = call.Has(Rotation) ? call.Word(ParameterSpec.Convention) : Conventions.PositionVector;
        return FromValues(AsPublished(call), convention);
    }

    /// <summary>
    /// Zeros say that two datums share their centre. Latitudes and longitudes then stay only if the ellipsoids are the
    /// same, as GRS 1980 and WGS 84 are to 0.1 mm.
    /// </summary>
    public static MethodCall Between(Ellipsoid source, Ellipsoid target, MethodCall call)
    {
        var isSameShape = CatalogMatch.AgreeToAMillimetre(source, target);
        return IsNull(call) && !isSameShape ? GeocentricShifts.ThreeParameter.Call(new double[3]) : call;
    }

    /// <summary>The seven values of TOWGS84.</summary>
    public static double[] PositionVector(MethodCall call)
    {
        var values = AsPublished(call);
        if (call.Has(Rotation) && call.Word(ParameterSpec.Convention) == Conventions.CoordinateFrame)
        {
            for (var i = 3; i < 6; i++)
            {
                values[i] = -values[i];
            }
        }

        return values;
    }

    /// <summary>The same shift with all seven values, in the position vector convention. A pivot is kept.</summary>
    public static MethodCall InFull(MethodCall call)
    {
        var values = PositionVector(call);
        var method = call.Has(Pivot) ? GeocentricShifts.MolodenskyBadekas : GeocentricShifts.Helmert;
        return method.Call(Conventions.PositionVector, values[..3], values[3..6], values[6], PivotOf(call));
    }

    /// <summary>Empty for a shift about the geocentre.</summary>
    public static double[] PivotOf(MethodCall call) => call.Has(Pivot) ? [.. call.Numbers(Pivot)] : [];

    /// <summary>Whether a call declares that two datums are taken as the same.</summary>
    public static bool IsNull(MethodCall call) => call.Spec.IsHelmertSet && call.Parameters.Count == 0;

    private static double[] AsPublished(MethodCall call) =>
        [.. EpsgSeven.Select(parameter => call.Has(parameter.Ours) ? parameter.ValueIn(call) : 0)];
}
