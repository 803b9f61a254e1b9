using Datumsmith.Files.Converting;
using Datumsmith.Files.Formats;
using Datumsmith.Files.Formats.Typed;
using Datumsmith.Files.Notices;
using Datumsmith.Files.Recording;
using Datumsmith.Files.Storage;
using Datumsmith.GeoTiff;

namespace Datumsmith.Files;

/// <summary>Converts the coordinates in a file of any format, and keeps everything else.</summary>
public static class FileConversion
{
    /// <summary>
    /// Does what <c>datumsmith transform</c> does. Show the result's notes to whoever will use the file.
    /// </summary>
    /// <param name="request">The files and their systems.</param>
    /// <param name="progress">Takes a line such as "250,000 features, 25%" about twice a second.</param>
    /// <param name="cancellation">Stops the run, and leaves any older output as it was.</param>
    /// <exception cref="FileException">The file cannot be taken as it is meant.</exception>
    /// <exception cref="RouteException">A name is unknown, or nothing joins the two systems.</exception>
    /// <exception cref="IOException">A file cannot be read or written.</exception>
    public static ConversionResult Run(
        ConversionRequest request,
        IProgress<string>? progress = null,
        CancellationToken cancellation = default
    )
    {
        ArgumentNullException.ThrowIfNull(request);
        return ForProgram(
            terminal => Run(request, terminal),
            (result, notices) => result with { Notices = notices, Notes = notices.ConvertAll(NoticeCollector.LineOf) },
            progress,
            cancellation
        );
    }

    /// <summary>
    /// Converts a file as <see cref="Run(ConversionRequest, IProgress{string}, CancellationToken)"/> does, and keeps a
    /// record of it.
    /// </summary>
    public static RunRecord RunWithRecord(
        ConversionRequest request,
        IProgress<string>? progress = null,
        CancellationToken cancellation = default
    ) => RunRecorder.ForProgram(request, recorder => recorder.Convert(request), progress, cancellation);

    /// <summary>
    /// Runs what a command does for a program, which gets the notices as data, with cures in its own terms.
    /// </summary>
    internal static T ForProgram<T>(
        Func<ITerminal, T> run,
        Func<T, List<Notice>, T> withNotices,
        IProgress<string>? progress = null,
        CancellationToken cancellation = default
    )
    {
        cancellation.ThrowIfCancellationRequested();
        GeoTiffSurfaces.Register();
        var collector = new NoticeCollector(progress, cancellation);
        try
        {
            return withNotices(run(collector), collector.Notices);
        }
        catch (RouteException error)
        {
            throw new RouteException(error.Notice, collector.Wording);
        }
    }

    internal static ConversionResult Run(ConversionRequest request, ITerminal terminal)
    {
        WayRound.Check(request);
        OutputFile.CheckApart(
            WrittenBy(request.Output),
            [.. ReadBy(request.Input), .. new[] { request.From, request.To }.Where(File.Exists)]
        );

        // An output in a folder has its input's name, and the fault is then the input's.
        if (request.IsInFolder)
        {
            FileFormats.Checked(request.Input, mayBeTabbedText: true);
        }

        // Tables between tabs have long gone by .tab too, and one that does may keep its name.
        var staysTabbed = FileNames.ExtensionOf(request.Input) == ".tab";
        var output = request.OutputPath is { } path ? FileFormats.Checked(path, staysTabbed) : null;
        try
        {
            using var job = new Job(request, terminal, each => InputFormatOf(each, output), output);
            return job.Run();
        }
        catch (Exception error) when (NativeLibraries.Describe(error) is { } lack)
        {
            throw new FileException(lack);
        }
        catch (Exception error) when (OutputFile.IsTooLarge(error))
        {
            throw new IOException($"{request.Output} is too large for its file system or quota.", error);
        }
    }

    /// <summary>
    /// Converts a file as for another format, and hands its layers to the caller in place of a writer.
    /// </summary>
    internal static ConversionResult ReadLayers(
        ConversionRequest request,
        ITerminal terminal,
        Action<Job, List<Layer>> take,
        bool isTypedPoint = false
    )
    {
        if (!isTypedPoint)
        {
            WayRound.Check(request);
        }

        var list = new FileFormat("list", [], Traits.IsText | Traits.HoldsLayers | Traits.NeedsMetres) { Write = take };
        using var job = new Job(
            request,
            terminal,
            each => isTypedPoint ? TypedPoint.Format : InputFormatOf(each, list),
            list
        );
        return job.Run();
    }

    /// <summary>Every file that belongs to an input. Standard input may be a file too.</summary>
    internal static IEnumerable<string> ReadBy(string input) =>
        input == "-" ? ["/dev/stdin"] : FileFormats.PartsOf(input);

    /// <summary>Every file that an output may replace or remove.</summary>
    internal static IEnumerable<string> WrittenBy(string output) => output == "-" ? [] : FileFormats.PartsOf(output);

    private static FileFormat InputFormatOf(Job job, FileFormat? output) =>
        job.Request.InputPath is { } input
            ? FileFormats.Checked(input, mayBeTabbedText: true)
            : FileFormats.OfPipe(() => job.OpenInput(seekable: true), output);
}
