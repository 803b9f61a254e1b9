using Datumsmith.Reading;
using Datumsmith.Registry;

namespace Datumsmith.Inheriting;

/// <summary>A library that is taken into use, and the place in the project's YAML that first led to it.</summary>
internal sealed record UsedLibrary(Library Library, Place Place);

/// <summary>
/// Finds the libraries that a project's YAML names something of, and those that they build on. The others are left out,
/// so that adding a package to a project never changes its routes.
/// </summary>
internal sealed class LibraryChoice(
    ValueList<Library> libraries,
    IReadOnlyList<Definition> builtIn,
    List<Problem> problems
)
{
    private readonly List<UsedLibrary> _used = [];

    public List<UsedLibrary> For(List<DraftFile> files)
    {
        var drafts = files.SelectMany(file => file.Drafts).ToList();
        var imports = files.SelectMany(file => file.Imports).ToList();
        foreach (var reference in drafts.SelectMany(draft => draft.References))
        {
            var isEllipsoid = reference.Key == "ellipsoid";
            var isOwn =
                drafts.Exists(draft =>
                    draft.Definition.Id == reference.Id && draft.Definition is EllipsoidDefinition == isEllipsoid
                ) || (!isEllipsoid && imports.Exists(import => import.Id == reference.Id));
            if (!isOwn)
            {
                UseOwnerOf(reference, isEllipsoid);
            }
        }

        // A code that a library has a type for already gets that type.
        foreach (var import in imports.Where(import => import.Id is null))
        {
            if (
                libraries.Where(library => library.Definitions.Any(each => HasCode(each, import))).ToList()
                is [var only]
            )
            {
                Use(only, import.Place);
            }
        }

        // The list grows as it is read.
        HashSet<string> inCatalog = [.. builtIn.Select(Library.FullName)];
        for (var i = 0; i < _used.Count; i++)
        {
            UseWhatItNeeds(_used[i], inCatalog);
        }

        return _used;
    }

    private static bool HasCode(Definition definition, ImportRequest import) =>
        (import.IsTransformation ? definition is TransformationDefinition : definition is SystemDefinition)
        && RegisterKey.Of(definition) == import.Key;

    private void UseOwnerOf(Reference reference, bool isEllipsoid)
    {
        var owners = libraries.Where(library => library.Has(reference.Id, isEllipsoid)).ToList();
        if (owners is [var first, var second, ..])
        {
            var meant = first.Definitions.First(each => each.Id == Renaming.BareId(reference.Id));
            var advice = second.Has(Library.FullName(meant), isEllipsoid)
                ? "Give them different namespaces."
                : $"Write its full name, such as {Library.FullName(meant)}.";
            problems.Add(
                new(
                    Mistake.DuplicateId,
                    reference.Place,
                    $"Both {first.Name} and {second.Name} have '{reference.Id}'. {advice}"
                )
            );
        }
        else if (owners is [var only])
        {
            Use(only, reference.Place);
        }
    }

    private void UseWhatItNeeds(UsedLibrary used, HashSet<string> inCatalog)
    {
        var needs = used.Library.Definitions.SelectMany(Library.Needs).Distinct();
        foreach (var name in needs.Where(name => !used.Library.Has(name, isEllipsoid: false)))
        {
            var owners = libraries.Where(library => library.Has(name, isEllipsoid: false)).ToList();
            owners.ForEach(owner => Use(owner, used.Place));
            if (owners.Count == 0 && !inCatalog.Contains(name))
            {
                problems.Add(
                    new(
                        Mistake.UnknownReference,
                        used.Place,
                        $"{used.Library.Name} builds on {name}. Refer to the project or package that has it too."
                    )
                );
            }
        }
    }

    private void Use(Library library, Place place)
    {
        if (!_used.Exists(used => used.Library.Name == library.Name))
        {
            _used.Add(new(library, place));
        }
    }
}
