namespace Datumsmith.Surveying;

/// <summary>A system that would put some numbers where they are known to be.</summary>
/// <param name="System">The system.</param>
/// <param name="IsSwapped">Whether it does so with the first two coordinates the other way round.</param>
/// <param name="OtherUnit">
/// The size in metres of the unit that the numbers must be in, if that is not the grid's own.
/// </param>
/// <param name="Latitude">Where it puts the point that is nearest to the known place.</param>
/// <param name="Longitude">The same, from Greenwich.</param>
/// <param name="Distance">The metres from the known place to that point.</param>
public sealed record SystemCandidate(
    ReferenceSystem System,
    bool IsSwapped,
    double? OtherUnit,
    double Latitude,
    double Longitude,
    double Distance
)
{
    /// <summary>
    /// The median miss at control points in metres, or null if there are none or no route to them can run.
    /// </summary>
    public double? Miss { get; init; }

    /// <summary>The accuracy in metres of the route that gave <see cref="Miss"/>, if it is known.</summary>
    public double? Accuracy { get; init; }

    /// <summary>The systems that the evidence cannot tell from it, the most used first.</summary>
    public IReadOnlyList<ReferenceSystem> Alike { get; init; } = [];
}
