namespace Datumsmith.Fitting;

/// <summary>What is fitted.</summary>
public enum FitMethod
{
    /// <summary>
    /// A transverse Mercator from one datum's latitude and longitude straight onto another datum's grid.
    /// </summary>
    DirectProjection,

    /// <summary>Three geocentric shifts.</summary>
    Translation,

    /// <summary>Seven parameters about the geocentre.</summary>
    Helmert,

    /// <summary>Seven parameters about the points' centroid.</summary>
    MolodenskyBadekas,

    /// <summary>A Molodensky-Badekas set for each region, interpolated by position.</summary>
    RegionalMolodenskyBadekas,

    /// <summary>Scale, rotation and shift between two grids.</summary>
    Similarity,

    /// <summary>Six parameters between two grids.</summary>
    Affine,

    /// <summary>Polynomials in latitude and longitude, with the terms that are significant.</summary>
    Regression,

    /// <summary>A site calibration: a projection, a plane similarity, and a shift and tilt of the heights.</summary>
    Calibration,
}

/// <summary>What a point counts for.</summary>
public enum PointUse
{
    /// <summary>Its position, and its height if it has one in both systems.</summary>
    Both,

    /// <summary>Its position alone.</summary>
    Position,

    /// <summary>Its height alone, in a calibration. Its target position may then be NaN.</summary>
    Height,

    /// <summary>Nothing. It still gets a residual, as an independent check.</summary>
    None,
}

/// <summary>What a geocentric fit takes a missing height for.</summary>
public enum MissingHeights
{
    /// <summary>An observation so weak that it only keeps the parameters from running away.</summary>
    Weak,

    /// <summary>Zero, for every point and with full weight. That biases the fit.</summary>
    Zero,
}

/// <summary>Where a direct projection takes the plane similarity that a rotated local grid needs.</summary>
public enum SimilarityOrder
{
    /// <summary>There is none.</summary>
    None,

    /// <summary>The points are turned about their centre, and then projected.</summary>
    Before,

    /// <summary>The points are projected, and then turned.</summary>
    After,
}

/// <summary>
/// Coordinates in a route's order: latitude and longitude, or easting and northing, then any height; or X, Y and Z.
/// </summary>
/// <param name="First">Latitude in degrees, easting or X.</param>
/// <param name="Second">Longitude in degrees, northing or Y.</param>
/// <param name="Third">Ellipsoidal height or Z, if known.</param>
public readonly record struct Position(double First, double Second, double? Third = null);

/// <summary>Metres east, north and up.</summary>
/// <param name="East">Along the parallel, or the grid's first axis.</param>
/// <param name="North">Along the meridian, or the grid's second axis.</param>
/// <param name="Up">In height.</param>
public readonly record struct Offset(double East, double North, double Up = 0)
{
    /// <summary>The horizontal distance.</summary>
    public double Horizontal => double.Hypot(East, North);
}

/// <summary>A point known in both systems.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Source">Where it is in the source system.</param>
/// <param name="Target">Where it is in the target system.</param>
public sealed record CommonPoint(string Name, Position Source, Position Target)
{
    /// <summary>Standard deviations, whose inverse squares are the weights. Only their ratios matter.</summary>
    public Offset Sigma { get; init; } = new(1, 1, 1);

    /// <summary>Its sub-network, for a regional fit.</summary>
    public string? Region { get; init; }

    /// <summary>What it counts for.</summary>
    public PointUse Use { get; init; }

    internal bool CountsForPosition => Use is PointUse.Both or PointUse.Position;

    internal bool HasHeights => Source.Third is not null && Target.Third is not null;
}

/// <summary>
/// What to fit. A system that is not in the catalog, made by <see cref="LocalGrid"/>, is defined along with the
/// transformation.
/// </summary>
/// <param name="Method">The model.</param>
/// <param name="Id">The transformation's id, and so its class.</param>
/// <param name="From">The system of the source coordinates.</param>
/// <param name="To">The system of the target coordinates.</param>
public sealed record FitRequest(FitMethod Method, string Id, ReferenceSystem From, ReferenceSystem To)
{
    /// <summary>The C# namespace in the YAML.</summary>
    public string Namespace { get; init; } = "Datumsmith.Local";

    /// <summary>
    /// Values to hold, by their YAML keys, in degrees and metres: any of a direct projection, or the scale-factor of a
    /// calibration.
    /// </summary>
    public IReadOnlyDictionary<string, double> Fixed { get; init; } = new Dictionary<string, double>();

    /// <summary>For a direct projection onto a rotated grid.</summary>
    public SimilarityOrder Similarity { get; init; }

    /// <summary>For a regional fit: how many regions to split the points into, or zero to use their own.</summary>
    public int Regions { get; init; }

    /// <summary>The name of the file for a rubber sheet on top of the fit, or null for none.</summary>
    public string? RubberSheetFile { get; init; }

    /// <summary>Whether to leave out likely blunders, which are otherwise only flagged.</summary>
    public bool DropBlunders { get; init; }

    /// <summary>For a geocentric method: what a missing height is taken for.</summary>
    public MissingHeights MissingHeights { get; init; }

    /// <summary>
    /// For a calibration: whether to hold the scale so that the site's distances are those on the ground.
    /// </summary>
    public bool HoldsGroundScale { get; init; }

    /// <summary>For a calibration: the geoid that the source's ellipsoidal heights go through first, or null.</summary>
    public TransformationDefinition? Geoid { get; init; }

    /// <summary>
    /// For a calibration: whether the source's heights are ellipsoidal or levelled. Unless this says, they are levelled
    /// in a system with a vertical datum, and ellipsoidal beside a latitude or under a geoid.
    /// </summary>
    public FittedHeights SourceHeights { get; init; }

    /// <summary>
    /// For a calibration: the length of the unit that the target's levels are in, and that it is to give them in.
    /// </summary>
    public double MetresPerLevelUnit { get; init; } = 1;

    /// <summary>A plane grid in metres with no geodetic definition.</summary>
    public static ReferenceSystem LocalGrid(string id) => new(new GridDefinition(id, []));
}
