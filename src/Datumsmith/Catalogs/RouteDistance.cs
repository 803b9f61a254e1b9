using Datumsmith.Uncertainty;

namespace Datumsmith;

/// <summary>Measures how far apart two routes between the same systems put a point.</summary>
internal static class RouteDistance
{
    /// <summary>The largest horizontal distance over a few places in an area, in metres. Null if none can be computed.</summary>
    public static double? Between(Route one, Route other, Area? area)
    {
        const int Side = 3;
        var lacksEpoch = (one.NeedsEpoch || other.NeedsEpoch) && one.Epoch == default;
        if (area is null || lacksEpoch || one.Catalog.DatumOf(one.From.Horizontal) is not { } datum)
        {
            return null;
        }

        var toSource = one.Catalog.FindRoute(new ReferenceSystem(datum), one.From with { Vertical = null, Via = null });
        var frame = LocalFrame.Of(one.To);
        var epoch = one.Epoch.DecimalYear;
        Point<double>? Through(Route route, Point<double>? point) =>
            point is var (first, second, third)
            && route.TryTransform(ref first, ref second, ref third, epoch) == PointStatus.Ok
                ? new(first, second, third)
                : null;

        double? largest = null;
        foreach (var node in area.Lattice(area.Size == 0 ? 1 : Side))
        {
            var source = Through(toSource, new(node.Latitude, node.Longitude - datum.PrimeMeridian, 0));
            if (Through(one, source) is { } here && Through(other, source) is { } there)
            {
                var move = frame.Between(here, there);
                largest = Math.Max(largest ?? 0, double.Hypot(move.East, move.North));
            }
        }

        return largest;
    }
}
