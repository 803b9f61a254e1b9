using System.Net.Sockets;

namespace Datumsmith.Surfaces;

/// <summary>Tells what went wrong with a download.</summary>
internal static class DownloadFaults
{
    /// <summary>Why a download failed, or null if the fault is not the network's.</summary>
    public static string? CauseOf(Exception error) =>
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
    public static bool MayPass(Exception error) =>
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
    public static bool StartsAsSurface(Stream file, string name)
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
}
