using System.CommandLine;
using Datumsmith.Cli.Reports;
using Datumsmith.Files;
using Datumsmith.Files.Notices;
using Datumsmith.Files.Recording;
using Datumsmith.Files.Storage;
using Datumsmith.Surveying;
using Datumsmith.Surveying.Checking;
using Datumsmith.Surveying.Reports;

namespace Datumsmith.Cli.Commands;

/// <summary>
/// The options of <c>transform</c> that keep a record of a run or check it, and the run that they ask for.
/// </summary>
internal sealed class RecordOptions(Verb verb, RouteOptions route, Terminal terminal)
{
    private readonly Option<string> _report = verb.One(
        "--report",
        "FILE",
        "Write the run's record, as .html or .json."
    );
    private readonly ControlOptions _control = new(
        verb,
        "Control points in the target, to check the results against by name."
    );
    private readonly ToleranceOptions _tolerance = new(verb, required: false);

    public bool AreGiven => Report is not null || _control.IsGiven || _tolerance.AreGiven;

    private string? Report => verb.Get(_report);

    private bool IsJson => Path.GetExtension(Report)?.ToLowerInvariant() == ".json";

    /// <summary>Converts files and folders, and returns the exit status.</summary>
    /// <param name="requests">One for each file or folder that the user names.</param>
    /// <param name="isOneFile">
    /// Whether there is one file with an output of its own name, whose refusal ends the run.
    /// </param>
    public int Run(List<ConversionRequest> requests, bool isOneFile)
    {
        CheckPaths(requests);
        if (Report is not null && !IsJson)
        {
            // A run must not end without its record for want of the library that draws the map.
            ShiftMap.LoadLibrary();
        }

        var log = new NoticeLog(terminal);
        var checker = StartCheck(requests, log.Terminal);
        var record = Convert(requests, isOneFile) with { Command = CommandText.Of(verb.TypedArguments) };
        terminal.Note(RecordText.Summary(record));

        CheckResult? check = null;
        try
        {
            // Each input goes through its route again, so that the check does not hang on the output's format.
            check = checker?.Finish(record, requests[0]);
        }
        catch (Exception error) when (App.IsUsersError(error))
        {
            terminal.Note(App.Describe(error));
            record = record with { Errors = [SurveyNotices.CheckFailed(error.Message)] };
        }

        if (check is not null)
        {
            terminal.Note(check.ToText().TrimEnd());
        }

        if (Report is not null)
        {
            check = check is null ? null : check with { Notices = log.Notices };
            Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(Report))!);
            Action<Stream, RunRecord, CheckResult?> write = IsJson ? RecordReport.WriteJson : RecordReport.WriteHtml;
            OutputFile.Write(Report, terminal, stream => write(stream, record, check));
        }

        return record.Files.All(file => file.Outcome == FileOutcome.NotConverted) ? App.NothingDone
            : record.IsComplete && check?.Passes != false ? App.Done
            : App.SomeFailed;
    }

    private void CheckPaths(List<ConversionRequest> requests)
    {
        if (Report is not null && Path.GetExtension(Report).ToLowerInvariant() is not (".html" or ".htm" or ".json"))
        {
            throw new UsageException("--report writes an .html or a .json file.");
        }

        var outputs = requests.SelectMany(request => FileConversion.WrittenBy(request.Output)).Append(Report).ToList();
        var inputs = requests.SelectMany(request => FileConversion.ReadBy(request.Input));
        OutputFile.CheckApart(outputs, [.. inputs, _control.Path, route.From, route.To, .. verb.DefinitionFiles]);
    }

    private RunRecord Convert(List<ConversionRequest> requests, bool isOneFile)
    {
        var log = new FolderLog(terminal);
        var isInFolder = false;
        var recorder = new RunRecorder(terminal)
        {
            IsDetailed = Report is not null,

            // A named file's notices are shown as they come.
            Finished = file =>
            {
                if (isInFolder || file.Outcome == FileOutcome.NotConverted)
                {
                    log.Show(file);
                }
            },
        };
        foreach (var request in requests)
        {
            isInFolder = Directory.Exists(request.Input);
            if (isInFolder)
            {
                new FolderRun(request, recorder) { Report = Report, InTarget = _control.Path }.Run();
            }
            else if (isOneFile)
            {
                recorder.Convert(request);
            }
            else
            {
                terminal.Note($"{request.Input} to {request.Output}:");
                recorder.TryConvert(request);
            }
        }

        if (log.HasHeldBack)
        {
            terminal.Note(
                "note: each note is shown for the first file that has it. --report lists them for every file."
            );
        }

        return recorder.Finish([
            route.From,
            route.To,
            .. verb.DefinitionFiles,
            .. _control.Path is null ? [] : Digests.PartsOf(_control.Path),
        ]);
    }

    /// <summary>The control is read first, so that a fault in it stops the run before anything is written.</summary>
    private Checker? StartCheck(List<ConversionRequest> requests, ITerminal log)
    {
        var file = PointFile.Of(requests[0]) with
        {
            Path = string.Join(", ", requests.Select(request => request.Input)),
        };
        if (_control.Beside(file, route.To, systemOption: "--to") is not { } control)
        {
            return _tolerance.AreGiven
                ? throw new UsageException("A tolerance needs --against, to name the control.")
                : null;
        }

        return requests.Exists(request => request.InputPath is null)
            ? throw new UsageException(
                "--against reads each input twice, so it cannot take standard input. Name the file."
            )
            : new(_tolerance.Request(file, control, route), log);
    }
}
