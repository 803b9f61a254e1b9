namespace Datumsmith;

/// <summary>All that a route follows from. It never depends on which files are installed.</summary>
/// <remarks>
/// There are four ways to ask:
/// <list type="bullet">
/// <item>With the two systems alone, the route is their default.</item>
/// <item>With <see cref="Via"/>, it uses those transformations, and defaults for the rest.</item>
/// <item>With <see cref="Area"/>, it is the most accurate that covers the area and moves no position by a file.</item>
/// <item>With <see cref="Best"/>, it is the most accurate that holds there, with a file or without.</item>
/// </list>
/// </remarks>
/// <param name="From">The system that the coordinates are in.</param>
/// <param name="To">The system that they are wanted in.</param>
public sealed partial record RouteRequest(ReferenceSystem From, ReferenceSystem To)
{
    /// <summary>The ids or codes of transformations that the route must use. NullShift is one.</summary>
    public ValueList<string> Via { get; init; }

    /// <summary>The area to choose among regional transformations by.</summary>
    public Area? Area { get; init; }

    /// <summary>Whether to take the most accurate route, even if it needs a file.</summary>
    public bool Best { get; init; }

    /// <summary>
    /// The box around the points. It changes no default. It chooses a geoid where there is no default, bounds
    /// <see cref="Best"/>, and narrows notices and errors to that place.
    /// </summary>
    public Area? Extent { get; init; }

    /// <summary>Whether each point will come with its own epoch, so that the route may depend on time.</summary>
    public bool HasPointEpochs { get; init; }

    /// <summary>
    /// Whether points will come with their own velocities, so that no agency's file is needed to move them.
    /// </summary>
    public bool HasPointVelocities { get; init; }

    /// <summary>
    /// The transformations that it must use, once the names in <see cref="Via"/> have been looked up.
    /// </summary>
    internal ValueList<TransformationDefinition> Named { get; init; }

    /// <summary>A caller's own test of whether an area holds the points.</summary>
    internal Func<Area, bool>? HoldsPoints { get; init; }

    internal double? SourceYear { get; init; }

    internal double? TargetYear { get; init; }

    internal bool IsSourcePublished { get; init; }

    internal bool IsTargetPublished { get; init; }

    /// <summary>
    /// Whether the two ends' epochs are the other way round, as for the inverse of a class that moves points.
    /// </summary>
    internal bool IsBackwards { get; init; }

    /// <summary>Whether a call may still bring an epoch, as with the finders that cannot be told of one.</summary>
    internal bool EpochMayFollow { get; init; }

    /// <summary>Whether the results are to be at one epoch, whatever that of a call.</summary>
    internal bool FixesEpoch => TargetYear is not null || IsTargetPublished || IsSourcePublished;

    internal bool HasEpoch => HasPointEpochs || SourceYear is not null || FixesEpoch;
}
