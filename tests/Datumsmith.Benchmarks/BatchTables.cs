using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Datumsmith.Benchmarks;

/// <summary>
/// Every batch beside PROJ, for each set of instructions. Each set has a process of its own, since forcing narrow lanes
/// would leave the compiler AVX-512's 32 registers.
/// </summary>
internal static class BatchTables
{
    public const string Command = "--batches";

    private static readonly JsonSerializerOptions Json = new()
    {
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
    };

    public static void Run(Report report)
    {
        List<Column> columns = [];
        if (Avx2.IsSupported)
        {
            columns.Add(new("AVX2", Measured("DOTNET_EnableAVX512"), target => target.Avx2));
        }

        if (Vector512.IsHardwareAccelerated)
        {
            columns.Add(new("AVX-512", Measured(turnOff: null), target => target.Avx512));
        }

        columns.Add(new("128-bit", Measured("DOTNET_EnableAVX2"), _ => 0));
        report.Table(
            "Times as fast as PROJ, forward / inverse, with nanoseconds a point. Bold is under its target.",
            Ratios(columns)
        );
        foreach (var column in columns)
        {
            report.Table(
                $"{column.Name}: the time a point, over that of a long batch. Bold is above its target.",
                Shapes(column)
            );
        }
    }

    /// <summary>What each process does.</summary>
    public static void Measure() =>
        Console.WriteLine(
            JsonSerializer.Serialize(
                new Results(BatchSpeed.Measure([.. BatchCases.All()]), BatchSpeed.MemoryCopy()),
                Json
            )
        );

    private static Results Measured(string turnOff) =>
        JsonSerializer.Deserialize<Results>(OwnProcess.Run([Command], turnOff), Json);

    private static IEnumerable<string[]> Ratios(List<Column> columns)
    {
        yield return ["Batch", .. columns.Select(column => column.Name), "Targets"];
        foreach (var (index, row) in columns[0].Results.Rows.Index())
        {
            string Cell(Column column) =>
                BothWays(
                    column.Results.Rows[index],
                    times =>
                        Report.Bold(times.Proj / times.Ours, "0.#", times.Proj / times.Ours < column.Target(row.Target))
                ) + $" ({BothWays(column.Results.Rows[index], times => $"{times.Ours:0.0}")})";
            yield return
            [
                row.Name,
                .. columns.Select(Cell),
                row.Target == default ? "" : $"{row.Target.Avx2}, {row.Target.Avx512}",
            ];
        }

        yield return
        [
            "The limit: a memory copy",
            .. columns.Select(column => $"({column.Results.MemoryCopy:0.0})"),
            "",
        ];
    }

    private static IEnumerable<string[]> Shapes(Column column)
    {
        yield return ["Batch", "Of 5 (at most 3)", "Of 32 (1.5)", "1% bad (1.3)", "Single calls"];
        foreach (var row in column.Results.Rows)
        {
            string Cell(Func<BatchTimes, double> time, double most) =>
                BothWays(
                    row,
                    times => Report.Bold(time(times) / times.InCache, "0.0#", time(times) / times.InCache > most)
                );
            yield return
            [
                row.Name,
                Cell(times => times.OfFive, 3),
                Cell(times => times.OfThirtyTwo, 1.5),
                Cell(times => times.WithBadPoints, 1.3),
                Cell(times => times.Singly, double.MaxValue),
            ];
        }
    }

    private static string BothWays(BatchRow row, Func<BatchTimes, string> text) =>
        $"{text(row.Forward)} / {text(row.Inverse)}";

    private sealed record Results(BatchRow[] Rows, double MemoryCopy);

    private sealed record Column(string Name, Results Results, Func<SpeedTarget, double> Target);
}
