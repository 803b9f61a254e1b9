using Datumsmith.Registry;

namespace Datumsmith;

/// <summary>Gathers a system's description from its definitions and the register.</summary>
internal static class SystemDescriber
{
    /// <param name="system">The system.</param>
    /// <param name="catalog">One that has its parts.</param>
    public static SystemDescription Describe(ReferenceSystem system, Catalog catalog)
    {
        var key = SystemCodes.KeyOf(system);
        var row = SystemCodes.RowOf(system);
        var ground = catalog.NearestDatumOf(system.Horizontal);
        var steps = system.Via?.Steps ?? (system.Horizontal as GridDefinition)?.Steps;
        var axes = AxesOf(system, UnitOfMeasure.Degree);
        var authorityAxes = SystemCodes.IsInGrads(system) ? AxesOf(system, UnitOfMeasure.Grad) : axes;
        var isTurned =
            system.Horizontal is GridDefinition { NorthingFirst: true }
            || row?.List("traits").Contains("lon-lat") == true;
        return new()
        {
            Name = row?.Name ?? system.Via?.Name ?? NameOf(system),
            Kind = system.Kind,
            Code = key is null ? null : RegisterKey.InFull(key),
            Srid = SystemCodes.SridOf(key),
            Datum = system.Via is { } direct
                ? catalog.FindDefinition(direct.From) as DatumDefinition
                : catalog.DatumOf(system.Horizontal),
            VerticalDatum = system.Vertical,
            Projection = steps is [{ Spec.Signature: Signature.Projection } only] ? only : null,
            Axes = axes,
            AuthorityAxes = isTurned ? [authorityAxes[1], authorityAxes[0], .. authorityAxes.Skip(2)] : authorityAxes,
            Area =
                (row is null ? null : Catalog.Register.AreaOf(row))
                ?? Area.Shared(new[] { system.Horizontal.Area, system.Vertical?.Area }.OfType<Area>()),
            Epoch = ground is null ? null : catalog.PublishedEpochOf(ground),
            IsDynamic = ground is not null && catalog.IsMovingFrame(ground),
            IsDeprecated =
                row?.IsDeprecated ?? (system.Horizontal.IsDeprecated || system.Vertical?.IsDeprecated == true),
            Replacements = row?.Replacements ?? [],
        };
    }

    private static string NameOf(ReferenceSystem system) =>
        SystemCodes.NameOf(system.Horizontal)
        + (system.Vertical is { } vertical ? $" + {SystemCodes.NameOf(vertical)}" : "");

    private static ValueList<CoordinateAxis> AxesOf(ReferenceSystem system, UnitOfMeasure angle)
    {
        if (system.IsGeocentric)
        {
            return
            [
                new("Geocentric X", AxisDirection.GeocentricX, UnitOfMeasure.Metre),
                new("Geocentric Y", AxisDirection.GeocentricY, UnitOfMeasure.Metre),
                new("Geocentric Z", AxisDirection.GeocentricZ, UnitOfMeasure.Metre),
            ];
        }

        List<CoordinateAxis> axes = system.Horizontal is GridDefinition grid
            ? AxesOf(grid)
            : [new("Latitude", AxisDirection.North, angle), new("Longitude", AxisDirection.East, angle)];
        if (system.Vertical is { } vertical)
        {
            var unit = UnitOfMeasure.OfLength(vertical.MetresPerUnit);
            axes.Add(
                vertical.IsDepth
                    ? new("Depth", AxisDirection.Down, unit)
                    : new("Gravity-related height", AxisDirection.Up, unit)
            );
        }
        else if (system.HasHeightAxis)
        {
            axes.Add(new("Ellipsoidal height", AxisDirection.Up, UnitOfMeasure.Metre));
        }

        return [.. axes];
    }

    private static List<CoordinateAxis> AxesOf(GridDefinition grid)
    {
        var unit = UnitOfMeasure.OfLength(grid.MetresPerUnit);
        return
        [
            grid.Westing ? new("Westing", AxisDirection.West, unit) : new("Easting", AxisDirection.East, unit),
            grid.Southing ? new("Southing", AxisDirection.South, unit) : new("Northing", AxisDirection.North, unit),
        ];
    }
}
