using Datumsmith.Benchmarks;

switch (args)
{
    case [BatchTables.Command]:
        BatchTables.Measure();
        return 0;
    case [FirstCalls.Command, var what, var length]:
        FirstCalls.Measure(what, int.Parse(length));
        return 0;
}

// With no argument it runs every part. It fails if a peer's answers differ from ours, not if a target is missed.
var parts = new Dictionary<string, Action<Report>>
{
    ["routes"] = RealRoutes.Run,
    ["batches"] = BatchTables.Run,
    ["first-calls"] = FirstCalls.Run,
    ["formulas"] = Formulas.Run,
    ["geometries"] = Geometries.Run,
    ["back-end"] = BackEnd.Run,
    ["command-line"] = WholeProcess.Run,
    ["files"] = FileFormats.Run,
    ["folders"] = Folders.Run,
    ["clouds"] = Clouds.Run,
    ["drawings"] = Drawings.Run,
    ["growth"] = Growth.Run,
    ["fitting"] = Scaling.Fitting,
    ["generator"] = Scaling.Generator,
};
if (args.Except(parts.Keys).Any())
{
    Console.Error.WriteLine($"The parts are {string.Join(", ", parts.Keys)}.");
    return 2;
}

if (Peers.NeedOwnProcess)
{
    Array.ForEach(OwnProcess.Lines(args), Console.WriteLine);
    return 0;
}

Peers.StopPreloading();
var report = new Report();
foreach (var (name, run) in parts.Where(part => args.Length == 0 || args.Contains(part.Key)))
{
    Console.Error.WriteLine($"Measuring {name}...");
    run(report);
}

Console.WriteLine(report);
return 0;
