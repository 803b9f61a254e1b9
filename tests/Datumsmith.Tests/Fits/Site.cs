using Datumsmith.Fitting;

namespace Datumsmith.Tests.Fits;

/// <summary>A mine near Kalgoorlie, whose grid is MGA2020 zone 51 turned, scaled, raised and tilted by hand.</summary>
internal static class Site
{
    public const double East = 351_000;
    public const double North = 6_596_000;
    public const double Radius = 1000;
    public const double Rotation = 30;
    public const double Scale = 1.0002;
    public const double SlopeEast = 20e-6;
    public const double SlopeNorth = -35e-6;

    public static FitRequest Request(FitMethod method = FitMethod.Calibration, string from = "Mga2020Zone51") =>
        new(method, "Fitted", Catalog.BuiltIn.FindSystem(from), FitRequest.LocalGrid("Mine"));

    public static FitResult Fit(IReadOnlyList<CommonPoint> points, FitRequest request = null) =>
        Fitter.Fit(Catalog.BuiltIn, request ?? Request(), points);

    /// <summary>The fit as a user gets it, through its YAML.</summary>
    public static Route Route(this FitResult fit) =>
        Catalog.BuiltIn.Parse(fit.Yaml).FindRoute(fit.Request.From.ToString(), fit.Request.To.ToString(), "Fitted");

    /// <summary>The exact point that is so many metres east and north of the middle.</summary>
    public static CommonPoint At(string name, double east, double north, double height = 350)
    {
        var (sin, cos) = Math.SinCos(double.DegreesToRadians(Rotation));
        var x = Scale * ((east * cos) + (north * sin));
        var y = Scale * ((north * cos) - (east * sin));
        return new(
            name,
            new(East + east, North + north, height),
            new(10_000 + x, 50_000 + y, height + 1000 + (SlopeEast * x) + (SlopeNorth * y))
        );
    }

    public static CommonPoint AtDistance(string name, double metres, Random random)
    {
        var (sin, cos) = Math.SinCos(random.Between(0, Math.Tau));
        return At(name, metres * sin, metres * cos, random.Between(300, 400));
    }

    /// <summary>
    /// Spread evenly over a disc, with errors of a standard deviation in each of the three directions.
    /// </summary>
    public static List<CommonPoint> Points(Random random, int count, double sigma = 0) =>
        [
            .. Enumerable
                .Range(1, count)
                .Select(i => AtDistance($"P{i}", Radius * Math.Sqrt(random.NextDouble()), random).Noisy(random, sigma)),
        ];

    public static CommonPoint Noisy(this CommonPoint point, Random random, double sigma) =>
        point.Moved(Synthetic.Noise(random, sigma), Synthetic.Noise(random, sigma), Synthetic.Noise(random, sigma));

    public static CommonPoint Moved(this CommonPoint point, double east, double north, double up = 0) =>
        point with
        {
            Target = new(point.Target.First + east, point.Target.Second + north, point.Target.Third + up),
        };

    /// <summary>With its source as latitude and longitude.</summary>
    public static CommonPoint OnDatum(this CommonPoint point)
    {
        var place = Mga2020Zone51.Unproject(new Projected<Mga2020Zone51>(point.Source.First, point.Source.Second));
        return point with { Source = new(place.LatitudeDegrees, place.LongitudeDegrees, point.Source.Third) };
    }

    public static (double, double, double) Of(this Route route, Position point) =>
        route.Transform(point.First, point.Second, point.Third ?? 0);

    public static (double, double, double) Tuple(this Position point) => (point.First, point.Second, point.Third ?? 0);

    public static double Value(this FitResult fit, string name) =>
        fit.Parameters.Single(parameter => parameter.Name == name).Value;

    public static string Csv(string header, IEnumerable<CommonPoint> points, Func<CommonPoint, Position> side) =>
        $"{header}\n"
        + string.Concat(
            points.Select(point => $"{point.Name},{side(point).First},{side(point).Second},{side(point).Third}\n")
        );
}
