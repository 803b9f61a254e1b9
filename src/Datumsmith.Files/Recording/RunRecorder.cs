using Datumsmith.Files.Converting;
using Datumsmith.Files.Notices;
using Datumsmith.Files.Storage;
using Datumsmith.Surfaces;

namespace Datumsmith.Files.Recording;

/// <summary>
/// Converts files one at a time, and keeps the record of each. Equal routes and notices are kept once.
/// </summary>
/// <param name="terminal">Has the standard streams, and shows progress.</param>
internal sealed class RunRecorder(ITerminal terminal)
{
    private readonly DateTimeOffset _started = DateTimeOffset.Now;
    private readonly List<FileRecord> _files = [];
    private readonly ShiftSurvey _shifts = new();
    private readonly Dictionary<string, FileDigest> _surfaces = [];
    private readonly HashSet<RouteRecord> _routes = [];
    private readonly KeptNotices _notices = new(terminal.Wording);

    /// <summary>Whether to take fingerprints and to measure shifts, which only a report needs.</summary>
    public bool IsDetailed { get; init; } = true;

    /// <summary>Is told of each file as it is finished.</summary>
    public Action<FileRecord>? Finished { get; init; }

    /// <summary>Where a folder's run has got to, to show in place of one file's progress.</summary>
    public Func<string>? Progress { get; set; }

    public static RunRecord ForProgram(
        ConversionRequest request,
        Action<RunRecorder> run,
        IProgress<string>? progress,
        CancellationToken cancellation
    )
    {
        ArgumentNullException.ThrowIfNull(request);
        RunRecord Record(ITerminal collector)
        {
            var recorder = new RunRecorder(collector);
            run(recorder);
            return recorder.Finish(request.From, request.To);
        }

        return FileConversion.ForProgram(Record, (record, _) => record, progress, cancellation);
    }

    /// <summary>Converts a file. Its notices also go to the user as they come, unless it is a folder's.</summary>
    public FileRecord Convert(ConversionRequest request)
    {
        var shifts = IsDetailed ? new ShiftSurvey() : null;

        // A pipe can be read only once, and written only once.
        using var piped = request.InputPath is null ? ScratchFile.CopyOf(terminal.Input) : null;
        using var written = request.OutputPath is null ? ScratchFile.Create() : null;
        var before = piped is null ? DigestsOf(request.Input) : [Rewound(piped)];
        var notices = _notices.Start();
        var filtered = new FilteredTerminal(
            terminal,
            notice =>
            {
                notices.Keep(notice);
                return request.IsInFolder ? null : notice;
            }
        )
        {
            Input = piped!,
            Output = written!,
            ProgressText = Progress,
        };

        var result = FileConversion.Run(request with { Shifts = shifts }, filtered);
        var after = written is null ? null : Rewound(written);
        written?.CopyTo(terminal.Output);
        var record = result.WasInTarget
            ? Copy(request, result)
            : Converted(request, result, shifts) with
            {
                Notices = notices.Finish(),
            };
        return Add(record with { Before = before, After = after is null ? DigestsOf(request.Output) : [after] });
    }

    /// <summary>Converts one file of several. Whatever is wrong with it stops no other.</summary>
    public FileRecord TryConvert(ConversionRequest request)
    {
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(request.Output))!);
            return Convert(request);
        }
        catch (Exception error) when (error is not (OperationCanceledException or OutOfMemoryException))
        {
            return Refuse(
                request,
                error is RouteException { Notice: var notice } ? notice.Describe(terminal.Wording) : error.Message
            );
        }
    }

    public FileRecord Refuse(ConversionRequest request, string cause)
    {
        List<FileDigest> before;
        try
        {
            before = DigestsOf(request.Input);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            before = [];
        }

        return Add(
            new(request.Input, Output: null, FileOutcome.NotConverted)
            {
                Before = before,
                Notices = [RunNotices.NotConverted(cause, File.Exists(request.Output))],
            }
        );
    }

    /// <param name="otherInputs">What else the run was given. Those that are files get their fingerprints.</param>
    public RunRecord Finish(params IEnumerable<string?> otherInputs) =>
        new(_started, _files)
        {
            WorkingFolder = Environment.CurrentDirectory,
            Surfaces = [.. _surfaces.Values],
            OtherInputs = Digests.Of(otherInputs.Distinct()),
            Shifts = _shifts.WithSample,
        };

    private static FileDigest Rewound(Stream stream)
    {
        stream.Position = 0;
        var digest = Digests.Of("-", stream);
        stream.Position = 0;
        return digest;
    }

    private List<FileDigest> DigestsOf(string path) => IsDetailed ? Digests.Of(Digests.PartsOf(path)) : [];

    private FileRecord Add(FileRecord record)
    {
        _files.Add(record);
        Finished?.Invoke(record);
        terminal.Progress(Progress ?? (() => record.Input));
        return record;
    }

    private FileRecord Converted(ConversionRequest request, ConversionResult result, ShiftSurvey? shifts)
    {
        if (shifts is not null)
        {
            _shifts.Add(shifts);
            result.Routes.SelectMany(route => route.Files).ToList().ForEach(AddSurface);
        }

        RouteRecord Shared(RouteRecord route) =>
            _routes.Add(route) || !_routes.TryGetValue(route, out var known) ? route : known;
        return new(request.Input, request.Output, FileOutcome.Converted)
        {
            Records = result.Records,
            Converted = result.Converted,
            Failed = result.Failed,
            Routes =
            [
                .. result.Routes.Select(route => Shared(RouteRecord.Of(route, result.AccuracyOf(route)))).Distinct(),
            ],
            Shifts = shifts?.Ranges,
        };
    }

    private static FileRecord Copy(ConversionRequest request, ConversionResult result)
    {
        var folder = Path.GetDirectoryName(request.Output)!;
        FileToWrite CopyOf(string part) =>
            new(
                Path.Combine(folder, Path.GetFileName(part)),
                output =>
                {
                    using var input = InputFile.OpenFile(part);
                    input.CopyTo(output);
                }
            );

        var parts = Digests.PartsOf(request.Input).ConvertAll(CopyOf);
        OutputFile.WriteAll(parts, outdated: Digests.PartsOf(request.Output));
        var target = $"{result.Routes[0].To}";
        var isByHeadings = result.Routes.Any(route => route.Operations.Count > 0);
        return new(request.Input, request.Output, FileOutcome.Copied)
        {
            Records = result.Records,
            Converted = result.Converted + result.Failed,
            Notices =
            [
                isByHeadings
                    ? RunNotices.CopiedByHeadings(request.Input, target)
                    : RunNotices.Copied(request.Input, target),
            ],
        };
    }

    private void AddSurface(SurfaceFile surface)
    {
        var source = surface.Require();
        if (!_surfaces.ContainsKey(source.Name))
        {
            using var stream = source.Open();
            _surfaces[source.Name] = Digests.Of(source.Name, stream);
        }
    }
}
