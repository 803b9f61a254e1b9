namespace Datumsmith.Files;

/// <summary>What a file is a list of, and so what succeeds or fails as one.</summary>
public enum RecordKind
{
    /// <summary>The rows of a table.</summary>
    Point,

    /// <summary>Geometries with attributes.</summary>
    Feature,
}

/// <summary>What became of a file's records.</summary>
/// <param name="Records">What they are.</param>
/// <param name="Converted">How many have results.</param>
/// <param name="Failed">How many were kept without coordinates.</param>
public sealed record ConversionResult(RecordKind Records, long Converted, long Failed)
{
    /// <summary>
    /// The route, what was assumed or left, and each failure with its place, as the command line prints them. Only the
    /// first thousand failures are here.
    /// </summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>
    /// The same as data. Each has a code of <see cref="FileNoticeCodes"/> or <see cref="NoticeCodes"/>.
    /// </summary>
    public IReadOnlyList<Notice> Notices { get; init; } = [];

    /// <summary>The registers that a table's points went through.</summary>
    internal LaneWidth Lanes { get; init; } = LaneWidth.Scalar;

    /// <summary>Whether nothing was written, since a folder's file is in the target already.</summary>
    internal bool WasInTarget { get; init; }

    internal IReadOnlyList<Route> Routes { get; init; } = [];

    /// <summary>Where the first layer's points are, as far as they are in the area of use.</summary>
    internal Area? Extent { get; init; }

    internal double? AccuracyOf(Route route) => Extent is null ? route.Accuracy : route.AccuracyAt(Extent);
}
