using Datumsmith.Checking;
using Datumsmith.Reading;

namespace Datumsmith.Routing;

/// <summary>
/// Chooses the default transformation of each pair of systems. No new entry can change a route that a
/// project has declared, and one changes the catalog's only by saying so.
/// </summary>
internal sealed class Defaults
{
    private readonly DatumGraph _known;
    private readonly Parentage _parentage;
    private readonly List<Problem> _problems;
    private readonly HashSet<string> _chosenIds = [];
    private readonly HashSet<string> _joinedPairs = [];

    // After some mistakes, a parent may be out of reach only because an entry was left out.
    private bool _reportsUnjoinedParents;

    public Defaults(
        IReadOnlyList<Definition> known,
        List<CheckedEntry> entries,
        Parentage parentage,
        List<Problem> problems
    )
    {
        _known = new(known);
        _parentage = parentage;
        _problems = problems;
        _reportsUnjoinedParents = problems.Count == 0;
        foreach (var pair in Link.Among(entries).GroupBy(link => DatumGraph.Pair(link.From, link.To)))
        {
            Choose(pair.Key, [.. pair]);
        }
    }

    /// <summary>The entry with its parent, or with whether it is a default.</summary>
    public CheckedEntry Settle(CheckedEntry entry) =>
        entry.Definition switch
        {
            TransformationDefinition transformation => entry with
            {
                Definition = transformation with { IsDefault = _chosenIds.Contains(transformation.Id) },
            },
            SystemDefinition system => entry with { Definition = WithParent(system, entry.Draft) },
            _ => entry,
        };

    private SystemDefinition WithParent(SystemDefinition system, Draft draft)
    {
        if (_parentage.LinkedParentOf(system.Id) is not { } parent)
        {
            return system;
        }

        if (_joinedPairs.Contains(DatumGraph.Pair(system.Id, parent)))
        {
            return system with { Parent = parent };
        }

        if (_reportsUnjoinedParents)
        {
            _problems.Add(
                new(
                    Mistake.UnsettledParent,
                    draft.PlaceOf("parent"),
                    $"No transformation joins {system.Id} to its parent {parent}."
                )
            );
        }

        return system;
    }

    private void Choose(string pair, List<Link> links)
    {
        var from = links[0].From;
        var to = links[0].To;
        var joinsParent = _parentage.LinkedParentOf(from) == to || _parentage.LinkedParentOf(to) == from;
        if (!joinsParent && HasRouteAlready(from, to) && !links.Exists(DisplacesCatalog))
        {
            // Here a plain name is only a name, and it takes the 'default' key to make a mistake.
            ReportRivals(
                links.Where(link => link.Draft.Default == true),
                $"{pair} already have a default route. "
                    + "This transformation can only be an alternative: remove 'default'."
            );
            return;
        }

        // Over a catalog route, a plain name alone does not claim the default either.
        var claims = links.Exists(DisplacesCatalog)
            ? links.FindAll(DisplacesCatalog)
            : links.FindAll(link => link.ClaimsDefault);
        var chosen = claims.FirstOrDefault();
        if (chosen is null && joinsParent && links.FindAll(link => link.MayBeDefault) is [var only])
        {
            chosen = only;
        }

        if (chosen is not null)
        {
            _chosenIds.Add(chosen.Id);
            _joinedPairs.Add(pair);
            ReportRivals(claims.Skip(1), $"{pair} already have a default transformation, {chosen.Id}.");
        }
        else if (joinsParent)
        {
            _problems.Add(
                new(
                    Mistake.UnsettledParent,
                    links[^1].Draft.PlaceOf("id"),
                    $"No transformation between {pair} is the default. Mark one with 'default: true'."
                )
            );
            _reportsUnjoinedParents = false;
        }
    }

    private bool HasRouteAlready(string from, string to)
    {
        if (_parentage.IsNew(from) || _parentage.IsNew(to))
        {
            // A grid is reached through its datum.
            return _parentage.IsProjected(from) || _parentage.IsProjected(to);
        }

        return _known.Declared(from, to) is not null;
    }

    /// <summary>
    /// A project's default comes before the catalog's: by its key, or by taking the id of the catalog's.
    /// </summary>
    private bool DisplacesCatalog(Link link)
    {
        if (
            _parentage.IsNew(link.From)
            || _parentage.IsNew(link.To)
            || _known.Declared(link.From, link.To) is not { } route
        )
        {
            return false;
        }

        var takesItsId = link.ClaimsDefault && route is [var only] && Renaming.BareId(only.Definition.Id) == link.Id;
        var isCatalogs =
            route.TrueForAll(leg => !leg.Definition.IsProjects)
            && route.Exists(leg => leg.Definition is TransformationDefinition);
        return isCatalogs && (link.Draft.Default == true || takesItsId);
    }

    private void ReportRivals(IEnumerable<Link> rivals, string message) =>
        _problems.AddRange(
            rivals.Select(rival => new Problem(Mistake.TwoDefaults, rival.Draft.PlaceOf("default"), message))
        );
}
