namespace Datumsmith;

/// <summary>A single point could not be computed.</summary>
/// <param name="status">The cause.</param>
/// <param name="message">The point and the cause in words.</param>
public sealed class TransformException(PointStatus status, string message) : Exception(message)
{
    /// <summary>The cause.</summary>
    public PointStatus Status { get; } = status;

    /// <summary>A status in words.</summary>
    public static string Describe(PointStatus status) =>
        status switch
        {
            PointStatus.Ok => "the point was computed",
            PointStatus.NotFinite => "a coordinate is not a finite number",
            PointStatus.LatitudeOutOfRange => "the latitude is past 90 degrees",
            PointStatus.LongitudeOutOfRange => "the longitude is past 720 degrees",
            PointStatus.HeightOutOfRange => "no place has that height",
            PointStatus.OffSurface => "the point is off the surface",
            PointStatus.NoData => "the surface has no data around the point",
            PointStatus.OutsideBoundary => "the point is outside the regression's boundary",
            PointStatus.NoConvergence => "the inverse does not converge at the point",
            PointStatus.EpochOutOfRange => "the epoch is outside the years that the model covers",
            _ => "the point is outside the range of the method",
        };
}
