using Datumsmith.Files;
using Datumsmith.Files.Notices;

namespace Datumsmith.Cli.Reports;

/// <summary>
/// Tells the user of a folder's files as they finish. Each error and warning is shown under its file's name. A note is
/// shown for the first file that has it, or thousands of them would bury the warnings.
/// </summary>
internal sealed class FolderLog(Terminal terminal)
{
    private const int MostRecordsShown = 10;

    private readonly HashSet<string> _said = [];

    /// <summary>Whether a note was held back, because one like it had been shown.</summary>
    public bool HasHeldBack { get; private set; }

    public void Show(FileRecord file)
    {
        var fresh = file
            .Notices.Where(notice => notice.Severity != NoticeSeverity.Note || IsFirstOfKind(notice, file))
            .ToLookup(RunNotices.IsOfRecord);
        if (fresh.Count == 0)
        {
            return;
        }

        terminal.Note(file.Output is null ? $"{file.Input} is not converted:" : $"{file.Input} to {file.Output}:");
        foreach (var notice in fresh[true].Take(MostRecordsShown).Concat(fresh[false]))
        {
            terminal.Note(notice);
        }

        if (fresh[true].Count() > MostRecordsShown)
        {
            terminal.Note($"Only the first {MostRecordsShown} records are named here. --report lists the others.");
        }
    }

    private bool IsFirstOfKind(Notice notice, FileRecord file)
    {
        var isFirst = notice.Code == FileNoticeCodes.FileCopied || _said.Add(NoticeGroups.KindOf(notice, file));
        HasHeldBack |= !isFirst;
        return isFirst;
    }
}
