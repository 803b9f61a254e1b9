namespace Datumsmith.Tests.Surveys;

/// <summary>Current EPSG grids in a seeded order, each with a place in its area.</summary>
internal static class SeededGrids
{
    public static IEnumerable<(string Code, GridDefinition Grid, double Latitude, double Longitude)> Take(int seed)
    {
        var random = new Random(seed);
        var entries = Catalog
            .BuiltIn.SearchRegister("")
            .Where(entry =>
                entry is { Kind: "grid", IsUsable: true, Area: not null }
                && entry.Code.StartsWith("EPSG:", StringComparison.Ordinal)
            )
            .OrderBy(entry => entry.Code, StringComparer.Ordinal)
            .ToArray();
        random.Shuffle(entries);
        foreach (var (code, _, _, _, area) in entries)
        {
            var latitude = area.South + ((0.1 + (0.8 * random.NextDouble())) * (area.North - area.South));
            var longitude = Math.IEEERemainder(area.West + ((0.1 + (0.8 * random.NextDouble())) * area.Width), 360);
            yield return (code, (GridDefinition)Catalog.BuiltIn.FindSystem(code).Horizontal, latitude, longitude);
        }
    }

    /// <summary>A place's coordinates on a grid, or NaN.</summary>
    public static (double First, double Second) On(GridDefinition grid, double latitude, double longitude)
    {
        var datum = Catalog.BuiltIn.NearestDatumOf(grid);
        var (first, second, third) = (latitude, longitude - datum.PrimeMeridian, 0.0);
        Catalog
            .BuiltIn.FindRoute(new ReferenceSystem(datum), new ReferenceSystem(grid))
            .TryTransform(ref first, ref second, ref third);
        return (first, second);
    }
}
