namespace Datumsmith.Files.Coordinates;

/// <summary>A point as a format finds it. The converter puts the result in its place.</summary>
internal struct FilePoint
{
    /// <summary>The number of its line or feature, for messages.</summary>
    public long Record;

    /// <summary>Latitude, easting or X.</summary>
    public double First;
    public double Second;
    public double Third;
    public bool HasHeight;

    /// <summary>The zone that it names. The converter replaces it with the result's zone or grid reference.</summary>
    public string? ZoneLabel;

    public double? Epoch;

    /// <summary>Null unless they are asked for. The converter replaces them with the result's.</summary>
    public Deviations? Deviations;

    /// <summary>Its own, if it has one. The converter replaces it with that in the result's frame.</summary>
    public PointVelocity? Velocity;

    /// <summary>Why it has no result. A format sets this for a record that it cannot read.</summary>
    public string? Problem;
}

/// <summary>A velocity, and whether its file gives its third component.</summary>
internal sealed record PointVelocity(Velocity Value, bool HasThird);
