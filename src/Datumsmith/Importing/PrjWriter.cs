using Datumsmith.Interchange;
using static Datumsmith.Importing.WktText;

namespace Datumsmith.Importing;

/// <summary>Writes ESRI's WKT 1, as a shapefile's .prj has it. ArcInfo's older .prj is read by way of it.</summary>
internal sealed class PrjWriter(Catalog catalog)
{
    private const string DatumPrefix = "D_";

    public string System(DatumDefinition datum, GridDefinition? grid) =>
        grid is null ? Geographic(datum, datum.IsInGrads) : Projected(datum, grid);

    /// <summary>
    /// A grid that ESRI's dialect cannot express, in OGC's: with EPSG's names for the method and its parameters, and
    /// with its axes. GDAL reads that in a .prj, where it does not read WKT 2.
    /// </summary>
    public string WithAxes(DatumDefinition datum, GridDefinition grid)
    {
        var call = grid.Steps[0];
        var form =
            Array.Find(call.Spec.Epsg, form => form.Fits(call))
            ?? throw new InterchangeException($"No label can express the method '{call.Method}'.");
        var east = grid.Westing ? "AXIS[\"Westing\",WEST]" : "AXIS[\"Easting\",EAST]";
        var north = grid.Southing ? "AXIS[\"Southing\",SOUTH]" : "AXIS[\"Northing\",NORTH]";
        return Projected(datum, grid, form, grid.NorthingFirst ? [north, east] : [east, north]);
    }

    /// <summary>A vertical system follows the horizontal one, with no clause around the two.</summary>
    public static string WithHeights(string horizontal, VerticalDatumDefinition vertical)
    {
        var unit = UnitName(vertical.MetresPerUnit, "Meter", "Foot", "Foot_US");
        var heights = Node(
            "VERTCS",
            Quote(Underscored(NameOf(vertical))),
            Node("VDATUM", Quote(Underscored(DatumNameOf(vertical)))),
            "PARAMETER[\"Vertical_Shift\",0]",
            Node("PARAMETER", Quote("Direction"), vertical.IsDepth ? "-1" : "1"),
            Node("UNIT", Quote(unit), Number(vertical.MetresPerUnit)),
            Code("AUTHORITY", vertical.Epsg)
        );
        return $"{horizontal},{heights}";
    }

    /// <summary>ESRI's names are ASCII words joined by underscores.</summary>
    public static string Underscored(string name)
    {
        var words = new string([.. name.Select(c => char.IsAsciiLetterOrDigit(c) ? c : ' ')]);
        return string.Join('_', words.Split(' ', StringSplitOptions.RemoveEmptyEntries));
    }

    private static string DatumName(DatumDefinition datum)
    {
        if (datum.Aliases.FirstOrDefault(alias => alias.StartsWith(DatumPrefix, StringComparison.Ordinal)) is { } esris)
        {
            return esris;
        }

        return DatumPrefix + (datum.Epsg > 0 && datum.Name is not null ? Underscored(datum.Name) : datum.Id);
    }

    /// <summary>Lengths are in the grid's own unit.</summary>
    public static string Parameter(ForeignParameter parameter, GridDefinition grid)
    {
        var value = parameter.ValueIn(grid.Steps[0]);
        if (parameter.Quantity.Dimension == Dimension.Length)
        {
            value /= grid.MetresPerUnit;
        }

        return Node("PARAMETER", Quote(parameter.Name), Number(value));
    }

    private string Geographic(DatumDefinition datum, bool isInGrads = false)
    {
        var name = DatumName(datum);
        var spheroid = Node(
            "SPHEROID",
            Quote(Underscored(EllipsoidName(catalog, datum))),
            Number(datum.Ellipsoid.SemiMajorAxis),
            Number(datum.Ellipsoid.InverseFlattening)
        );
        return Node(
            "GEOGCS",
            Quote("GCS_" + name[DatumPrefix.Length..]),
            Node("DATUM", Quote(name), spheroid),
            Node("PRIMEM", Quote(MeridianName(datum)), Number(datum.PrimeMeridian)),
            isInGrads ? "UNIT[\"Grad\",0.015707963267949]" : "UNIT[\"Degree\",0.0174532925199433]",
            Code("AUTHORITY", datum.Epsg)
        );
    }

    private string Projected(DatumDefinition datum, GridDefinition grid)
    {
        if (grid.Westing || grid.Southing)
        {
            throw new InterchangeException(
                $"The prj format cannot express the westward or southward axes of {grid.Id}."
            );
        }

        var call = grid.Steps[0];
        var form =
            Array.Find(call.Spec.Esri, form => form.Fits(call) && form.Suits(datum.Ellipsoid))
            ?? throw new InterchangeException($"The prj format cannot express the method '{call.Method}'.");
        return Projected(datum, grid, form, axes: []);
    }

    private string Projected(DatumDefinition datum, GridDefinition grid, ForeignForm form, string[] axes)
    {
        var call = grid.Steps[0];
        var name = grid.Name is { } title && title.All(char.IsAscii) ? title : Underscored(grid.Name ?? grid.Id);
        return Node(
            "PROJCS",
            [
                Quote(name),
                Geographic(datum),
                Node("PROJECTION", Quote(form.Name)),
                .. form.ParametersOf(call).Select(parameter => Parameter(parameter, grid)),
                Node(
                    "UNIT",
                    Quote(UnitName(grid.MetresPerUnit, "Meter", "Foot", "Foot_US")),
                    Number(grid.MetresPerUnit)
                ),
                .. axes,
                Code("AUTHORITY", grid.Epsg),
            ]
        );
    }
}
