using Datumsmith.Interchange;

namespace Datumsmith.Importing;

/// <summary>Reads what a WKT definition says of its heights.</summary>
internal static class WktHeights
{
    /// <summary>WKT 1's number for a vertical datum that is the ellipsoid.</summary>
    private const string EllipsoidalType = "2002";

    /// <summary>
    /// Null where the heights are ellipsoidal and in metres, as they are unless a definition says otherwise.
    /// </summary>
    public static ForeignVertical? OfThirdAxis(WktNode system)
    {
        var unit =
            system.Find("LINUNIT")?.Number(1)
            ?? (
                system.All("AXIS").ElementAtOrDefault(2) is { } axis
                    ? axis.Unit ?? system.Find("LENGTHUNIT")?.Number(1)
                    : null
            );
        return unit is null or 1
            ? null
            : new("Ellipsoidal height", "") { MetresPerUnit = unit.Value, IsEllipsoidal = true };
    }

    /// <summary>A compound system, whose horizontal part has been read.</summary>
    public static ForeignSystem Join(ForeignSystem horizontal, WktNode compound)
    {
        if (
            compound
                .Children.Where(part =>
                    part.Keyword.EndsWith("CS", StringComparison.Ordinal)
                    || part.Keyword.EndsWith("CRS", StringComparison.Ordinal)
                )
                .Skip(1)
                .ToList()
                is not [var heights]
            || horizontal.IsGeocentric
        )
        {
            throw new InterchangeException(
                $"'{compound.Name}' is not one horizontal and one vertical system, which is not supported."
            );
        }

        var system = heights.Keyword == "BOUNDCRS" ? heights.Require("SOURCECRS").Inner : heights;
        var vertical = Read(system);
        if (heights.Keyword == "BOUNDCRS")
        {
            vertical = vertical with
            {
                Geoid = BoundGeoid(heights.Require("ABRIDGEDTRANSFORMATION")),
                GeoidDatum = WktReader.Datum(heights.Require("TARGETCRS").Inner),
            };
        }

        var unused = system
            .All("GEOIDMODEL")
            .Select(model => $"The GEOIDMODEL '{model.Name}' is not used. Choose a geoid with --via.");
        return horizontal with
        {
            Vertical = vertical is { IsEllipsoidal: true, MetresPerUnit: 1, IsDepth: false } ? null : vertical,
            HasHeightAxis = vertical.IsEllipsoidal,
            Notes = [.. horizontal.Notes, .. unused],
        };
    }

    private static ForeignVertical Read(WktNode system)
    {
        if (!WktClauses.Vertical.Contains(system.Keyword))
        {
            throw new InterchangeException($"{system.Keyword} is not supported as the vertical part of a system.");
        }

        // ESRI says with two parameters what others say with an axis.
        var isDepth =
            system.Axes is [{ Direction: var direction }]
            && direction.Equals("down", StringComparison.OrdinalIgnoreCase);
        foreach (var parameter in system.All("PARAMETER"))
        {
            isDepth |= (parameter.Name.ToUpperInvariant(), parameter.Number(1)) switch
            {
                ("DIRECTION", -1) => true,
                ("DIRECTION", 1) or ("VERTICAL_SHIFT", 0) => false,
                _ => throw new InterchangeException(
                    $"'{system.Name}' has a {parameter.Name} of {parameter.Values[1]}, which is not supported."
                ),
            };
        }

        var datum = system.Require(WktClauses.VerticalDatums);
        var geoid = datum.Extension("PROJ4_GRIDS") is { } files ? ProjStringReader.Geoid(files) : null;
        return new(system.Name, datum.Name)
        {
            Epsg = system.Epsg,
            MetresPerUnit = system.Unit ?? 1,
            IsDepth = isDepth,
            IsEllipsoidal = datum.Keyword == "DATUM" || datum.Values.ElementAtOrDefault(1) == EllipsoidalType,
            Geoid = geoid,
            GeoidDatum = geoid is null ? null : ForeignDatum.Wgs84,
        };
    }

    private static MethodCall BoundGeoid(WktNode transformation)
    {
        var method = transformation.Require("METHOD").Name;
        if (
            !Spelling.Plain(method).Contains("GRAVITYRELATEDHEIGHT", StringComparison.Ordinal)
            || transformation.Find("PARAMETER") is not null
        )
        {
            throw new InterchangeException($"The transformation method '{method}' is not supported for heights.");
        }

        return ProjStringReader.Geoid(transformation.Require("PARAMETERFILE").Values.ElementAtOrDefault(1) ?? "");
    }
}
