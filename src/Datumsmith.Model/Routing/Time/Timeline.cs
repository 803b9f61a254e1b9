namespace Datumsmith.Routing;

/// <summary>The position's legs with any motion among them, and the epoch of the coordinates at each stop.</summary>
/// <param name="Chain">The legs as they were chosen.</param>
internal sealed record Timeline(List<Operation> Chain)
{
    /// <summary>The legs as they run. One that follows motion is held at the new epoch.</summary>
    public List<Operation> Legs { get; init; } = Chain;

    /// <summary>
    /// Before the first leg and after each: the epoch that the route fixes, or null where it is the call's.
    /// </summary>
    public List<double?> Epochs { get; init; } = [];

    /// <summary>The agencies' or the project's models that it moves by.</summary>
    public List<TransformationDefinition> Models { get; init; } = [];

    public List<Notice> Notices { get; init; } = [];

    /// <summary>Why the epochs that were asked for cannot be had, or null.</summary>
    public string? Obstacle { get; init; }

    public double? EpochAt(int stop) => Epochs.ElementAtOrDefault(stop);

    public Timeline Backwards() =>
        this with
        {
            Chain = Operation.Backwards(Chain),
            Legs = Operation.Backwards(Legs),
            Epochs = [.. Enumerable.Reverse(Epochs)],
            Notices = [],
        };
}
