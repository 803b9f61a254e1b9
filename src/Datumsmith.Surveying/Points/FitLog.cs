using Datumsmith.Files.Notices;

namespace Datumsmith.Surveying.Points;

/// <summary>Where the reading of points gets standard input from, and where its notes go.</summary>
/// <param name="Terminal">Stands in for a file without a name.</param>
/// <param name="Note">Takes each line.</param>
/// <param name="Wording">The host's words for what a note suggests.</param>
internal sealed record FitLog(ITerminal Terminal, Action<string> Note, FitWording Wording)
{
    public void Add(Notice notice) => Note(NoticeText.Line(notice, Terminal.Wording));
}
