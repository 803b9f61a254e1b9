namespace Datumsmith.Files.Notices;

/// <summary>The streams that stand in for files without a name, and the way to the user.</summary>
internal interface ITerminal
{
    Stream Input { get; }

    Stream Output { get; }

    /// <summary>How the user asks for another route.</summary>
    CureWording Wording { get; }

    void Note(Notice notice);

    /// <summary>What went wrong with single rows or features, of which there may be millions.</summary>
    void NoteRecords(IEnumerable<Notice> notices);

    /// <summary>The text is asked for only when it is time to show some.</summary>
    void Progress(Func<string> text);
}
