using Datumsmith.Routing;
using Datumsmith.Uncertainty;

namespace Datumsmith.GroundMotion;

/// <summary>Finds where on the globe a route's source coordinates are, and moves them by true east and north.</summary>
internal sealed class SourcePlaces
{
    // A site's calibration may depend on time, but not by enough to change a velocity.
    private const double AnyEpoch = 2000;

    private readonly Pipeline _toDatum;
    private readonly Pipeline _fromDatum;
    private readonly LocalFrame _frame;

    public SourcePlaces(Route route)
    {
        var source = route.From;
        Datum =
            route.Catalog.NearestDatumOf(source.Horizontal)
            ?? throw new RouteException($"{source} is tied to no datum, so its points have no velocity.");
        _toDatum = route
            .Catalog.FindRoute(new ReferenceSystem(source.Horizontal, null, source.IsGeocentric), new(Datum))
            .WithoutShortcut();
        _fromDatum = new(_toDatum.ReversedSteps());
        _frame = LocalFrame.Of(source, SiteLevelUnits.AtStart(route.Operations));
    }

    public DatumDefinition Datum { get; }

    /// <summary>Degrees from the equator and Greenwich.</summary>
    public (double Latitude, double Longitude) Of(Point<double> point)
    {
        var place = Through(_toDatum, point);
        return (place.First, place.Second + Datum.PrimeMeridian);
    }

    public Point<double> Moved(Point<double> point, Move move)
    {
        if (_frame.Axes != CoordinateAxes.Projected)
        {
            return _frame.Moved(point, move);
        }

        // A grid's axes are turned and scaled, so the move is made on the ellipsoid.
        var (first, second, _) = Through(
            _fromDatum,
            LocalFrame.MovedOn(Datum.Ellipsoid, Through(_toDatum, point), move with { Up = 0 })
        );
        return _frame.Moved(new(first, second, point.Third), new(0, 0, move.Up));
    }

    private static Point<double> Through(Pipeline pipeline, Point<double> point)
    {
        var result = new Point<Scalar>(point.First, point.Second, point.Third);
        if (pipeline.Apply(ref result, AnyEpoch) is var status and not PointStatus.Ok)
        {
            Pipeline.Throw(status, point.First, point.Second, point.Third);
        }

        return new(result.First.Value, result.Second.Value, result.Third.Value);
    }
}
