namespace Datumsmith.Methods;

/// <summary>
/// The conformal latitude chi of a geodetic latitude phi (Karney 2011, equations 7 to 9 and 19 to 21).
/// </summary>
internal static class ConformalLatitude
{
    // With the eccentricity e:
    //   sigma = sinh(e atanh(e sin phi))
    //   tan chi = tan phi sqrt(1 + sigma^2) - sigma sec phi
    //   d(tan chi) / d(tan phi) = (1 - e^2) sec chi sec phi / (1 + (1 - e^2) tan^2 phi)

    /// <summary>tan chi times cos phi, which stays finite at the poles.</summary>
    public static double ScaledTangent(double sinPhi, double e)
    {
        var sigma = Math.Sinh(e * Math.Atanh(e * sinPhi));
        return (sinPhi * Math.Sqrt(1 + (sigma * sigma))) - sigma;
    }

    /// <summary>(phi - chi) / (sin chi cos chi), as a function of chi.</summary>
    public static LatitudeSeries GeodeticOffset(Ellipsoid ellipsoid)
    {
        var e = Math.Sqrt(ellipsoid.EccentricitySquared);
        return new(ellipsoid, (sin, cos) => Math.Atan(TangentOfOffset(sin / cos, e)) / (sin * cos));
    }

    /// <summary>tan(phi - chi), by Newton's method for tan phi.</summary>
    private static double TangentOfOffset(double tanChi, double e)
    {
        var ratio = 1 - (e * e);
        var tan = tanChi / ratio;
        for (var i = 0; i < 4; i++)
        {
            var sec = Math.Sqrt(1 + (tan * tan));
            var trial = ScaledTangent(tan / sec, e) * sec;
            tan += (tanChi - trial) * (1 + (ratio * tan * tan)) / (ratio * sec * Math.Sqrt(1 + (trial * trial)));
        }

        return (tan - tanChi) / (1 + (tan * tanChi));
    }
}
