using System.Security.Cryptography;
using Datumsmith.Files;
using Datumsmith.Surfaces;

namespace Datumsmith.Cli;

/// <summary>Downloads surfaces. This is the only code in Datumsmith that uses the network.</summary>
internal sealed class Downloader(string url, string folder, Terminal terminal) : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);
    private readonly Uri _root =
        Uri.TryCreate(url.TrimEnd('/') + "/", UriKind.Absolute, out var root) && root.Scheme is "http" or "https"
            ? root
            : throw new UsageException($"--url needs an http or https address, not '{url}'.");

    private readonly HttpClient _client = new() { Timeout = Patience };

    public void Fetch(MethodCall call)
    {
        var name = call.FileNames[0];
        Fetch(
            name,
            HashAlgorithmName.SHA256,
            call[ParameterSpec.Checksum.Key].Printed is [var checksum, ..] ? checksum : null
        );
        if (call.Spec.HasComponentFiles)
        {
            var model = DeformationModel.Read(new(Path.Combine(folder, name)), part => new(part));
            foreach (var component in model.Components)
            {
                Fetch(component.File.Names[0], HashAlgorithmName.MD5, component.Md5);
            }
        }
    }

    public void Dispose() => _client.Dispose();

    private static bool Matches(Stream stream, HashAlgorithmName algorithm, string? checksum) =>
        checksum is null
        || Convert
            .ToHexString(CryptographicOperations.HashData(algorithm, stream))
            .Equals(checksum, StringComparison.OrdinalIgnoreCase);

    private static bool IsPresent(string path, HashAlgorithmName algorithm, string? checksum)
    {
        using var file = File.Exists(path) ? File.OpenRead(path) : null;
        return file is not null && Matches(file, algorithm, checksum);
    }

    private void Fetch(string name, HashAlgorithmName algorithm, string? checksum)
    {
        if (!SurfaceFile.IsPlainName(name))
        {
            throw new UsageException($"{name} is a local path, not a published file.");
        }

        var path = Path.Combine(folder, name);
        if (IsPresent(path, algorithm, checksum))
        {
            terminal.Note($"{path} is already present.");
            return;
        }

        var address = new Uri(_root, Uri.EscapeDataString(name));
        Directory.CreateDirectory(folder);
        try
        {
            OutputFile.WriteAll(new FileToWrite(path, Save));
        }
        catch (Exception error) when (error is HttpRequestException or HttpIOException or OperationCanceledException)
        {
            var cause = error is OperationCanceledException ? "the server stopped answering." : error.Message;
            throw new UsageException($"Cannot download {address}: {cause} Nothing was saved.");
        }

        terminal.Note($"Saved {path} ({(checksum is null ? "no checksum is known" : "checksum verified")}).");

        void Save(Stream file)
        {
            Download(address, name, file);
            file.Position = 0;
            if (!Matches(file, algorithm, checksum))
            {
                throw new UsageException(
                    $"{address} does not have the expected {algorithm} checksum {checksum}. Nothing was saved."
                );
            }
        }
    }

    private void Download(Uri address, string name, Stream file)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, address);
        using var response = _client.Send(request, HttpCompletionOption.ResponseHeadersRead).EnsureSuccessStatusCode();
        using var body = response.Content.ReadAsStream();
        using var stalled = new CancellationTokenSource(Patience);
        var buffer = new byte[1 << 16];
        var ofTotal = response.Content.Headers.ContentLength is { } total ? $" of {total / 1e6:0.0}" : "";
        int read;
        while ((read = body.ReadAsync(buffer, stalled.Token).AsTask().GetAwaiter().GetResult()) > 0)
        {
            file.Write(buffer, 0, read);
            terminal.Progress(() => $"{name}: {file.Position / 1e6:0.0} MB{ofTotal}");
            stalled.CancelAfter(Patience);
        }
    }
}
