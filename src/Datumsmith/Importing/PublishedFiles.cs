using Datumsmith.Interchange;

namespace Datumsmith.Importing;

/// <summary>Recognises the files that definitions name, many of which PROJ publishes under another name.</summary>
internal static class PublishedFiles
{
    /// <summary>
    /// A call of a method with a file, and with the name and the checksum of its published copy if it has one.
    /// </summary>
    public static MethodCall Call(MethodSpec method, string name)
    {
        if (name.Length == 0 || name.Any(char.IsControl))
        {
            throw new InterchangeException($"The method '{method.Name}' needs the name of its file.");
        }

        if (Catalog.Register.Files.Find(name) is not { } known)
        {
            return method.Call(name);
        }

        var published = known["published"];
        var isReversed = known["direction"].Length > 0;
        var isReadable = !isReversed && Path.GetExtension(name).ToUpperInvariant() is ".GSB" or ".GTX";
        string[] names = isReadable ? [published, name] : [published];
        return method.Call(names, Catalog.Register.Files.Find(published)!["sha256"]) with { Inverse = isReversed };
    }
}
