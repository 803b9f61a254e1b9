using System.Diagnostics;
using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Engines;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.NoEmit;

namespace Datumsmith.Benchmarks;

/// <summary>Times any piece of work with BenchmarkDotNet, in this process so that all peers share one run.</summary>
public class Timing
{
    private static Action _prepare;
    private static Action _work;
    private Action _current;

    /// <summary>
    /// The best run in milliseconds, which for a million points is nanoseconds a point. Other load only ever adds time.
    /// Preparation is not timed.
    /// </summary>
    internal static double Milliseconds(Action prepare, Action work, int runs = 15)
    {
        _prepare = prepare;
        _work = work;
        var job = Job
            .Default.WithToolchain(InProcessNoEmitToolchain.Instance)
            .WithStrategy(RunStrategy.Monitoring)
            .WithWarmupCount(runs / 3)
            .WithIterationCount(runs)
            .WithGcForce(false)
            .WithOutlierMode(Perfolizer.Mathematics.OutlierDetection.OutlierMode.DontRemove);
        var config = ManualConfig
            .CreateEmpty()
            .AddJob(job)
            .AddLogger(NullLogger.Instance)
            .WithArtifactsPath(Path.Combine(Places.Root, "artifacts/benchmarks"))
            .WithOptions(ConfigOptions.DisableLogFile);
        return BenchmarkRunner.Run<Timing>(config).Reports.Single().ResultStatistics.Min / 1e6;
    }

    /// <summary>One run, for a caller that takes the best of its own rounds.</summary>
    internal static double Once(Action prepare, Action work)
    {
        prepare();
        var start = Stopwatch.GetTimestamp();
        work();
        return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
    }

    [IterationSetup]
    public void Prepare()
    {
        _current = _work;
        _prepare();
    }

    [Benchmark]
    public void Work() => _current();
}
