namespace Datumsmith.Tests.CommandLine;

/// <summary>No way of failing damages a file that exists.</summary>
public sealed class SafetyTests : IDisposable
{
    private const string Command = "transform --from Amg84Zone52 --to Mga94Zone52";
    private static readonly string Table =
        "E,N\n" + string.Concat(Enumerable.Repeat("497720.408,7814115.806\n", 200_000));
    private readonly TempFolder _folder = new();

    public SafetyTests()
    {
        _ = _folder.Write("in.csv", Table);
        _ = _folder.Write("out.csv", "precious");
    }

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void The_output_cannot_be_the_input()
    {
        Tool.Run($"{Command} {_folder["in.csv"]} -o {_folder.Path}/./in.csv").Refused("also an input");
        Assert.Equal(Table, File.ReadAllText(_folder["in.csv"]));
    }

    [SkippableFact]
    public void Nor_can_it_be_a_link_to_the_input()
    {
        Outside.Need("ln");
        File.CreateSymbolicLink(_folder["link.csv"], _folder["in.csv"]);
        Tool.Run($"{Command} {_folder["in.csv"]} -o {_folder["link.csv"]}").Refused("also an input");
    }

    [Fact]
    public void A_run_that_stops_late_leaves_the_old_file_and_no_other()
    {
        Tool.Run($"{Command} -o {_folder["out.csv"]}", Table + "\"never closed").Refused("line 200002");
        Assert.Equal(("precious", 2), (File.ReadAllText(_folder["out.csv"]), Directory.GetFiles(_folder.Path).Length));
    }

    [Fact]
    public void A_killed_run_leaves_the_old_file()
    {
        using var process = Shell.Start(_folder.Path, "dotnet", [Tool.Dll, .. Tool.Words(Command), "-o", "out.csv"]);

        // The pipe holds far less than this, so when the write returns the run is well under way.
        process.StandardInput.Write(Table);
        Assert.False(process.HasExited);
        process.Kill();
        process.WaitForExit();

        // Only on Linux does the unfinished file go with the process.
        Assert.Equal(OperatingSystem.IsLinux() ? 2 : 3, Directory.GetFiles(_folder.Path).Length);
        Assert.Equal("precious", File.ReadAllText(_folder["out.csv"]));
    }

    [SkippableFact]
    public void A_full_disk_is_an_error_and_leaves_the_old_file()
    {
        Skip.IfNot(File.Exists("/dev/full"), "There is no /dev/full.");
        Bash($"{Command} in.csv > /dev/full").Refused("No space left");
        Bash($"{Command} in.csv -o out.csv", "trap '' XFSZ; ulimit -f 1000; DOTNET_EnableWriteXorExecute=0")
            .Refused("too large");
        Assert.Equal(("precious", 2), (File.ReadAllText(_folder["out.csv"]), Directory.GetFiles(_folder.Path).Length));
    }

    [SkippableFact]
    public void A_closed_pipe_ends_the_run_quietly() =>
        Assert.Equal(new(0, "easting,northing\n", ""), Bash($"{Command} in.csv | head -n 1", "set -o pipefail;"));

    private Outcome Bash(string arguments, string before = "")
    {
        Outside.Need("bash");
        return Shell.Run(_folder.Path, "bash", "-c", $"{before} dotnet '{Tool.Dll}' {arguments}");
    }
}
