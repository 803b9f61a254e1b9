using Datumsmith.Declarations;

namespace Datumsmith.Fitting.Models;

/// <summary>The plane that a calibration's similarity starts from, and the scale that it is held at.</summary>
internal sealed class SitePlane
{
    private readonly Network _network;

    public SitePlane(Catalog catalog, FitRequest request, Network network)
    {
        _network = network;
        if (network.From is DatumDefinition)
        {
            var latitude = Math.Round(network.Source.First.Average(), 4);
            var longitude = Math.Round(Math.IEEERemainder(network.Source.UnwrappedLongitudes().Average(), 360), 4);
            Steps = [CylindricalProjections.TransverseMercator.Call(longitude, latitude, 1.0, 0.0, 0.0)];
        }

        if (request.HoldsGroundScale)
        {
            HeldScale = GroundScale(catalog);
        }
        else if (request.Fixed.TryGetValue(PlaneMethods.Scale.Key, out var scale))
        {
            HeldScale = scale;
        }
    }

    /// <summary>A transverse Mercator about the middle of the site. A grid needs none.</summary>
    public ValueList<MethodCall> Steps { get; }

    public double? HeldScale { get; }

    public Columns Project(Columns source) => Steps.Count == 0 ? source : _network.Apply(Steps, source);

    /// <summary>The ground's length over the plane's at the middle of the site: (R + h) / (R k).</summary>
    private double GroundScale(Catalog catalog)
    {
        var datum =
            catalog.Graph.DatumOf(_network.From.Id)
            ?? throw new FitException($"The ground scale needs a datum, and {_network.From.Id} has none.");
        var heights = _network.Source.Third.Where((_, i) => _network.Points[i].Source.Third is not null).ToList();
        if (heights.Count == 0)
        {
            throw new FitException("The ground scale depends on the site's height, and the source has no heights.");
        }

        var places = _network.SourceOn(catalog, datum);
        var latitude = places.First.Average();
        var longitude = places.UnwrappedLongitudes().Average();
        var radius = Math.Sqrt(
            datum.Ellipsoid.MeridianRadius(latitude) * datum.Ellipsoid.PrimeVerticalRadius(latitude)
        );
        var pointScale = _network.From is GridDefinition grid
            ? PointScale(catalog, datum, grid, latitude, longitude)
            : 1;
        return Math.Round((radius + heights.Average()) / (radius * pointScale), 10);
    }

    /// <summary>The mean of the scales along the parallel and the meridian, over 100 m of each.</summary>
    private static double PointScale(
        Catalog catalog,
        DatumDefinition datum,
        GridDefinition grid,
        double latitude,
        double longitude
    )
    {
        const double Reach = 50;
        var projection = catalog.FindRoute(new(datum), new ReferenceSystem(grid));
        double Along(double north, double east)
        {
            var start = projection.Transform(latitude - north, longitude - east);
            var end = projection.Transform(latitude + north, longitude + east);
            return double.Hypot(end.First - start.First, end.Second - start.Second) * grid.MetresPerUnit / (2 * Reach);
        }

        var perDegree = Columns.MetresPerDegree(datum.Ellipsoid, latitude);
        return (Along(0, Reach / perDegree.East) + Along(Reach / perDegree.North, 0)) / 2;
    }
}
