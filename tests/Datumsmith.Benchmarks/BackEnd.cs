using Datumsmith.Interchange;
using Datumsmith.Survey;
using Datumsmith.World;

namespace Datumsmith.Benchmarks;

/// <summary>What a service does for each request, beside PROJ doing the same where it can.</summary>
internal static class BackEnd
{
    private const int Million = 1_000_000;

    public static void Run(Report report)
    {
        var wkt = Exporter.Export(ReferenceSystem.FromSrid(27700), ExportFormat.Wkt).Text;
        var copy = new string(wkt);
        var site = ReferenceSystem.Parse(wkt);
        var web = ReferenceSystem.FromSrid(3857);
        Route.Between(wkt, "EPSG:4326");
        report.Table(
            "Calls of a back end",
            [
                ["Call", "Time", "Bytes", "Target"],
                Call("Cached `Route.Between`, by SRIDs", Million, 100, () => Route.Between(27700, 4326)),
                Call("The same by codes", Million, 100, () => Route.Between("EPSG:27700", "EPSG:4326")),
                Call(
                    $"The same by a new copy of {wkt.Length} letters of WKT",
                    Million,
                    100,
                    () => Route.Between(copy, "EPSG:4326")
                ),
                Call("The same by systems", Million, 100, () => Route.Between(site, web)),
                Call("`TryBetween` with an unknown SRID", 1000, 1e5, () => Route.TryBetween(999_999, 4326, out _)),
                Call("`Between` with one, which throws", 1000, 1e5, () => Refused(() => Route.Between(12, 4326))),
                Call(
                    "`FindSystem(\"0\")`, which throws",
                    1000,
                    1e5,
                    () => Refused(() => Catalog.BuiltIn.FindSystem("0"))
                ),
                Call("A search for \"utm zone 32N\"", 100, 2e6, () => Catalog.BuiltIn.SearchRegister("utm zone 32N")),
                Call("A search for \"a\", which finds nearly all", 100, 2e6, () => Catalog.BuiltIn.SearchRegister("a")),
                Call("`GridsAt`", 100, 2e6, () => Catalog.BuiltIn.GridsAt(51.5, 0)),
            ]
        );
        Geodesics(report, "anywhere", degrees: 180);
        Geodesics(report, "within a degree", degrees: 1);
    }

    private static string[] Call(string name, int count, double targetNanoseconds, Action call)
    {
        void Repeat()
        {
            for (var i = 0; i < count; i++)
            {
                call();
            }
        }

        var nanoseconds = Timing.Milliseconds(() => { }, Repeat, runs: 30) * 1e6 / count;
        var before = GC.GetAllocatedBytesForCurrentThread();
        Repeat();
        var bytes = (GC.GetAllocatedBytesForCurrentThread() - before) / count;
        static string Time(double time) => time < 1000 ? $"{time:0} ns" : $"{time / 1000:0.#} µs";
        return
        [
            name,
            Time(nanoseconds),
            $"{bytes}",
            $"under {Time(targetNanoseconds)}{(nanoseconds < targetNanoseconds ? "" : ", **missed**")}",
        ];
    }

    private static void Refused(Action call)
    {
        try
        {
            call();
        }
        catch (RouteException)
        {
            return;
        }

        throw new InvalidOperationException("The call was not refused.");
    }

    private static void Geodesics(Report report, string name, double degrees)
    {
        const int Lines = 100_000;
        var random = new Random(22);
        double[] Angles(double most) =>
            [
                .. Enumerable
                    .Range(0, 2 * Lines)
                    .Select(_ => 40 * (1 - (degrees / 180)) + (most * ((2 * random.NextDouble()) - 1))),
            ];
        var latitudes = Angles(degrees / 2);
        var longitudes = Angles(degrees);
        var ours = new double[Lines];
        var theirs = new double[Lines];
        void Solve()
        {
            for (var i = 0; i < Lines; i++)
            {
                ours[i] = Geodesic
                    .Between(
                        Wgs84.Ellipsoid,
                        latitudes[2 * i],
                        longitudes[2 * i],
                        latitudes[(2 * i) + 1],
                        longitudes[(2 * i) + 1]
                    )
                    .Distance;
            }
        }

        var ourTime = Timing.Milliseconds(() => { }, Solve) * Million / Lines;
        var theirTime = Proj.IsInstalled
            ? Timing.Milliseconds(() => { }, () => Proj.Distances(latitudes, longitudes, theirs)) * Million / Lines
            : double.NaN;
        if (Proj.IsInstalled && ours.Zip(theirs).Any(pair => Math.Abs(pair.First - pair.Second) > 1e-7))
        {
            throw new InvalidOperationException($"PROJ's geodesics differ for lines {name}.");
        }

        report.Faster($"The geodesic inverse, {name}", "ns", ourTime, "PROJ", theirTime, target: 1);
    }
}
