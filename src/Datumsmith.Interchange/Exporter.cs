using Datumsmith.Importing;
using Datumsmith.Interchange.Exporting;

namespace Datumsmith.Interchange;

/// <summary>The text formats of other programs.</summary>
public enum ExportFormat
{
    /// <summary>
    /// A PROJ string, or for a route a pipeline that takes longitude and latitude in degrees, or easting and northing.
    /// </summary>
    Proj,

    /// <summary>WKT 2 (ISO 19162:2019), for QGIS and PROJ.</summary>
    Wkt,

    /// <summary>ESRI's WKT 1, for shapefiles, ArcGIS and receivers.</summary>
    Prj,

    /// <summary>PROJJSON, for GeoParquet, STAC and web services.</summary>
    ProjJson,

    /// <summary>OGC's WKT 1 as GDAL writes it, for PostGIS, GeoPackage and ProjNET.</summary>
    Wkt1,
}

/// <summary>An exported definition.</summary>
/// <param name="Text">The definition.</param>
/// <param name="Warning">What the text does not say, or what a program that reads it may get wrong.</param>
public sealed record ExportResult(string Text, string? Warning = null);

/// <summary>Writes systems and routes for other programs.</summary>
public static class Exporter
{
    /// <summary>A system from anywhere, such as <see cref="ReferenceSystem.Parse"/>.</summary>
    /// <exception cref="InterchangeException">The format cannot express it.</exception>
    public static ExportResult Export(ReferenceSystem system, ExportFormat format) =>
        Export(Catalog.BuiltIn, system, format);

    /// <summary>A datum or a grid, with its vertical datum if it has one.</summary>
    /// <exception cref="InterchangeException">The format cannot express it.</exception>
    public static ExportResult Export(Catalog catalog, ReferenceSystem system, ExportFormat format)
    {
        ArgumentNullException.ThrowIfNull(catalog);
        if (format == ExportFormat.ProjJson)
        {
            return AsJson(Export(catalog, system, ExportFormat.Wkt));
        }

        var adoption = new SystemAdoption(catalog);
        system = adoption.Resolve(system);
        catalog = adoption.Catalog;
        if (system.Vertical is { } vertical)
        {
            return format == ExportFormat.Proj
                ? throw new InterchangeException(
                    $"{system} cannot be exported: a PROJ string cannot name a vertical datum. Use wkt or prj."
                )
                : WithHeights(
                    Export(catalog, system with { Vertical = null, HasHeightAxis = false }, format),
                    system,
                    vertical,
                    format
                );
        }

        if (system.Via is { } direct)
        {
            return Export(catalog.FindRoute(direct.From, direct.To, direct.Id), format);
        }

        var datum = catalog.Graph.DatumOf(system.Horizontal.Id);
        var grid = system.Horizontal as GridDefinition;
        if (grid is null || (datum is not null && IsProjection(grid.Steps)))
        {
            return new SystemExport(catalog, datum!, grid, system.Kind).To(format);
        }

        // A local or rotated grid is known only as the end of a route.
        var start = datum?.Id ?? grid.Parent ?? throw new InterchangeException($"Nothing ties {grid.Id} to the Earth.");
        return Export(catalog.FindRoute(start, grid.Id), format);
    }

    /// <summary>
    /// A route. A direct projection becomes a grid on its source datum, which is how receivers and GIS programs take
    /// it.
    /// </summary>
    /// <exception cref="InterchangeException">The format cannot express it.</exception>
    public static ExportResult Export(Route route, ExportFormat format) => Export(route, format, epoch: null);

    /// <summary>A route, with the decimal year of the coordinates built in if it depends on time.</summary>
    /// <exception cref="InterchangeException">The format cannot express it.</exception>
    public static ExportResult Export(Route route, ExportFormat format, double? epoch)
    {
        if (format == ExportFormat.ProjJson)
        {
            return AsJson(Export(route, ExportFormat.Wkt, epoch));
        }

        if (AsGrid(route) is { } grid)
        {
            return new SystemExport(
                route.Catalog,
                (DatumDefinition)route.From.Horizontal,
                grid,
                SystemKind.Projected
            ).To(format);
        }

        if (format == ExportFormat.Proj)
        {
            epoch ??= double.IsNaN(route.Epoch.DecimalYear) ? null : route.Epoch.DecimalYear;
            var steps = route.Stages.SelectMany(stage => stage.Steps).Select(step => step.Call);
            var needsTime =
                route.NeedsEpoch && epoch is null
                    ? "The pipeline depends on time. Give each point its epoch as a fourth coordinate, "
                        + "or export it with --epoch."
                    : null;
            return new(
                ProjWriter.Pipeline(route, route.NeedsEpoch ? epoch : null),
                Caveats.Joined([needsTime, .. steps.Select(call => Caveats.Of(call, format))])
            );
        }

        if (format == ExportFormat.Wkt && SiteGrid.Of(route) is { } site)
        {
            var levels = route.Operations.Any(leg => leg.GivesSiteLevels)
                ? "WKT cannot hold the calibration's heights, so this has its positions alone. "
                    + "The proj format has both."
                : null;
            var datum =
                site.Datum.Epsg > 0 ? null : $"The text does not say how {site.Datum.Id} relates to other datums.";
            return new(
                new WktWriter(route.Catalog).System(site),
                Caveats.Joined([levels, datum, Caveats.Of(site.Projection, format)])
            );
        }

        var joinsDatums = IsPlainDatum(route.From) && IsPlainDatum(route.To);
        if (
            format == ExportFormat.Wkt
            && joinsDatums
            && OnlyOperation(route)?.Definition is TransformationDefinition shift
        )
        {
            return new(new WktWriter(route.Catalog).Operation(shift));
        }

        var name = format.ToString().ToLowerInvariant();
        var methods = string.Join(", ", route.Operations.SelectMany(leg => leg.Steps).Select(step => step.Method));
        var others = route.From.IsGeographic && route.To.IsGeographic ? "proj or ntv2" : "proj";
        throw new InterchangeException($"The {name} format cannot express {route} ({methods}). Export it as {others}.");
    }

    private static ExportResult WithHeights(
        ExportResult horizontal,
        ReferenceSystem system,
        VerticalDatumDefinition vertical,
        ExportFormat format
    )
    {
        var name = EpsgFacts.NameOf(system.Horizontal);
        var text = format switch
        {
            ExportFormat.Prj => PrjWriter.WithHeights(horizontal.Text, vertical),
            ExportFormat.Wkt1 => OgcWktWriter.WithHeights(horizontal.Text, name, vertical, EpsgFacts.CodeOf(system)),
            _ => WktWriter.WithHeights(horizontal.Text, name, vertical, EpsgFacts.CodeOf(system)),
        };
        return horizontal with { Text = text };
    }

    private static ExportResult AsJson(ExportResult wkt) => wkt with { Text = ProjJsonWriter.Text(wkt.Text) };

    private static bool IsPlainDatum(ReferenceSystem system) => system.IsGeographic && system.Vertical is null;

    /// <summary>The one operation of a route that has no other, and runs it forwards.</summary>
    private static Operation? OnlyOperation(Route route) =>
        route.Operations is [{ IsReversed: false } only] ? only : null;

    /// <summary>The grid that a route amounts to, if it is a single projection from a datum.</summary>
    private static GridDefinition? AsGrid(Route route)
    {
        if (!IsPlainDatum(route.From) || route.To is not { Vertical: null, Horizontal: GridDefinition grid })
        {
            return null;
        }

        if (OnlyOperation(route) is not { } only || !IsProjection(only.Steps))
        {
            return null;
        }

        var own = only.Definition;
        return grid with { Id = own.Id, Name = own.Name, Epsg = own.Epsg, Area = own.Area, Steps = only.Steps };
    }

    private static bool IsProjection(ValueList<MethodCall> steps) =>
        steps is [{ Inverse: false, Spec.Signature: Signature.Projection }];
}
