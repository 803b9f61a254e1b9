using Datumsmith.Files.Converting;

namespace Datumsmith.Files.Formats.Dxf;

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
