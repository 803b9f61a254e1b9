using Datumsmith.Surfaces;

namespace Datumsmith.Files.Coordinates;

/// <summary>
/// Gives the height above the ellipsoid that a reduction needs, from whatever third coordinate a file has.
/// </summary>
internal sealed class EllipsoidalHeights
{
    // A height does not change by a metre over the years.
    private const double AnyEpoch = 2000;

    private readonly Route? _route;
    private readonly double _metresPerUnit;
    private readonly double _separation;
    private readonly double _toRoute = 1;

    /// <param name="catalog">Has the system.</param>
    /// <param name="system">The points'. Its vertical datum's geoid is used, unless a separation is given.</param>
    /// <param name="metresPerUnit">What a height is multiplied by, to be in metres upwards.</param>
    /// <param name="separation">The geoid's height above the ellipsoid, where the heights are levels.</param>
    /// <param name="mayBeLevels">False if the heights are known to be ellipsoidal.</param>
    public EllipsoidalHeights(
        Catalog catalog,
        ReferenceSystem system,
        double metresPerUnit,
        double? separation,
        bool mayBeLevels
    )
    {
        _metresPerUnit = metresPerUnit;
        _separation = separation ?? 0;
        if (mayBeLevels && separation is null && system.Vertical is null && OffSite(catalog, system) is { } offSite)
        {
            _route = offSite;
            _toRoute =
                metresPerUnit
                / (
                    (TransformationDefinition)offSite.Operations.First(leg => leg.GivesSiteLevels).Definition
                ).MetresPerLevelUnit;
            return;
        }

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

    /// <summary>Whether a geoid or a site's calibration gives them, so that no level stands in for one.</summary>
    public bool AreConverted => _route is not null;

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

        var (first, second, third) = (point.First, point.Second, point.Third * _toRoute);
        _route.TryTransform(ref first, ref second, ref third, AnyEpoch);
        return third;
    }

    /// <summary>The way from a site's own levels to ellipsoidal heights, if its calibration has one.</summary>
    private static Route? OffSite(Catalog catalog, ReferenceSystem system) =>
        system.Horizontal is GridDefinition { IsProjects: true }
        && catalog.NearestDatumOf(system.Horizontal) is { } datum
        && catalog.TryFindRoute(new(system, new(datum)), out var route)
        && route.Operations.FirstOrDefault(leg => leg.GivesSiteLevels) is { IsReversed: true, TakesLevels: false }
            ? route
            : null;
}
