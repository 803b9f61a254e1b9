namespace Datumsmith.Tests.Releases;

/// <summary>
/// Runs a release's commands in order, in a folder with its stored files. Each must end with the recorded exit status,
/// and write the recorded lines in their order. Notes on standard error are free to change.
/// </summary>
[Collection(CurrentFolder.Name)]
public sealed class ReleasedCommandTests : IDisposable
{
    private readonly string _start = Environment.CurrentDirectory;

    public void Dispose() => Environment.CurrentDirectory = _start;

    [Theory]
    [MemberData(nameof(Release.Versions), MemberType = typeof(Release))]
    public void Every_command_and_flag_does_what_it_did(string version)
    {
        using var folder = new TempFolder();
        foreach (var file in Directory.GetFiles(Release.PathOf(version, "stored")))
        {
            File.Copy(file, folder[Path.GetFileName(file)]);
        }

        Environment.CurrentDirectory = folder.Path;
        var command = "";
        Outcome outcome = null;
        Queue<string> written = [];
        foreach (var line in Release.Lines(version, "commands.txt"))
        {
            var parts = line.Split(' ', 2);
            switch (parts[0])
            {
                case "$":
                    command = parts[1];
                    outcome = Tool.Run(command);
                    written = new(outcome.Lines);
                    break;
                case "exit":
                    Assert.True(
                        outcome.Status == int.Parse(parts[1]),
                        $"{command} ended with {outcome.Status}. {outcome.Error}"
                    );
                    break;
                case "file":
                    written = new(File.ReadLines(folder[parts[1]]));
                    Assert.NotEmpty(written);
                    break;
                default:
                    Assert.True(
                        SkipTo(written, parts[1], AccuracyOf(command)),
                        $"{command} no longer writes: {parts[1]}"
                    );
                    break;
            }
        }
    }

    /// <summary>
    /// At full precision, 0.1.0 itself wrote a point between two grids differently in a short file and a long one, by
    /// up to its polynomial's 0.25 micrometres.
    /// </summary>
    private static double AccuracyOf(string command) =>
        command.Contains("--to Mga94Zone52") && command.Contains("--precision full") ? 2.5e-7 : 0;

    private static bool SkipTo(Queue<string> written, string recorded, double accuracy)
    {
        while (written.TryDequeue(out var line))
        {
            if (Release.SameLine(recorded, line, accuracy))
            {
                return true;
            }
        }

        return false;
    }
}
