using Datumsmith.Files.Notices;

namespace Datumsmith.Cli.Reports;

/// <summary>Keeps the notices that go to the user, for a result in JSON to have them too.</summary>
internal sealed class NoticeLog(ITerminal terminal)
{
    private const int MostKept = 1000;

    private readonly HashSet<string> _said = [];

    public List<Notice> Notices { get; } = [];

    /// <summary>What two files give cause to say is said once.</summary>
    public ITerminal Terminal => new FilteredTerminal(terminal, Keep);

    private Notice? Keep(Notice notice)
    {
        if (Notices.Count < MostKept)
        {
            if (!_said.Add(notice.Message))
            {
                return null;
            }

            Notices.Add(NoticeText.InWording(notice, terminal.Wording));
        }

        return notice;
    }
}
