using Datumsmith;
using Datumsmith.NetTopologySuite;
using Datumsmith.World;
using NetTopologySuite.Features;
using NetTopologySuite.Geometries;

namespace FixService;

internal static class GeoJson
{
    // GeoJSON is always on WGS 84.
    private static readonly Datumsmith.Route ToWgs84 = Catalog.BuiltIn.FindRoute(Itrf2014.Id, Wgs84.Id);

    public static FeatureCollection Of(List<Fix> fixes) => [.. fixes.Select(FeatureOf)];

    private static Feature FeatureOf(Fix fix)
    {
        var point = new Point(fix.Position.LongitudeDegrees, fix.Position.LatitudeDegrees, fix.Position.Height);
        var attributes = new AttributesTable { { "name", fix.Name }, { "observed", fix.Observed } };
        return new(ToWgs84.Transform(point, Epochs.Of(fix.Observed)), attributes);
    }
}
