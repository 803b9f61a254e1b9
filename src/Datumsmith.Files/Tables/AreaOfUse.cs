using Datumsmith.Files.Coordinates;

namespace Datumsmith.Files.Tables;

/// <summary>Tells which way round two bare numbers are, by where each order would put them.</summary>
internal sealed class AreaOfUse(ColumnSearch search)
{
    private readonly Locator? _locator = Locator.Of(search.Catalog, search.System);

    /// <summary>
    /// The readings that put every point in the source's area. Where several do, the target's area decides.
    /// </summary>
    public List<T> Fitting<T>(IEnumerable<T> readings, Func<T, IEnumerable<RowValues>> pointsOf)
    {
        var inSource = readings.Where(each => pointsOf(each).All(point => IsIn(search.System, point))).ToList();
        return inSource.Count < 2 || search.TargetZones.Count == 0
            ? inSource
            : inSource.FindAll(each => pointsOf(each).All(point => search.TargetZones.Any(zone => IsIn(zone, point))));
    }

    /// <summary>
    /// Whether a point is in the source's area. In a family, its numbers are as good in the first zone as in any.
    /// </summary>
    public bool Holds(RowValues point) => IsIn(search.System, point);

    private bool IsIn(ReferenceSystem system, RowValues point) =>
        _locator?.Place(point.First, point.Second, 0) is { IsKnown: true } place
        && Math.Abs(place.Latitude) <= 90
        && system.Horizontal.Area?.Contains(place.Latitude, place.Longitude) != false;
}
