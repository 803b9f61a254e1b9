using Datumsmith.Checking;
using Datumsmith.Reading;

namespace Datumsmith.Routing;

/// <summary>
/// Settles each new system's parent. Whatever is inferred here is unique, or is an error: a later entry can stop the
/// build, but cannot change a route in silence.
/// </summary>
internal sealed class Parentage
{
    private readonly DatumGraph _known;
    private readonly List<Problem> _problems;
    private readonly Dictionary<string, CheckedEntry> _systems;
    private readonly ILookup<string, Neighbour> _neighbours;

    /// <summary>The systems that may have each as their parent.</summary>
    private readonly ILookup<string, string> _followers;

    private readonly Dictionary<string, string> _parents = [];

    /// <summary>For each system that has been asked about, an ancestor that is further up than its parent.</summary>
    private readonly Dictionary<string, string> _shortcuts = [];

    private readonly HashSet<string> _roots = [];

    public Parentage(IReadOnlyList<Definition> known, List<CheckedEntry> entries, List<Problem> problems)
    {
        _known = new(known);
        _problems = problems;
        _systems = entries
            .Where(entry => entry.Definition is SystemDefinition)
            .ToDictionary(entry => entry.Definition.Id);
        _neighbours = Link.Among(entries)
            .Where(link => link.MayBeDefault)
            .SelectMany(link => new Neighbour[] { new(link.From, link.To, link), new(link.To, link.From, link) })
            .Where(neighbour => CanBeParent(neighbour.Id, neighbour.Of))
            .ToLookup(neighbour => neighbour.Of);
        _followers = _neighbours
            .SelectMany(group => group)
            .ToLookup(neighbour => neighbour.Id, neighbour => neighbour.Of);

        TakeDeclared();

        var undeclared = _systems
            .Keys.Where(id => !_parents.ContainsKey(id) && !_systems[id].Draft.Has("parent"))
            .ToList();
        Infer(undeclared);
        foreach (var id in undeclared.Where(_parents.ContainsKey))
        {
            CheckUnrivalled(id);
        }
    }

    /// <summary>Whether a system is defined in the files at hand, and was not known before.</summary>
    public bool IsNew(string id) => _systems.ContainsKey(id);

    /// <summary>Whether a system is a grid that its own steps tie to its parent.</summary>
    public bool IsProjected(string id) => System(id) is GridDefinition { Steps.Count: > 0 };

    /// <summary>The parent of a new system that a transformation must tie to it, or null.</summary>
    public string? LinkedParentOf(string id) =>
        _parents.TryGetValue(id, out var parent) && !IsProjected(id) ? parent : null;

    private Definition System(string id) => _systems.TryGetValue(id, out var entry) ? entry.Definition : _known[id];

    private bool CanBeParent(string parent, string child) =>
        System(parent) is not VerticalDatumDefinition || System(child) is VerticalDatumDefinition;

    /// <summary>A system and its ancestors, as far as the first that is not new.</summary>
    private IEnumerable<string> Lineage(string id)
    {
        yield return id;
        while (_parents.TryGetValue(id, out var parent))
        {
            id = parent;
            yield return id;
        }
    }

    /// <summary>The last of its lineage.</summary>
    private string TopOf(string id)
    {
        List<string> passed = [];
        while (_shortcuts.TryGetValue(id, out var above) || _parents.TryGetValue(id, out above))
        {
            passed.Add(id);
            id = above;
        }

        passed.ForEach(below => _shortcuts[below] = id);
        return id;
    }

    private void Report(string id, string key, string message) =>
        _problems.Add(new(Mistake.UnsettledParent, _systems[id].Draft.PlaceOf(key), message));

    private void TakeDeclared()
    {
        foreach (var id in _systems.Keys.Where(IsProjected))
        {
            _parents[id] = ((SystemDefinition)System(id)).Parent!;
        }

        foreach (var id in _systems.Keys)
        {
            if (_systems[id].DeclaredParent is not { } parent)
            {
                continue;
            }

            if (!CanBeParent(parent, id))
            {
                Report(id, "parent", $"{parent} cannot be the parent of {id}: it is a vertical datum.");
            }
            else if (TopOf(parent) == id)
            {
                Report(id, "parent", $"{parent} cannot be the parent of {id}: that makes a loop.");
            }
            else
            {
                _parents[id] = parent;
            }
        }
    }

    /// <summary>Grows outwards from the known systems, a ring of neighbours at a time.</summary>
    private void Infer(List<string> undeclared)
    {
        HashSet<string> open = [.. undeclared];
        var waiting = new Queue<string>(undeclared.OrderBy(CountLeaving));
        var children = _parents.ToLookup(pair => pair.Value, pair => pair.Key);

        // Only a neighbour of what was anchored last can be next, which keeps a long chain linear.
        IEnumerable<string> near = undeclared;
        while (open.Count > 0)
        {
            var ring = near.Where(open.Contains).Distinct().Select(AnchoredNeighbour).OfType<Neighbour>().ToList();
            foreach (var neighbour in ring)
            {
                _parents[neighbour.Of] = neighbour.Id;
            }

            var anchored = ring.ConvertAll(neighbour => neighbour.Of);

            // Where nothing known is in reach, the system that transformations lead to is a root.
            while (anchored.Count == 0)
            {
                if (waiting.Dequeue() is var id && open.Contains(id))
                {
                    _roots.Add(id);
                    anchored.Add(id);
                }
            }

            open.ExceptWith(anchored);
            for (var i = 0; i < anchored.Count; i++)
            {
                anchored.AddRange(children[anchored[i]]);
            }

            near = [.. anchored.SelectMany(id => _followers[id])];
        }
    }

    private int CountLeaving(string id) =>
        _neighbours[id]
            .Count(neighbour => neighbour.Link.From == id && System(neighbour.Id) is not VerticalDatumDefinition);

    private Neighbour? AnchoredNeighbour(string id) =>
        _neighbours[id]
            .OrderBy(neighbour => !neighbour.Link.ClaimsDefault)
            .FirstOrDefault(neighbour => IsAnchored(neighbour.Id));

    private bool IsAnchored(string id)
    {
        var top = TopOf(id);
        return !IsNew(top) || _roots.Contains(top);
    }

    /// <summary>Reports a second neighbour with as good a claim to be the parent.</summary>
    private void CheckUnrivalled(string id)
    {
        var parent = _parents[id];
        var isMarked = _neighbours[id].Any(neighbour => neighbour.Id == parent && neighbour.Link.ClaimsDefault);
        var rival = _neighbours[id]
            .Where(neighbour => neighbour.Id != parent && !Lineage(neighbour.Id).Contains(id))
            .FirstOrDefault(neighbour => !isMarked || neighbour.Link.ClaimsDefault);
        if (rival is not null)
        {
            Report(
                id,
                "id",
                $"{id} has transformations to both {parent} and {rival.Id}. "
                    + "Say with 'parent:' which its routes go through."
            );
        }
    }

    /// <summary>The system <paramref name="Id"/>, which a link joins to the system <paramref name="Of"/>.</summary>
    private sealed record Neighbour(string Of, string Id, Link Link);
}
