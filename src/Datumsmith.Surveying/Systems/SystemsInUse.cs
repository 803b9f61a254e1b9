using Datumsmith.Files.Coordinates;

namespace Datumsmith.Surveying.Systems;

/// <summary>Lists the systems that are in use around a place, the most used first.</summary>
internal static class SystemsInUse
{
    /// <summary>A town's own grid is found on a lattice of 5 km that reaches 25 km each way.</summary>
    private const double StepDegrees = 0.045;
    private const int StepsEachWay = 5;

    public static List<ReferenceSystem> Around(Catalog catalog, GlobePlace place)
    {
        var nodes = LatticeAround(place);
        var registered = nodes
            .SelectMany(node => catalog.GridsAt(node.Latitude, node.Longitude))
            .Select(entry => entry.Code)
            .Distinct()
            .Select(code => catalog.FindSystem(code).Horizontal);
        var curated = catalog
            .Definitions.OfType<GridDefinition>()
            .Where(grid =>
                grid.Area is not { } area || nodes.Exists(node => area.Contains(node.Latitude, node.Longitude))
            )
            .ToLookup(grid => Catalog.BuiltIn.FindDefinition(grid.Id) is null);

        // A user's own grids come first, and ESRI's copies last.
        var grids = curated[true]
            .Concat(registered.Concat(curated[false]).OrderBy(grid => grid is { Epsg: 0, IsRegistered: true }))
            .DistinctBy(grid => grid.Id)
            .ToList();
        // Maps of the whole world are often on spheres, which nobody surveys on.
        var datums = grids
            .Where(grid => grid.Area?.Width is null or < 180)
            .Select(catalog.DatumOf)
            .OfType<SystemDefinition>()
            .Prepend(catalog.FindSystem("Wgs84").Horizontal)
            .DistinctBy(datum => datum.Id)
            .ToList();
        return
        [
            .. grids.Concat(datums).Select(each => new ReferenceSystem(each)),
            .. datums
                .Where(datum => datum is DatumDefinition { EpsgGeocentric: > 0 })
                .Select(datum => new ReferenceSystem(datum, IsGeocentric: true)),
        ];
    }

    /// <summary>The nearest node comes first.</summary>
    private static List<GlobePlace> LatticeAround(GlobePlace place)
    {
        var steps = Enumerable.Range(-StepsEachWay, (2 * StepsEachWay) + 1).ToList();
        var eastStep = StepDegrees / Math.Max(0.01, Math.Cos(double.DegreesToRadians(place.Latitude)));
        return
        [
            .. from north in steps
            from east in steps
            orderby (north * north) + (east * east)
            select new GlobePlace(
                Math.Clamp(place.Latitude + (north * StepDegrees), -90, 90),
                Math.IEEERemainder(place.Longitude + (east * eastStep), 360)
            ),
        ];
    }
}
