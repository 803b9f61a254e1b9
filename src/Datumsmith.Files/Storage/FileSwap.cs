namespace Datumsmith.Files.Storage;

/// <summary>A finished file, and the name that it is to take.</summary>
internal sealed record FileMove(string From, string To);

/// <summary>
/// Gives files their names and removes some others, all or none. The old files first step aside, the main one before
/// the rest, and come back if any step fails. The new main file comes last, so no reader ever finds a mixed set.
/// </summary>
internal sealed class FileSwap
{
    private readonly Stack<FileMove> _done = new();

    /// <summary>Held while files take their names, so that an interruption waits until all have.</summary>
    public static Lock Gate { get; } = new();

    /// <param name="files">The main one first.</param>
    /// <param name="outdated">Side files of an older output, which would not fit the new one.</param>
    public static void Run(List<FileMove> files, IEnumerable<string> outdated)
    {
        var old = files
            .Select(file => file.To)
            .Concat(outdated.Select(Path.GetFullPath))
            .Distinct()
            .Where(File.Exists)
            .ToList();

        // One file alone is replaced in one step.
        var aside =
            files is [var only] && old.TrueForAll(path => path == only.To)
                ? []
                : old.ConvertAll(path => new FileMove(path, AsideOf(path)));
        lock (Gate)
        {
            var swap = new FileSwap();
            aside.ForEach(file => swap.Move(file, file.From));
            Enumerable.Reverse(files).ToList().ForEach(file => swap.Move(file, file.To));
            aside.ForEach(file => File.Delete(file.To));
        }
    }

    private static string AsideOf(string path) =>
        Path.Combine(Path.GetDirectoryName(path)!, $".datumsmith-{Guid.NewGuid():N}{Path.GetExtension(path)}.old");

    private void Move(FileMove file, string shown)
    {
        try
        {
            File.Move(file.From, file.To, overwrite: true);
            _done.Push(file);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // Where it cannot rename, .NET tries a copy, which may be left.
            if (file.To != shown)
            {
                File.Delete(file.To);
            }

            while (_done.TryPop(out var step))
            {
                File.Move(step.To, step.From, overwrite: true);
            }

            throw new IOException(
                $"{shown} cannot be replaced: it is protected, or in use. Nothing was changed.",
                error
            );
        }
    }
}
