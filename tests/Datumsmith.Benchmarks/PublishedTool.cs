using System.Diagnostics;

namespace Datumsmith.Benchmarks;

/// <summary>The command line as it is installed, in a folder of its own. It needs bash and GNU time.</summary>
internal sealed class PublishedTool : IDisposable
{
    public const string Transform = "tool/Datumsmith.Cli transform";

    public PublishedTool()
    {
        string[] options = ["--use-current-runtime", "--no-self-contained", "-o", Folder["tool"]];
        Shell.Run(Places.Root, "dotnet", ["publish", "src/Datumsmith.Cli", .. options]).Succeeded();
    }

    public static bool CanBeTimed => Shell.Has("bash") && File.Exists("/usr/bin/time");

    public TempFolder Folder { get; } = new();

    public Outcome Bash(string command) => Shell.Run(Folder.Path, "bash", "-c", command).Succeeded();

    /// <summary>The median of some runs, each of which starts with no file whose name starts with "out".</summary>
    public double Milliseconds(string command, int runs)
    {
        double Once()
        {
            RemoveOutputs();
            var watch = Stopwatch.StartNew();
            Bash($"exec {command}");
            return watch.Elapsed.TotalMilliseconds;
        }

        return Enumerable.Range(0, runs).Select(_ => Once()).Order().ElementAt(runs / 2);
    }

    public double PeakMegabytes(string command, string input = "true") =>
        double.Parse(Bash($"{input} | /usr/bin/time -f %M {command} 2>&1 > /dev/null").Lines[^1]) / 1024;

    public void RemoveOutputs() => Array.ForEach(Directory.GetFiles(Folder.Path, "out*"), File.Delete);

    public void Dispose() => Folder.Dispose();
}
