using System.Diagnostics;

namespace Datumsmith.Tests;

internal sealed record Outcome(int Status, string Output, string Error)
{
    public string[] Lines =>
        Output.TrimStart('\uFEFF').ReplaceLineEndings("\n").Split('\n', StringSplitOptions.RemoveEmptyEntries);

    public Outcome Succeeded()
    {
        if (Status != 0)
        {
            throw new InvalidOperationException($"Exit status {Status}.\n{Output}\n{Error}");
        }

        return this;
    }
}

/// <summary>Runs other programs.</summary>
internal static class Shell
{
    public static bool Has(string program) =>
        Environment
            .GetEnvironmentVariable("PATH")
            .Split(Path.PathSeparator)
            .Any(folder =>
                File.Exists(Path.Combine(folder, program)) || File.Exists(Path.Combine(folder, program + ".exe"))
            );

    public static Process Start(string folder, string program, params string[] arguments) =>
        Start(folder, program, new Dictionary<string, string>(), arguments);

    public static Process Start(
        string folder,
        string program,
        Dictionary<string, string> variables,
        params string[] arguments
    )
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        // A build that starts from within a build must not inherit its settings, nor leave workers holding the pipes
        // open.
        start
            .Environment.Keys.Where(key => key.StartsWith("MSBuild", StringComparison.OrdinalIgnoreCase))
            .ToList()
            .ForEach(key => start.Environment.Remove(key));
        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        variables.ToList().ForEach(variable => start.Environment[variable.Key] = variable.Value);
        return Process.Start(start);
    }

    public static Outcome Run(string folder, string program, params string[] arguments)
    {
        using var process = Start(folder, program, arguments);
        process.StandardInput.Close();
        var output = process.StandardOutput.ReadToEndAsync();
        var error = process.StandardError.ReadToEndAsync();
        process.WaitForExit();
        return new(process.ExitCode, output.GetAwaiter().GetResult(), error.GetAwaiter().GetResult());
    }
}
