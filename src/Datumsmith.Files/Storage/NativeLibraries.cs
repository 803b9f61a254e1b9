using System.Runtime.InteropServices;

namespace Datumsmith.Files.Storage;

/// <summary>Says what cannot be done when one of the native libraries does not load.</summary>
internal static class NativeLibraries
{
    private static readonly Library[] All =
    [
        new("SkiaSharp", "libSkiaSharp", "Maps and reports in HTML"),
        new("sqlite3", "e_sqlite3", "GeoPackages"),
        new("ParquetSharp", "ParquetSharpNative", "Parquet files"),
    ];

    /// <summary>Null if the error has another cause.</summary>
    public static string? Describe(Exception? error)
    {
        if (error is not (DllNotFoundException or BadImageFormatException))
        {
            return error?.InnerException is { } inner ? Describe(inner) : null;
        }

        // A damaged library is not named by its error, but by the code that called it.
        var clues = error.Message + error.StackTrace;
        return Array.Find(All, each => clues.Contains(each.Clue, StringComparison.OrdinalIgnoreCase)) is { } library
            ? $"{library.Use} need the native library {library.Name}, "
                + $"which is missing or does not load on {RuntimeInformation.RuntimeIdentifier}. "
                + "If the tool came in an archive, unpack all of it into one folder. "
                + "The manual's page on installing lists the platforms that have each library."
            : null;
    }

    private sealed record Library(string Clue, string Name, string Use);
}
