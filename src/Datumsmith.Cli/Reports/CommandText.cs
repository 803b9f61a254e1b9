namespace Datumsmith.Cli.Reports;

/// <summary>Writes arguments as a command that this system's shell takes.</summary>
internal static class CommandText
{
    public static string Of(IEnumerable<string> arguments) =>
        string.Join(' ', arguments.Select(Quoted).Prepend("datumsmith"));

    private static string Quoted(string argument)
    {
        var plain = OperatingSystem.IsWindows() ? "-_./:+\\" : "-_./:+,=@";
        if (
            argument.All(letter =>
                char.IsAsciiLetterOrDigit(letter) || plain.Contains(letter, StringComparison.Ordinal)
            )
        )
        {
            return argument;
        }

        // On Windows, a backslash before the closing quote would escape it.
        return OperatingSystem.IsWindows()
            ? $"\"{argument.Replace("\"", "\\\"", StringComparison.Ordinal)}{(argument.EndsWith('\\') ? "\\" : "")}\""
            : $"'{argument.Replace("'", "'\\''", StringComparison.Ordinal)}'";
    }
}
