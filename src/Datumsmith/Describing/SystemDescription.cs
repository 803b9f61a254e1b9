namespace Datumsmith;

/// <summary>What a pick-list or a label needs to know of a system.</summary>
public sealed record SystemDescription
{
    /// <summary>Its name in words, which is its authority's if it has a code.</summary>
    public required string Name { get; init; }

    /// <summary>What its coordinates are.</summary>
    public required SystemKind Kind { get; init; }

    /// <summary>The code of the whole system, such as EPSG:7415 or ESRI:102003, or null.</summary>
    public string? Code { get; init; }

    /// <summary>That code's number, as PostGIS has it, or zero.</summary>
    public int Srid { get; init; }

    /// <summary>Its geodetic datum, with the ellipsoid and the prime meridian. A local grid has none.</summary>
    public DatumDefinition? Datum { get; init; }

    /// <summary>The datum of its heights, or null if they are ellipsoidal.</summary>
    public VerticalDatumDefinition? VerticalDatum { get; init; }

    /// <summary>A map grid's method and parameters, or null.</summary>
    public MethodCall? Projection { get; init; }

    /// <summary>Its coordinates as a <see cref="Route"/> takes them: latitude or easting first, and angles in degrees.</summary>
    public ValueList<CoordinateAxis> Axes { get; init; }

    /// <summary>The same in its authority's order and units, which may have the northing first, or grads.</summary>
    public ValueList<CoordinateAxis> AuthorityAxes { get; init; }

    /// <summary>Where it is meant to be used, or null if nothing says.</summary>
    public Area? Area { get; init; }

    /// <summary>The decimal year that its datum's control is published at, or null.</summary>
    public double? Epoch { get; init; }

    /// <summary>Whether the ground moves in its datum, so that coordinates need an epoch of their own.</summary>
    public bool IsDynamic { get; init; }

    /// <summary>Whether its authority has withdrawn its code.</summary>
    public bool IsDeprecated { get; init; }

    /// <summary>The codes that take a withdrawn one's place. There may be none, or several.</summary>
    public ValueList<string> Replacements { get; init; }
}
