using System.Diagnostics;
using Datumsmith.Australia;

namespace Datumsmith.Benchmarks;

/// <summary>The first call in a fresh process, which compiles its code, and between grids fits a polynomial.</summary>
internal static class FirstCalls
{
    public const string Command = "--first-call";
    private const int Processes = 21;
    private const int BatchLength = 1024;

    public static void Run(Report report)
    {
        foreach (var (name, length) in new[] { ("one point", 1), ("a batch", BatchLength) })
        {
            foreach (var (route, typed) in new[] { ("AMG84 to MGA94", "typed"), ("RD New to UTM", "run-time") })
            {
                // They take turns, so that a busy spell on the machine slows both.
                var turns = Enumerable
                    .Range(0, Processes)
                    .Select(_ => (Route: Time($"{typed} route", length), Plain: Time($"{typed} projection", length)))
                    .ToList();
                report.Within(
                    $"First call, {name}: {route}, {typed}",
                    "ms",
                    turns.Min(turn => turn.Route),
                    "a projection",
                    turns.Min(turn => turn.Plain),
                    3
                );
            }
        }
    }

    /// <summary>What the fresh process does. It prints the milliseconds.</summary>
    public static void Measure(string what, int length)
    {
        var (first, second) = what switch
        {
            "typed projection" => (-20, 129),
            "typed route" => (500e3, 7800e3),
            "run-time projection" => (52, 5),
            _ => (155e3, 463e3),
        };
        double[] a = [.. Enumerable.Repeat(first, length)];
        double[] b = [.. Enumerable.Repeat(second, length)];

        // Finding a route is not part of calling it.
        var route = what switch
        {
            "run-time projection" => Catalog.BuiltIn.FindRoute("EPSG:4289", "EPSG:28992"),
            "run-time route" => Catalog.BuiltIn.FindRoute("EPSG:28992", "EPSG:25831"),
            _ => null,
        };
        Func<BatchResult> call = what switch
        {
            "typed projection" => () => Mga94Zone52.Project(a, b),
            "typed route" => () => Amg84Zone52ToMga94Zone52.Transform(a, b),
            _ => () => route.Transform(a, b),
        };
        var start = Stopwatch.GetTimestamp();
        var failed = call().Failed;
        var elapsed = Stopwatch.GetElapsedTime(start);
        Console.WriteLine(failed == 0 ? elapsed.TotalMilliseconds : double.NaN);
    }

    private static double Time(string what, int length) => double.Parse(OwnProcess.Run([Command, what, $"{length}"]));
}
