using Datumsmith.Interchange;

namespace Datumsmith.Importing;

/// <summary>The clauses of WKT that are understood, and where. Any other is refused by name.</summary>
internal static class WktClauses
{
    public static readonly string[] Geodetic =
    [
        "GEOGCS",
        "GEOCCS",
        "GEOGCRS",
        "GEODCRS",
        "GEOGRAPHICCRS",
        "GEODETICCRS",
        "BASEGEOGCRS",
        "BASEGEODCRS",
    ];
    public static readonly string[] Projected = ["PROJCS", "PROJCRS", "PROJECTEDCRS", "BASEPROJCRS"];
    public static readonly string[] Vertical = ["VERT_CS", "VERTCS", "VERTCRS", "VERTICALCRS"];
    public static readonly string[] Compound = ["COMPD_CS", "COMPOUNDCRS", "HVCOORDSYS"];
    public static readonly string[] Derived = ["DERIVEDPROJCRS", "FITTED_CS"];
    public static readonly string[] Datums = ["DATUM", "ENSEMBLE", "GEODETICDATUM", "TRF"];
    public static readonly string[] VerticalDatums =
    [
        "VDATUM",
        "VERT_DATUM",
        "VERTICALDATUM",
        "VRF",
        "ENSEMBLE",
        "DATUM",
    ];
    public static readonly string[] Shapes = ["ELLIPSOID", "SPHEROID"];
    public static readonly string[] Meridians = ["PRIMEM", "PRIMEMERIDIAN"];
    public static readonly string[] Methods = ["METHOD", "PROJECTION"];
    public static readonly string[] Units = ["UNIT", "LENGTHUNIT", "ANGLEUNIT", "SCALEUNIT", "TIMEUNIT"];

    /// <summary>These describe, and change no number. They may stand anywhere.</summary>
    private static readonly string[] Descriptions =
    [
        "AUTHORITY",
        "ID",
        "REMARK",
        "USAGE",
        "SCOPE",
        "AREA",
        "BBOX",
        "VERTICALEXTENT",
        "TIMEEXTENT",
        "METADATA",
        "VERSION",
        "ANCHOR",
        "ANCHOREPOCH",
        "MEMBER",
        "ENSEMBLEACCURACY",
        "OPERATIONACCURACY",
        "DYNAMIC",
        "DEFININGTRANSFORMATION",
        "ORDER",
        "MERIDIAN",
        "AXISMINVALUE",
        "AXISMAXVALUE",
        "RANGEMEANING",
    ];

    private static readonly string[] Systems =
    [
        .. Geodetic,
        .. Projected,
        .. Vertical,
        .. Compound,
        .. Derived,
        "BOUNDCRS",
    ];
    private static readonly string[] Axes = ["CS", "AXIS", .. Units];
    private static readonly string[] Operation = [.. Methods, "PARAMETER"];

    private static readonly (string[] Parents, string[] Children)[] Allowed =
    [
        (Geodetic, [.. Datums, .. Meridians, .. Axes, "LINUNIT"]),
        (["GEOGCRS", "GEODCRS", "GEOGRAPHICCRS", "GEODETICCRS"], [.. Geodetic, "DERIVINGCONVERSION"]),
        (Projected, [.. Geodetic, "CONVERSION", .. Operation, .. Axes, "EXTENSION PROJ4"]),
        (Vertical, [.. VerticalDatums, "PARAMETER", "GEOIDMODEL", .. Axes]),
        ([.. Compound, "SOURCECRS", "TARGETCRS"], Systems),
        (Derived, [.. Projected, "DERIVINGCONVERSION", "PARAM_MT", .. Axes]),
        (["BOUNDCRS"], ["SOURCECRS", "TARGETCRS", "ABRIDGEDTRANSFORMATION"]),
        (Datums, [.. Shapes, "TOWGS84"]),
        ([.. Datums, .. VerticalDatums], ["EXTENSION PROJ4_GRIDS"]),
        (["CONVERSION", "DERIVINGCONVERSION", "PARAM_MT"], Operation),
        (["ABRIDGEDTRANSFORMATION"], [.. Operation, "PARAMETERFILE"]),
        ([.. Shapes, .. Meridians, "PARAMETER", "AXIS"], Units),
    ];

    private static readonly string[] Repeatable = ["AXIS", "PARAMETER", .. Systems];

    public static void Check(WktNode node)
    {
        HashSet<string> seen = [];
        foreach (var child in node.Children.Where(child => !Descriptions.Contains(child.Keyword)))
        {
            var clause = child.Keyword == "EXTENSION" ? $"EXTENSION {child.Name}" : child.Keyword;
            if (!Array.Exists(Allowed, rule => rule.Parents.Contains(node.Keyword) && rule.Children.Contains(clause)))
            {
                throw new InterchangeException($"{clause} is not supported in {node.Keyword}[\"{node.Name}\"].");
            }

            if (!seen.Add(clause) && !Repeatable.Contains(clause))
            {
                throw new InterchangeException($"{node.Keyword}[\"{node.Name}\"] has {clause} twice.");
            }

            Check(child);
        }
    }
}
