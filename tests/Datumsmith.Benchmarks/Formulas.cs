using Datumsmith.Australia;
using ProjNet.CoordinateSystems.Transformations;

namespace Datumsmith.Benchmarks;

/// <summary>Transverse Mercator, Helmert and the route through both, beside PROJ and ProjNET.</summary>
internal static class Formulas
{
    private const int Points = 250_000;
    private const int Rounds = 50;
    private const string Mga = "+proj=utm +zone=52 +south +ellps=GRS80";
    private const string Shift =
        "+proj=cart +ellps=aust_SA +step +proj=helmert +x=-117.763 +y=-51.51 +z=139.061 +rx=-0.292 +ry=-0.443 "
        + "+rz=-0.277 +s=-0.191 "
        + "+convention=coordinate_frame +step +inv +proj=cart +ellps=GRS80";

    private static readonly Area Zone = new(-32, -12, 126, 132);

    public static void Run(Report report)
    {
        Measure(
            report,
            "Transverse Mercator, forward",
            "Gda94",
            "Mga94Zone52",
            (a, b, c) => Mga94Zone52.Project(a, b, c),
            Mga,
            false,
            ProjNetPeers.Projection,
            work =>
                work.TimePoints<Geographic<Gda94>, Projected<Mga94Zone52>>(
                    Geographic<Gda94>.FromDegrees,
                    (points, results) => Mga94Zone52.Project(points, results),
                    Read
                ),
            (a, b, c) =>
            {
                for (var i = 0; i < a.Length; i++)
                {
                    (a[i], b[i], c[i]) = Mga94Zone52.Project(Geographic<Gda94>.FromDegrees(a[i], b[i], c[i]));
                }
            }
        );
        Measure(
            report,
            "Transverse Mercator, inverse",
            "Mga94Zone52",
            "Gda94",
            (a, b, c) => Mga94Zone52.Unproject(a, b, c),
            Mga,
            true,
            ProjNetPeers.Unprojection,
            work =>
                work.TimePoints<Projected<Mga94Zone52>, Geographic<Gda94>>(
                    (a, b, c) => new(a, b, c),
                    (points, results) => Mga94Zone52.Unproject(points, results),
                    Read
                ),
            (a, b, c) =>
            {
                for (var i = 0; i < a.Length; i++)
                {
                    (a[i], b[i], c[i]) = Read(Mga94Zone52.Unproject(new(a[i], b[i], c[i])));
                }
            }
        );
        Measure(
            report,
            "Geographic Helmert",
            "Agd84",
            "Gda94",
            (a, b, c) => Agd84ToGda94.Transform(a, b, c),
            Shift,
            false,
            ProjNetPeers.Shift,
            work =>
                work.TimePoints<Geographic<Agd84>, Geographic<Gda94>>(
                    Geographic<Agd84>.FromDegrees,
                    (points, results) => Agd84ToGda94.Transform(points, results),
                    Read
                ),
            (a, b, c) =>
            {
                for (var i = 0; i < a.Length; i++)
                {
                    (a[i], b[i], c[i]) = Read(Agd84ToGda94.Transform(Geographic<Agd84>.FromDegrees(a[i], b[i], c[i])));
                }
            }
        );
        Measure(
            report,
            "AMG84 to MGA94",
            "Amg84Zone52",
            "Mga94Zone52",
            (a, b, c) => Amg84Zone52ToMga94Zone52.Transform(a, b, c),
            $"+inv +proj=utm +zone=52 +south +ellps=aust_SA +step {Shift} +step {Mga}",
            false,
            ProjNetPeers.AmgToMga,
            work =>
                work.TimePoints<Projected<Amg84Zone52>, Projected<Mga94Zone52>>(
                    (a, b, c) => new(a, b, c),
                    (points, results) => Amg84Zone52ToMga94Zone52.Transform(points, results),
                    Read
                ),
            (a, b, c) =>
            {
                for (var i = 0; i < a.Length; i++)
                {
                    (a[i], b[i], c[i]) = Amg84Zone52ToMga94Zone52.Transform(new(a[i], b[i], c[i]));
                }
            }
        );
    }

    private static (double, double, double) Read(Geographic<Gda94> point) =>
        (point.LatitudeDegrees, point.LongitudeDegrees, point.Height);

    private static (double, double, double) Read(Projected<Mga94Zone52> point) =>
        (point.Easting, point.Northing, point.Height);

    private static void Measure(
        Report report,
        string name,
        string from,
        string to,
        Action<double[], double[], double[]> typed,
        string pipeline,
        bool inverse,
        MathTransform projNet,
        Func<Workload, double> timePoints,
        Action<double[], double[], double[]> singly
    )
    {
        var work = new Workload(report, name, Catalog.BuiltIn.FindRoute(from, to), Zone, count: Points);
        void ProjNetSingly(double[] x, double[] y, double[] z)
        {
            for (var i = 0; i < x.Length; i++)
            {
                projNet.Transform(ref x[i], ref y[i], ref z[i]);
            }
        }

        // They take turns, so that a busy spell on the machine slows them all.
        var rounds = Enumerable
            .Range(0, Rounds)
            .Select(_ => new
            {
                Typed = work.Time(typed),
                Proj = work.TimeProj(pipeline, inverse),
                ProjNet = work.TimePeer(
                    "ProjNET",
                    1,
                    ProjNetPeers.Tolerance,
                    (x, y, z) => projNet.Transform(x, y, z, 1, 1, 1)
                ),
                RunTime = work.Time((a, b, c) => work.Route.Transform(a, b, c)),
                Points = timePoints(work),
                Parallel = work.Time((a, b, c) => work.Route.TransformParallel(a, b, c)),
                Singly = work.Time(singly),
                ProjSingly = work.TimeProj(pipeline, inverse, singly: true),
                ProjNetSingly = work.TimePeer("ProjNET", 1, ProjNetPeers.Tolerance, ProjNetSingly),
            })
            .ToList();

        var batch = rounds.Min(round => round.Typed);
        report.Faster($"{name}, typed batch", "ns", batch, "PROJ", rounds.Min(round => round.Proj), target: null);
        report.Faster("", "ns", batch, "ProjNET", rounds.Min(round => round.ProjNet), target: null);
        report.Within("- route built at run time", "ns", rounds.Min(round => round.RunTime), "typed", batch, 1.5);
        report.Within("- spans of points", "ns", rounds.Min(round => round.Points), "columns", batch, 1.25);
        var parallel = rounds.Min(round => round.Parallel);
        report.Faster($"- on {Environment.ProcessorCount} cores", "ns", parallel, "one thread", batch, target: null);

        var single = rounds.Min(round => round.Singly);
        report.Faster("- one point a call", "ns", single, "PROJ", rounds.Min(round => round.ProjSingly), 4);
        report.Faster("", "ns", single, "ProjNET", rounds.Min(round => round.ProjNetSingly), 1);
    }
}
