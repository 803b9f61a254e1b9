namespace Datumsmith.Importing;

/// <summary>A transformation from a foreign datum to one in the catalog, or the other way.</summary>
internal sealed record ForeignShift(string CatalogDatum, MethodCall Call, bool FromCatalog = false)
{
    public string? Name { get; init; }

    public int Epsg { get; init; }

    public double? Accuracy { get; init; }

    public Area? Area { get; init; }

    public bool IsSuperseded { get; init; }
}

internal sealed record ForeignDatum(string Name, Ellipsoid Ellipsoid)
{
    public static readonly ForeignDatum Wgs84 = new("WGS 84", new(6378137, 298.257223563));

    /// <summary>The name of its geographic system, which is usually the shorter.</summary>
    public string? ShortName { get; init; }

    /// <summary>The code of its geographic system.</summary>
    public int Epsg { get; init; }

    public string? EllipsoidName { get; init; }

    public string? Body { get; init; }

    /// <summary>Whether its numbers are a database's, with every digit, and not those of a text.</summary>
    public bool IsExact { get; init; }

    public double PrimeMeridian { get; init; }

    public Area? Area { get; init; }

    public IReadOnlyList<ForeignShift> Shifts { get; init; } = [];
}

/// <summary>What a definition says of its heights.</summary>
/// <param name="Name">The name of the vertical system.</param>
/// <param name="Datum">The name of its datum.</param>
internal sealed record ForeignVertical(string Name, string Datum)
{
    public int Epsg { get; init; }

    public double MetresPerUnit { get; init; } = 1;

    public bool IsDepth { get; init; }

    /// <summary>Whether they are above the horizontal datum's ellipsoid after all.</summary>
    public bool IsEllipsoidal { get; init; }

    /// <summary>The geoid that it names for itself.</summary>
    public MethodCall? Geoid { get; init; }

    /// <summary>The datum of that geoid, or null if it is the horizontal part's.</summary>
    public ForeignDatum? GeoidDatum { get; init; }
}

/// <summary>
/// What another program's definition says, before it is matched with the catalog. A geographic system has no grid.
/// </summary>
internal sealed record ForeignSystem(ForeignDatum Datum, GridDefinition? Grid, string Source)
{
    public IReadOnlyList<string> Notes { get; init; } = [];

    public bool IsGeocentric { get; init; }

    /// <summary>Whether it has a third axis, of ellipsoidal height.</summary>
    public bool HasHeightAxis { get; init; }

    /// <summary>What gives a geographic system other angles than its datum's, as a rotated pole does.</summary>
    public MethodCall? Conversion { get; init; }

    /// <summary>The size of a geographic system's unit.</summary>
    public double DegreesPerUnit { get; init; } = 1;

    /// <summary>Whether it is WKT 1, which cannot say all that a code can.</summary>
    public bool IsWkt1 { get; init; }

    /// <summary>Whether its shifts are all that a database lists, and not the one that a definition asks for.</summary>
    public bool IsFromDatabase { get; init; }

    public ForeignVertical? Vertical { get; init; }

    /// <summary>A site grid that is turned and shifted from <see cref="Grid"/>, and is the system itself.</summary>
    public GridDefinition? Derived { get; init; }
}
