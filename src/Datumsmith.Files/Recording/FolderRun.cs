using Datumsmith.Files.Converting;
using Datumsmith.Files.Formats;
using Datumsmith.Files.Storage;

namespace Datumsmith.Files.Recording;

/// <summary>Walks a folder's tree in the order of its names, and mirrors it in another.</summary>
internal sealed class FolderRun(ConversionRequest request, RunRecorder recorder)
{
    private readonly string _input = Real(request.Input);
    private readonly string _output = Real(request.Output);

    /// <summary>A file that the run itself writes, and which is no input where it lies in the folder.</summary>
    public string? Report { get; init; }

    /// <summary>A file that is known to be in the target, as control is.</summary>
    public string? InTarget { get; init; }

    public void Run()
    {
        CheckRequest();
        var entries = Walk(request.Input, request.Output).ToList();
        var files = entries.FindAll(entry => !entry.IsFolder);
        if (files.Count == 0)
        {
            throw new FileException($"{request.Input} has no files.");
        }

        if (!IsUnder(_output, _input) && files.Find(file => IsUnder(Real(file.Output), _input)) is { } clash)
        {
            throw new FileException($"The output {clash.Output} would be among the inputs. Write to a new folder.");
        }

        if (files.Find(file => IsSame(file.Output, Report) || IsSame(file.Output, InTarget)) is { } taken)
        {
            throw new FileException(
                $"The output {taken.Output} is also the report or the control. Give that another name."
            );
        }

        foreach (var folder in entries.Where(entry => entry.IsFolder))
        {
            Directory.CreateDirectory(folder.Output);
            OutputFile.RemoveLeftovers(folder.Output);
        }

        foreach (var (i, file) in files.Index())
        {
            recorder.Progress = () => $"file {i + 1:N0} of {files.Count:N0}";
            var own = request with
            {
                Input = file.Input,
                Output = file.Output,
                From = IsSame(file.Input, InTarget) ? request.To : request.From,
                AllSheets = true,
                LabelComesFirst = true,
                IsInFolder = true,
            };
            _ = file.Problem is null ? recorder.TryConvert(own) : recorder.Refuse(own, file.Problem);
        }
    }

    private static string Real(string path) =>
        Path.TrimEndingDirectorySeparator(
            OutputFile.RealPath(Path.TrimEndingDirectorySeparator(Path.GetFullPath(path)))
        );

    private static bool IsSame(string path, string? other) =>
        other is not null && OutputFile.PathComparer.Equals(Path.GetFullPath(path), Path.GetFullPath(other));

    private static bool IsUnder(string path, string folder) =>
        path.Length > folder.Length
        && OutputFile.PathComparer.Equals(path[..(folder.Length + 1)], folder + Path.DirectorySeparatorChar);

    /// <summary>What would be wrong for every file is said once.</summary>
    private void CheckRequest()
    {
        if (WayRound.IsGeodatabase(request.Input))
        {
            WayRound.Check(request);
        }

        if (!Directory.Exists(request.Input))
        {
            throw new FileException($"{request.Input} is no folder.");
        }

        if (
            request.OutputPath is null
            || File.Exists(request.Output)
            || OutputFile.PathComparer.Equals(_input, _output)
        )
        {
            throw new FileException(
                $"{request.Input} is a folder, and its results go to another folder. Name that with -o."
            );
        }

        foreach (var system in new[] { request.From, request.To }.OfType<string>())
        {
            var (catalog, name) = GivenSystem.Read(request.Catalog, DatedName.Read(system).Name, note: _ => { });
            SystemChoice.Of(catalog, name, allowsFamily: true);
        }

        foreach (var name in request.Via)
        {
            request.Catalog.FindTransformation(name);
        }
    }

    private IEnumerable<Entry> Walk(string folder, string mirror)
    {
        List<FileSystemInfo> entries;
        try
        {
            entries =
            [
                .. new DirectoryInfo(folder)
                    .EnumerateFileSystemInfos()
                    .OrderBy(entry => entry.Name, StringComparer.Ordinal),
            ];
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return [new(folder, mirror) { Problem = $"{folder} is a folder that cannot be read." }];
        }

        // A side file goes with its main one.
        var names = entries.ConvertAll(entry => entry.Name);
        var sideFiles = names.SelectMany(name => FileFormats.PartsOf(name).Skip(1)).ToHashSet(OutputFile.PathComparer);
        return entries
            .Where(entry => entry is DirectoryInfo || !sideFiles.Contains(entry.Name))
            .SelectMany(entry =>
                EntriesOf(entry, new(Path.Combine(folder, entry.Name), Path.Combine(mirror, entry.Name)))
            )
            .Prepend(new(folder, mirror) { IsFolder = true });
    }

    private IEnumerable<Entry> EntriesOf(FileSystemInfo found, Entry entry) =>
        found switch
        {
            DirectoryInfo when OutputFile.PathComparer.Equals(Real(entry.Input), _output) => [],
            DirectoryInfo { LinkTarget: not null } =>
            [
                entry with
                {
                    Problem = $"{entry.Input} is a link to a folder, which is not followed.",
                },
            ],
            DirectoryInfo when WayRound.IsGeodatabase(entry.Input) => [entry],
            DirectoryInfo => Walk(entry.Input, entry.Output),
            _ when IsSame(entry.Input, Report) => [],

            // A named pipe has no length either, and would keep the run waiting.
            FileInfo { Length: 0 } => [entry with { Problem = $"{entry.Input} is empty." }],
            _ => [entry],
        };

    private sealed record Entry(string Input, string Output)
    {
        public bool IsFolder { get; init; }

        /// <summary>Why it is not tried at all.</summary>
        public string? Problem { get; init; }
    }
}
