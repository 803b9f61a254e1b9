using System.Numerics;

namespace Datumsmith.Survey;

/// <summary>How a grid stretches and turns the ellipsoid. Call these on a grid's <c>Projection</c>.</summary>
public static class GridFactors
{
    /// <summary>
    /// The point scale factor, to 1e-11. On a grid that is not conformal it is the scale along the parallel.
    /// </summary>
    public static double ScaleFactorAt<TDatum, TGrid>(
        this Transform<Geographic<TDatum>, Projected<TGrid>> projection,
        Geographic<TDatum> point
    )
        where TDatum : struct, IDatum
        where TGrid : struct, IGrid => StretchAt(projection, point).AlongParallel.Magnitude;

    /// <summary>
    /// The grid convergence: the angle from true north clockwise to grid north, so that a bearing is the azimuth minus
    /// it. Australian manuals print it with the opposite sign.
    /// </summary>
    public static double ConvergenceDegreesAt<TDatum, TGrid>(
        this Transform<Geographic<TDatum>, Projected<TGrid>> projection,
        Geographic<TDatum> point
    )
        where TDatum : struct, IDatum
        where TGrid : struct, IGrid => StretchAt(projection, point).ConvergenceDegrees;

    /// <summary>The grid bearing of an azimuth at a point of a conformal grid, from 0 up to 360 degrees.</summary>
    public static double GridBearingDegrees<TDatum, TGrid>(
        this Transform<Geographic<TDatum>, Projected<TGrid>> projection,
        Geographic<TDatum> point,
        double azimuthDegrees
    )
        where TDatum : struct, IDatum
        where TGrid : struct, IGrid => Geodesic.Bearing(azimuthDegrees - projection.ConvergenceDegreesAt(point));

    /// <summary>
    /// The factors that take a distance between two points from the ground to the ellipsoid to the grid.
    /// </summary>
    public static SurveyLine Line<TDatum, TGrid>(
        this Transform<Geographic<TDatum>, Projected<TGrid>> projection,
        Geographic<TDatum> from,
        Geographic<TDatum> to
    )
        where TDatum : struct, IDatum
        where TGrid : struct, IGrid
    {
        var chord = InMetres(projection.Apply(to)) - InMetres(projection.Apply(from));
        return PlaneOf(projection)
            .Line(
                new(from.LatitudeDegrees, from.LongitudeDegrees, from.Height),
                new(to.LatitudeDegrees, to.LongitudeDegrees, to.Height),
                chord
            );
    }

    private static LocalStretch StretchAt<TDatum, TGrid>(
        Transform<Geographic<TDatum>, Projected<TGrid>> projection,
        Geographic<TDatum> point
    )
        where TDatum : struct, IDatum
        where TGrid : struct, IGrid
    {
        // Throws for the point itself.
        projection.Apply(point);
        return PlaneOf(projection).StretchAt(point.LatitudeDegrees, point.LongitudeDegrees);
    }

    private static GridPlane PlaneOf<TDatum, TGrid>(Transform<Geographic<TDatum>, Projected<TGrid>> projection)
        where TDatum : struct, IDatum
        where TGrid : struct, IGrid =>
        new(
            TDatum.Ellipsoid,
            (latitude, longitude) =>
                projection.TryApply(Geographic<TDatum>.FromDegrees(latitude, longitude), out var result)
                    ? InMetres(result)
                    : Complex.NaN
        );

    private static Complex InMetres<TGrid>(Projected<TGrid> point)
        where TGrid : struct, IGrid => new Complex(point.Easting, point.Northing) * TGrid.MetresPerUnit;
}
