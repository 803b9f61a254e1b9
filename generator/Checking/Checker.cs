using Datumsmith.Reading;

namespace Datumsmith.Checking;

/// <summary>An entry whose names are unique, whose references exist, and whose methods fit its ends.</summary>
/// <param name="Definition">Its values.</param>
/// <param name="Draft">Where it came from.</param>
/// <param name="DeclaredParent">The system that its 'parent' key names, if that is sound.</param>
internal sealed record CheckedEntry(Definition Definition, Draft Draft, string? DeclaredParent);

internal sealed record CheckedFile(string Path, ValueList<CheckedEntry> Entries);

/// <summary>The sound entries, and the mistakes of this stage and the one before.</summary>
internal sealed record CheckResult(ValueList<CheckedFile> Files, ValueList<Problem> Problems);

/// <summary>The second stage. It checks files against each other and against what is already known.</summary>
internal static class Checker
{
    public static CheckResult Check(Surroundings known, IEnumerable<DraftFile> files)
    {
        var ordered = files.OrderBy(file => file.Path, StringComparer.Ordinal).ToList();
        List<Problem> problems = [.. ordered.SelectMany(file => file.Problems)];
        var byFile = ordered.ConvertAll(file => file.Drafts.Select(draft => new Candidate(draft, problems)).ToList());
        var candidates = byFile.SelectMany(inFile => inFile).ToList();

        var beneath = Shadowing.Beneath(known.Definitions, candidates.ConvertAll(candidate => candidate.Definition));
        var references = new References(beneath, candidates, known.Register);

        // A project's datum stands in for the register's only if their ellipsoids agree, so datums come first.
        foreach (var candidate in candidates.Where(candidate => candidate.Definition is DatumDefinition))
        {
            references.Resolve(candidate);
        }

        var imports = new Imports(known, candidates, ordered, problems);
        for (var i = 0; i < ordered.Count; i++)
        {
            byFile[i].InsertRange(0, imports.Of(ordered[i]));
        }

        var all = byFile.SelectMany(inFile => inFile).ToList();
        references.Add(all.Select(candidate => candidate.Definition).Where(definition => definition.IsRegistered));
        references.Imports = imports;
        Uniqueness.Check(beneath, all);
        foreach (var candidate in candidates)
        {
            references.Resolve(candidate);
        }

        List<CheckedFile> sound = [];
        for (var i = 0; i < ordered.Count; i++)
        {
            var entries = byFile[i]
                .Where(candidate => !candidate.IsBroken)
                .Select(candidate => new CheckedEntry(
                    candidate.Definition,
                    candidate.Draft,
                    references.ParentOf(candidate.Draft, problems)
                ));
            sound.Add(new(ordered[i].Path, [.. entries]));
        }

        return new([.. sound], [.. problems]);
    }
}
