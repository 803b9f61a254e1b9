namespace Datumsmith.Files.Storage;

/// <summary>The parts of a file's name, which may end in .gz.</summary>
internal static class FileNames
{
    /// <summary>In small letters, and without any .gz.</summary>
    public static string ExtensionOf(string? path) => Path.GetExtension(WithoutGzip(path ?? "")).ToLowerInvariant();

    /// <summary>The name for a layer that has none but its file's.</summary>
    public static string StemOf(string? path) =>
        path is null ? "points" : Path.GetFileNameWithoutExtension(WithoutGzip(path));

    private static string WithoutGzip(string path) => InputFile.IsGzip(path) ? path[..^".gz".Length] : path;
}
