using Datumsmith.Declarations;
using Datumsmith.Importing;
using static Datumsmith.Importing.WktText;

namespace Datumsmith.Interchange.Exporting;

/// <summary>Writes WKT 2 (ISO 19162:2019).</summary>
internal sealed class WktWriter(Catalog catalog)
{
    private const string Degree = "ANGLEUNIT[\"degree\",0.0174532925199433]";
    private const string Grad = "ANGLEUNIT[\"grad\",0.015707963267949]";
    private const string Metre = "LENGTHUNIT[\"metre\",1]";
    private const string HeightAxis = $"AXIS[\"ellipsoidal height\",up,{Metre}]";
    private const string Unity = "SCALEUNIT[\"unity\",1]";
    private const string ArcSecond = "ANGLEUNIT[\"arc-second\",4.84813681109536E-06]";
    private const string Ppm = "SCALEUNIT[\"parts per million\",1E-06]";

    /// <summary>A datum or a grid, bound to WGS 84 if a shift is given.</summary>
    public string System(DatumDefinition datum, GridDefinition? grid, MethodCall? shift, SystemKind kind)
    {
        var unit = datum.IsInGrads ? Grad : Degree;
        var system = kind switch
        {
            SystemKind.Geocentric => Geocentric(datum),
            SystemKind.Geographic3D => Geographic3D(datum, unit),
            _ => grid is null
                ? Geographic(datum, unit)
                : Projected(datum, grid, hasHeights: kind == SystemKind.Projected3D),
        };
        return Bound(system, datum, shift);
    }

    /// <summary>Latitudes and longitudes about a rotated pole, in the terms of the CF conventions.</summary>
    public string Rotated(DatumDefinition rotated, DatumDefinition ground, MethodCall rotation, MethodCall? shift)
    {
        var parameters = PoleRotations.CfParameters.Zip(
            rotation.Spec.Parameters,
            (name, key) => Node("PARAMETER", Quote(name), Number(rotation.Number(key)), Degree)
        );
        var system = Node(
            "GEOGCRS",
            Quote(rotated.Name ?? rotated.Id),
            Node("BASEGEOGCRS", [.. DatumParts(ground), Id(ground.Epsg)]),
            Node(
                "DERIVINGCONVERSION",
                [Quote(rotated.Id), Node("METHOD", Quote(PoleRotations.CfMethod)), .. parameters]
            ),
            "CS[ellipsoidal,2]",
            "AXIS[\"latitude\",north]",
            "AXIS[\"longitude\",east]",
            Degree
        );
        return Bound(system, ground, shift);
    }

    /// <summary>A compound system. Its code is zero if EPSG has none for the pair.</summary>
    public static string WithHeights(string horizontal, string name, VerticalDatumDefinition vertical, int code)
    {
        var heights = Node(
            "VERTCRS",
            Quote(NameOf(vertical)),
            Node("VDATUM", Quote(DatumNameOf(vertical))),
            "CS[vertical,1]",
            vertical.IsDepth ? "AXIS[\"depth\",down]" : "AXIS[\"gravity-related height\",up]",
            LengthUnit(vertical.MetresPerUnit),
            Id(vertical.Epsg)
        );
        return Node("COMPOUNDCRS", Quote($"{name} + {NameOf(vertical)}"), horizontal, heights, Id(code));
    }

    /// <summary>A grid that is derived from a projection in the plane.</summary>
    public string System(SiteGrid site) =>
        Node(
            "DERIVEDPROJCRS",
            Quote(site.Grid.Name ?? site.Grid.Id),
            Node(
                "BASEPROJCRS",
                Quote($"Base of {site.Grid.Id}"),
                Node("BASEGEOGCRS", [.. DatumParts(site.Datum), Id(site.Datum.Epsg)]),
                Node("CONVERSION", [Quote($"Projection for {site.Grid.Id}"), .. MethodWithParameters(site.Projection)])
            ),
            Node("DERIVINGCONVERSION", [Quote(site.Grid.Id), .. MethodWithParameters(site.Affine)]),
            "CS[Cartesian,2]",
            "AXIS[\"easting\",east]",
            "AXIS[\"northing\",north]",
            Metre
        );

    /// <summary>A transformation between two datums.</summary>
    public string Operation(TransformationDefinition shift)
    {
        if (shift.Steps is not [{ Inverse: false } only] || !(only.Spec.IsHelmertSet || only.Has(HelmertKeys.Pivot)))
        {
            var methods = string.Join(", ", shift.Steps.Select(step => step.Method));
            throw new InterchangeException(
                $"The wkt format cannot express {shift.Id} ({methods}). Export it as proj or ntv2."
            );
        }

        return Node(
            "COORDINATEOPERATION",
            [
                Quote(shift.Name ?? shift.Id),
                Node("SOURCECRS", Geographic(shift.From)),
                Node("TARGETCRS", Geographic(shift.To)),
                .. MethodWithParameters(HelmertSets.InFull(only)),
                shift.Accuracy is { } metres ? Node("OPERATIONACCURACY", Number(metres)) : null,
                Usage(shift.Area),
            ]
        );
    }

    private static ForeignForm FormOf(MethodCall call) =>
        Array.Find(call.Spec.Epsg, form => form.Fits(call))
        ?? throw new InterchangeException($"The wkt format cannot express the method '{call.Method}'.");

    private static string? Id(int code) => Code("ID", code);

    private static string LengthUnit(double metresPerUnit) =>
        Node("LENGTHUNIT", Quote(UnitName(metresPerUnit, "metre", "foot", "US survey foot")), Number(metresPerUnit));

    private static string Method(ForeignForm form) => Node("METHOD", Quote(form.Name), Id(form.Codes.FirstOrDefault()));

    private static IEnumerable<string> MethodWithParameters(MethodCall call)
    {
        var form = FormOf(call);
        return form.ParametersOf(call).Select(parameter => Parameter(parameter, call)).Prepend(Method(form));
    }

    private static string Parameter(ForeignParameter parameter, MethodCall call)
    {
        var unit = parameter.Quantity.Dimension switch
        {
            Dimension.Length => Metre,
            Dimension.Angle or Dimension.Latitude or Dimension.Longitude => Degree,
            Dimension.SmallAngle => ArcSecond,
            Dimension.Scale => Ppm,
            _ => Unity,
        };
        return Node("PARAMETER", Quote(parameter.Name), Number(parameter.ValueIn(call)), unit, Id(parameter.Code));
    }

    /// <summary>An abridged transformation gives no units, and its scale as a ratio.</summary>
    private static string AbridgedParameter(ForeignParameter parameter, MethodCall call)
    {
        var value = parameter.ValueIn(call);
        if (parameter.Quantity.Dimension == Dimension.Scale)
        {
            value = 1 + (value * 1e-6);
        }

        return Node("PARAMETER", Quote(parameter.Name), Number(value), Id(parameter.Code));
    }

    private static string? Usage(Area? area)
    {
        if (area is null)
        {
            return null;
        }

        var box = Node("BBOX", Number(area.South), Number(area.West), Number(area.North), Number(area.East));
        return Node("USAGE", Node("SCOPE", Quote("unknown")), box);
    }

    private static string[] Axes(GridDefinition grid)
    {
        var east = grid.Westing ? "AXIS[\"westing\",west]" : "AXIS[\"easting\",east]";
        var north = grid.Southing ? "AXIS[\"southing\",south]" : "AXIS[\"northing\",north]";
        return grid.NorthingFirst ? [north, east] : [east, north];
    }

    private string Bound(string system, DatumDefinition datum, MethodCall? shift)
    {
        if (shift is null)
        {
            return system;
        }

        var call = HelmertSets.InFull(shift);
        var form = FormOf(call);
        var transformation = Node(
            "ABRIDGEDTRANSFORMATION",
            [
                Quote($"{datum.Id} to WGS 84"),
                Method(form),
                .. form.ParametersOf(call).Select(parameter => AbridgedParameter(parameter, call)),
            ]
        );
        return Node("BOUNDCRS", Node("SOURCECRS", system), Node("TARGETCRS", Geographic("Wgs84")), transformation);
    }

    /// <summary>What a geographic system and the base of a projected one both start with.</summary>
    private string[] DatumParts(DatumDefinition datum)
    {
        var ellipsoid = Node(
            "ELLIPSOID",
            Quote(EllipsoidName(catalog, datum)),
            Number(datum.Ellipsoid.SemiMajorAxis),
            Number(datum.Ellipsoid.InverseFlattening),
            Metre
        );
        return
        [
            Quote(datum.Id),
            Node("DATUM", Quote(datum.Name ?? datum.Id), ellipsoid),
            Node("PRIMEM", Quote(MeridianName(datum)), Number(datum.PrimeMeridian), Degree),
        ];
    }

    private string Geographic(string id) => Geographic((DatumDefinition)catalog.Graph[id]);

    private string Geographic(DatumDefinition datum, string unit = Degree) =>
        Node(
            "GEOGCRS",
            [
                .. DatumParts(datum),
                "CS[ellipsoidal,2]",
                "AXIS[\"latitude\",north]",
                "AXIS[\"longitude\",east]",
                unit,
                Usage(datum.Area),
                Id(datum.Epsg),
            ]
        );

    private string Geographic3D(DatumDefinition datum, string unit) =>
        Node(
            "GEOGCRS",
            [
                .. DatumParts(datum),
                "CS[ellipsoidal,3]",
                $"AXIS[\"latitude\",north,{unit}]",
                $"AXIS[\"longitude\",east,{unit}]",
                HeightAxis,
                Usage(datum.Area),
                Id(datum.Epsg3D),
            ]
        );

    private string Geocentric(DatumDefinition datum) =>
        Node(
            "GEODCRS",
            [
                .. DatumParts(datum),
                "CS[Cartesian,3]",
                "AXIS[\"(X)\",geocentricX]",
                "AXIS[\"(Y)\",geocentricY]",
                "AXIS[\"(Z)\",geocentricZ]",
                Metre,
                Usage(datum.Area),
                Id(datum.EpsgGeocentric),
            ]
        );

    private string Projected(DatumDefinition datum, GridDefinition grid, bool hasHeights)
    {
        var call = grid.Steps[0];
        if (FormOf(call) is var form && !form.Suits(datum.Ellipsoid))
        {
            throw new InterchangeException(
                $"The wkt format can express '{call.Method}' only on a sphere: {form.OnlyOnSphere}. Export it as proj."
            );
        }

        var unit = LengthUnit(grid.MetresPerUnit);
        string[] axes = hasHeights
            ? ["CS[Cartesian,3]", .. Axes(grid).Select(axis => $"{axis[..^1]},{unit}]"), HeightAxis]
            : ["CS[Cartesian,2]", .. Axes(grid), unit];
        return Node(
            "PROJCRS",
            [
                Quote(grid.Name ?? grid.Id),
                Node("BASEGEOGCRS", [.. DatumParts(datum), Id(hasHeights ? datum.Epsg3D : datum.Epsg)]),
                Node("CONVERSION", [Quote(grid.Id), .. MethodWithParameters(call)]),
                .. axes,
                Usage(grid.Area),
                Id(hasHeights ? EpsgFacts.CodeOf(new(grid) { HasHeightAxis = true }) : grid.Epsg),
            ]
        );
    }
}
