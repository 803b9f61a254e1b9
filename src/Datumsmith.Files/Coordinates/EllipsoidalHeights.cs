using Datumsmith.Surfaces;

namespace Datumsmith.Files.Coordinates;

/// <summary>Gives the height above the ellipsoid that a reduction needs, from whatever third coordinate a file has.</summary>
internal sealed class EllipsoidalHeights
{
    // A height does not change by a metre over the years.
    private const double AnyEpoch = 2000;

    private readonly Route? _route;
    private readonly double _metresPerUnit;
    private readonly double _separation;

    /// <param name="catalog">Has the system.</param>
    /// <param name="system">The points'. Its vertical datum's geoid is used, unless a separation is given.</param>
    /// <param name="metresPerUnit">What a height is multiplied by, to be in metres upwards.</param>
    /// <param name="separation">The geoid's height above the ellipsoid, where the heights are levels.</param>
    public EllipsoidalHeights(Catalog catalog, ReferenceSystem system, double metresPerUnit, double? separation)
    {
        _metresPerUnit = metresPerUnit;
        _separation = separation ?? 0;
        if (!system.IsGeocentric && (system.Vertical is null || separation is not null))
        {
            return;
        }

        try
        {
            _route = catalog.FindRoute(system, new ReferenceSystem(catalog.NearestDatumOf(system.Horizontal)!));
            foreach (var geoid in _route.Files)
            {
                geoid.Require();
            }
        }
        catch (Exception error) when (error is RouteException or SurfaceException && system.Vertical is not null)
        {
            throw new FileException(
                $"Levels on {system.Vertical.Id} are reduced through a geoid, or by its height above the ellipsoid "
                    + $"that --separation gives. {error.Message}"
            );
        }
    }

    /// <summary>In metres, or NaN if the point has no height or is off the geoid's file.</summary>
    public double Of(in FilePoint point)
    {
        if (!point.HasHeight)
        {
            return double.NaN;
        }

        if (_route is null)
        {
            return (point.Third * _metresPerUnit) + _separation;
        }

        var (first, second, third) = (point.First, point.Second, point.Third);
        _route.TryTransform(ref first, ref second, ref third, AnyEpoch);
        return third;
    }
}
