using Datumsmith.Benchmarks;

// With no argument it runs every part. It fails if a peer's answers differ from ours, not if a target is missed.
var parts = new Dictionary<string, Action<Report>>
{
    ["formulas"] = Formulas.Run,
    ["surfaces"] = SurfaceLookUps.Run,
    ["geometries"] = Geometries.Run,
    ["command-line"] = WholeProcess.Run,
    ["files"] = FileFormats.Run,
    ["fitting"] = Scaling.Fitting,
    ["generator"] = Scaling.Generator,
};
if (args.Except(parts.Keys).Any())
{
    Console.Error.WriteLine($"The parts are {string.Join(", ", parts.Keys)}.");
    return 2;
}

var report = new Report();
foreach (var (name, run) in parts.Where(part => args.Length == 0 || args.Contains(part.Key)))
{
    Console.Error.WriteLine($"Measuring {name}...");
    run(report);
}

Console.WriteLine(report);
return 0;
