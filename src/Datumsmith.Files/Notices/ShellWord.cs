namespace Datumsmith.Files.Notices;

/// <summary>Writes an argument of a command that the user may paste into this system's shell.</summary>
internal static class ShellWord
{
    public static string Quoted(string argument)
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
