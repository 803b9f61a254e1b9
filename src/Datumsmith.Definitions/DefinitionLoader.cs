using Datumsmith.Checking;
using Datumsmith.Reading;
using Datumsmith.Routing;

namespace Datumsmith.Definitions;

/// <summary>Adds YAML definitions to a catalog at run time.</summary>
public static class DefinitionLoader
{
    /// <summary>The catalog with the given files, and with every *.datum.yaml or .yml under the given folders.</summary>
    /// <exception cref="DefinitionException">A definition has a mistake.</exception>
    /// <exception cref="IOException">A path cannot be read, or a folder has no definitions.</exception>
    public static Catalog Load(this Catalog catalog, params IEnumerable<string> paths) =>
        Add(catalog, paths.SelectMany(FilesAt).DistinctBy(Path.GetFullPath).Select(Read));

    /// <inheritdoc cref="Load(Catalog, IEnumerable{string})"/>
    public static Catalog Load(this Catalog catalog, params string[] paths) => catalog.Load(paths.AsEnumerable());

    /// <summary>
    /// The catalog with the definitions in a text. The path names it in errors, and its folder is searched for
    /// surfaces.
    /// </summary>
    /// <exception cref="DefinitionException">A definition has a mistake.</exception>
    public static Catalog Parse(this Catalog catalog, string yaml, string path = "definitions.datum.yaml") =>
        Add(catalog, [YamlReader.Read(path, yaml)]);

    /// <summary>The files that <see cref="Load(Catalog, string[])"/> reads for a path: itself, or those under a folder.</summary>
    /// <exception cref="IOException">A folder has no definitions.</exception>
    public static IReadOnlyList<string> FilesAt(string path)
    {
        if (!Directory.Exists(path))
        {
            return [path];
        }

        if (Array.FindAll(AllUnder(path), DefinitionFileNames.IsDefinition) is [_, ..] files)
        {
            return files;
        }

        throw new FileNotFoundException(
            string.Join(' ', WarningsAt(path).Prepend($"There is no *.datum.yaml file in {path}."))
        );
    }

    /// <summary>A sentence for each file under a folder that looks like definitions, and that its name keeps from being read.</summary>
    public static IReadOnlyList<string> WarningsAt(string path) =>
        [
            .. from file in Directory.Exists(path) ? AllUnder(path) : []
            where DefinitionFileNames.IsNearMiss(file)
            where
                SavedText.Read(file, 4 * YamlReader.MostCharacters) is { } text
                && DefinitionFileNames.LooksLikeDefinitions(text.Split('\n'))
            select DefinitionFileNames.Advice(file),
        ];

    private static string[] AllUnder(string folder) =>
        Directory.GetFiles(folder, "*", new EnumerationOptions { RecurseSubdirectories = true });

    private static Catalog Add(Catalog catalog, IEnumerable<YamlFile> files)
    {
        var known = new Surroundings(catalog.Definitions, Catalog.Register);
        var result = Router.Route(known, Checker.Check(known, files.Select(DraftReader.Read)));
        if (result.Problems.Count > 0)
        {
            throw new DefinitionException([.. result.Problems.Select(ToError)]);
        }

        return catalog.With(result.Files.SelectMany(WithFolder));
    }

    private static DefinitionError ToError(Problem problem) =>
        new(
            Problem.Code(problem.Mistake),
            problem.Place.Path,
            problem.Place.Line,
            problem.Place.Column,
            problem.Message
        );

    private static IEnumerable<Definition> WithFolder(RoutedFile file) =>
        file.Entries.Select(entry =>
            entry.Definition with
            {
                Folder = Path.GetDirectoryName(Path.GetFullPath(file.Path)),
            }
        );

    private static YamlFile Read(string path) =>
        SavedText.Read(path, 4 * YamlReader.MostCharacters) is { } text
            ? YamlReader.Read(path, text)
            : YamlReader.TooLarge(path);
}
