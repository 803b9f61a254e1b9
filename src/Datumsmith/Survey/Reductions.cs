using System.Numerics;

namespace Datumsmith.Survey;

/// <summary>How a grid stands to the ground at a point.</summary>
/// <param name="ScaleFactor">Grid distance over ellipsoidal distance, along the parallel.</param>
/// <param name="MeridianScaleFactor">The same along the meridian. On a conformal grid the two are equal.</param>
/// <param name="HeightFactor">
/// Ellipsoidal distance over ground distance: R / (R + h), with the mean radius there.
/// </param>
/// <param name="ConvergenceDegrees">From true north clockwise to grid north. A bearing is the azimuth minus it.</param>
public readonly record struct PointFactors(
    double ScaleFactor,
    double MeridianScaleFactor,
    double HeightFactor,
    double ConvergenceDegrees
)
{
    /// <summary>Grid distance over ground distance.</summary>
    public double CombinedFactor => ScaleFactor * HeightFactor;
}

/// <summary>
/// What <see cref="GridFactors"/> gives, for a system that is known only at run time. Coordinates are as a
/// <see cref="Route"/> takes them, and heights are metres above the ellipsoid. Bearings are from the north, even where
/// a grid's axes point west and south. Without a grid, what belongs to one is NaN.
/// </summary>
public sealed class Reductions
{
    // The factors do not change by a part in a billion over the years.
    private const double AnyEpoch = 2000;

    private readonly ReferenceSystem _system;
    private readonly Ellipsoid _ellipsoid;
    private readonly Route _toDatum;
    private readonly GridPlane _plane;

    /// <summary>For a datum or a grid of a catalog.</summary>
    /// <exception cref="RouteException">It is a local grid that is tied to no datum.</exception>
    public Reductions(Catalog catalog, ReferenceSystem system)
    {
        ArgumentNullException.ThrowIfNull(catalog);
        ArgumentNullException.ThrowIfNull(system);
        var datum =
            catalog.NearestDatumOf(system.Horizontal)
            ?? throw new RouteException($"{system} is tied to no datum, so its scale and its true north are unknown.");
        _system = new(system.Horizontal, Vertical: null, system.IsGeocentric);
        _ellipsoid = datum.Ellipsoid;
        _toDatum = catalog.FindRoute(_system, new ReferenceSystem(datum));

        var fromDatum = catalog.FindRoute(new ReferenceSystem(datum), _system);
        Complex Project(double first, double second)
        {
            var third = 0.0;
            fromDatum.TryTransform(ref first, ref second, ref third, AnyEpoch);
            return InMetres(first, second);
        }

        _plane = new(_ellipsoid, Project) { IsCreased = fromDatum.Files.Count > 0 };
    }

    /// <summary>The factors at a point, to 1e-10. The height factor is NaN if the height is.</summary>
    /// <exception cref="TransformException">The point is not on the map.</exception>
    public PointFactors FactorsAt(double first, double second, double third = 0)
    {
        var place = PlaceOf((first, second, third));
        var stretch = _plane.StretchAt(place.Latitude, place.Longitude);
        var radius = Math.Sqrt(
            _ellipsoid.MeridianRadius(place.Latitude) * _ellipsoid.PrimeVerticalRadius(place.Latitude)
        );
        return new(
            stretch.AlongParallel.Magnitude,
            stretch.AlongMeridian.Magnitude,
            radius / (radius + place.Height),
            stretch.ConvergenceDegrees
        );
    }

    /// <summary>
    /// The factors that take a distance between two points from the ground to the ellipsoid to the grid.
    /// </summary>
    /// <exception cref="TransformException">A point is not on the map.</exception>
    public SurveyLine Line(
        (double First, double Second, double Third) from,
        (double First, double Second, double Third) to
    ) => _plane.Line(PlaceOf(from), PlaceOf(to), InMetres(to.First - from.First, to.Second - from.Second));

    private SurveyPlace PlaceOf((double First, double Second, double Third) point)
    {
        var third = _system.IsGeocentric ? point.Third : 0;
        var (latitude, longitude, height) = _toDatum.Transform(point.First, point.Second, third, AnyEpoch);
        return new(latitude, longitude, _system.IsGeocentric ? height : point.Third);
    }

    private Complex InMetres(double first, double second) =>
        _system.Horizontal is GridDefinition grid
            ? new Complex(grid.Westing ? -first : first, grid.Southing ? -second : second) * grid.MetresPerUnit
            : Complex.NaN;
}
