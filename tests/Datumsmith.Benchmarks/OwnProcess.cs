using System.Diagnostics;

namespace Datumsmith.Benchmarks;

/// <summary>Runs this program again, for what a process settles when it starts.</summary>
internal static class OwnProcess
{
    /// <summary>
    /// Returns the last line that it prints. A feature is turned off by the name of the runtime's setting.
    /// </summary>
    public static string Run(string[] arguments, string turnOff = null)
    {
        var start = new ProcessStartInfo("dotnet", [typeof(OwnProcess).Assembly.Location, .. arguments])
        {
            RedirectStandardOutput = true,
        };
        if (turnOff is not null)
        {
            start.Environment[turnOff] = "0";
        }

        using var process = Process.Start(start);
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0
            ? output.TrimEnd().Split('\n')[^1]
            : throw new InvalidOperationException($"{string.Join(' ', arguments)} failed.");
    }
}
