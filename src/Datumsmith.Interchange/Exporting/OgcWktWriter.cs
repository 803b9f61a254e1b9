using Datumsmith.Declarations;
using Datumsmith.Importing;
using Datumsmith.Registry;
using static Datumsmith.Importing.WktText;

namespace Datumsmith.Interchange.Exporting;

/// <summary>Writes WKT 1 as OGC 01-009 defines it, with the names of methods that GDAL and PostGIS use.</summary>
internal sealed class OgcWktWriter(Catalog catalog)
{
    private const string Metre = "UNIT[\"metre\",1]";

    // The standard's numbers for the kinds of vertical datum.
    private const string GeoidType = "2005";
    private const string EllipsoidalType = "2002";

    public static string WithHeights(string horizontal, string name, VerticalDatumDefinition vertical, int code)
    {
        var heights = Node(
            "VERT_CS",
            Quote(NameOf(vertical)),
            Node("VERT_DATUM", Quote(DatumNameOf(vertical)), GeoidType),
            Unit(vertical.MetresPerUnit),
            vertical.IsDepth ? "AXIS[\"Depth\",DOWN]" : "AXIS[\"Gravity-related height\",UP]",
            Authority(vertical)
        );
        return Node("COMPD_CS", Quote($"{name} + {NameOf(vertical)}"), horizontal, heights, Authority(code));
    }

    /// <summary>Readers of WKT 1 often know no codes, so the shift is written for a registered datum too.</summary>
    public string System(DatumDefinition datum, GridDefinition? grid, MethodCall? shift, SystemKind kind)
    {
        if (kind == SystemKind.Geocentric)
        {
            string[] axes =
            [
                "AXIS[\"Geocentric X\",OTHER]",
                "AXIS[\"Geocentric Y\",OTHER]",
                "AXIS[\"Geocentric Z\",NORTH]",
            ];
            return Node("GEOCCS", [.. DatumParts(datum, shift), Metre, .. axes, Authority(datum.EpsgGeocentric)]);
        }

        var horizontal = grid is null ? Geographic(datum, shift, datum.IsInGrads) : Projected(datum, grid, shift);
        if (kind is not (SystemKind.Geographic3D or SystemKind.Projected3D))
        {
            return horizontal;
        }

        // WKT 1 has no third axis. It joins a vertical system whose datum is the ellipsoid.
        var heights = Node(
            "VERT_CS",
            Quote("Ellipsoid (metre)"),
            Node("VERT_DATUM", Quote("Ellipsoid"), EllipsoidalType),
            Metre,
            "AXIS[\"Ellipsoidal height\",UP]"
        );
        return Node(
            "COMPD_CS",
            Quote($"{EpsgFacts.NameOf((SystemDefinition?)grid ?? datum)} + Ellipsoid (metre)"),
            horizontal,
            heights
        );
    }

    private static string? Authority(int code) => code > 0 ? Node("AUTHORITY", Quote("EPSG"), Quote($"{code}")) : null;

    private static string? Authority(Definition definition) =>
        definition.Esri > 0
            ? Node("AUTHORITY", Quote("ESRI"), Quote($"{definition.Esri}"))
            : Authority(definition.Epsg);

    private static string Unit(double metresPerUnit) =>
        Node("UNIT", Quote(UnitOfMeasure.OfLength(metresPerUnit).Name), Number(metresPerUnit));

    private string[] DatumParts(DatumDefinition datum, MethodCall? shift)
    {
        var key = RegisterKey.Of(datum);
        var spheroid = Node(
            "SPHEROID",
            Quote(EllipsoidName(catalog, datum)),
            Number(datum.Ellipsoid.SemiMajorAxis),
            Number(datum.Ellipsoid.InverseFlattening)
        );
        var isWgs84 = key == RegisterKey.Wgs84;
        var toWgs84 =
            shift is null || isWgs84 ? null : Node("TOWGS84", HelmertSets.PositionVector(shift).Select(Number));
        var name = isWgs84
            ? "WGS 1984"
            : (key is null ? null : Catalog.Register.Datums.Find(key)?["datum-name"]) ?? datum.Name ?? datum.Id;
        return
        [
            Quote(EpsgFacts.NameOf(datum)),
            Node(
                "DATUM",
                Quote(PrjWriter.Underscored(name.Replace(" ensemble", "", StringComparison.Ordinal))),
                spheroid,
                toWgs84
            ),
            Node("PRIMEM", Quote(MeridianName(datum)), Number(datum.PrimeMeridian)),
        ];
    }

    private string Geographic(DatumDefinition datum, MethodCall? shift, bool isInGrads) =>
        Node(
            "GEOGCS",
            [
                .. DatumParts(datum, shift),
                isInGrads ? "UNIT[\"grad\",0.015707963267949]" : "UNIT[\"degree\",0.0174532925199433]",
                isInGrads == datum.IsInGrads ? Authority(datum) : null,
            ]
        );

    private string Projected(DatumDefinition datum, GridDefinition grid, MethodCall? shift)
    {
        var call = grid.Steps[0];
        var (form, needsExtension) = OgcMethods.FormOf(call, datum.Ellipsoid);

        // PROJ would take a shift in the extension for part of the projection, so that has none. It also takes the
        // order of the axes from there, where the easting is first.
        var east = grid.Westing ? "AXIS[\"Westing\",WEST]" : "AXIS[\"Easting\",EAST]";
        var north = grid.Southing ? "AXIS[\"Southing\",SOUTH]" : "AXIS[\"Northing\",NORTH]";
        return Node(
            "PROJCS",
            [
                Quote(grid.Name ?? grid.Id),
                Geographic(datum, shift, isInGrads: false),
                Node("PROJECTION", Quote(form.Name)),
                .. form.ParametersOf(call).Select(parameter => PrjWriter.Parameter(parameter, grid)),
                Unit(grid.MetresPerUnit),
                .. grid.NorthingFirst && !needsExtension ? (string[])[north, east] : [east, north],
                needsExtension
                    ? Node("EXTENSION", Quote("PROJ4"), Quote(ProjWriter.System(datum, grid, shift: null)))
                    : null,
                Authority(grid),
            ]
        );
    }
}
