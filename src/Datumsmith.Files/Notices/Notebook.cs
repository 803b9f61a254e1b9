namespace Datumsmith.Files.Notices;

/// <summary>Stands in for the terminal when a program asks for a conversion.</summary>
internal sealed class Notebook(IProgress<string>? progress, CancellationToken cancellation) : ITerminal
{
    private const int MostFailures = 1000;
    private const long ProgressMilliseconds = 500;

    private long _nextProgress;
    private int _failures;

    public List<string> Notes { get; } = [];

    public Stream Input => Console.OpenStandardInput();

    public Stream Output => Console.OpenStandardOutput();

    /// <summary>A conversion's request has the members of a route's, but for one name.</summary>
    public CureWording Wording { get; } = CureWording.ForRouteRequest with { Best = "WantsBest = true" };

    public void Note(string text) => Notes.Add(text);

    public void NoteRecords(IEnumerable<string> lines)
    {
        foreach (var line in lines.Take(MostFailures - _failures))
        {
            Notes.Add(line);
            _failures++;
        }
    }

    public void Progress(Func<string> text)
    {
        cancellation.ThrowIfCancellationRequested();
        if (progress is not null && Environment.TickCount64 >= _nextProgress)
        {
            _nextProgress = Environment.TickCount64 + ProgressMilliseconds;
            progress.Report(text());
        }
    }
}
