namespace Datumsmith.Files.Storage;

/// <summary>Room on disk for what would not fit in memory.</summary>
internal static class ScratchFile
{
    /// <summary>It is gone when it is closed, even if the process is killed.</summary>
    public static FileStream Create(int bufferSize = 1 << 16)
    {
        var path = Path.GetTempFileName();
        var isWindows = OperatingSystem.IsWindows();
        var stream = new FileStream(
            path,
            FileMode.Open,
            FileAccess.ReadWrite,
            FileShare.None,
            bufferSize,
            isWindows ? FileOptions.DeleteOnClose : FileOptions.None
        );
        if (!isWindows)
        {
            File.Delete(path);
        }

        return stream;
    }

    /// <summary>The rest of a stream, ready to be read from its start.</summary>
    public static FileStream CopyOf(Stream source)
    {
        var copy = Create();
        try
        {
            source.CopyTo(copy);
            copy.Position = 0;
            return copy;
        }
        catch
        {
            copy.Dispose();
            throw;
        }
    }
}
