using System.Diagnostics;

namespace Datumsmith.Benchmarks;

/// <summary>Runs this program again, or another that loads PROJ, for what a process settles when it starts.</summary>
internal static class OwnProcess
{
    /// <summary>
    /// Returns the last line that it prints. A feature is turned off by the name of the runtime's setting.
    /// </summary>
    public static string Run(string[] arguments, string turnOff = null) => Lines(arguments, turnOff)[^1];

    public static string[] Lines(string[] arguments, string turnOff = null) =>
        Lines("dotnet", [typeof(OwnProcess).Assembly.Location, .. arguments], turnOff);

    public static string[] Lines(string program, string[] arguments, string turnOff)
    {
        var start = new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true };
        Peers.Prepare(start.Environment);
        if (turnOff is not null)
        {
            start.Environment[turnOff] = "0";
        }

        using var process = Process.Start(start);
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0
            ? output.TrimEnd().Split('\n')
            : throw new InvalidOperationException($"{program} {string.Join(' ', arguments)} failed.");
    }
}
