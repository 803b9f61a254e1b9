using Datumsmith.Registry;
using Datumsmith.Routing;

namespace Datumsmith;

// What the planner knows of a route: how it was chosen, what else could have been, and what its user should be told.
public sealed partial class Route : IEquatable<Route>
{
    private IReadOnlyList<Notice>? _notices;

    /// <summary>
    /// The transformations that it was asked to use, or that were chosen for it. Naming them gives it again.
    /// </summary>
    public IReadOnlyList<TransformationDefinition> Via => _plan.Via;

    /// <summary>The same by their codes or ids, as <see cref="RouteRequest.Via"/> takes them.</summary>
    public ValueList<string> ViaNames => [.. Via.Select(RegisterKey.NameOf)];

    /// <summary>What the coordinates are at the start, and then after each of <see cref="Operations"/>.</summary>
    public IReadOnlyList<RouteState> States => _plan.States;

    /// <summary>All that its user should be told. The first call may search for better routes.</summary>
    public IReadOnlyList<Notice> Notices => _notices ??= Review(_plan.Request);

    /// <summary>
    /// What its systems and transformations say of themselves, such as that a code is deprecated. These texts are also
    /// among <see cref="Notices"/>.
    /// </summary>
    public IEnumerable<string> Notes =>
        RouteReview
            .Remarks(_plan)
            .Where(notice => notice.Code != NoticeCodes.HeightNotMoved)
            .Select(notice => notice.Message);

    /// <summary>Whether two routes have the same ends, operations and epoch.</summary>
    public static bool operator ==(Route? left, Route? right) => Equals(left, right);

    /// <summary>Whether two routes differ in their ends, operations or epoch.</summary>
    public static bool operator !=(Route? left, Route? right) => !Equals(left, right);

    /// <summary>Its <see cref="Notices"/> for points that lie in a box.</summary>
    public IReadOnlyList<Notice> NoticesAt(Area extent) => Review(_plan.Request with { Extent = extent });

    /// <summary>
    /// The other routes for the same request, most accurate first. Each has its own choice in <see cref="Via"/>, after
    /// the transformations that the request named.
    /// </summary>
    public IReadOnlyList<Route> Alternatives() =>
        [.. Catalog.FindAlternatives(_plan.Request).Where(other => !other._plan.RunsLike(_plan))];

    /// <summary>
    /// The most accurate route that uses those in <see cref="Via"/>, among the ones whose transformations' areas
    /// <paramref name="holdsPoints"/> accepts.
    /// </summary>
    /// <exception cref="RouteException">It accepts none.</exception>
    public Route Best(Func<Area, bool> holdsPoints) =>
        Catalog.FindRoute(
            _plan.Request with
            {
                Named = _plan.Via,
                Area = null,
                Best = true,
                EpochMayFollow = true,
                HoldsPoints = holdsPoints,
            }
        );

    /// <summary>Whether it has the same ends, operations and epoch, however the two were asked for.</summary>
    public bool Equals(Route? other) =>
        other is not null && From == other.From && To == other.To && Epoch == other.Epoch && Stages == other.Stages;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Route);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(From, To, Operations.Count, Epoch);

    private ValueList<Notice> Review(RouteRequest request)
    {
        var review = new RouteReview(new(Catalog.Graph, request), _plan)
        {
            AccuracyOf = other => AccuracyOf(other, request.Extent),
            MetresFrom = other =>
                RouteDistance.Between(this, new(Catalog, other), request.Extent ?? request.Area ?? other.Area),
        };
        return [.. review.All(), .. new GroundMotion.MotionReview(Catalog.Graph, request, _plan).Notices()];
    }
}
