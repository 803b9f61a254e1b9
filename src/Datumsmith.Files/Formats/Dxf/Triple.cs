using System.Numerics;

namespace Datumsmith.Files.Formats.Dxf;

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

/// <summary>
/// An object coordinate system, which the DXF reference's arbitrary axis algorithm derives from a normal.
/// </summary>
internal readonly record struct ObjectAxes(Triple X, Triple Y, Triple Z)
{
    public static readonly ObjectAxes World = Of(Triple.Up);

    /// <summary>Whether its plane is level, seen from above or from below.</summary>
    public bool IsLevel => Z.Plan.Magnitude < 1e-12;

    public static ObjectAxes Of(Triple normal)
    {
        const double NearlyUpright = 1.0 / 64;
        var z = normal.Length > 0 ? normal.Unit() : Triple.Up;
        var x = (Math.Abs(z.X) < NearlyUpright && Math.Abs(z.Y) < NearlyUpright ? new(0, 1, 0) : Triple.Up)
            .Cross(z)
            .Unit();
        return new(x, z.Cross(x), z);
    }

    public Triple ToWorld(Triple own) => (X * own.X) + (Y * own.Y) + (Z * own.Z);

    public Triple FromWorld(Triple world) => new(world.Dot(X), world.Dot(Y), world.Dot(Z));
}
