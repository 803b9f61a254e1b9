using System.CommandLine;
using System.Runtime.InteropServices;
using Datumsmith.Surfaces;

namespace Datumsmith.Cli.Commands;

internal sealed class SurfacesCommand : Verb
{
    private readonly Argument<string> _action;
    private readonly Argument<string[]> _names;
    private readonly Option<string> _url;

    public SurfacesCommand(Terminal terminal)
        : base(terminal, "surfaces", "Lists the grid, geoid and deformation files that are present, or downloads some.")
    {
        _action = Operand<string>("ACTION", "Only fetch uses the network.", ArgumentArity.ExactlyOne)
            .AcceptOnlyFromAmong("list", "fetch");
        _names = Operand<string[]>(
            "NAME",
            "To list: words to look for. To fetch: a file's name, or a transformation's id or EPSG code. "
                + "It is saved in the first --surfaces folder, or else in your data folder.",
            ArgumentArity.ZeroOrMore
        );
        _url = One("--url", "URL", $"A mirror to fetch from instead of {SurfaceDownloader.ProjCdn}.");
    }

    public override string[] Examples => ["surfaces list", "surfaces fetch Nzgd49ToNzgd2000Grid"];

    protected override int Run()
    {
        if (Get(_action) == "list")
        {
            List();
        }
        else
        {
            Fetch();
        }

        return App.Done;
    }

    private static string NameOf(Definition owner) => (owner.IsRegistered ? owner.Code : null) ?? owner.Id;

    private static Uri ReadAddress(string url) =>
        Uri.TryCreate(url, UriKind.Absolute, out var address) && address.Scheme is "http" or "https"
            ? address
            : throw new UsageException($"--url needs an http or https address, not '{url}'.");

    private void List()
    {
        static bool HasWord(SurfaceUse use, string word) =>
            new[]
            {
                use.Transformation.Id,
                NameOf(use.Transformation),
                use.Transformation.Area?.Name,
                use.File.Names[0],
            }.Any(fact => fact?.Contains(word, StringComparison.OrdinalIgnoreCase) == true);

        foreach (
            var (owner, file) in Catalog
                .ListSurfaces()
                .Where(use => (Get(_names) ?? []).All(word => HasWord(use, word)))
        )
        {
            var path = file.Locate();
            var state = path is null ? "missing" : "present";
            Terminal.Text.WriteLine($"{state}  {NameOf(owner), -36}  {path ?? file.Names[0]}");
        }

        Terminal.Note($"Looked in: {string.Join(", ", Catalog.Surfaces.Folders)}");
    }

    private void Fetch()
    {
        if (Get(_names) is not [_, ..] names)
        {
            throw new UsageException("Name what to fetch: `datumsmith surfaces list` shows the choices.");
        }

        var downloader = new SurfaceDownloader
        {
            Folder = SurfaceFolders.FirstOrDefault() ?? SurfaceStore.UserFolder,
            Mirror = Get(_url) is { } url ? ReadAddress(url) : null,
            Log = Terminal.Note,
            Progress = ShowProgress,
        };

        // A signal stops the download in good order, so that its partial file is removed.
        using var stop = new CancellationTokenSource();
        void Stop(PosixSignalContext signal)
        {
            signal.Cancel = true;
            stop.Cancel();
        }

        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
        try
        {
            downloader.FetchAsync(Catalog, names, stop.Token).GetAwaiter().GetResult();
        }
        catch (OperationCanceledException)
        {
            throw new UsageException("The download was stopped, and its file was not saved.");
        }
    }

    private void ShowProgress(DownloadProgress progress)
    {
        var ofTotal = progress.TotalBytes is { } total ? $" of {total / 1e6:0.0}" : "";
        Terminal.Progress(() => $"{progress.Name}: {progress.Bytes / 1e6:0.0} MB{ofTotal}");
    }
}
