namespace Datumsmith.Files;

/// <summary>
/// Nothing can be done until the user changes a file, or what they say about it. The message says which.
/// </summary>
public sealed class FileException(string message) : Exception(message)
{
    /// <summary>Whether a table was read, and the coordinates that were looked for are not among its columns.</summary>
    internal bool LacksColumns { get; init; }
}
