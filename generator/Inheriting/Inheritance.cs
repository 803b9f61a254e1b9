using Datumsmith.Reading;
using Datumsmith.Routing;

namespace Datumsmith.Inheriting;

/// <summary>
/// What a project takes from the assemblies that it refers to. These definitions lie over the catalog's, and under the
/// project's own.
/// </summary>
/// <param name="Definitions">Each goes by its id where nothing else has that, and otherwise by its full name.</param>
/// <param name="Files">The project's files, with references that match those ids. Empty if there are problems.</param>
/// <param name="Problems">Why the libraries cannot be used together.</param>
internal sealed record Inheritance(
    ValueList<Definition> Definitions,
    ValueList<DraftFile> Files,
    ValueList<Problem> Problems
)
{
    public static Inheritance Of(
        IEnumerable<DraftFile> drafts,
        ValueList<Library> libraries,
        IReadOnlyList<Definition> builtIn
    )
    {
        var files = drafts.OrderBy(file => file.Path, StringComparer.Ordinal).ToList();
        List<Problem> problems = [];
        var used = new LibraryChoice(libraries, builtIn, problems).For(files);
        var inherited = used.SelectMany(each => each.Library.Definitions).ToList();
        var own = files.SelectMany(file => file.Drafts).Select(draft => draft.Definition).ToList();
        CheckTogether(used, own, problems);
        if (problems.Count > 0)
        {
            return new([], [], [.. problems]);
        }

        var importIds = files.SelectMany(file => file.Imports).Select(import => import.Id).OfType<string>();
        var ids = Ids(
            inherited.Where(IsNoEllipsoid),
            own.Where(IsNoEllipsoid).Select(each => each.Id).Concat(importIds)
        );
        var ellipsoidIds = Ids(
            inherited.OfType<EllipsoidDefinition>(),
            own.OfType<EllipsoidDefinition>().Select(each => each.Id)
        );

        // A built-in entry that a library shadows is known by its full name.
        foreach (var definition in builtIn.Where(each => IsNoEllipsoid(each) && !ids.ContainsValue(each.Id)).ToList())
        {
            ids[Library.FullName(definition)] = definition.Id;
        }

        Definition Renamed(Definition definition) =>
            Renaming.Apply(
                definition with
                {
                    Id = Library.FullName(definition),
                },
                IsNoEllipsoid(definition) ? ids : ellipsoidIds
            );

        // A full name in the project's YAML may stand for an entry that goes by its id.
        var byFullName = inherited
            .Where(IsNoEllipsoid)
            .Select(Library.FullName)
            .Where(ids.ContainsKey)
            .ToDictionary(name => name, name => ids[name]);
        return new(
            [.. inherited.Select(Renamed)],
            [
                .. files.Select(file =>
                    file with
                    {
                        Drafts = [.. file.Drafts.Select(draft => Shortened(draft, byFullName, ellipsoidIds))],
                    }
                ),
            ],
            []
        );
    }

    private static bool IsNoEllipsoid(Definition definition) => definition is not EllipsoidDefinition;

    /// <summary>The id for each full name that no other entry competes with, in any letter case.</summary>
    private static Dictionary<string, string> Ids(IEnumerable<Definition> inherited, IEnumerable<string> ownIds)
    {
        var taken = new HashSet<string>(ownIds, StringComparer.OrdinalIgnoreCase);
        return inherited
            .GroupBy(definition => definition.Id, StringComparer.OrdinalIgnoreCase)
            .Where(namesakes => namesakes.Count() == 1 && !taken.Contains(namesakes.Key))
            .ToDictionary(only => Library.FullName(only.First()), only => only.First().Id);
    }

    private static Draft Shortened(Draft draft, Dictionary<string, string> ids, Dictionary<string, string> ellipsoidIds)
    {
        Reference Short(Reference reference) =>
            (reference.Key == "ellipsoid" ? ellipsoidIds : ids).TryGetValue(reference.Id, out var id)
                ? reference with
                {
                    Id = id,
                }
                : reference;

        return draft with
        {
            Definition = Renaming.Apply(draft.Definition, ids),
            References = [.. draft.References.Select(Short)],
        };
    }

    /// <summary>
    /// Libraries were each checked alone. Together they may claim one type's name, or one pair's default.
    /// </summary>
    private static void CheckTogether(List<UsedLibrary> used, List<Definition> own, List<Problem> problems)
    {
        Dictionary<string, string> owners = [];
        foreach (var definition in own.Where(IsNoEllipsoid))
        {
            owners[Library.FullName(definition)] = "this project";
        }

        foreach (var (library, place) in used)
        {
            void Claim(string what, Mistake mistake, string advice)
            {
                if (owners.TryGetValue(what, out var owner))
                {
                    problems.Add(new(mistake, place, $"Both {owner} and {library.Name} have {what}. {advice}"));
                }

                owners[what] = library.Name;
            }

            foreach (var definition in library.Definitions.Where(IsNoEllipsoid))
            {
                Claim(
                    Library.FullName(definition),
                    Mistake.DuplicateId,
                    "Keep one, or give them different namespaces."
                );
                if (definition is TransformationDefinition { IsDefault: true } shift)
                {
                    Claim(
                        $"a default between {DatumGraph.Pair(shift.From, shift.To)}",
                        Mistake.TwoDefaults,
                        "Keep one."
                    );
                }
            }
        }
    }
}
