using System.Numerics;

namespace Datumsmith.Files.Converting;

/// <summary>A point or a vector of a drawing.</summary>
internal readonly record struct Triple(double X, double Y, double Z = 0)
{
    public static readonly Triple Up = new(0, 0, 1);

    /// <summary>X plus i times Y, which a multiplication turns and scales.</summary>
    public Complex Plan => new(X, Y);

    public double Length => Math.Sqrt(Dot(this));

    public static Triple operator +(Triple a, Triple b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public static Triple operator -(Triple a, Triple b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    public static Triple operator *(Triple a, double factor) => new(a.X * factor, a.Y * factor, a.Z * factor);

    public static Triple Of(Complex plan, double z) => new(plan.Real, plan.Imaginary, z);

    public static Triple AtAngle(double degrees, double length) =>
        Of(Complex.FromPolarCoordinates(length, double.DegreesToRadians(degrees)), 0);

    public double Dot(Triple other) => (X * other.X) + (Y * other.Y) + (Z * other.Z);

    public Triple Cross(Triple other) =>
        new((Y * other.Z) - (Z * other.Y), (Z * other.X) - (X * other.Z), (X * other.Y) - (Y * other.X));

    public Triple Unit() => this * (1 / Length);
}
