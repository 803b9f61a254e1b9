using Datumsmith.Interchange;

namespace Datumsmith.Importing;

/// <summary>Reads the datum shift that a WKT definition brings with it.</summary>
internal static class WktShifts
{
    /// <summary>The shift to WGS 84 that WKT 1 can put inside a datum. As in PROJ, a grid comes first.</summary>
    public static ForeignShift[] InDatum(WktNode datum)
    {
        if (datum.Extension("PROJ4_GRIDS") is { } grids)
        {
            return ProjStringReader.MeansNad27(grids) ? [] : [ProjStringReader.GridShift(grids)];
        }

        if (datum.Find("TOWGS84") is { } toWgs84)
        {
            return [new("Wgs84", HelmertSets.FromValues([.. toWgs84.Values.Select((_, i) => toWgs84.Number(i))]))];
        }

        return [];
    }

    public static ForeignShift Bound(WktNode root, Catalog catalog)
    {
        var target = WktReader.Datum(root.Require("TARGETCRS").Inner);
        var datum =
            CatalogMatch.Datum(catalog, target)?.Id
            ?? throw new InterchangeException(
                $"The system is bound to '{target.Name}', which is not in the catalog. Import that first."
            );
        var transformation = root.Require("ABRIDGEDTRANSFORMATION");
        var named = transformation.Require("METHOD");
        var method = ForeignShiftMethod.WithCode(named.Epsg) ?? ForeignShiftMethod.Named(named.Name);
        var file = transformation.Find("PARAMETERFILE");
        if (method is null || method.Method.IsTimed || method.NeedsFile != (file is not null))
        {
            throw new InterchangeException($"The transformation method '{named.Name}' is not supported.");
        }

        bool Names(WktNode node, ForeignParameter parameter) =>
            node.Epsg == parameter.Code || Spelling.Plain(node.Name) == Spelling.Plain(parameter.Name);

        // A file's method may list the system that its file is indexed by, which the method itself settles.
        var parameters = transformation
            .All("PARAMETER")
            .Where(node => !node.Name.Contains("Interpolation CRS", StringComparison.OrdinalIgnoreCase))
            .ToList();
        if (parameters.Find(node => !method.Form.Parameters.Any(parameter => Names(node, parameter))) is { } stray)
        {
            throw new InterchangeException(
                $"The transformation method '{named.Name}' with the parameter '{stray.Name}' is not supported."
            );
        }

        var call = file is null
            ? method.Call(parameter =>
                parameters.Find(node => Names(node, parameter)) is { } node ? Value(node, parameter.Quantity) : 0
            )
            : PublishedFiles.Call(method.Method, file.Values.ElementAtOrDefault(1) ?? "");
        return new(datum, call)
        {
            Name = transformation.Name,
            Accuracy = transformation.Find("OPERATIONACCURACY")?.Number(0),
        };
    }

    /// <summary>
    /// Without a unit, an abridged transformation gives metres and arc-seconds, and its scale as a ratio.
    /// </summary>
    private static double Value(WktNode node, QuantitySpec quantity)
    {
        const double ArcSecond = Math.PI / 180 / 3600;
        var value = node.Number(1);
        return quantity.Dimension switch
        {
            Dimension.Scale => Math.Round((node.Unit is { } ratio ? value * ratio : value - 1) * 1e6, 9),
            Dimension.Length => value * (node.Unit ?? 1),
            Dimension.SmallAngle => Math.Round(value * (node.Unit ?? ArcSecond) / ArcSecond, 11),
            _ => WktNode.InDegrees(value, node.Unit ?? ArcSecond),
        };
    }
}
