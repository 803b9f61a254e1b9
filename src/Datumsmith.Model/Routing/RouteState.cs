namespace Datumsmith;

/// <summary>What the coordinates are, at one place along a route.</summary>
/// <param name="System">The id of the datum or grid that the position is in.</param>
/// <param name="Datum">The id of the datum that it is on. A local grid has none.</param>
/// <param name="HeightFrom">
/// What the height is measured from: the id of a datum, for its ellipsoid; of a vertical datum; or of a site's grid.
/// Null if that is not known.
/// </param>
/// <param name="IsLevel">Whether the height is gravity-related.</param>
/// <param name="Epoch">The coordinates' decimal year, if the request or the route gives one for all of them.</param>
public sealed record RouteState(string System, string? Datum, string? HeightFrom, bool IsLevel, double? Epoch)
{
    /// <summary>Whether the route fixes that epoch, so that it is not the call's.</summary>
    internal bool HasOwnEpoch { get; init; }
}
