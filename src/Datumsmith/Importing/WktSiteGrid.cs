using Datumsmith.Declarations;
using Datumsmith.Interchange;

namespace Datumsmith.Importing;

/// <summary>Reads a grid that is derived from a map grid in the plane, as a mine's or a building site's is.</summary>
internal static class WktSiteGrid
{
    /// <summary>A grid with no id or base yet.</summary>
    public static GridDefinition Read(WktNode system, GridDefinition basis)
    {
        // The methods count their axes and take their units as they come. Ours are east and north, in metres.
        var isFitted = system.Keyword == "FITTED_CS";
        var isInMetres = basis.MetresPerUnit == 1 && system.Unit is null or 1;
        if (
            basis.Westing
            || basis.Southing
            || basis.NorthingFirst
            || PlaneAxes.Of(system.Axes) != default
            || !(isFitted || isInMetres)
        )
        {
            throw new InterchangeException(
                $"'{system.Name}' is supported only if it and its base have an easting and then a northing, in metres."
            );
        }

        var call = isFitted
            ? Fitted(system.Require("PARAM_MT"), basis.MetresPerUnit)
            : Derived(system.Require("DERIVINGCONVERSION"));
        return new("", [call]) { Name = system.Name, MetresPerUnit = basis.MetresPerUnit };
    }

    /// <summary>WKT 2's conversion leads from the base to the site.</summary>
    private static MethodCall Derived(WktNode conversion)
    {
        var name = conversion.Require("METHOD").Name;
        var method =
            Array.Find(
                PlaneMethods.All,
                each => each.Epsg.Any(form => Spelling.Plain(form.Name) == Spelling.Plain(name))
            ) ?? throw new InterchangeException($"The deriving method '{name}' is not supported.");
        var known = method.Epsg[0].Parameters;
        var values = new ForeignValues();
        foreach (var node in conversion.All("PARAMETER"))
        {
            var parameter =
                Array.Find(
                    known,
                    each => each.Code == node.Epsg || Spelling.Plain(each.Name) == Spelling.Plain(node.Name)
                )
                ?? throw new InterchangeException(
                    $"The deriving method '{name}' with the parameter '{node.Name}' is not supported."
                );
            values[parameter.Ours, parameter.Index] = node.Measure(
                parameter.Quantity,
                metresPerUnit: 1,
                radiansPerUnit: Math.PI / 180
            );
        }

        return Array.Find(known, each => values.Find(each.Ours, each.Index) is null) is { } missing
            ? throw new InterchangeException($"The deriving method '{name}' lacks the parameter '{missing.Name}'.")
            : values.ToCall(method);
    }

    /// <summary>
    /// WKT 1's matrix leads from the site to the base. What it leaves out is as in the identity matrix.
    /// </summary>
    private static MethodCall Fitted(WktNode transform, double metresPerUnit)
    {
        if (!transform.Name.Equals("Affine", StringComparison.OrdinalIgnoreCase))
        {
            throw new InterchangeException($"The PARAM_MT '{transform.Name}' is not supported.");
        }

        Dictionary<string, double> built = new()
        {
            ["num_row"] = 3,
            ["num_col"] = 3,
            ["elt_2_0"] = 0,
            ["elt_2_1"] = 0,
            ["elt_2_2"] = 1,
        };
        Dictionary<string, double> free = new()
        {
            ["elt_0_0"] = 1,
            ["elt_0_1"] = 0,
            ["elt_0_2"] = 0,
            ["elt_1_0"] = 0,
            ["elt_1_1"] = 1,
            ["elt_1_2"] = 0,
        };
        foreach (var node in transform.All("PARAMETER"))
        {
            if (free.ContainsKey(node.Name))
            {
                free[node.Name] = node.Number(1);
            }
            else if (!built.TryGetValue(node.Name, out var only) || only != node.Number(1))
            {
                throw new InterchangeException($"An affine PARAM_MT with this '{node.Name}' is not supported.");
            }
        }

        double[] matrix = [free["elt_0_0"], free["elt_0_1"], free["elt_1_0"], free["elt_1_1"]];
        double[] translation = [free["elt_0_2"] * metresPerUnit, free["elt_1_2"] * metresPerUnit];
        return PlaneMethods.Affine.Call(matrix, translation) with { Inverse = true };
    }
}
