using Datumsmith.Files.Notices;

namespace Datumsmith.Cli.Reports;

/// <summary>Writes arguments as a command that this system's shell takes.</summary>
internal static class CommandText
{
    public static string Of(IEnumerable<string> arguments) =>
        string.Join(' ', arguments.Select(ShellWord.Quoted).Prepend("datumsmith"));
}
