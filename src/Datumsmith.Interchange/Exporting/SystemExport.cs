using Datumsmith.Declarations;
using Datumsmith.Importing;
using Datumsmith.Registry;

namespace Datumsmith.Interchange.Exporting;

/// <summary>Writes a datum or one of its projections, and says what the text loses.</summary>
internal sealed class SystemExport(Catalog catalog, DatumDefinition datum, GridDefinition? grid, SystemKind kind)
{
    public ExportResult To(ExportFormat format)
    {
        if (catalog.Graph.ConversionOf(datum) is { } conversion)
        {
            return Converted(conversion, format);
        }

        var isKnownGrid = grid is not null && catalog.Graph.Find(grid.Id) is GridDefinition;
        var shift = CatalogMatch.DefaultShift(catalog, isKnownGrid ? grid! : datum);
        var text = format switch
        {
            ExportFormat.Proj => ProjWriter.System(datum, grid, shift, kind == SystemKind.Geocentric),

            // Other programs know a registered datum by its code or name, and choose its shift themselves.
            ExportFormat.Wkt => new WktWriter(catalog).System(datum, grid, datum.Epsg > 0 ? null : shift, kind),
            ExportFormat.Wkt1 => new OgcWktWriter(catalog).System(datum, grid, shift, kind),
            _ => Prj(),
        };
        return new(
            text,
            Caveats.Joined([
                LossOfDatum(shift, format),
                LossOfAxis(format),
                OnlyOnSphere(),
                grid is null ? null : Caveats.Of(grid.Steps[0], format),
            ])
        );
    }

    private string Prj() =>
        kind == SystemKind.Geocentric
            ? throw new InterchangeException("The prj format cannot express geocentric coordinates. Use wkt or wkt1.")
            : new PrjWriter(catalog).System(datum, grid);

    /// <summary>A rotated pole or wrapped longitudes, which are written on the datum beneath.</summary>
    private ExportResult Converted(MethodCall conversion, ExportFormat format)
    {
        if (grid is not null || conversion.Inverse || kind == SystemKind.Geocentric)
        {
            throw new InterchangeException($"Only the latitudes and longitudes of {datum.Id} can be exported.");
        }

        var ground = (DatumDefinition)catalog.Graph[datum.Parent!];
        var plain = new SystemExport(catalog, ground, grid: null, SystemKind.Geographic2D).To(format);
        var shift = CatalogMatch.DefaultShift(catalog, ground);
        var projString = ProjWriter.Converted(ground, conversion, shift);
        var isRotated = conversion.Spec == AngleConversions.RotatedPole;
        return (format, isRotated) switch
        {
            (ExportFormat.Proj, _) => plain with { Text = projString },
            (ExportFormat.Wkt, true) => plain with
            {
                Text = new WktWriter(catalog).Rotated(datum, ground, conversion, ground.Epsg > 0 ? null : shift),
            },
            (_, true) => throw new InterchangeException(
                "WKT 1 cannot express a rotated pole. Export it as wkt or proj."
            ),
            _ => plain with
            {
                Warning = Caveats.Joined([
                    plain.Warning,
                    $"The text is that of {ground.Id}, and does not say where the longitudes wrap. The proj format does.",
                ]),
            },
        };
    }

    /// <summary>The text is right, but PROJ has the method only for a sphere, and computes another in its place.</summary>
    private string? OnlyOnSphere() =>
        grid?.Steps[0].Spec is { Proj: [var only] } method && !only.Suits(datum.Ellipsoid)
            ? $"PROJ's +proj={only.Name} may not compute '{method.Name}': {only.OnlyOnSphere}."
            : null;

    private string? LossOfAxis(ExportFormat format) =>
        kind is SystemKind.Geographic3D or SystemKind.Projected3D && format is ExportFormat.Proj or ExportFormat.Prj
            ? "The text does not say that the system has ellipsoidal heights. The wkt format does."
            : null;

    private string? LossOfDatum(MethodCall? shift, ExportFormat format)
    {
        var isRegistered = datum.Epsg > 0;
        var saysShift = format switch
        {
            ExportFormat.Proj => shift is not null,
            ExportFormat.Prj => isRegistered,
            _ => isRegistered || shift is not null,
        };
        if (!saysShift)
        {
            return $"The text does not say how {datum.Id} relates to other datums. "
                + "The program that reads it may apply no datum shift.";
        }

        if (format == ExportFormat.Wkt1 && shift is null)
        {
            return $"No one set of parameters takes {datum.Id} to WGS 84, so the text has no TOWGS84. "
                + "A program that does not know the datum's code may apply no datum shift.";
        }

        return format == ExportFormat.Proj && HelmertSets.IsNull(shift!) && RegisterKey.Of(datum) != RegisterKey.Wgs84
            ? $"The datum is lost: a PROJ string cannot name {datum.Id}, "
                + "so the program that reads it takes it for WGS 84. The wkt format keeps it."
            : null;
    }
}
