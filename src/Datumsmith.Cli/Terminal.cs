using System.Text;
using Datumsmith.Files.Notices;
using Datumsmith.Surveying.Points;
using Microsoft.Win32.SafeHandles;

namespace Datumsmith.Cli;

/// <summary>The three standard streams. Results go to the output, and everything else to the error stream.</summary>
internal sealed class Terminal(Stream input, Stream output, TextWriter error, Func<bool> errorIsScreen) : ITerminal
{
    private const long ProgressMilliseconds = 500;
    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);
    private long _nextProgress = Environment.TickCount64 + ProgressMilliseconds;
    private int _progressLength;
    private StreamWriter? _text;

    /// <summary>Cures as the command line's options.</summary>
    public static CureWording Flags { get; } =
        new(
            names => string.Join(" ", names.Select(name => $"--via {name}")),
            Area: "--area WEST,SOUTH,EAST,NORTH",
            Best: "--via best",
            Epoch: "--epoch YEAR"
        )
        {
            ToEpoch = (target, epoch) => $"--to {target}@{epoch}",
        };

    public CureWording Wording => Flags;

    /// <summary>The way to the user for what reads points and reports on a fit.</summary>
    public FitLog FitLog =>
        new(
            this,
            Note,
            new("--drop-blunders", "--height-unit", "--heights ellipsoidal", "--target", "--report and --json")
        );

    public Stream Input => input;

    public Stream Output => output;

    public TextWriter Text => _text ??= new(output, Utf8, leaveOpen: true);

    public TextWriter Error => error;

    public static Terminal OfProcess() =>
        new(
            Console.OpenStandardInput(),
            StandardOutput(),
            new StreamWriter(Console.OpenStandardError(), Utf8) { AutoFlush = true },
            () => !Console.IsErrorRedirected
        );

    /// <summary>EPIPE, or its two Windows equivalents.</summary>
    public static bool IsClosedPipe(IOException error) =>
        OperatingSystem.IsWindows() ? (error.HResult & 0xFFFF) is 109 or 232 : error.HResult == 32;

    public void Note(string text)
    {
        ClearProgress();
        error.WriteLine(text);
    }

    public void Note(Notice notice) => Note(NoticeText.Line(notice, Flags));

    public void NoteRecords(IEnumerable<Notice> notices) =>
        Note(string.Join(Environment.NewLine, notices.Select(notice => NoticeText.Line(notice, Flags))));

    /// <summary>Shown only on a screen, and only once a run has lasted a moment.</summary>
    public void Progress(Func<string> text)
    {
        if (Environment.TickCount64 >= _nextProgress && errorIsScreen())
        {
            _nextProgress = Environment.TickCount64 + ProgressMilliseconds;
            var line = text().PadRight(_progressLength);
            _progressLength = line.Length;
            error.Write(line + '\r');
        }
    }

    public void Flush()
    {
        ClearProgress();
        _text?.Flush();
        output.Flush();
    }

    // The console's own stream hides a closed pipe, and a run would go on to the end of its input for nobody.
    private static Stream StandardOutput()
    {
        var pipe = OperatingSystem.IsWindows()
            ? null
            : new FileStream(new SafeFileHandle(1, ownsHandle: false), FileAccess.Write, bufferSize: 0);
        return pipe is { CanSeek: false } ? pipe : Console.OpenStandardOutput();
    }

    private void ClearProgress()
    {
        if (_progressLength > 0)
        {
            error.Write(new string(' ', _progressLength) + '\r');
            _progressLength = 0;
        }
    }
}
