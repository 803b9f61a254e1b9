using System.Numerics;

namespace Datumsmith.Survey;

/// <summary>Degrees, and metres above the ellipsoid.</summary>
internal readonly record struct SurveyPlace(double Latitude, double Longitude, double Height);

/// <summary>What a metre on the ellipsoid becomes on a grid, as metres east plus i times metres north.</summary>
internal readonly record struct LocalStretch(Complex AlongParallel, Complex AlongMeridian)
{
    /// <summary>From true north clockwise to grid north.</summary>
    public double ConvergenceDegrees => Math.Atan2(-AlongMeridian.Real, AlongMeridian.Imaginary) * Degrees;

    public double ScaleAlong(double azimuthDegrees)
    {
        var (sin, cos) = Math.SinCos(azimuthDegrees * Radians);
        return ((sin * AlongParallel) + (cos * AlongMeridian)).Magnitude;
    }
}

/// <summary>Measures any grid by differences of its own coordinates, so that no method needs derivatives.</summary>
/// <param name="ellipsoid">That of its datum.</param>
/// <param name="project">From latitude and longitude to metres east plus i times metres north; or NaN.</param>
internal sealed class GridPlane(Ellipsoid ellipsoid, Func<double, double, Complex> project)
{
    /// <summary>A long step loses least to rounding. The shorter ones serve beside the edge of a map.</summary>
    private static readonly double[] StepMetres = [2000, 100, 5];

    /// <summary>Whether it goes through a surface, whose creases a long step would smooth over.</summary>
    public bool IsCreased { get; init; }

    /// <summary>It is NaN where the map has no room around the place.</summary>
    public LocalStretch StretchAt(double latitude, double longitude)
    {
        // A pole has no parallel, so its factors are those 100 m away.
        latitude = Math.Clamp(latitude, -89.999, 89.999);
        var east = ellipsoid.PrimeVerticalRadius(latitude) * Math.Cos(latitude * Radians) * Radians;
        var north = ellipsoid.MeridianRadius(latitude) * Radians;
        return new(
            Slope(degrees => project(latitude, longitude + degrees), east, longestDegrees: 0.25),
            Slope(degrees => project(latitude + degrees, longitude), north, (90 - Math.Abs(latitude)) / 50)
        );
    }

    /// <param name="from">The first end.</param>
    /// <param name="to">The second end.</param>
    /// <param name="chord">The grid's metres from the first to the second.</param>
    public SurveyLine Line(SurveyPlace from, SurveyPlace to, Complex chord)
    {
        var geodesic = Geodesic.Between(ellipsoid, from.Latitude, from.Longitude, to.Latitude, to.Longitude);

        // Euler's radius of curvature in the line's azimuth.
        var latitude = (from.Latitude + to.Latitude) / 2;
        var (sin, cos) = Math.SinCos(geodesic.AzimuthDegrees * Radians);
        var curvature =
            (cos * cos / ellipsoid.MeridianRadius(latitude)) + (sin * sin / ellipsoid.PrimeVerticalRadius(latitude));

        // The ratio of two short lengths is mostly rounding.
        var scale =
            geodesic.Distance < 10
                ? StretchAt(from.Latitude, from.Longitude).ScaleAlong(geodesic.AzimuthDegrees)
                : chord.Magnitude / geodesic.Distance;
        var bearing = Geodesic.Bearing(Math.Atan2(chord.Real, chord.Imaginary) * Degrees);
        return new(geodesic, bearing, scale, 1 / curvature, from.Height, to.Height);
    }

    /// <summary>A sixth-order central difference: (45 d1 - 9 d2 + d3) / 60 h, where dn = f(n h) - f(-n h).</summary>
    private Complex Slope(Func<double, Complex> at, double metresPerDegree, double longestDegrees)
    {
        foreach (var metres in IsCreased ? StepMetres[^1..] : StepMetres)
        {
            var step = Math.Min(metres / metresPerDegree, longestDegrees);
            var one = at(step) - at(-step);
            var two = at(2 * step) - at(-2 * step);
            var three = at(3 * step) - at(-3 * step);

            // Across a seam of the map, the differences are not in proportion.
            if ((three - (3 * one)).Magnitude < 0.1 * one.Magnitude)
            {
                return ((45 * one) - (9 * two) + three) / (60 * step * metresPerDegree);
            }
        }

        return new(double.NaN, double.NaN);
    }
}
