namespace Datumsmith;

/// <summary>The value of <see cref="Notice.Code"/> for each kind of notice.</summary>
public static class NoticeCodes
{
    /// <summary>A system or a transformation has something to say of itself, such as that it is deprecated.</summary>
    public const string Remark = "remark";

    /// <summary>A fit had no spare points to check it.</summary>
    public const string Unchecked = "unchecked";

    /// <summary>A calibration's levels are taken to be on the vertical datum that was named.</summary>
    public const string LevelsAssumed = "levels-assumed";

    /// <summary>No transformation covers the area that was asked for.</summary>
    public const string OutsideArea = "outside-area";

    /// <summary>A transformation moves positions only, so an ellipsoidal height stays on the old ellipsoid.</summary>
    public const string HeightNotMoved = "height-not-moved";

    /// <summary>Two datums were taken as the same, on request.</summary>
    public const string NullShift = "null-shift";

    /// <summary>Another route is more accurate here.</summary>
    public const string BetterRoute = "better-route";

    /// <summary>An epoch was given, and the route does not depend on time.</summary>
    public const string EpochUnused = "epoch-unused";

    /// <summary>The route needs an epoch, none was given, and another route needs none.</summary>
    public const string EpochNeeded = "epoch-needed";

    /// <summary>Nobody gave the coordinates' epoch, and their datum's own is taken.</summary>
    public const string EpochAssumed = "epoch-assumed";

    /// <summary>Coordinates are at another epoch than their datum's published control.</summary>
    public const string NotAtPublishedEpoch = "not-at-published-epoch";

    /// <summary>Points are moved in time where earthquakes may have moved them too.</summary>
    public const string DeformingZone = "deforming-zone";

    /// <summary>Points move by their own velocities.</summary>
    public const string OwnVelocities = "own-velocities";

    /// <summary>Two published sets are further apart than they state.</summary>
    public const string SetsDisagree = "sets-disagree";

    /// <summary>The stated accuracy is known not to hold here.</summary>
    public const string AccuracyInDoubt = "accuracy-in-doubt";

    /// <summary>An error: the transformation depends on the place, and none was chosen.</summary>
    public const string NoDefault = "no-default";

    /// <summary>An error: no transformation holds where the points are.</summary>
    public const string NothingHolds = "nothing-holds";

    /// <summary>An error: no transformation is published between the two.</summary>
    public const string NothingJoins = "nothing-joins";

    /// <summary>An error: a name is unknown, or the request cannot be met as it stands.</summary>
    public const string BadRequest = "bad-request";
}
