using System.Runtime.CompilerServices;

namespace Datumsmith.NetTopologySuite;

/// <summary>A route or a typed transform, as geometries go through it.</summary>
/// <param name="From">The form of the source.</param>
/// <param name="To">The form of the target, whose SRID the results get.</param>
/// <param name="Transform">What moves the vertices.</param>
internal sealed record Passage(GeometryForm From, GeometryForm To, VertexTransform Transform)
{
    private static readonly ConditionalWeakTable<Route, Passage> OfRoutes = [];

    /// <summary>Whether each Z comes out as it went in.</summary>
    public bool KeepsZ { get; private init; }

    public bool IsGeocentric => From.Kind == SystemKind.Geocentric || To.Kind == SystemKind.Geocentric;

    public static Passage Of(Route route, CoordinateEpoch epoch)
    {
        ArgumentNullException.ThrowIfNull(route);
        var passage = OfRoutes.GetValue(
            route,
            each => new(GeometryForm.Of(each.From), GeometryForm.Of(each.To), Through(each))
        );
        if (!route.NeedsEpoch)
        {
            return passage;
        }

        // A missing epoch is the caller's mistake, and is thrown here so that it is not taken for a geometry's.
        var dated = passage with
        {
            Transform = Through(double.IsNaN(epoch.DecimalYear) ? route : route.At(epoch)),
        };
        dated.Transform([0, 0, 0], new double[3], []);
        return dated;
    }

    public static Passage Of<TFrom, TTo>(Transform<TFrom, TTo> transform)
        where TFrom : struct, ICoordinate<TFrom>
        where TTo : struct, ICoordinate<TTo> =>
        new(
            Typed<TFrom>.Form,
            Typed<TTo>.Form,
            (values, results, statuses) =>
                transform.ApplyInterleaved(values, results, ArrayLayout.XYZ, statuses: statuses)
        );

    /// <summary>
    /// As PostGIS goes between two SRIDs. Z changes only if both say what it is measured from. Otherwise, and for
    /// geometries without Z, the route is that of the positions, which needs no geoid.
    /// </summary>
    public static Passage Between(int fromSrid, int toSrid, bool hasZ, CoordinateEpoch epoch)
    {
        var ends = SridPair.Of(fromSrid, toSrid);
        if (ends.From.StatesHeights && ends.To.StatesHeights && (hasZ || ends.IsGeocentric))
        {
            return Of(DefaultRoute(fromSrid, toSrid, epoch), epoch) with { From = ends.From, To = ends.To };
        }

        var positions = Of(DefaultRoute(ends.From.HorizontalSrid, ends.To.HorizontalSrid, epoch), epoch).Transform;
        if (!ends.IsGeocentric)
        {
            return new(ends.From, ends.To, positions) { KeepsZ = true };
        }

        // Beside a two-dimensional system, Z is the height above the geocentric system's own ellipsoid.
        var transform =
            ends.To.Kind == SystemKind.Geocentric
                ? positions.KeepingZ().Then(Through(Route.Between(ends.To.HorizontalSrid, toSrid)))
                : Through(Route.Between(fromSrid, ends.From.HorizontalSrid)).Then(positions.KeepingZ());
        return new(ends.From, ends.To, transform);
    }

    /// <summary>Kept heights are not the target's, so the results get the code of its horizontal part.</summary>
    public Passage KeepingZ(bool keepZ)
    {
        if (keepZ && IsGeocentric)
        {
            throw new ArgumentException("A geocentric Z is part of the position, and cannot be kept.", nameof(keepZ));
        }

        return keepZ ? this with { To = To with { Srid = To.HorizontalSrid }, KeepsZ = true } : this;
    }

    /// <summary>The caller has not seen this route, so the lack of an epoch is told as the route's refusal.</summary>
    private static Route DefaultRoute(int fromSrid, int toSrid, CoordinateEpoch epoch)
    {
        var route = Route.Between(fromSrid, toSrid);
        if (!route.NeedsEpoch || !double.IsNaN(epoch.DecimalYear))
        {
            return route;
        }

        var others = route
            .Notices.Where(notice => notice.Code == NoticeCodes.EpochNeeded)
            .Select(notice => $" With a RouteRequest, {notice}");
        throw new RouteException(
            $"The route from SRID {fromSrid} to {toSrid} depends on time. Give the coordinates' epoch, as in TransformTo({toSrid}, epoch: 2026.5).{string.Concat(others)}"
        );
    }

    private static VertexTransform Through(Route route) =>
        (values, results, statuses) => route.TransformInterleaved(values, results, ArrayLayout.XYZ, statuses: statuses);

    private static class Typed<TCoordinate>
        where TCoordinate : struct, ICoordinate<TCoordinate>
    {
        public static readonly GeometryForm Form = GeometryForm.Of<TCoordinate>();
    }
}
