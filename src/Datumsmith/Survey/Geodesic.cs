namespace Datumsmith.Survey;

/// <summary>A place on a geodesic.</summary>
/// <param name="Latitude">Degrees north.</param>
/// <param name="Longitude">Degrees east, from -180 to 180.</param>
/// <param name="AzimuthDegrees">The direction of travel there, clockwise from true north, from 0 up to 360.</param>
public readonly record struct GeodesicPoint(double Latitude, double Longitude, double AzimuthDegrees);

/// <summary>
/// The shortest line between two points on an ellipsoid, by Karney's method. Heights are ignored, and nothing here
/// allocates. Untyped calls take the latitude first, in degrees.
/// </summary>
/// <param name="Distance">Metres.</param>
/// <param name="AzimuthDegrees">At the first point, clockwise from true north, from 0 up to 360.</param>
/// <param name="ReverseAzimuthDegrees">At the second point, looking back to the first.</param>
public readonly partial record struct Geodesic(double Distance, double AzimuthDegrees, double ReverseAzimuthDegrees)
{
    /// <summary>The geodesic between any two points, antipodes included, to 20 nm.</summary>
    /// <exception cref="TransformException">A point is not finite, or is past a pole.</exception>
    public static Geodesic Between<TDatum>(Geographic<TDatum> from, Geographic<TDatum> to)
        where TDatum : struct, IDatum =>
        Between(TDatum.Ellipsoid, from.LatitudeDegrees, from.LongitudeDegrees, to.LatitudeDegrees, to.LongitudeDegrees);

    /// <summary>The same on any ellipsoid. Each point is its latitude and then its longitude, in degrees.</summary>
    /// <exception cref="TransformException">A point is not finite, or is past a pole.</exception>
    public static Geodesic Between(
        Ellipsoid ellipsoid,
        double fromLatitude,
        double fromLongitude,
        double toLatitude,
        double toLongitude
    ) => new InverseProblem(new(ellipsoid), fromLatitude, fromLongitude, toLatitude, toLongitude).Geodesic;

    /// <summary>The point so many metres along an azimuth from true north. It has the start's height.</summary>
    /// <exception cref="TransformException">The start is not finite, or is past a pole.</exception>
    public static Geographic<TDatum> Destination<TDatum>(
        Geographic<TDatum> from,
        double azimuthDegrees,
        double distance
    )
        where TDatum : struct, IDatum
    {
        var end = Destination(TDatum.Ellipsoid, from.LatitudeDegrees, from.LongitudeDegrees, azimuthDegrees, distance);
        return Geographic<TDatum>.FromDegrees(end.Latitude, end.Longitude, from.Height);
    }

    /// <summary>The same on any ellipsoid, from a latitude and then a longitude in degrees.</summary>
    /// <exception cref="TransformException">The start is not finite, or is past a pole.</exception>
    public static GeodesicPoint Destination(
        Ellipsoid ellipsoid,
        double latitude,
        double longitude,
        double azimuthDegrees,
        double distance
    ) => new DirectProblem(ellipsoid, latitude, longitude, azimuthDegrees).At(distance);

    /// <summary>The point at a fraction of the way from one to another. Its height is as far between theirs.</summary>
    /// <exception cref="TransformException">A point is not finite, or is past a pole.</exception>
    public static Geographic<TDatum> PointAlong<TDatum>(Geographic<TDatum> from, Geographic<TDatum> to, double fraction)
        where TDatum : struct, IDatum
    {
        var line = Between(from, to);
        return Destination(from, line.AzimuthDegrees, fraction * line.Distance) with
        {
            Height = double.Lerp(from.Height, to.Height, fraction),
        };
    }

    /// <summary>Fills a span with evenly spaced points, of which the first and the last are the two ends.</summary>
    /// <exception cref="ArgumentException">There is room for fewer than two.</exception>
    /// <exception cref="TransformException">A point is not finite, or is past a pole.</exception>
    public static void PointsAlong<TDatum>(
        Geographic<TDatum> from,
        Geographic<TDatum> to,
        Span<Geographic<TDatum>> points
    )
        where TDatum : struct, IDatum
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(points.Length, 2, nameof(points));
        var line = Between(from, to);
        var ray = new DirectProblem(TDatum.Ellipsoid, from.LatitudeDegrees, from.LongitudeDegrees, line.AzimuthDegrees);
        for (var i = 1; i < points.Length - 1; i++)
        {
            var fraction = i / (points.Length - 1.0);
            var (latitude, longitude, _) = ray.At(fraction * line.Distance);
            points[i] = Geographic<TDatum>.FromDegrees(
                latitude,
                longitude,
                double.Lerp(from.Height, to.Height, fraction)
            );
        }

        points[0] = from;
        points[^1] = to;
    }

    /// <summary>The same on any ellipsoid. Each end is its latitude and then its longitude, in degrees.</summary>
    /// <exception cref="ArgumentException">There is room for fewer than two.</exception>
    /// <exception cref="TransformException">A point is not finite, or is past a pole.</exception>
    public static void PointsAlong(
        Ellipsoid ellipsoid,
        double fromLatitude,
        double fromLongitude,
        double toLatitude,
        double toLongitude,
        Span<GeodesicPoint> points
    )
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(points.Length, 2, nameof(points));
        var line = Between(ellipsoid, fromLatitude, fromLongitude, toLatitude, toLongitude);
        var ray = new DirectProblem(ellipsoid, fromLatitude, fromLongitude, line.AzimuthDegrees);
        for (var i = 1; i < points.Length - 1; i++)
        {
            points[i] = ray.At(i / (points.Length - 1.0) * line.Distance);
        }

        points[0] = new(fromLatitude, fromLongitude, line.AzimuthDegrees);
        points[^1] = new(toLatitude, toLongitude, Bearing(line.ReverseAzimuthDegrees + 180));
    }

    /// <summary>The same direction, from 0 up to 360 degrees.</summary>
    internal static double Bearing(double degrees)
    {
        var turned = Math.Abs(degrees) < 360 ? degrees : degrees % 360;
        var positive = turned < 0 ? turned + 360 : turned + 0.0;
        return positive == 360 ? 0 : positive;
    }
}
