namespace Datumsmith.Reading;

/// <summary>The first stage. It reads one file on its own: version, namespace, sections and zones.</summary>
internal static class DraftReader
{
    private const int MostEntries = 20_000;
    private const int LongestNamespace = 400;
    private const string UsualNamespace = "Datumsmith.Local";

    public static DraftFile Read(string path, string text) => Read(YamlReader.Read(path, text));

    public static DraftFile Read(YamlFile file)
    {
        List<Problem> problems = [.. file.Problems];
        if (file.Root is null || ReadRoot(file.Root, problems) is not { } root)
        {
            return new(file.Path, [], [.. problems]);
        }

        var space = ReadNamespace(root);
        var imports = ImportReader.Read(root, space);
        var drafts = ReadSections(root, space, problems);
        return new(file.Path, [.. drafts], [.. problems])
        {
            Imports = [.. imports, .. drafts.SelectMany(ImportReader.ImpliedBy)],
        };
    }

    /// <summary>Null unless it is a mapping in a version that this release reads.</summary>
    private static Entry? ReadRoot(Node node, List<Problem> problems)
    {
        if (Entry.Root(node, problems) is not { } root)
        {
            return null;
        }

        if (root.Text("version") is { } version && version != "1")
        {
            root.Report(
                Mistake.UnknownVersion,
                "version",
                $"This release reads version 1, not '{version}'. A later version needs a later Datumsmith."
            );
            return null;
        }

        root.Allow(Keys.File);
        root.Require("version");
        return root;
    }

    private static List<Draft> ReadSections(Entry root, string space, List<Problem> problems)
    {
        List<Draft> drafts = [];
        foreach (var section in Keys.Sections)
        {
            var entries = root.Items(section).Select(root.Nested).OfType<Entry>();
            foreach (var map in entries.SelectMany(Zones.Expand))
            {
                if (drafts.Count == MostEntries)
                {
                    root.Report(
                        Mistake.PastLimit,
                        map.Place,
                        $"With its zones expanded, the file has more than {MostEntries} entries."
                    );
                    return [];
                }

                drafts.Add(ReadDraft(section, new(map, problems), space));
            }
        }

        return drafts;
    }

    private static string ReadNamespace(Entry root)
    {
        var space = root.Text("namespace") ?? UsualNamespace;
        if (space.Length <= LongestNamespace && space.Split('.').All(CSharpNames.IsIdentifier))
        {
            return space;
        }

        root.Report(Mistake.BadName, "namespace", $"'{space}' is no C# namespace.");
        return UsualNamespace;
    }

    private static Draft ReadDraft(string section, Entry entry, string space)
    {
        var definition = DefinitionReader.Read(section, entry) with { Namespace = space };
        var references = ReadReferences(section, entry);
        var isDefault = section == Keys.Transformations ? entry.Flag("default") : null;

        var keys = entry.Map.Members.Select(member => new KeyPlace(
            member.Key.Text,
            member.Value.Place,
            entry.Has(member.Key.Text)
        ));
        return new(definition, entry.PlaceOf("id"), [.. keys], [.. references])
        {
            IsBroken = entry.IsBroken,
            Default = isDefault,
        };
    }

    private static List<Reference> ReadReferences(string section, Entry entry)
    {
        List<Reference> references = [];
        foreach (var key in Keys.Of(section).Where(key => Keys.References.Contains(key) && entry.Has(key)))
        {
            var nodes = key == "via" ? entry.Items(key) : [entry.Map[key]!];
            foreach (var node in nodes)
            {
                if (entry.Text(node) is { } id)
                {
                    references.Add(new(key, id, node.Place));
                }
            }
        }

        return references;
    }
}
