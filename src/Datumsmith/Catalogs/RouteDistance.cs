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

        var source = one.From with { Vertical = null, Via = null };
        var toSource = one.Catalog.FindRoute(new ReferenceSystem(datum), source).WithoutShortcut();
        var byOne = one.WithoutShortcut();
        var byOther = other.WithoutShortcut();
        var frame = LocalFrame.Of(one.To);
        var epoch = one.Epoch.DecimalYear;

        double? largest = null;
        foreach (var node in area.Lattice(area.Size == 0 ? 1 : Side))
        {
            var start = toSource.TryApply(new(node.Latitude, node.Longitude - datum.PrimeMeridian, 0), epoch);
            if (byOne.TryApply(start, epoch) is { } here && byOther.TryApply(start, epoch) is { } there)
            {
                var move = frame.Between(here, there);
                largest = Math.Max(largest ?? 0, double.Hypot(move.East, move.North));
            }
        }

        return largest;
    }

    private static Point<double>? TryApply(this Pipeline pipeline, Point<double>? start, double epoch)
    {
        if (start is not var (first, second, third))
        {
            return null;
        }

        var point = new Point<Scalar>(first, second, third);
        return pipeline.Apply(ref point, epoch) == PointStatus.Ok
            ? new(point.First.Value, point.Second.Value, point.Third.Value)
            : null;
    }
}
