using System.Net.Sockets;
using System.Security.Cryptography;
using Datumsmith.Files.Storage;
using Datumsmith.Surfaces;

namespace Datumsmith.Cli;

/// <summary>Downloads surfaces. This is the only code in Datumsmith that uses the network.</summary>
internal sealed class Downloader(string url, string folder, Terminal terminal) : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);
    private const int MaxAttempts = 4;

    private static readonly TimeSpan FirstWait = TimeSpan.FromSeconds(0.5);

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

    /// <summary>Why a download failed, or null if the fault is not the network's.</summary>
    private static string? CauseOf(Exception error) =>
        error switch
        {
            HttpRequestException { StatusCode: { } status } => $"the server answered {(int)status}",
            HttpRequestException { HttpRequestError: HttpRequestError.NameResolutionError } =>
                "the server's name is not found",
            HttpRequestException { HttpRequestError: HttpRequestError.SecureConnectionError } =>
                "no secure connection could be made",
            HttpRequestException { HttpRequestError: HttpRequestError.ConnectionError } =>
                "the server cannot be reached",
            HttpRequestException or HttpIOException or IOException { InnerException: SocketException } =>
                "the connection was lost",
            OperationCanceledException => "the server stopped answering",
            _ => null,
        };

    /// <summary>A busy server or a lost connection is worth another try.</summary>
    private static bool MayPass(Exception error) =>
        error switch
        {
            HttpRequestException { StatusCode: { } status } => (int)status is 408 or 429 or 500 or 502 or 503 or 504,
            HttpRequestException
            {
                HttpRequestError: HttpRequestError.NameResolutionError
                    or HttpRequestError.SecureConnectionError
                    or HttpRequestError.ConnectionError
            } => false,
            _ => error is not OperationCanceledException,
        };

    /// <summary>GTX has no mark of its own, but its header is numbers, which a page of text has none of.</summary>
    private static bool StartsAsSurface(Stream file, string name)
    {
        var buffer = new byte[4096];
        ReadOnlySpan<byte> start = buffer.AsSpan(0, file.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false));
        return Path.GetExtension(name).ToLowerInvariant() switch
        {
            ".json" => start.IndexOf("\"file_type\""u8) >= 0
                || (start.TrimStart(" \t\r\n"u8).StartsWith("{"u8) && start.Length == buffer.Length),
            ".gtx" => start.Length > 40 && start[..40].Contains((byte)0),
            _ => start.StartsWith("II"u8) || start.StartsWith("MM"u8) || start.StartsWith("NUM_OREC"u8),
        };
    }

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
        for (var attempt = 1; ; attempt++)
        {
            try
            {
                OutputFile.WriteAll(new FileToWrite(path, Save));
                break;
            }
            catch (Exception error) when (CauseOf(error) is { } cause)
            {
                if (attempt == MaxAttempts || !MayPass(error))
                {
                    throw new UsageException($"Cannot download {name} from {address}: {cause}. Nothing was saved.");
                }

                terminal.Note($"note: {name}: {cause}. Trying again.");
                Thread.Sleep(attempt * FirstWait);
            }
        }

        terminal.Note($"Saved {path} ({(checksum is null ? "no checksum is known" : "checksum verified")}).");

        void Save(Stream file)
        {
            Download(address, name, file);
            file.Position = 0;
            if (checksum is null && !StartsAsSurface(file, name))
            {
                throw new UsageException(
                    $"{address} is not the surface {name}. It may be a page that asks you to sign in. "
                        + "Nothing was saved."
                );
            }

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
