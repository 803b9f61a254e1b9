using Datumsmith.Interchange;

namespace Datumsmith.Importing;

/// <summary>Reads WKT 1, in GDAL's and ESRI's dialects, and WKT 2.</summary>
internal static class WktReader
{
    private const string Source = "Imported from WKT";
    private const double Degree = Math.PI / 180;

    public static ForeignSystem Read(string text, Catalog catalog)
    {
        var system = Read(WktParser.Parse(text, out var rest), catalog);
        return rest.Length == 0
            ? system
            : system with
            {
                Notes = [.. system.Notes, "The text after the definition's last bracket is not used."],
            };
    }

    public static ForeignSystem Read(WktNode root, Catalog catalog)
    {
        var system = Horizontal(root, catalog);
        WktClauses.Check(root);
        return system;
    }

    public static ForeignDatum Datum(WktNode system)
    {
        var isSpherical = system.Find("CS")?.Name.Equals("spherical", StringComparison.OrdinalIgnoreCase) == true;
        if (isSpherical || system.Find("DERIVINGCONVERSION") is not null)
        {
            throw new InterchangeException(
                $"'{system.Name}' is not in geodetic latitude and longitude, which is not supported."
            );
        }

        var datum = system.Require(WktClauses.Datums);
        var shape = datum.Require(WktClauses.Shapes);
        var name = ProjStringReader.MeansNad27(datum.Extension("PROJ4_GRIDS"))
            ? "North American Datum 1927"
            : datum.Name;
        return new(name, new(shape.Number(1) * (shape.Unit ?? 1), shape.Number(2)))
        {
            ShortName = system.Name,
            Epsg = system.Epsg,
            EllipsoidName = shape.Name,
            PrimeMeridian = PrimeMeridian(system),
            Area = Extent(system),
            Shifts = WktShifts.InDatum(datum),
        };
    }

    private static ForeignSystem Horizontal(WktNode root, Catalog catalog)
    {
        if (root.Keyword == "BOUNDCRS")
        {
            var system = Horizontal(root.Require("SOURCECRS").Inner, catalog);
            return system with { Datum = system.Datum with { Shifts = [WktShifts.Bound(root, catalog)] } };
        }

        if (WktClauses.Compound.Contains(root.Keyword))
        {
            return WktHeights.Join(Horizontal(root.Inner, catalog), root);
        }

        if (WktClauses.Derived.Contains(root.Keyword))
        {
            var projected = Projected(root.Require(WktClauses.Projected));
            return projected with { Derived = WktSiteGrid.Read(root, projected.Grid!) };
        }

        if (WktClauses.Geodetic.Contains(root.Keyword))
        {
            return Geodetic(root);
        }

        return WktClauses.Projected.Contains(root.Keyword)
            ? Projected(root)
            : throw new InterchangeException(
                $"{root.Keyword} is not supported: only geographic, geocentric, projected and compound systems are."
            );
    }

    private static ForeignSystem Geodetic(WktNode system)
    {
        var deriving = system.Find("DERIVINGCONVERSION");
        if (deriving is null && system.Find(WktClauses.Geodetic) is { } inner)
        {
            throw new InterchangeException($"{inner.Keyword} in '{system.Name}' has no DERIVINGCONVERSION.");
        }

        var datum = Datum(deriving is null ? system : system.Require(WktClauses.Geodetic));
        if (
            system.Keyword == "GEOCCS"
            || system.Find("CS")?.Name.Equals("Cartesian", StringComparison.OrdinalIgnoreCase) == true
        )
        {
            return system.Unit is null or 1 && deriving is null
                ? new(datum, null, Source) { IsGeocentric = true }
                : throw new InterchangeException(
                    $"The X, Y and Z of '{system.Name}' are not the datum's own in metres, which is not supported."
                );
        }

        if (PlaneAxes.Of(system.Axes) is { Westing: true } or { Southing: true })
        {
            throw new InterchangeException(
                $"An AXIS of '{system.Name}' points west or south, which is not supported for latitude and longitude."
            );
        }

        var degreesPerUnit = WktNode.InDegrees(1, system.Unit ?? Degree);
        return new(datum, null, Source)
        {
            Vertical = WktHeights.OfThirdAxis(system),
            HasHeightAxis = system.Axes.Count == 3 || system.Find("LINUNIT") is not null,
            Conversion = deriving is null ? RemarkedConversion(system) : PoleRotations.OfWkt(deriving),
            DegreesPerUnit = degreesPerUnit,
            Notes =
                degreesPerUnit == 1
                    ? []
                    :
                    [
                        $"The angle unit of '{system.Name}' counts only in a GIS file that it labels. "
                            + "Elsewhere, latitudes and longitudes are read and written in degrees.",
                    ],
        };
    }

    /// <summary>WKT cannot say +lon_wrap, so PROJ puts its own string in a remark, and heeds that.</summary>
    private static MethodCall? RemarkedConversion(WktNode system) =>
        system.Find("REMARK")?.Name.Split(WktText.ProjRemark) is [_, var text]
        && text.Contains("lon_wrap", StringComparison.Ordinal)
            ? ProjStringReader.Read(text).Conversion
            : null;

    private static ForeignSystem Projected(WktNode system)
    {
        var datum = Datum(system.Require(WktClauses.Geodetic));
        GridDefinition Named(GridDefinition grid) =>
            grid with
            {
                Name = system.Name,
                Epsg = system.Epsg,
                Area = Extent(system),
            };

        if (system.Extension("PROJ4") is not { } text)
        {
            List<string> notes = [];
            return new(datum, Named(Grid(system, datum.Ellipsoid, notes)), Source)
            {
                Notes = notes,
                HasHeightAxis = system.Axes.Count == 3,
                Vertical = WktHeights.OfThirdAxis(system),
                IsWkt1 = system.Keyword == "PROJCS",
            };
        }

        // GDAL adds the extension where WKT 1 cannot say what is meant, and heeds it over the other clauses.
        var extension = ProjStringReader.Read(text);
        var isSameDatum = CatalogMatch.IsAlike(datum, extension.Datum.Ellipsoid, extension.Datum.PrimeMeridian);
        return extension with
        {
            Datum = isSameDatum
                ? datum with
                {
                    Shifts = extension.Datum.Shifts.Count > 0 ? extension.Datum.Shifts : datum.Shifts,
                }
                : extension.Datum,
            Grid = extension.Conversion is not null
                ? null
                : Named(
                    extension.Grid
                        ?? throw new InterchangeException($"The EXTENSION of '{system.Name}' is no projection.")
                ),
            Source = Source,
        };
    }

    private static double PrimeMeridian(WktNode system)
    {
        const double ParisInDegrees = 2.33722917;
        const double ParisInGrads = 2.5969213;
        if (system.Find(WktClauses.Meridians) is not { } meridian)
        {
            return 0;
        }

        // In WKT 1, GDAL and ESRI both give it in degrees, whatever the system's unit.
        var systemUnit = system.Keyword is "GEOGCS" or "GEOCCS" ? null : system.Unit;
        var degrees = WktNode.InDegrees(meridian.Number(1), meridian.Unit ?? systemUnit ?? Degree);

        // A few programs give Paris in grads all the same.
        var isParis = Math.Abs(degrees - ParisInGrads) < 1e-7 || Math.Abs(degrees - ParisInDegrees) < 1e-8;
        return isParis ? ParisInDegrees : degrees;
    }

    private static GridDefinition Grid(WktNode system, Ellipsoid ellipsoid, List<string> notes)
    {
        // A parameter without a unit of its own is in the system's.
        var metresPerUnit = system.Unit ?? 1;
        var radiansPerUnit = system.Require(WktClauses.Geodetic).Unit ?? Degree;
        if (system.All("AXIS").Take(2).Any(axis => (axis.Unit ?? metresPerUnit) != metresPerUnit))
        {
            throw new InterchangeException(
                $"The axes of '{system.Name}' have different units, which is not supported."
            );
        }

        var conversion = system.Find("CONVERSION") ?? system;
        var method = conversion.Require(WktClauses.Methods);
        var given = conversion
            .All("PARAMETER")
            .Select(node => new GivenValue(
                node.Name,
                quantity => node.Measure(quantity, metresPerUnit, radiansPerUnit)
            ));
        var projection = new ForeignProjection(
            method.Name,
            method.Keyword == "METHOD" ? Dialect.Epsg : Dialect.Wkt1,
            [.. given],
            ellipsoid
        );
        var grid = projection.ToGrid(metresPerUnit, PlaneAxes.Of(system.Axes));
        notes.AddRange(projection.Notes);
        return grid;
    }

    private static Area? Extent(WktNode system)
    {
        var usage = system.Find("USAGE") ?? system;
        if (usage.Find("BBOX") is not { } box)
        {
            return null;
        }

        return new(
            South: box.Number(0),
            North: box.Number(2),
            West: box.Number(1),
            East: box.Number(3),
            usage.Find("AREA")?.Name
        );
    }
}
