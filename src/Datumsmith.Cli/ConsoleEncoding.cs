using System.Text;

namespace Datumsmith.Cli;

/// <summary>
/// Has a Windows console read the tool's output as UTF-8, so that degree signs and names show as they are. The setting
/// is the window's and outlasts the process, so the old one is put back.
/// </summary>
internal sealed class ConsoleEncoding : IDisposable
{
    private readonly Encoding _before = Console.OutputEncoding;

    private ConsoleEncoding()
    {
        Set(new UTF8Encoding(encoderShouldEmitUTF8Identifier: false));
        Console.CancelKeyPress += (_, _) => Dispose();
    }

    /// <summary>Null on other systems, whose terminals have UTF-8 already.</summary>
    public static ConsoleEncoding? UseUtf8() => OperatingSystem.IsWindows() ? new() : null;

    public void Dispose() => Set(_before);

    private static void Set(Encoding encoding)
    {
        try
        {
            Console.OutputEncoding = encoding;
        }
        catch (IOException)
        {
            // A service or a scheduled task has no console.
        }
    }
}
