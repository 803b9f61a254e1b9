using System.Diagnostics.CodeAnalysis;

namespace Datumsmith;

// The default route between two systems in one call. Each kind of key has a cache in a class of its own, so that an app
// which uses only SRIDs is trimmed of the readers of text.
public sealed partial class Route
{
    /// <summary>
    /// The default route between two systems, each as <see cref="ReferenceSystem.Parse"/> takes it. A code or a name may
    /// have an epoch, as in EPSG:9989@2026.5. The route takes latitude before longitude, and easting before northing,
    /// whatever order a definition has. The routes used last are kept, so call this for every request.
    /// </summary>
    /// <exception cref="RouteException">A system cannot be read, or the two have no default route.</exception>
    public static Route Between(string from, string to)
    {
        ArgumentNullException.ThrowIfNull(from);
        ArgumentNullException.ThrowIfNull(to);
        return ByText.Find(from, to, throws: true)!.OrThrow();
    }

    /// <summary>
    /// The same for two SRIDs, as <see cref="ReferenceSystem.FromSrid"/> takes them. The route takes latitude before
    /// longitude, in degrees, and easting before northing.
    /// </summary>
    /// <exception cref="RouteException">An SRID is unknown, or the two have no default route.</exception>
    public static Route Between(int fromSrid, int toSrid) => BySrid.Find(fromSrid, toSrid, throws: true)!.OrThrow();

    /// <summary>
    /// The same for two systems from anywhere. The route takes latitude before longitude, and easting before northing.
    /// </summary>
    /// <exception cref="RouteException">The two have no default route.</exception>
    public static Route Between(ReferenceSystem from, ReferenceSystem to)
    {
        ArgumentNullException.ThrowIfNull(from);
        ArgumentNullException.ThrowIfNull(to);
        return BySystem.Find(from, to).OrThrow();
    }

    /// <summary>The route of <see cref="Between(string, string)"/>, or false. Latitude or easting comes first.</summary>
    public static bool TryBetween(string? from, string? to, [NotNullWhen(true)] out Route? route)
    {
        route = from is null || to is null ? null : ByText.Find(from, to, throws: false)?.Route;
        return route is not null;
    }

    /// <summary>The route of <see cref="Between(int, int)"/>, or false. Latitude or easting comes first.</summary>
    public static bool TryBetween(int fromSrid, int toSrid, [NotNullWhen(true)] out Route? route)
    {
        route = BySrid.Find(fromSrid, toSrid, throws: false)?.Route;
        return route is not null;
    }

    /// <summary>The route between two systems, or false. Latitude or easting comes first.</summary>
    public static bool TryBetween(ReferenceSystem? from, ReferenceSystem? to, [NotNullWhen(true)] out Route? route)
    {
        route = from is null || to is null ? null : BySystem.Find(from, to).Route;
        return route is not null;
    }

    private static class BySrid
    {
        private static readonly BoundedCache<(int From, int To), PlannedRoute> Cache = new(generationSize: 512);

        public static PlannedRoute? Find(int from, int to, bool throws)
        {
            if (Cache.TryGet((from, to), out var known))
            {
                return known;
            }

            ReferenceSystem? SystemOf(int srid) =>
                throws ? ReferenceSystem.FromSrid(srid)
                : ReferenceSystem.TryFromSrid(srid, out var system) ? system
                : null;

            return SystemOf(from) is { } source && SystemOf(to) is { } target
                ? Cache.Add((from, to), new(new(source, target)))
                : null;
        }
    }

    private static class ByText
    {
        // A route between users' own definitions holds a catalog, so fewer of these are kept.
        private static readonly BoundedCache<TextPair, PlannedRoute> Cache = new(generationSize: 128);

        public static PlannedRoute? Find(string from, string to, bool throws)
        {
            if (Cache.TryGet(new(from, to), out var known))
            {
                return known;
            }

            ReferenceSystem? SystemOf(DatedName end) =>
                throws ? ReferenceSystem.Parse(end.Name)
                : ReferenceSystem.TryParse(end.Name, out var system) ? system
                : null;

            var start = DatedName.Read(from);
            var end = DatedName.Read(to);
            return SystemOf(start) is { } source && SystemOf(end) is { } target
                ? Cache.Add(new(from, to), new(new(source, target) { Epoch = start.Epoch, ToEpoch = end.Epoch }))
                : null;
        }
    }

    private static class BySystem
    {
        private static readonly BoundedCache<SystemPair, PlannedRoute> Cache = new(generationSize: 128);

        public static PlannedRoute Find(ReferenceSystem from, ReferenceSystem to) =>
            Cache.TryGet(new(from, to), out var known) ? known : Cache.Add(new(from, to), new(new(from, to)));

        /// <summary>Equal systems may go by different codes, and a route labels geometries with its own.</summary>
        private readonly record struct SystemPair(ReferenceSystem From, ReferenceSystem To)
        {
            public bool Equals(SystemPair other) => From.IsNamedLike(other.From) && To.IsNamedLike(other.To);

            public override int GetHashCode() =>
                HashCode.Combine(
                    RuntimeHelpers.GetHashCode(From.Horizontal),
                    RuntimeHelpers.GetHashCode(To.Horizontal)
                );
        }
    }
}
