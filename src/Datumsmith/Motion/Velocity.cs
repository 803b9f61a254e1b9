using Datumsmith.Methods;

namespace Datumsmith;

/// <summary>A point's velocity in its own frame, in metres a year.</summary>
/// <param name="First">Towards true east, or along X.</param>
/// <param name="Second">Towards true north, or along Y.</param>
/// <param name="Third">Upwards, or along Z.</param>
/// <param name="IsGeocentric">Whether it is along X, Y and Z.</param>
public readonly record struct Velocity(double First, double Second, double Third, bool IsGeocentric)
{
    /// <summary>
    /// In metres a year. The fastest ground moves at a quarter of this, so more is a mistake of unit.
    /// </summary>
    internal const double MaxSpeed = 1;

    /// <summary>From metres a year east, north and up.</summary>
    public static Velocity FromEastNorthUp(double east, double north, double up = 0) =>
        new(east, north, up, IsGeocentric: false);

    /// <summary>From metres a year along X, Y and Z.</summary>
    public static Velocity FromGeocentric(double x, double y, double z) => new(x, y, z, IsGeocentric: true);

    /// <summary>The same velocity east, north and up at a place, in degrees from the equator and Greenwich.</summary>
    public Velocity ToEastNorthUp(double latitude, double longitude)
    {
        if (!IsGeocentric)
        {
            return this;
        }

        var (sin, cos) = Math.SinCos(latitude * Radians);
        var (sinLambda, cosLambda) = Math.SinCos(longitude * Radians);
        var outward = (First * cosLambda) + (Second * sinLambda);
        return FromEastNorthUp(
            (Second * cosLambda) - (First * sinLambda),
            (Third * cos) - (outward * sin),
            (outward * cos) + (Third * sin)
        );
    }

    /// <summary>The same velocity along X, Y and Z, from that at a place.</summary>
    public Velocity ToGeocentric(double latitude, double longitude)
    {
        if (IsGeocentric)
        {
            return this;
        }

        var (sin, cos) = Math.SinCos(latitude * Radians);
        var (sinLambda, cosLambda) = Math.SinCos(longitude * Radians);
        var outward = (Third * cos) - (Second * sin);
        return FromGeocentric(
            (outward * cosLambda) - (First * sinLambda),
            (outward * sinLambda) + (First * cosLambda),
            (Second * cos) + (Third * sin)
        );
    }

    /// <summary>East, north and up in a frame that drifts against its own by some rates.</summary>
    internal Velocity Plus(in Displacement rates, double latitude, double longitude)
    {
        // A height changes the sum by a part in a thousand of a few centimetres, so the point is taken on the
        // ellipsoid.
        var place = new Point<Scalar>(latitude, longitude, 0);
        Guard<Scalar> guard = default;
        new GeocentricConversion(World.Itrf2014.Ellipsoid).ToGeocentric(ref place, ref guard);
        var (x, y, z) = rates.At(place.First, place.Second, place.Third);

        var added = FromGeocentric(x.Value, y.Value, z.Value).ToEastNorthUp(latitude, longitude);
        var own = ToEastNorthUp(latitude, longitude);
        return FromEastNorthUp(own.First + added.First, own.Second + added.Second, own.Third + added.Third);
    }

    internal void Check()
    {
        if (!(Math.Abs(First) <= MaxSpeed && Math.Abs(Second) <= MaxSpeed && Math.Abs(Third) <= MaxSpeed))
        {
            throw new ArgumentOutOfRangeException(
                null,
                $"No ground moves at {this}. A velocity is in metres a year, and at most {MaxSpeed}."
            );
        }
    }
}

/// <summary>Untyped coordinates, as a <see cref="Route"/> takes them, with the point's own velocity.</summary>
/// <param name="First">Latitude, easting or X.</param>
/// <param name="Second">Longitude, northing or Y.</param>
/// <param name="Third">Height or Z.</param>
/// <param name="Velocity">In the frame of the coordinates.</param>
public readonly record struct MovingPoint(double First, double Second, double Third, Velocity Velocity);
