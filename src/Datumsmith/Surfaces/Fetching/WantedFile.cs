using System.Security.Cryptography;

namespace Datumsmith.Surfaces;

/// <summary>A file to download, with its checksum if that is known.</summary>
internal sealed record WantedFile(string Name, HashAlgorithmName Algorithm, string? Checksum)
{
    public bool IsAt(string path)
    {
        using var file = File.Exists(path) ? File.OpenRead(path) : null;
        return file is not null && Matches(file);
    }

    /// <exception cref="SurfaceException">What has arrived is something else.</exception>
    public void Check(Stream download, Uri address)
    {
        if (Checksum is null && !DownloadFaults.StartsAsSurface(download, Name))
        {
            throw new SurfaceException(
                Name,
                $"{address} is not the surface {Name}. It may be a page that asks you to sign in. Nothing was saved."
            );
        }

        if (!Matches(download))
        {
            throw new SurfaceException(
                Name,
                $"{address} does not have the expected {Algorithm} checksum {Checksum}. Nothing was saved."
            );
        }
    }

    private bool Matches(Stream stream)
    {
        if (Checksum is null)
        {
            return true;
        }

        using var hash = IncrementalHash.CreateHash(Algorithm);
        var buffer = new byte[1 << 16];
        for (int read; (read = stream.Read(buffer)) > 0; )
        {
            hash.AppendData(buffer, 0, read);
        }

        return Convert.ToHexString(hash.GetHashAndReset()).Equals(Checksum, StringComparison.OrdinalIgnoreCase);
    }
}
