namespace Datumsmith.Files.Notices;

/// <summary>Keeps a run's notices for the program that asked for it, in place of a terminal.</summary>
internal sealed class NoticeCollector(IProgress<string>? progress, CancellationToken cancellation) : ITerminal
{
    private const int MaxRecordNotices = 1000;
    private const long ProgressMilliseconds = 500;

    private long _nextProgress;
    private int _recordNotices;

    public List<Notice> Notices { get; } = [];

    public Stream Input => Console.OpenStandardInput();

    public Stream Output => Console.OpenStandardOutput();

    public CureWording Wording => ForRequest;

    /// <summary>A conversion's request has the members of a route's, but for one name.</summary>
    private static CureWording ForRequest { get; } =
        CureWording.ForRouteRequest with
        {
            Best = "WantsBest = true",
            ToEpoch = (target, epoch) => $"To: \"{target}@{epoch}\"",
        };

    public static string LineOf(Notice notice) => NoticeText.Line(notice, ForRequest);

    public void Note(Notice notice) => Notices.Add(notice with { Wording = Wording });

    public void NoteRecords(IEnumerable<Notice> notices)
    {
        foreach (var notice in notices.Take(MaxRecordNotices - _recordNotices))
        {
            Note(notice);
            _recordNotices++;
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
