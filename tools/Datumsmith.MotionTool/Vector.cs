namespace Datumsmith.MotionTool;

/// <summary>Three components along X, Y and Z.</summary>
internal readonly record struct Vector(double X, double Y, double Z)
{
    public double Length => Math.Sqrt(Dot(this));

    public double this[int axis] =>
        axis switch
        {
            0 => X,
            1 => Y,
            _ => Z,
        };

    public static Vector operator +(Vector a, Vector b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public static Vector operator -(Vector a, Vector b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    public static Vector operator *(Vector a, double factor) => new(a.X * factor, a.Y * factor, a.Z * factor);

    public double Dot(Vector other) => (X * other.X) + (Y * other.Y) + (Z * other.Z);

    public Vector Cross(Vector other) =>
        new((Y * other.Z) - (Z * other.Y), (Z * other.X) - (X * other.Z), (X * other.Y) - (Y * other.X));
}

/// <summary>A place on a sphere of the Earth's size, with its own three directions.</summary>
internal sealed class Place
{
    public const double RadiusKilometres = 6371;

    public Place(double latitude, double longitude)
    {
        var (sin, cos) = Math.SinCos(double.DegreesToRadians(latitude));
        var (sinLongitude, cosLongitude) = Math.SinCos(double.DegreesToRadians(longitude));
        Latitude = latitude;
        Longitude = longitude;
        East = new(-sinLongitude, cosLongitude, 0);
        North = new(-sin * cosLongitude, -sin * sinLongitude, cos);
        Up = new(cos * cosLongitude, cos * sinLongitude, sin);
    }

    public double Latitude { get; }

    public double Longitude { get; }

    public Vector East { get; }

    public Vector North { get; }

    public Vector Up { get; }

    /// <summary>Along the chord, which keeps a covariance positive on a sphere.</summary>
    public double KilometresTo(Place other) => (Up - other.Up).Length * RadiusKilometres;

    public Vector Horizontal(Vector vector) => vector - (Up * vector.Dot(Up));
}
