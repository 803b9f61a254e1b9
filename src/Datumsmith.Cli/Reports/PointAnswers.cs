using Datumsmith.Files;
using Datumsmith.Files.Notices;

namespace Datumsmith.Cli.Reports;

/// <summary>Prints typed points' results for a person to read, a paragraph each.</summary>
internal sealed class PointAnswers(Terminal terminal)
{
    private readonly HashSet<string> _said = [];
    private bool _hasPrinted;

    /// <summary>A point that is refused does not stop the others. Returns the exit status.</summary>
    public int Print(IEnumerable<ConversionRequest> requests) => App.Combined(requests.Select(Print));

    private int Print(ConversionRequest request)
    {
        PointResult result;
        try
        {
            result = PointConversion.Run(request, new FilteredTerminal(terminal, Once));
        }
        catch (FileException error)
        {
            if (_said.Add(error.Message))
            {
                terminal.Note(App.Describe(error));
            }

            return App.NothingDone;
        }

        if (result.Values.Count == 0)
        {
            return App.SomeFailed;
        }

        Write(result, request.Input);
        return App.Done;
    }

    private Notice? Once(Notice notice) =>
        notice.Severity != NoticeSeverity.Note || _said.Add(notice.Message) ? notice : null;

    private void Write(PointResult result, string typed)
    {
        var route = result.Route;
        (string Name, string Text)[] lines =
        [
            .. result.Values.Select(value => (value.Name, value.Text)),
            ("system", $"{route.To}"),
            (
                "accuracy",
                NoticeText.ChangesDatum(route) ? NoticeText.Accuracy(result.Accuracy) : "exact: there is no datum shift"
            ),
            ("route", $"{route}"),
            ("from", $"{typed.Trim()} in {route.From}"),
        ];
        if (_hasPrinted)
        {
            terminal.Text.WriteLine();
        }

        _hasPrinted = true;
        var width = lines.Max(line => line.Name.Length);
        foreach (var (name, text) in lines)
        {
            terminal.Text.WriteLine($"{name.PadRight(width)}  {text}");
        }

        // The next point's notes come after this answer.
        terminal.Flush();
    }
}
