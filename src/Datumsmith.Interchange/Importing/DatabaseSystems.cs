using Datumsmith.Importing;

namespace Datumsmith.Interchange.Importing;

/// <summary>
/// Reads a system from proj.db by its code, with its datum's transformations to datums in the catalog.
/// </summary>
internal sealed class DatabaseSystems(ProjDatabase database, Catalog catalog)
{
    private const int GermanLegalMetre = 9031;

    private const string AxesQuery = """
        SELECT * FROM axis WHERE coordinate_system_auth_name = $authority AND coordinate_system_code = $code
        ORDER BY coordinate_system_order
        """;

    private readonly Dictionary<Key, ForeignSystem> _geographic = [];

    public ForeignSystem Read(Key key)
    {
        if (database.Find("projected_crs", key) is { } projected)
        {
            return Projected(projected) with { Source = SourceOf(key), IsFromDatabase = true };
        }

        var geographic =
            database.Find("geodetic_crs", key)
            ?? throw new InterchangeException($"proj.db has no geographic or projected system {key}.");
        return Geographic(geographic) with
        {
            Source = SourceOf(key),
            IsFromDatabase = true,
            IsGeocentric = geographic.Text("type") == "geocentric",
        };
    }

    public List<Row> AxesOf(Row system) => database.Query(AxesQuery, system.Link("coordinate_system"));

    private string SourceOf(Key key)
    {
        var version = database
            .Query("SELECT value FROM metadata WHERE key = $authority || '.VERSION'", key)
            .FirstOrDefault()
            ?.Text("value");
        var dataset = key.Authority == "EPSG" ? "EPSG Geodetic Parameter Dataset" : "proj.db";
        return $"{key}, {dataset} {version}".TrimEnd();
    }

    private ForeignSystem Projected(Row system)
    {
        var grid = Grid(system) with
        {
            Name = system.Name,
            Epsg = system.Key.Epsg,
            Area = database.AreaOf("projected_crs", system.Key),
        };
        if (database.Find("geodetic_crs", system.Link("geodetic_crs")) is { } geographic)
        {
            return Geographic(geographic) with { Grid = grid };
        }

        return new(FromText(system)!.Datum, grid, Source: "");
    }

    /// <summary>Some registers give a system as text, in place of rows that describe it.</summary>
    private static ForeignSystem? FromText(Row system) =>
        system.Text("text_definition") switch
        {
            null => null,
            ['+', ..] text => ProjStringReader.Read(text),
            var text => WktReader.Read(text, Catalog.BuiltIn),
        };

    /// <summary>A grid with no id or datum yet.</summary>
    public GridDefinition Grid(Row system)
    {
        if (FromText(system)?.Grid is { } fromText)
        {
            return fromText;
        }

        var conversion = database.Get("conversion", system.Link("conversion"));
        List<GivenValue> given = [];
        foreach (var column in Row.ParameterColumns)
        {
            if (conversion.Number(column + "_value") is { } value)
            {
                given.Add(
                    new(
                        conversion.Text(column + "_name")!,
                        _ => database.Measure(value, conversion.Link(column + "_uom"))
                    )
                );
            }
        }

        var ellipsoid = Datum(database.Get("geodetic_crs", system.Link("geodetic_crs"))).Ellipsoid;
        var axes = AxesOf(system);
        return new ForeignProjection(conversion.Text("method_name")!, Dialect.Epsg, given, ellipsoid).ToGrid(
            database.Measure(1, axes[0].Link("uom")),
            PlaneAxes.Of(axes.ConvertAll(axis => new ForeignAxis(axis.Name, axis.Text("orientation")!)))
        );
    }

    /// <summary>Many grids share one, so each is read once.</summary>
    private ForeignSystem Geographic(Row system)
    {
        if (_geographic.TryGetValue(system.Key, out var known))
        {
            return known;
        }

        var datum = Datum(system);
        List<string> notes = [];
        if (CatalogMatch.Datum(catalog, datum) is null)
        {
            datum = datum with { Shifts = new DatabaseShifts(database, catalog).Read(system.Link("datum"), notes) };
        }

        var read = new ForeignSystem(datum, Grid: null, Source: "") { Notes = notes };
        _geographic[system.Key] = read;
        return read;
    }

    public ForeignDatum Datum(Row system)
    {
        var datum = database.Get("geodetic_datum", system.Link("datum"));
        var shape = database.Get("ellipsoid", datum.Link("ellipsoid"));
        var meridian = database.Get("prime_meridian", datum.Link("prime_meridian"));
        var body = database.Get("celestial_body", shape.Link("celestial_body")).Name;

        var ellipsoid = ReadEllipsoid(shape);
        if (system.Text("type") == "other" && ellipsoid.Flattening > 0)
        {
            throw new InterchangeException("Planetocentric latitudes are not supported.");
        }

        return new(datum.Name, ellipsoid)
        {
            ShortName = system.Name,
            IsExact = true,
            Epsg = system.Text("type") == "geographic 2D" ? system.Key.Epsg : 0,
            EllipsoidName = shape.Name,
            Body = body == "Earth" ? null : body,
            PrimeMeridian = database.Measure(meridian.Required("longitude"), meridian.Link("uom")),
            Area = database.AreaOf("geodetic_crs", system.Key),
        };
    }

    private Ellipsoid ReadEllipsoid(Row shape)
    {
        var a = shape.Required("semi_major_axis");
        var b = shape.Number("semi_minor_axis") ?? a;
        var metres = database.Measure(a, shape.Link("uom"));

        // EPSG also states Bessel Namibia in metres, to the millimetre, and PROJ computes with that.
        if (shape.Link("uom").Epsg == GermanLegalMetre)
        {
            metres = Math.Round(metres, 3);
        }

        return new(metres, shape.Number("inv_flattening") ?? Ellipsoid.FromAxes(a, b).InverseFlattening);
    }
}
