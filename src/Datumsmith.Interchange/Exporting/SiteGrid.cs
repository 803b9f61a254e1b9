using Datumsmith.Declarations;

namespace Datumsmith.Interchange.Exporting;

/// <summary>
/// A route to a site's grid as WKT 2 can have it: one projection of a datum, and then one map of the plane.
/// </summary>
/// <param name="Datum">The datum.</param>
/// <param name="Projection">Its projection.</param>
/// <param name="Affine">The map, as a matrix, which more programs read than a similarity.</param>
/// <param name="Grid">The site's grid.</param>
internal sealed record SiteGrid(DatumDefinition Datum, MethodCall Projection, MethodCall Affine, GridDefinition Grid)
{
    /// <summary>Null if the route is anything else. Any steps that change only heights are left out.</summary>
    public static SiteGrid? Of(Route route)
    {
        var start = route.From.Horizontal as GridDefinition;
        var datum = route.Catalog.Graph.DatumOf(route.From.Horizontal.Id);
        var isPlain = route is { From: { IsGeocentric: false, Vertical: null }, To.Vertical: null };
        if (
            !isPlain
            || datum is null
            || (start is not null && start.Parent != datum.Id)
            || route.To.Horizontal is not GridDefinition { MetresPerUnit: 1, Westing: false, Southing: false } grid
        )
        {
            return null;
        }

        // A geoid under a grid is reached by undoing the projection, which then cancels.
        List<MethodCall> steps = [.. start?.Steps ?? []];
        foreach (
            var step in route
                .Operations.SelectMany(leg => leg.StepsAsRun)
                .Where(step => step.Spec.Heights != HeightEffect.Converts)
        )
        {
            if (steps.Count > 0 && steps[^1] == step with { Inverse = !step.Inverse })
            {
                steps.RemoveAt(steps.Count - 1);
            }
            else
            {
                steps.Add(step);
            }
        }

        return
            steps is [{ Inverse: false, Spec.Signature: Signature.Projection } projection, { Inverse: false } map]
            && AsAffine(map) is { } affine
            ? new(datum, projection, affine, grid)
            : null;
    }

    private static MethodCall? AsAffine(MethodCall map)
    {
        if (map.Spec != PlaneMethods.Similarity)
        {
            return map.Spec == PlaneMethods.Affine ? map : null;
        }

        // PROJ's form has the matrix by rows, and then the translation.
        double[] values = [.. map.Spec.Proj[0].Derived!(map, default, default).Select(each => each.Value)];
        return PlaneMethods.Affine.Call(values[..4], values[4..]);
    }
}
