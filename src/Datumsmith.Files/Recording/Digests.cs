using System.Security.Cryptography;
using Datumsmith.Files.Formats;
using Datumsmith.Files.Storage;

namespace Datumsmith.Files.Recording;

/// <summary>Takes files' fingerprints.</summary>
internal static class Digests
{
    public static FileDigest Of(string name, Stream stream)
    {
        var hash = SHA256.HashData(stream);
        return new(name, stream.Position, Convert.ToHexString(hash).ToLowerInvariant());
    }

    /// <summary>A pipe or a device has no length, and is passed over: to read it would use it up.</summary>
    public static List<FileDigest> Of(IEnumerable<string?> paths) =>
        [
            .. paths
                .OfType<string>()
                .Where(path =>
                    File.Exists(path) && new FileInfo(OutputFile.RealPath(path)) is { Exists: true, Length: > 0 }
                )
                .Select(OfFile),
        ];

    /// <summary>A file and those of its side files that exist, each once where letter case does not count.</summary>
    public static List<string> PartsOf(string path) =>
        [.. FileFormats.PartsOf(path).Where(File.Exists).Distinct(OutputFile.PathComparer)];

    private static FileDigest OfFile(string path)
    {
        using var stream = InputFile.OpenFile(path);
        return Of(path, stream);
    }
}
