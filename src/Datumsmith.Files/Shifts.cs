namespace Datumsmith.Files;

/// <summary>How far one point moved, in metres.</summary>
/// <param name="Latitude">Where it was, in degrees.</param>
/// <param name="Longitude">The same, from Greenwich.</param>
/// <param name="East">The change in its longitude.</param>
/// <param name="North">The change in its latitude.</param>
public readonly record struct PointShift(double Latitude, double Longitude, double East, double North);

/// <summary>The least and the greatest of some lengths, in metres.</summary>
/// <param name="Minimum">The least.</param>
/// <param name="Maximum">The greatest.</param>
public sealed record ShiftRange(double Minimum, double Maximum);

/// <summary>
/// How far a run moved its points: the change in latitude and longitude from the source's datum to the target's. A
/// change of grid on one datum moves nothing.
/// </summary>
/// <param name="Extent">Where the points were.</param>
/// <param name="East">The range along the parallel.</param>
/// <param name="North">The range along the meridian.</param>
/// <param name="Horizontal">The range of the two together.</param>
/// <param name="Up">The range of the change in height, or null if no point had a height at both ends.</param>
public sealed record Shifts(Area Extent, ShiftRange East, ShiftRange North, ShiftRange Horizontal, ShiftRange? Up)
{
    /// <summary>Some points from all over the extent, for a map. Only a whole run's record has them.</summary>
    public IReadOnlyList<PointShift> Sample { get; init; } = [];
}
