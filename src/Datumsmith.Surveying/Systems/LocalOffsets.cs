using Datumsmith.Files.Coordinates;
using Datumsmith.Fitting;

namespace Datumsmith.Surveying.Systems;

/// <summary>Measures how far one position lies from another of the same system, in metres east, north and up.</summary>
internal sealed class LocalOffsets(Catalog catalog, ReferenceSystem system)
{
    private readonly Locator? _locator = Locator.Of(catalog, system);

    /// <summary>A grid's east and north are those of its axes. Up is NaN unless both positions have heights.</summary>
    public Offset Between(Position from, Position to)
    {
        var (first, second, third) = (
            to.First - from.First,
            to.Second - from.Second,
            to.Third - from.Third ?? double.NaN
        );
        if (system.Horizontal is GridDefinition grid)
        {
            var (alongEast, alongNorth) = OnGrid(grid, first, second);
            return new(alongEast, alongNorth, third);
        }

        var datum = (DatumDefinition)system.Horizontal;
        if (system.IsGeocentric)
        {
            var place = PlaceOf(from);
            var turned = Velocity
                .FromGeocentric(first, second, third)
                .ToEastNorthUp(place.Latitude, place.Longitude - datum.PrimeMeridian);
            return new(turned.First, turned.Second, turned.Third);
        }

        var (east, north) = GlobePlace.Apart(datum.Ellipsoid, new(from.First, from.Second), new(to.First, to.Second));
        return new(east, north, third);
    }

    public GlobePlace PlaceOf(Position position) =>
        _locator?.Place(position.First, position.Second, system.IsGeocentric ? position.Third ?? 0 : 0)
        ?? new(double.NaN, double.NaN);

    /// <summary>The metres east and north that a difference of a grid's coordinates makes.</summary>
    public static (double East, double North) OnGrid(GridDefinition grid, double first, double second) =>
        ((grid.Westing ? -first : first) * grid.MetresPerUnit, (grid.Southing ? -second : second) * grid.MetresPerUnit);
}
