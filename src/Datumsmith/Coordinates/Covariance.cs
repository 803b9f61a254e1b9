namespace Datumsmith;

/// <summary>
/// The covariance of a position, in square metres east, north and up; on a grid, along its two axes. What is unknown is
/// NaN. The default value is that of an exact point.
/// </summary>
/// <param name="EastEast">The variance eastwards.</param>
/// <param name="NorthNorth">The variance northwards.</param>
/// <param name="UpUp">The variance of the height.</param>
/// <param name="EastNorth">The covariance of east and north.</param>
/// <param name="EastUp">That of east and up.</param>
/// <param name="NorthUp">That of north and up.</param>
public readonly record struct Covariance(
    double EastEast,
    double NorthNorth,
    double UpUp,
    double EastNorth = 0,
    double EastUp = 0,
    double NorthUp = 0
)
{
    /// <summary>In metres.</summary>
    public double EastDeviation => Math.Sqrt(EastEast);

    /// <summary>In metres.</summary>
    public double NorthDeviation => Math.Sqrt(NorthNorth);

    /// <summary>In metres.</summary>
    public double UpDeviation => Math.Sqrt(UpUp);

    /// <summary>From standard deviations in metres, which are not correlated.</summary>
    public static Covariance FromDeviations(double east, double north, double up) =>
        new(east * east, north * north, up * up);

    /// <summary>The ellipse that holds the true horizontal position 95 times in 100.</summary>
    public ErrorEllipse Ellipse95()
    {
        // The squared distance, in standard deviations, is chi-squared with two degrees of freedom.
        var chiSquared = -2 * Math.Log(0.05);
        var mean = (EastEast + NorthNorth) / 2;
        var swing = double.Hypot((NorthNorth - EastEast) / 2, EastNorth);
        var azimuth = Math.Atan2(2 * EastNorth, NorthNorth - EastEast) / 2 * Degrees;
        return new(
            Math.Sqrt(chiSquared * (mean + swing)),
            Math.Sqrt(chiSquared * Math.Max(mean - swing, 0)),
            azimuth < 0 ? azimuth + 180 : azimuth
        );
    }
}

/// <summary>An ellipse around a position.</summary>
/// <param name="SemiMajorAxis">Metres.</param>
/// <param name="SemiMinorAxis">Metres.</param>
/// <param name="AzimuthDegrees">The direction of its major axis, clockwise from north, from 0 to 180.</param>
public readonly record struct ErrorEllipse(double SemiMajorAxis, double SemiMinorAxis, double AzimuthDegrees);

/// <summary>A point in a route's order, with its covariance.</summary>
/// <param name="First">Latitude, easting or X.</param>
/// <param name="Second">Longitude, northing or Y.</param>
/// <param name="Third">Height or Z.</param>
/// <param name="Covariance">East, north and up, even for X, Y and Z.</param>
public readonly record struct UncertainPoint(
    double First,
    double Second,
    double Third,
    Covariance Covariance = default
);
