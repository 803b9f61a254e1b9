using Datumsmith.Files.Converting;
using Datumsmith.Files.Coordinates;
using Datumsmith.Files.Listing;
using Datumsmith.Files.Shapes;
using Datumsmith.Surveying.Systems;

namespace Datumsmith.Surveying.Inspecting;

/// <summary>
/// Judges whether a layer's numbers can be in the system that is said. In a family, any zone will do.
/// </summary>
internal sealed class FitJudge(SourceSystem said, RawLayer layer)
{
    private readonly ReferenceSystem[] _zones = said.System.Zones;

    /// <summary>Where the sample is, unless that hangs on each point's zone.</summary>
    public Area? Place
    {
        get
        {
            var box = new PlaceBox();
            foreach (var place in _zones is [var only] ? Places(only, isSwapped: false) : [])
            {
                box.Add(place.Latitude, place.Longitude);
            }

            return box.Extent;
        }
    }

    /// <param name="near">A place that the data is known to be near.</param>
    /// <param name="onKnownPoints">The systems as known points rank them, if there are any.</param>
    public SystemFit Judge((double Latitude, double Longitude)? near, List<SystemCandidate>? onKnownPoints)
    {
        if (layer.Sample.Count == 0 || Locator.Of(said.Catalog, _zones[0]) is null)
        {
            return SystemFit.Unknown;
        }

        var inside = CountInside(isSwapped: false);
        if (inside == 0)
        {
            return CountInside(isSwapped: true) > layer.Sample.Count / 2 ? SystemFit.Swapped : SystemFit.Outside;
        }

        var isElsewhere = onKnownPoints is null
            ? near is var (latitude, longitude) && !IsNear(new(latitude, longitude))
            : onKnownPoints is not [{ IsSwapped: false } best, ..] || !best.Alike.Append(best.System).Any(IsSaid);
        return isElsewhere ? SystemFit.Elsewhere
            : inside < layer.Sample.Count ? SystemFit.PartlyOutside
            : _zones[0] is { IsGeographic: false, Horizontal.Area: null } ? SystemFit.Unknown
            : SystemFit.Fits;
    }

    private bool IsSaid(ReferenceSystem system) =>
        Array.Exists(_zones, zone => zone.Horizontal.Id == system.Horizontal.Id);

    private bool IsNear(GlobePlace near) =>
        Array.Exists(
            _zones,
            zone =>
                Places(zone, isSwapped: false)
                    .Exists(place => SystemSearch.MetresBetween(place, near) < SystemSearch.FarMetres)
        );

    private int CountInside(bool isSwapped) =>
        _zones.Max(zone =>
            Places(zone, isSwapped)
                .Count(place => zone.Horizontal.Area?.Contains(place.Latitude, place.Longitude) != false)
        );

    /// <summary>Those of the sample's places that exist.</summary>
    private List<GlobePlace> Places(ReferenceSystem system, bool isSwapped)
    {
        if (Locator.Of(said.Catalog, system) is not { } locator || (layer.ReadAs.IsGeographic && !system.IsGeographic))
        {
            return [];
        }

        // A GIS file may have its angles in grads, and a few grids' axes in their authority's order.
        var axes = new ShapeAxes(system, said.DegreesPerUnit);
        RawPoint Numbers(Vertex vertex)
        {
            var point = default(FilePoint);
            axes.Read(vertex, ref point);
            return layer.IsTable
                ? RawPoint.Of(vertex)
                : RawPoint.Of(new(point.First, point.Second, point.Third), system);
        }

        var reading = new SystemReading(system, isSwapped, layer.MetresPerUnit);
        return
        [
            .. layer.Sample.Select(vertex => reading.PlaceOf(Numbers(vertex), locator)).Where(place => place.IsKnown),
        ];
    }
}
