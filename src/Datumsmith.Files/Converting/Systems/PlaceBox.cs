using Datumsmith.Files.Coordinates;

namespace Datumsmith.Files.Converting;

/// <summary>The least box around some places on the globe.</summary>
internal sealed class PlaceBox
{
    private double _south = double.PositiveInfinity;
    private double _north = double.NegativeInfinity;

    // The box may span 180 degrees, so the longitudes west and east of Greenwich each have their own limits.
    private double _leastWest = double.PositiveInfinity;
    private double _greatestWest = double.NegativeInfinity;
    private double _leastEast = double.PositiveInfinity;
    private double _greatestEast = double.NegativeInfinity;

    /// <summary>Null if it has no places.</summary>
    public Area? Extent
    {
        get
        {
            if (_south > _north)
            {
                return null;
            }

            var plain = new Area(
                _south,
                _north,
                Math.Min(_leastWest, _leastEast),
                Math.Max(_greatestWest, _greatestEast)
            );
            var across180 = plain with { West = _leastEast, East = _greatestWest };
            return double.IsFinite(_leastEast + _greatestWest) && across180.Width < plain.Width ? across180 : plain;
        }
    }

    public static PlaceBox Around(IEnumerable<FilePoint> points, ZoneRoutes routes, SourceZones zones)
    {
        var box = new PlaceBox();
        foreach (var point in points)
        {
            if (zones.Find(point, out var zone) is null && routes.LocatorOf(zone) is { } locator)
            {
                var place = locator.Place(point.First, point.Second, point.HasHeight ? point.Third : 0);
                box.Add(place.Latitude, place.Longitude);
            }
        }

        return box;
    }

    /// <summary>Null unless every place is known, and they lie close together on one side of Greenwich.</summary>
    public static (double South, double North, double West, double East)? TightlyAround(Columns places)
    {
        const double MaxWidth = 10;
        var (south, north) = LimitsOf(places.First);
        var (west, east) = LimitsOf(places.Second);
        var isTight = south <= north && east - west <= MaxWidth && (west >= 0 ? east <= 180 : east < 0 && west >= -180);
        return isTight ? (south, north, west, east) : null;
    }

    /// <summary>NaN passes no comparison, so a point that could not be placed changes nothing.</summary>
    public void Add(double latitude, double longitude)
    {
        Widen(ref _south, ref _north, latitude);
        if (Math.Abs(longitude) > 180)
        {
            longitude = Math.IEEERemainder(longitude, 360);
        }

        if (longitude < 0)
        {
            Widen(ref _leastWest, ref _greatestWest, longitude);
        }
        else
        {
            Widen(ref _leastEast, ref _greatestEast, longitude);
        }
    }

    public void Add(PlaceBox other)
    {
        _south = Math.Min(_south, other._south);
        _north = Math.Max(_north, other._north);
        _leastWest = Math.Min(_leastWest, other._leastWest);
        _greatestWest = Math.Max(_greatestWest, other._greatestWest);
        _leastEast = Math.Min(_leastEast, other._leastEast);
        _greatestEast = Math.Max(_greatestEast, other._greatestEast);
    }

    /// <summary>Both are NaN if any value is.</summary>
    private static (double Least, double Greatest) LimitsOf(ReadOnlySpan<double> values)
    {
        var least = double.PositiveInfinity;
        var greatest = double.NegativeInfinity;
        var sum = 0.0;
        foreach (var value in values)
        {
            least = value < least ? value : least;
            greatest = value > greatest ? value : greatest;
            sum += value;
        }

        return double.IsNaN(sum) ? (sum, sum) : (least, greatest);
    }

    private static void Widen(ref double least, ref double greatest, double value)
    {
        if (value < least)
        {
            least = value;
        }

        if (value > greatest)
        {
            greatest = value;
        }
    }
}
