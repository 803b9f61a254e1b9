using Datumsmith.Files;
using Datumsmith.Files.Formats;
using Datumsmith.Files.Formats.Text;
using Datumsmith.Files.Storage;

namespace Datumsmith.Cli.Commands;

/// <summary>Works out where each input's result goes.</summary>
internal static class OutputPaths
{
    public const string Standard = "-";

    /// <summary>
    /// The path for a table of results, which is CSV and must not go by another format's name; or null.
    /// </summary>
    public static string? OfTable(string? path) =>
        path switch
        {
            null or Standard => null,
            _ when InputFile.IsGzip(path) || FileFormats.Checked(path, mayBeTabbedText: false) != TextFormat.Any =>
                throw new UsageException($"{path}: this table is written as CSV. End its name in .csv."),
            _ => path,
        };

    /// <summary>One input may go to a file. Several go to a folder, under their own names.</summary>
    public static List<string> For(string[] inputs, string? output)
    {
        var isFolder = output is not null && (Path.EndsInDirectorySeparator(output) || Directory.Exists(output));
        if (inputs is [var folder] && Directory.Exists(folder) && !WayRound.IsGeodatabase(folder))
        {
            // A folder's own tree is mirrored in the output.
            return output is null or Standard || (!isFolder && FileFormats.IsKnownName(output))
                ? throw new UsageException(
                    $"{folder} is a folder, and its results go to another. Name that with -o, as in -o converted/."
                )
                : [output];
        }

        if (inputs.Length == 1 && !isFolder)
        {
            return [output ?? Standard];
        }

        if (
            output is null or Standard
            || File.Exists(output)
            || (!isFolder && FileNames.ExtensionOf(output) is { Length: > 1 } extension && char.IsLetter(extension[1]))
        )
        {
            throw new UsageException("Several inputs go to a folder. Name it with -o, as in -o converted/.");
        }

        if (inputs.Contains(Standard))
        {
            throw new UsageException("Standard input has no name to go by in a folder. Name a file with -o.");
        }

        return [.. NamesInFolder(inputs).Select(name => Path.Combine(output, name))];
    }

    /// <summary>
    /// Partitions such as year=2024/part-0.parquet keep their folders, and so do files whose names are the same.
    /// </summary>
    private static IEnumerable<string> NamesInFolder(string[] inputs)
    {
        var paths = Array.ConvertAll(
            inputs,
            input => Path.TrimEndingDirectorySeparator(Path.GetFullPath(input)).Split(Path.DirectorySeparatorChar)
        );
        var areDistinct = paths.DistinctBy(path => path[^1], StringComparer.OrdinalIgnoreCase).Count() == paths.Length;
        var shared = Enumerable
            .Range(0, paths.Min(path => path.Length) - 1)
            .TakeWhile(i => paths.All(path => path[i] == paths[0][i]))
            .Count();
        foreach (var path in paths)
        {
            var partitions = path[..^1]
                .Reverse()
                .TakeWhile(folder => folder.Contains('=', StringComparison.Ordinal))
                .Count();
            var start = path.Length - 1 - partitions;
            yield return Path.Combine(path[(areDistinct ? start : Math.Min(start, shared))..]);
        }
    }
}
