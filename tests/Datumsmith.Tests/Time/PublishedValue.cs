using Datumsmith.Surfaces;
using Datumsmith.Tests.Routes;

namespace Datumsmith.Tests.Time;

/// <summary>A row of an agency's values: a point at one epoch, and its result at that or another.</summary>
internal sealed class PublishedValue(string[] cells)
{
    public string Id => cells[0];

    public bool ChangesEpoch => cells[5].Length > 0;

    public double Tolerance => double.Parse(cells[14]);

    public (double First, double Second, double Third) Point => Three(7);

    public (double First, double Second, double Third) Result => Three(11);

    public RouteRequest Request =>
        Ask.For(cells[1], cells[2]) with
        {
            Epoch = double.Parse(cells[4]),
            ToEpoch = ChangesEpoch ? double.Parse(cells[5]) : default(CoordinateEpoch),
            Extent = Place,
        };

    private Area Place
    {
        get
        {
            var (latitude, longitude, _) =
                cells[6] == "geo"
                    ? Point
                    : Ask.For("EPSG:9988", "EPSG:9989").Route().Transform(Point.First, Point.Second, Point.Third);
            return Ask.At(latitude, longitude);
        }
    }

    public static List<PublishedValue> In(string file) =>
        [.. Outside.Rows($"agencies/{file}.csv").Select(row => new PublishedValue(row))];

    public Route ByAgencysFiles() =>
        Catalog.BuiltIn.With(new SurfaceStore([Outside.AllSurfaces()], false)).FindRoute(Request with { Best = true });

    /// <summary>The largest miss along an axis, as the agencies' tolerances are meant.</summary>
    public double MissBy(Route route)
    {
        var (first, second, third) = route.Transform(Point.First, Point.Second, Point.Third);
        return new[]
        {
            Result with
            {
                First = first,
            },
            Result with
            {
                Second = second,
            },
            Result with
            {
                Third = third,
            },
        }.Max(each => Ground.Distance(Result, each, cells[10] == "geo"));
    }

    public double HorizontalMissBy(Route route)
    {
        var result = route.Transform(Point.First, Point.Second, Point.Third);
        (double, double, double) OnGround((double First, double Second, double Third) point) =>
            (
                cells[10] == "geo"
                    ? point
                    : Ask.For("EPSG:9988", "EPSG:9989").Route().Transform(point.First, point.Second, point.Third)
            ) with
            {
                Item3 = 0,
            };
        return Ground.Distance(OnGround(Result), OnGround(result), geographic: true);
    }

    private (double, double, double) Three(int start) =>
        (double.Parse(cells[start]), double.Parse(cells[start + 1]), double.Parse(cells[start + 2]));
}
