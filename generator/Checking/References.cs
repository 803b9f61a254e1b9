using Datumsmith.Reading;
using Datumsmith.Registry;

namespace Datumsmith.Checking;

/// <summary>Resolves the ids that entries name.</summary>
internal sealed class References
{
    private const int MostBases = 8;

    private readonly Dictionary<string, Definition> _known = [];
    private readonly Dictionary<string, Candidate> _candidates = [];
    private readonly HashSet<Candidate> _started = [];
    private readonly HashSet<Candidate> _finished = [];
    private readonly Register? _register;

    public References(IReadOnlyList<Definition> known, List<Candidate> candidates, Register? register)
    {
        _register = register;
        Add(known);

        // Of two entries with one id, the later has been reported, and the earlier stands.
        foreach (var candidate in candidates)
        {
            var key = Key(candidate.Definition);
            if (!_known.ContainsKey(key) && !_candidates.ContainsKey(key))
            {
                _candidates[key] = candidate;
            }
        }
    }

    /// <summary>What the codes in references stand for, once that is known.</summary>
    public Imports? Imports { get; set; }

    public void Add(IEnumerable<Definition> known)
    {
        foreach (var definition in known)
        {
            _known[Key(definition)] = definition;
        }
    }

    /// <summary>Resolves an entry, and first the entries that it names.</summary>
    public void Resolve(Candidate candidate, int depth = 0)
    {
        if (!_started.Add(candidate))
        {
            return;
        }

        switch (candidate.Definition)
        {
            case DatumDefinition datum:
                var ellipsoid = Find<EllipsoidDefinition>(candidate, "ellipsoid", depth);
                candidate.Definition = datum with { Ellipsoid = ellipsoid?.Ellipsoid ?? default };
                break;
            case VerticalDatumDefinition vertical:
                ResolveVertical(candidate, vertical, depth);
                break;
            case GridDefinition grid:
                ResolveGrid(candidate, grid, depth);
                break;
            case TransformationDefinition transformation:
                ResolveTransformation(candidate, transformation, depth);
                break;
            case RouteDefinition route:
                ResolveRoute(candidate, route, depth);
                break;
        }

        _finished.Add(candidate);
    }

    /// <summary>
    /// The id that a 'parent' key gives, if that is sound. A mistake there leaves the entry itself usable.
    /// </summary>
    public string? ParentOf(Draft draft, List<Problem> problems) =>
        Find<SystemDefinition>(new(draft, problems), "parent", depth: 0)?.Id;

    // An ellipsoid may share its id with a datum, as Wgs84 does.
    private static string Key(string id, bool isEllipsoid) => isEllipsoid ? "ellipsoid " + id : id;

    private static string Key(Definition definition) => Key(definition.Id, definition is EllipsoidDefinition);

    private static string InWords(Type kind) =>
        kind.Name switch
        {
            nameof(EllipsoidDefinition) => "ellipsoid",
            nameof(DatumDefinition) => "datum",
            nameof(GridDefinition) => "grid",
            nameof(VerticalDatumDefinition) => "vertical datum",
            nameof(TransformationDefinition) => "transformation",
            _ => "datum or grid",
        };

    private void ResolveVertical(Candidate candidate, VerticalDatumDefinition vertical, int depth)
    {
        var restated = Find<VerticalDatumDefinition>(candidate, "base", depth);
        candidate.Definition = vertical with { Base = restated?.Base ?? restated?.Id };
        if (candidate.Draft.Has("base") && candidate.Draft.Has("parent"))
        {
            candidate.Report(Mistake.WrongValue, "parent", "A vertical datum has 'base' or 'parent', not both.");
        }
    }

    /// <summary>What to write, if a name that nothing has is a code or an id of the register.</summary>
    private string? AdviseImport(string name, bool isTransformation)
    {
        if (_register is null)
        {
            return null;
        }

        var rows = _register.Datums.Rows.Concat(_register.Verticals.Rows).Concat(_register.Grids.Rows);
        if ((RegisterKey.Parse(name) ?? rows.FirstOrDefault(row => row["id"] == name)?.Key) is not { } key)
        {
            return null;
        }

        var code = RegisterKey.InFull(key);
        var item = isTransformation ? $"{{ transformation: {code}, id: MyShift }}" : code;
        return $" Add '- {item}' under 'imports', and refer to it by its id.";
    }

    private void ResolveGrid(Candidate candidate, GridDefinition grid, int depth)
    {
        var draft = candidate.Draft;
        var isLocal = grid.Steps.Count == 0 && !draft.Has("datum") && !draft.Has("base");
        if (isLocal)
        {
            return;
        }

        SystemDefinition? start = draft.Has("base")
            ? Find<GridDefinition>(candidate, "base", depth)
            : Find<DatumDefinition>(candidate, "datum", depth);
        candidate.Definition = grid with { Parent = start?.Id };
        MethodFit.CheckGrid(candidate, grid);
        if (start is not null)
        {
            MethodFit.CheckEnds(candidate, grid.Steps, start, grid, DatumOf(start));
        }
    }

    private void ResolveTransformation(Candidate candidate, TransformationDefinition transformation, int depth)
    {
        var from = Find<SystemDefinition>(candidate, "from", depth);
        var to = Find<SystemDefinition>(candidate, "to", depth);
        var positions = Find<DatumDefinition>(candidate, "positions", depth);
        candidate.Definition = transformation with
        {
            From = from?.Id ?? transformation.From,
            To = to?.Id ?? transformation.To,
            Positions = positions?.Id,
        };
        if (
            new[] { from, to }.OfType<VerticalDatumDefinition>().FirstOrDefault(end => end.Base is not null) is
            { } restating
        )
        {
            candidate.Report(
                Mistake.MethodDoesNotFit,
                restating == from ? "from" : "to",
                $"{restating.Id} only restates {restating.Base}. Declare the transformation with that."
            );
        }
        else if (from is not null && to is not null)
        {
            MethodFit.CheckEnds(candidate, transformation.Steps, from, to, DatumOf(from) ?? DatumOf(to) ?? positions);
        }
    }

    private void ResolveRoute(Candidate candidate, RouteDefinition route, int depth)
    {
        string IdOf<T>(Reference reference)
            where T : Definition
        {
            var isNullShift = reference is { Key: "via", Id: "NullShift" } && !_candidates.ContainsKey(reference.Id);
            return (isNullShift ? null : Find<T>(candidate, reference, depth))?.Id ?? reference.Id;
        }

        string End(string key) => candidate.Draft.ReferenceAt(key) is { } end ? IdOf<SystemDefinition>(end) : "";

        var via = candidate.Draft.References.Where(reference => reference.Key == "via");
        candidate.Definition = route with
        {
            From = End("from"),
            To = End("to"),
            Via = [.. via.Select(IdOf<TransformationDefinition>)],
        };
    }

    private T? Find<T>(Candidate owner, string key, int depth)
        where T : Definition => owner.Draft.ReferenceAt(key) is { } reference ? Find<T>(owner, reference, depth) : null;

    /// <summary>
    /// The definition that a reference names. If that has a mistake, the owner is dropped without a second message.
    /// </summary>
    private T? Find<T>(Candidate owner, Reference reference, int depth)
        where T : Definition
    {
        if (IdIn(owner, reference) is not { } id)
        {
            return null;
        }

        var key = Key(id, isEllipsoid: typeof(T) == typeof(EllipsoidDefinition));
        if (_known.TryGetValue(key, out var definition) && definition is T known)
        {
            return known;
        }

        if (!_candidates.TryGetValue(key, out var target) || target.Definition is not T)
        {
            var all = _known.Values.Concat(_candidates.Values.Select(other => other.Definition));
            var advice =
                id != reference.Id ? $" That is {id}, which is of another kind."
                : typeof(T) == typeof(EllipsoidDefinition) ? null
                : AdviseImport(id, typeof(T) == typeof(TransformationDefinition));
            var suggestion = advice ?? Spelling.Suggest(id, all.OfType<T>().Select(other => other.Id));
            owner.Report(
                Mistake.UnknownReference,
                reference.Place,
                $"There is no {InWords(typeof(T))} '{reference.Id}'.{suggestion}"
            );
            return null;
        }

        var isLoop = _started.Contains(target) && !_finished.Contains(target);
        if (isLoop || depth > MostBases)
        {
            owner.Report(
                Mistake.UnsettledParent,
                reference.Place,
                $"'{id}' is defined in terms of itself, or through more than {MostBases} other grids."
            );
            return null;
        }

        Resolve(target, depth + 1);
        if (target.IsBroken)
        {
            owner.IsBroken = true;
            return null;
        }

        return (T)target.Definition;
    }

    /// <summary>The id that a reference gives, or that its code was imported under. Null after a mistake.</summary>
    private string? IdIn(Candidate owner, Reference reference)
    {
        switch (ImportReader.KeyOf(reference) is null ? null : Imports?.IdsAt(reference.Place))
        {
            case [var imported]:
                return imported;
            case []:
                owner.IsBroken = true;
                return null;
            case [_, _]:
                owner.Report(
                    Mistake.WrongValue,
                    reference.Place,
                    $"{reference.Id} has two parts, a horizontal system and a vertical datum. Name one of them."
                );
                return null;
            default:
                return reference.Id;
        }
    }

    private DatumDefinition? DatumOf(Definition system)
    {
        if (system is GridDefinition { Steps.Count: > 0, Parent: { } parent })
        {
            return DatumOf(_known.TryGetValue(parent, out var known) ? known : _candidates[parent].Definition);
        }

        return system as DatumDefinition;
    }
}
