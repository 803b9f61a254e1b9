using Datumsmith.Checking;
using Datumsmith.Reading;

namespace Datumsmith.Routing;

/// <summary>A new transformation, seen as a possible default between its two systems.</summary>
internal sealed class Link(TransformationDefinition definition, Draft draft)
{
    public string Id => definition.Id;

    public string From => definition.From;

    public string To => definition.To;

    public Draft Draft => draft;

    public bool MayBeDefault => draft.Default != false;

    /// <summary>By its 'default' key, or else by having the pair's plain name.</summary>
    public bool ClaimsDefault => draft.Default ?? Id == $"{From}To{To}";

    public static IEnumerable<Link> Among(IEnumerable<CheckedEntry> entries) =>
        entries
            .Where(entry => entry.Definition is TransformationDefinition link && link.From != link.To)
            .Select(entry => new Link((TransformationDefinition)entry.Definition, entry.Draft));
}
