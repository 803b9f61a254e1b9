namespace Datumsmith.Surfaces;

/// <summary>The accuracy that a distortion surface's file gives for each node.</summary>
internal sealed class AccuracyBands(Surface surface, SurfaceKind kind)
{
    /// <summary>Null if the file has none, or does not say their unit.</summary>
    public static AccuracyBands? Of(SurfaceFile file)
    {
        // A file that is missing or damaged fails here, so a failure below means only that it lacks those bands.
        _ = file.Shifts;
        return Read(file, SurfaceKind.AccuraciesInSeconds) ?? Read(file, SurfaceKind.AccuraciesInMetres);
    }

    /// <summary>In metres. Null where the file has no figure.</summary>
    public (double East, double North)? At(double latitude, double longitude, Ellipsoid ellipsoid)
    {
        Guard<Scalar> guard = default;
        if (
            surface.Interpolate(new Bilinear<Scalar>(), latitude, longitude, out var values, ref guard)
            != PointStatus.Ok
        )
        {
            return null;
        }

        var (north, east, _) = values;
        const double RadiansPerSecond = Radians / 3600;
        return kind == SurfaceKind.AccuraciesInMetres
            ? (east.Value, north.Value)
            : (
                east.Value * RadiansPerSecond * ellipsoid.PrimeVerticalRadius(latitude) * Math.Cos(latitude * Radians),
                north.Value * RadiansPerSecond * ellipsoid.MeridianRadius(latitude)
            );
    }

    private static AccuracyBands? Read(SurfaceFile file, SurfaceKind kind)
    {
        try
        {
            return new(file.Load(kind), kind);
        }
        catch (SurfaceException)
        {
            return null;
        }
    }
}
