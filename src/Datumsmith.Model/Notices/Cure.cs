namespace Datumsmith;

/// <summary>A change to a request that a notice suggests.</summary>
public sealed record Cure
{
    /// <summary>The transformations to name, beside those that the request names already.</summary>
    public ValueList<string> Via { get; init; }

    /// <summary>Whether to ask for the best route.</summary>
    public bool Best { get; init; }

    /// <summary>Whether to say where the points are.</summary>
    public bool NeedsArea { get; init; }

    /// <summary>Whether to say when the coordinates were observed.</summary>
    public bool NeedsEpoch { get; init; }

    /// <summary>The epoch to ask for the results at: a decimal year, or "published". Otherwise null.</summary>
    public string? ToEpoch { get; init; }

    /// <summary>The name of the target, if it is to be given <see cref="ToEpoch"/>.</summary>
    public string? Target { get; init; }

    /// <summary>The stated accuracy in metres of the route that it gives, or null if that is unknown.</summary>
    public double? Accuracy { get; init; }

    /// <summary>The files that this route needs.</summary>
    public ValueList<string> Files { get; init; }
}
