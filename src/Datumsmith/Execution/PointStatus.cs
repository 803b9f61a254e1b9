namespace Datumsmith;

/// <summary>Whether a point could be computed, and if not, why.</summary>
public enum PointStatus
{
    /// <summary>The point was computed.</summary>
    Ok,

    /// <summary>A coordinate is NaN or infinite.</summary>
    NotFinite,

    /// <summary>The latitude is past 90 degrees.</summary>
    LatitudeOutOfRange,

    /// <summary>The point lies where the method's formulas do not hold.</summary>
    OutsideDomain,

    /// <summary>The point is off a surface or a triangulation.</summary>
    OffSurface,

    /// <summary>The surface has no data around the point.</summary>
    NoData,

    /// <summary>The point is outside a regression's boundary.</summary>
    OutsideBoundary,

    /// <summary>An iterated inverse did not settle.</summary>
    NoConvergence,

    /// <summary>The epoch is outside the years that the model covers.</summary>
    EpochOutOfRange,

    /// <summary>The longitude is past 720 degrees either way, as a mark for no data may be.</summary>
    LongitudeOutOfRange,

    /// <summary>The height is below -6,400,000 or above 1,000,000,000, as a mark for no data may be.</summary>
    HeightOutOfRange,
}
