using System.Security.Cryptography;

namespace Datumsmith.Surfaces;

/// <summary>How far a download has come.</summary>
/// <param name="Name">The file's name.</param>
/// <param name="Bytes">What has arrived.</param>
/// <param name="TotalBytes">Its length, if the server says.</param>
public readonly record struct DownloadProgress(string Name, long Bytes, long? TotalBytes);

/// <summary>
/// Downloads grids, geoids and models, and checks them against their checksums. A file appears whole or not at all. This is
/// the only code in Datumsmith that uses the network.
/// </summary>
public sealed class SurfaceDownloader
{
    private const int MaxAttempts = 4;

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);
    private static readonly TimeSpan FirstWait = TimeSpan.FromSeconds(0.5);
    private static readonly HttpClient SharedClient = new() { Timeout = Patience };

    /// <summary>Where PROJ publishes the agencies' files.</summary>
    public static Uri ProjCdn { get; } = new("https://cdn.proj.org/");

    /// <summary>Where files are saved. Routes look in the default, which is <see cref="SurfaceStore.UserFolder"/>.</summary>
    public string Folder { get; init; } = SurfaceStore.UserFolder;

    /// <summary>The address of a folder to fetch from in place of <see cref="ProjCdn"/>.</summary>
    public Uri? Mirror { get; init; }

    /// <summary>An app's own client, as for a proxy.</summary>
    public HttpClient Client { get; init; } = SharedClient;

    /// <summary>Takes a sentence for each file that is saved, found present or tried again.</summary>
    public Action<string>? Log { get; init; }

    /// <summary>Is told of each block that arrives.</summary>
    public Action<DownloadProgress>? Progress { get; init; }

    /// <summary>Fetches the files that a route needs and does not find. Returns their paths.</summary>
    /// <exception cref="SurfaceException">A file is not published, cannot be fetched, or is not the one expected.</exception>
    public Task<IReadOnlyList<string>> FetchAsync(Route route, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(route);

        // A model that is present in this folder may still lack some of its components.
        bool IsWanted(Routing.StepPlan step) =>
            route.FileOf(step).Locate() is not { } path
            || (
                step.Call.Spec.HasComponentFiles
                && Path.GetFullPath(path) == Path.GetFullPath(Path.Combine(Folder, step.Call.FileNames[0]))
            );

        var calls = route
            .Stages.SelectMany(stage => stage.Steps)
            .Where(step => step.Call.HasFile && IsWanted(step))
            .Select(step => step.Call)
            .ToList();
        return Mirror is null && calls.Find(call => CatalogSurfaces.ChecksumOf(call) is null) is { } unpublished
            ? throw CatalogSurfaces.Unpublished(unpublished)
            : FetchAsync(calls, cancellationToken);
    }

    /// <summary>
    /// Fetches files by their names, or by the ids or codes of transformations. Every name is checked before the first
    /// download starts. Returns the files' paths.
    /// </summary>
    /// <exception cref="SurfaceException">A name is unknown, or a file cannot be fetched or is not the one expected.</exception>
    public Task<IReadOnlyList<string>> FetchAsync(
        Catalog catalog,
        IEnumerable<string> names,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(catalog);
        return FetchAsync(
            [.. names.SelectMany(name => CatalogSurfaces.Named(catalog, name, onlyPublished: Mirror is null))],
            cancellationToken
        );
    }

    private async Task<IReadOnlyList<string>> FetchAsync(List<MethodCall> calls, CancellationToken cancellation)
    {
        List<string> paths = [];
        foreach (var call in calls.DistinctBy(call => call.FileNames[0]))
        {
            var file = new WantedFile(call.FileNames[0], HashAlgorithmName.SHA256, CatalogSurfaces.ChecksumOf(call));
            paths.Add(await FetchAsync(file, cancellation).ConfigureAwait(false));
            if (!call.Spec.HasComponentFiles)
            {
                continue;
            }

            foreach (var component in DeformationModel.Read(new(paths[^1]), part => new(part)).Components)
            {
                var part = new WantedFile(component.File.Names[0], HashAlgorithmName.MD5, component.Md5);
                paths.Add(await FetchAsync(part, cancellation).ConfigureAwait(false));
            }
        }

        return paths;
    }

    private async Task<string> FetchAsync(WantedFile file, CancellationToken cancellation)
    {
        if (!SurfaceFile.IsPlainName(file.Name))
        {
            throw new SurfaceException(file.Name, $"{file.Name} is a local path, not a published file.");
        }

        var path = Path.Combine(Folder, file.Name);
        if (file.IsAt(path))
        {
            Log?.Invoke($"{path} is already present.");
            return path;
        }

        var address = new Uri($"{(Mirror ?? ProjCdn).AbsoluteUri.TrimEnd('/')}/{Uri.EscapeDataString(file.Name)}");
        Directory.CreateDirectory(Folder);
        for (var attempt = 1; ; attempt++)
        {
            try
            {
                await SaveAsync(file, address, path, cancellation).ConfigureAwait(false);
                Log?.Invoke(
                    $"Saved {path} ({(file.Checksum is null ? "no checksum is known" : "checksum verified")})."
                );
                return path;
            }
            catch (Exception error)
                when (!cancellation.IsCancellationRequested && DownloadFaults.CauseOf(error) is { } cause)
            {
                if (attempt == MaxAttempts || !DownloadFaults.MayPass(error))
                {
                    throw new SurfaceException(
                        file.Name,
                        $"Cannot download {file.Name} from {address}: {cause}. Nothing was saved."
                    );
                }

                Log?.Invoke($"note: {file.Name}: {cause}. Trying again.");
                await Task.Delay(attempt * FirstWait, cancellation).ConfigureAwait(false);
            }
        }
    }

    private async Task SaveAsync(WantedFile file, Uri address, string path, CancellationToken cancellation)
    {
        var partial = $"{path}.{Guid.NewGuid():N}.partial";
        try
        {
            using (var stream = new FileStream(partial, FileMode.CreateNew, FileAccess.ReadWrite))
            {
                await DownloadAsync(address, file.Name, stream, cancellation).ConfigureAwait(false);
                stream.Position = 0;
                file.Check(stream, address);
                stream.Flush(flushToDisk: true);
            }

            File.Move(partial, path, overwrite: true);
        }
        finally
        {
            File.Delete(partial);
        }
    }

    private async Task DownloadAsync(Uri address, string name, Stream file, CancellationToken cancellation)
    {
        using var stalled = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        stalled.CancelAfter(Patience);
        using var response = await Client
            .GetAsync(address, HttpCompletionOption.ResponseHeadersRead, stalled.Token)
            .ConfigureAwait(false);
        using var body = await response
            .EnsureSuccessStatusCode()
            .Content.ReadAsStreamAsync(stalled.Token)
            .ConfigureAwait(false);
        var buffer = new byte[1 << 16];
        int read;
        while ((read = await body.ReadAsync(buffer, stalled.Token).ConfigureAwait(false)) > 0)
        {
            await file.WriteAsync(buffer.AsMemory(0, read), cancellation).ConfigureAwait(false);
            Progress?.Invoke(new(name, file.Position, response.Content.Headers.ContentLength));
            stalled.CancelAfter(Patience);
        }
    }
}
