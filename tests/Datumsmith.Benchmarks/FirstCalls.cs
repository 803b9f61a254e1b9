using System.Diagnostics;
using Datumsmith.Australia;

namespace Datumsmith.Benchmarks;

/// <summary>The first call in a fresh process, which compiles its code, and between grids fits a polynomial.</summary>
internal static class FirstCalls
{
    public const string Command = "--first-call";
    private const int Processes = 9;
    private const int BatchLength = 1024;

    public static void Run(Report report)
    {
        foreach (var (name, length) in new[] { ("one point", 1), ("a batch", BatchLength) })
        {
            foreach (var (route, typed) in new[] { ("AMG84 to MGA94", "typed"), ("RD New to UTM", "run-time") })
            {
                report.Within(
                    $"First call, {name}: {route}, {typed}",
                    "ms",
                    Best($"{typed} route", length),
                    "a projection",
                    Best($"{typed} projection", length),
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

    private static double Best(string what, int length) =>
        Enumerable.Range(0, Processes).Min(_ => double.Parse(OwnProcess.Run([Command, what, $"{length}"])));
}
