using Datumsmith.Surfaces;

namespace Datumsmith.Files.Coordinates;

/// <summary>Degrees from the equator and Greenwich. They are NaN for a point that cannot be placed.</summary>
internal readonly record struct GlobePlace(double Latitude, double Longitude)
{
    public bool IsKnown => double.IsFinite(Latitude);

    /// <summary>The metres east and north between two places that are close together.</summary>
    public static (double East, double North) Apart(Ellipsoid ellipsoid, GlobePlace from, GlobePlace to)
    {
        var latitude = (from.Latitude + to.Latitude) / 2;
        var parallel = ellipsoid.PrimeVerticalRadius(latitude) * Math.Cos(double.DegreesToRadians(latitude));
        return (
            double.DegreesToRadians(Math.IEEERemainder(to.Longitude - from.Longitude, 360)) * parallel,
            double.DegreesToRadians(to.Latitude - from.Latitude) * ellipsoid.MeridianRadius(latitude)
        );
    }
}

/// <summary>Finds where on the globe a system's coordinates are, to compare with areas of use.</summary>
internal sealed class Locator
{
    // An area is not drawn to the metre.
    private const double AnyEpoch = 2000;

    private readonly Route _route;
    private readonly double _primeMeridian;

    private Locator(Route route, double primeMeridian)
    {
        _route = route;
        _primeMeridian = primeMeridian;
    }

    /// <summary>The surfaces that it reads, as a site's rubber sheet.</summary>
    public IReadOnlyCollection<SurfaceFile> Files => _route.Files;

    /// <summary>Null for a local grid that is tied to nothing.</summary>
    public static Locator? Of(Catalog catalog, ReferenceSystem system)
    {
        if (catalog.NearestDatumOf(system.Horizontal) is not { } datum)
        {
            return null;
        }

        var position = new ReferenceSystem(system.Horizontal, Vertical: null, system.IsGeocentric);
        return new(catalog.FindRoute(position, new ReferenceSystem(datum)), datum.PrimeMeridian);
    }

    public GlobePlace Place(double first, double second, double third)
    {
        _route.TryTransform(ref first, ref second, ref third, AnyEpoch);
        return new(first, second + _primeMeridian);
    }

    /// <summary>Replaces the first two columns with latitude and longitude.</summary>
    internal void Place(Columns points)
    {
        points.Transform(_route, AnyEpoch);
        if (_primeMeridian != 0)
        {
            foreach (ref var longitude in points.Second)
            {
                longitude += _primeMeridian;
            }
        }
    }
}
