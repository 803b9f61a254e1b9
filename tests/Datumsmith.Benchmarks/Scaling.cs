using Datumsmith.Fitting;
using Microsoft.CodeAnalysis;

namespace Datumsmith.Benchmarks;

/// <summary>How the cost of fitting and of generating grows with the input.</summary>
internal static class Scaling
{
    public static void Fitting(Report report)
    {
        var route = Catalog.BuiltIn.FindRoute("Gda94", "Amg84Zone52");
        var random = new Random(1);
        CommonPoint[] points =
        [
            .. Enumerable
                .Range(0, 100_000)
                .Select(i =>
                {
                    var latitude = -30 + (12 * random.NextDouble());
                    var longitude = 126 + (6 * random.NextDouble());
                    var (east, north, _) = route.Transform(latitude, longitude);
                    return new CommonPoint(
                        $"P{i}",
                        new(latitude, longitude),
                        new(east + (0.001 * random.NextDouble()), north + (0.001 * random.NextDouble()))
                    );
                }),
        ];
        foreach (
            var (method, sheet) in new[]
            {
                (FitMethod.DirectProjection, null),
                (FitMethod.Helmert, null),
                (FitMethod.Calibration, null),
                (FitMethod.Regression, null),
                (FitMethod.Helmert, "sheet.json"),
            }
        )
        {
            var request = new FitRequest(method, "Fitted", route.From, route.To) { RubberSheetFile = sheet };
            (double Time, double Megabytes) Measure(CommonPoint[] some)
            {
                var time = Timing.Milliseconds(GC.Collect, () => Fitter.Fit(Catalog.BuiltIn, request, some), runs: 3);
                var before = GC.GetTotalAllocatedBytes();
                Fitter.Fit(Catalog.BuiltIn, request, some);
                return (time, (GC.GetTotalAllocatedBytes() - before) / 1e6);
            }

            var large = Measure(points);
            var small = Measure(points[..10_000]);
            report.Within(
                $"Fit of 100,000 points: {method}{(sheet is null ? "" : " with a rubber sheet")}",
                "ms",
                large.Time,
                "10,000",
                small.Time,
                15
            );
            report.Within("- memory allocated", "MB", large.Megabytes, "10,000", small.Megabytes, 15);
        }
    }

    public static void Generator(Report report)
    {
        // The catalog is compiled as a user's project, so each copy takes names and codes of its own.
        var files = Directory
            .GetFiles(Path.Combine(Places.Root, "definitions"), "*.datum.yaml", SearchOption.AllDirectories)
            .Select(File.ReadAllText)
            .ToList();
        AdditionalText[] Copies(int count) =>
            [
                .. Enumerable
                    .Range(0, count)
                    .SelectMany(copy =>
                        files.Select(
                            (text, i) => Compiler.File($"f{copy}x{i}.datum.yaml", Renamed(text, (char)('A' + copy)))
                        )
                    ),
            ];
        double Generate(AdditionalText[] copies) =>
            Timing.Milliseconds(GC.Collect, () => Compiler.Driver(copies).RunGenerators(Compiler.Compilation()));

        var tenTimes = Generate(Copies(10));
        var once = Generate(Copies(1));
        var result = Compiler.Driver(Copies(1)).RunGenerators(Compiler.Compilation()).GetRunResult();
        var sources = result.Diagnostics.IsEmpty
            ? result.GeneratedTrees.Select(tree => tree.GetText()).ToList()
            : throw new InvalidOperationException(string.Join('\n', result.Diagnostics));
        var compile = Timing.Milliseconds(
            GC.Collect,
            () =>
            {
                using var image = new MemoryStream();
                var emitted = Compiler
                    .Compilation()
                    .AddSyntaxTrees(
                        sources.Select(text =>
                            Microsoft.CodeAnalysis.CSharp.CSharpSyntaxTree.ParseText(text, Compiler.Options)
                        )
                    )
                    .Emit(image);
                _ = emitted.Success ? 0 : throw new InvalidOperationException(string.Join('\n', emitted.Diagnostics));
            },
            runs: 7
        );
        report.Within("Generator, the whole catalog", "ms", once, "compiling its output", compile, 1);
        report.Within("- ten times the definitions", "ms", tenTimes, "once", once, 12);
    }

    private static string Renamed(string yaml, char prefix)
    {
        static string Replace(string text, string pattern, string replacement) =>
            System.Text.RegularExpressions.Regex.Replace(text, pattern, replacement);
        yaml = Replace(yaml, @"\n +(epsg[-\w]*|aliases): .*", "");
        return Replace(
            Replace(yaml, @"\b(id|from|to|datum|parent|positions|ellipsoid|family): (""?)", $"$1: $2{prefix}_"),
            "namespace: Datumsmith",
            $"namespace: Copy{prefix}"
        );
    }
}
