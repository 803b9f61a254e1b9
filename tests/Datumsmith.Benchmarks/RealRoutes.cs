using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Datumsmith.Benchmarks;

/// <summary>
/// The routes that agencies prescribe beside PROJ, on each runtime and with each set of instructions. Datumsmith.RouteTimes
/// does the timing.
/// </summary>
internal static class RealRoutes
{
    private const string Project = "tests/Datumsmith.RouteTimes";
    private const string Name = "Datumsmith.RouteTimes";
    private const string Rounds = "20";

    /// <summary>In the order of the routes.</summary>
    private static readonly SpeedTarget[] Targets =
    [
        new(30, 45),
        new(20, 30),
        new(25, 40),
        new(20, 35),
        new(15, 20),
        new(20, 30),
        new(20, 30),
    ];

    public static void Run(Report report)
    {
        if (Peers.ProjData is null || !Avx2.IsSupported)
        {
            report.Note("- Real routes: skipped, as they need the agencies' files and a processor with AVX2.");
            return;
        }

        List<Instructions> sets =
        [
            new("AVX2", "DOTNET_EnableAVX512", "DOTNET_EnableAVX512F", "x86-64-v3", target => target.Avx2),
        ];
        if (Vector512.IsHardwareAccelerated)
        {
            sets.Add(new("AVX-512", null, null, "x86-64-v4", target => target.Avx512));
        }

        using var folder = new TempFolder();
        var jit = Publish(folder, "net10.0");
        var net8 = Environment.GetEnvironmentVariable("DATUMSMITH_TEST_DOTNET8");
        var old = net8 is null ? null : Publish(folder, "net8.0");
        var plainNative = Shell.Has("clang")
            ? Measure(Publish(folder, "net10.0", native: ""), [], turnOff: null)
            : null;
        foreach (var set in sets)
        {
            var native = plainNative is null ? null : Publish(folder, "net10.0", set.ForNative);
            var times = Measure("dotnet", [jit], set.TurnOff);
            var onNet8 = old is null ? null : Measure(net8, [old], set.TurnOffInNet8);
            var compiled = native is null ? null : Measure(native, [], turnOff: null);
            report.Table(
                $"Real routes with {set.Name}. Bold misses its target.",
                Rows(set, times, onNet8, compiled, plainNative)
            );
        }
    }

    private static IEnumerable<string[]> Rows(
        Instructions set,
        Times[] jit,
        Times[] net8,
        Times[] native,
        Times[] plainNative
    )
    {
        yield return
        [
            "Route",
            "ns a point",
            "Times PROJ, columns",
            "Interleaved",
            "Target",
            "All cores (1.8 on two)",
            ".NET 8 (1.5)",
            "Native AOT (1.3)",
            "Without its setting",
        ];
        foreach (var (index, times) in jit.Index())
        {
            var target = set.Target(Targets[index]);
            string Slower(Times[] other, double most) =>
                other is null
                    ? "not installed"
                    : Report.Bold(
                        other[index].Columns / times.Columns,
                        "0.00",
                        other[index].Columns / times.Columns > most
                    );
            string Faster(double ours) => Report.Bold(times.Proj / ours, "0.0", times.Proj / ours < target);
            yield return
            [
                times.Route,
                $"{times.Columns:0.0}",
                Faster(times.Columns),
                Faster(times.Interleaved),
                $"{target}",
                Report.Bold(times.Columns / times.Parallel, "0.00", times.Columns / times.Parallel < 1.8),
                Slower(net8, 1.5),
                Slower(native, 1.3),
                Slower(plainNative, double.MaxValue),
            ];
        }

        yield return ["The limit: a memory copy", $"{BatchSpeed.MemoryCopy():0.0}", "", "", "", "", "", "", ""];
    }

    /// <summary>Returns the program, which is native if it is given a set of instructions, or an empty one.</summary>
    private static string Publish(TempFolder folder, string framework, string native = null)
    {
        var output = folder[$"{framework}-{native ?? "jit"}"];
        string[] options = native is null ? [] : ["-p:Native=true", $"-p:IlcInstructionSet={native}"];
        Shell
            .Run(
                Places.Root,
                "dotnet",
                ["publish", Project, "-c", "Release", "-f", framework, "-o", output, .. options]
            )
            .Succeeded();
        return Path.Combine(output, native is null ? $"{Name}.dll" : Name);
    }

    private static Times[] Measure(string program, string[] arguments, string turnOff) =>
        [
            .. from line in OwnProcess.Lines(program, [.. arguments, Peers.ProjData, Rounds], turnOff)
            let cells = line.Split('\t')
            select new Times(
                cells[0],
                double.Parse(cells[1]),
                double.Parse(cells[2]),
                double.Parse(cells[3]),
                double.Parse(cells[4])
            ),
        ];

    private sealed record Instructions(
        string Name,
        string TurnOff,
        string TurnOffInNet8,
        string ForNative,
        Func<SpeedTarget, double> Target
    );

    /// <summary>Nanoseconds a point.</summary>
    private sealed record Times(string Route, double Columns, double Interleaved, double Parallel, double Proj);
}
