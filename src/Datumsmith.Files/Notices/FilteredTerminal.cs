namespace Datumsmith.Files.Notices;

/// <summary>
/// Stands between a run and its user, to change or hold back its notices, or to stand in for its streams.
/// </summary>
/// <param name="inner">The way to the user.</param>
/// <param name="filter">Gives what is to be passed on in a notice's place, or null.</param>
internal sealed class FilteredTerminal(ITerminal inner, Func<Notice, Notice?> filter) : ITerminal
{
    public Stream Input
    {
        get => field ?? inner.Input;
        init;
    }

    public Stream Output
    {
        get => field ?? inner.Output;
        init;
    }

    public CureWording Wording => inner.Wording;

    /// <summary>What to show in place of the run's own progress.</summary>
    public Func<string>? ProgressText { get; init; }

    public void Note(Notice notice)
    {
        if (filter(notice) is { } kept)
        {
            inner.Note(kept);
        }
    }

    public void NoteRecords(IEnumerable<Notice> notices)
    {
        if (notices.Select(filter).OfType<Notice>().ToList() is [_, ..] kept)
        {
            inner.NoteRecords(kept);
        }
    }

    public void Progress(Func<string> text) => inner.Progress(ProgressText ?? text);
}
