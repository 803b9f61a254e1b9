using Datumsmith.Methods;

namespace Datumsmith.Survey;

/// <summary>Metres from the origin of a <see cref="TopocentricFrame"/>.</summary>
/// <param name="East">Along the origin's parallel.</param>
/// <param name="North">Along its meridian.</param>
/// <param name="Up">Along the ellipsoid's normal there.</param>
public readonly record struct EastNorthUp(double East, double North, double Up);

/// <summary>
/// Straight axes east, north and up at one point (IOGP 7-2, method 9837). The ground curves away beneath them, by 8 cm at
/// a kilometre.
/// </summary>
public readonly struct TopocentricFrame
{
    private readonly GeocentricConversion _conversion;
    private readonly Point<double> _origin;
    private readonly Direction _latitude;
    private readonly Direction _longitude;

    /// <summary>At a latitude and then a longitude in degrees, and a height above the ellipsoid in metres.</summary>
    /// <exception cref="TransformException">The origin is not finite, or is past a pole.</exception>
    public TopocentricFrame(Ellipsoid ellipsoid, double latitude, double longitude, double height = 0)
    {
        _conversion = new(ellipsoid);
        _origin = Geocentric(latitude, longitude, height);
        _latitude = Direction.OfDegrees(latitude);
        _longitude = Direction.OfDegrees(longitude);
    }

    /// <summary>The frame at a typed point, which takes and gives points of its datum only.</summary>
    /// <exception cref="TransformException">The origin is not finite, or is past a pole.</exception>
    public static TopocentricFrame<TDatum> At<TDatum>(Geographic<TDatum> origin)
        where TDatum : struct, IDatum => new(origin);

    /// <summary>Of a latitude and then a longitude in degrees, and a height above the ellipsoid in metres.</summary>
    /// <exception cref="TransformException">The point is not finite, or is past a pole.</exception>
    public EastNorthUp ToLocal(double latitude, double longitude, double height = 0)
    {
        var point = Geocentric(latitude, longitude, height);
        var x = point.First - _origin.First;
        var y = point.Second - _origin.Second;
        var z = point.Third - _origin.Third;
        var outwards = (x * _longitude.Cos) + (y * _longitude.Sin);
        return new(
            (y * _longitude.Cos) - (x * _longitude.Sin),
            (z * _latitude.Cos) - (outwards * _latitude.Sin),
            (z * _latitude.Sin) + (outwards * _latitude.Cos)
        );
    }

    /// <summary>The latitude and then the longitude in degrees, and the height above the ellipsoid in metres.</summary>
    /// <exception cref="TransformException">The point is not finite, or is near the Earth's centre.</exception>
    public (double Latitude, double Longitude, double Height) ToGeographic(EastNorthUp local)
    {
        var outwards = (local.Up * _latitude.Cos) - (local.North * _latitude.Sin);
        var point = new Point<Scalar>(
            _origin.First + (outwards * _longitude.Cos) - (local.East * _longitude.Sin),
            _origin.Second + (outwards * _longitude.Sin) + (local.East * _longitude.Cos),
            _origin.Third + (local.Up * _latitude.Sin) + (local.North * _latitude.Cos)
        );
        var guard = default(Guard<Scalar>);
        var status = double.IsFinite(local.East + local.North + local.Up)
            ? _conversion.ToGeographic(ref point, ref guard)
            : PointStatus.NotFinite;
        if (status != PointStatus.Ok)
        {
            Pipeline.Throw(status, local.East, local.North, local.Up);
        }

        return (point.First.Value, point.Second.Value, point.Third.Value);
    }

    private Point<double> Geocentric(double latitude, double longitude, double height)
    {
        AuxiliarySphere.Check(latitude, longitude);
        if (!double.IsFinite(height))
        {
            Pipeline.Throw(PointStatus.NotFinite, latitude, longitude, height);
        }

        var point = new Point<Scalar>(latitude, longitude, height);
        var guard = default(Guard<Scalar>);
        _conversion.ToGeocentric(ref point, ref guard);
        return new(point.First.Value, point.Second.Value, point.Third.Value);
    }
}

/// <summary>A <see cref="TopocentricFrame"/> for the points of one datum.</summary>
/// <typeparam name="TDatum">The datum.</typeparam>
/// <param name="origin">Where the axes meet.</param>
public readonly struct TopocentricFrame<TDatum>(Geographic<TDatum> origin)
    where TDatum : struct, IDatum
{
    private readonly TopocentricFrame _frame = new(
        TDatum.Ellipsoid,
        origin.LatitudeDegrees,
        origin.LongitudeDegrees,
        origin.Height
    );

    /// <summary>A point's metres east, north and up.</summary>
    /// <exception cref="TransformException">The point is not finite, or is past a pole.</exception>
    public EastNorthUp ToLocal(Geographic<TDatum> point) =>
        _frame.ToLocal(point.LatitudeDegrees, point.LongitudeDegrees, point.Height);

    /// <summary>The point at so many metres east, north and up.</summary>
    /// <exception cref="TransformException">The point is not finite, or is near the Earth's centre.</exception>
    public Geographic<TDatum> ToGeographic(EastNorthUp local)
    {
        var (latitude, longitude, height) = _frame.ToGeographic(local);
        return Geographic<TDatum>.FromDegrees(latitude, longitude, height);
    }
}
