namespace Datumsmith.Survey;

/// <summary>An ellipsoid's constants for geodesics. <see cref="GeodesicSeries"/> defines the symbols.</summary>
internal readonly struct AuxiliarySphere
{
    /// <summary>Stands for zero where a direction must survive: its square is still a normal number.</summary>
    public const double Tiny = 1e-150;

    public AuxiliarySphere(Ellipsoid ellipsoid)
    {
        if (!(ellipsoid.SemiMajorAxis > 0 && ellipsoid.InverseFlattening is 0 or >= 5))
        {
            throw new ArgumentException(
                "An ellipsoid needs a positive radius, and a flattening of at most 1/5.",
                nameof(ellipsoid)
            );
        }

        var f = ellipsoid.Flattening;
        A = ellipsoid.SemiMajorAxis;
        F = f;
        N = f / (2 - f);
        SecondE2 = f * (2 - f) / ((1 - f) * (1 - f));
    }

    public double A { get; }

    public double F { get; }

    /// <summary>The third flattening.</summary>
    public double N { get; }

    /// <summary>e'^2.</summary>
    public double SecondE2 { get; }

    public double B => A * (1 - F);

    public double E2 => F * (2 - F);

    /// <summary>c^2, the squared radius of the sphere with the same surface (equation 60).</summary>
    public double AuthalicRadiusSquared
    {
        get
        {
            var e = Math.Sqrt(E2);
            return ((A * A) + (B * B * (e == 0 ? 1 : Math.Atanh(e) / e))) / 2;
        }
    }

    /// <exception cref="TransformException">The place is not finite, or is past a pole.</exception>
    public static void Check(double latitude, double longitude)
    {
        var isFinite = double.IsFinite(latitude + longitude);
        if (!isFinite || Math.Abs(latitude) > 90)
        {
            Pipeline.Throw(isFinite ? PointStatus.LatitudeOutOfRange : PointStatus.NotFinite, latitude, longitude, 0);
        }
    }

    /// <summary>From -180 to 180.</summary>
    public static double Wrapped(double degrees) =>
        Math.Abs(degrees) <= 180 ? degrees : Math.IEEERemainder(degrees, 360);

    /// <summary>beta. A pole is taken as a hair from itself, on its own meridian, so that it has a north.</summary>
    public Direction ReducedLatitude(double latitude)
    {
        // A latitude of under a nanometre is the equator.
        var phi = Direction.OfDegrees(Math.Abs(latitude) < 1e-15 ? latitude * 0 : latitude);
        var beta = Direction.Towards((1 - F) * phi.Sin, phi.Cos);
        return beta with { Cos = Math.Max(Tiny, beta.Cos) };
    }
}
