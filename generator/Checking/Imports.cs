using Datumsmith.Reading;
using Datumsmith.Registry;

namespace Datumsmith.Checking;

/// <summary>Turns the codes under 'imports' into entries, together with the datums that they stand on.</summary>
internal sealed class Imports
{
    private readonly List<Problem> _problems;
    private readonly List<Wanted> _wanted = [];

    /// <summary>The id that each of the register's entries was first imported under.</summary>
    private readonly Dictionary<string, string> _ids = [];

    /// <summary>What the code at each place stands for.</summary>
    private readonly Dictionary<Place, List<Definition>> _found = [];

    public Imports(Surroundings known, List<Candidate> own, List<DraftFile> files, List<Problem> problems)
    {
        _problems = problems;
        if (known.Register is null || files.TrueForAll(file => file.Imports.Count == 0))
        {
            return;
        }

        var defined = known.With([
            .. own.Where(candidate => !candidate.IsBroken).Select(candidate => candidate.Definition),
        ]);

        var entries = new RegisterEntries(known.Register, defined);

        // Those with an id come first, so that a datum which is also implied by a grid gets it.
        var requests = files.SelectMany(file => file.Imports).OrderBy(request => request.Id is null).ToList();
        foreach (var request in requests)
        {
            _found[request.Place] = Find(entries, request);
            foreach (var definition in _found[request.Place])
            {
                Want(definition, request, request.Id, defined);
            }
        }

        // The list grows as it is read: a datum may be implied by something that is implied itself.
        for (var i = 0; i < _wanted.Count; i++)
        {
            foreach (var id in Renaming.References(_wanted[i].Definition))
            {
                var needed = defined.Find(other => other is SystemDefinition && other.Id == id) ?? entries.WithId(id)!;
                Want(needed, _wanted[i].Request, id: null, defined);
            }
        }
    }

    /// <summary>The ids that the code at a place goes by. There are none if it has been reported, and two for a compound.</summary>
    public List<string>? IdsAt(Place place) =>
        _found.TryGetValue(place, out var found)
            ? found.ConvertAll(definition => _ids.TryGetValue(definition.Id, out var id) ? id : definition.Id)
            : null;

    public IEnumerable<Candidate> Of(DraftFile file)
    {
        foreach (var (definition, request, id) in _wanted.Where(wanted => file.Imports.Contains(wanted.Request)))
        {
            var named = Renaming.Apply(definition, _ids) with
            {
                Id = id,
                Namespace = request.Namespace,
                IsRegistered = true,
                IsBuiltIn = false,
                Aliases = [],
            };
            var apart = named is GridDefinition grid ? grid with { Family = null, Zone = null } : named;
            yield return new(new(apart, request.Place, Keys: [], References: []), _problems);
        }
    }

    private void Want(Definition definition, ImportRequest request, string? id, IReadOnlyList<Definition> known)
    {
        var hasTypeAlready = known.Contains(definition);
        var name = id ?? definition.Id;
        if (hasTypeAlready && name != definition.Id && definition is not GridDefinition { IsProjects: false })
        {
            Report(
                request,
                Mistake.DuplicateEpsgCode,
                $"{request.Code} is {definition.Id} already. Use that, and leave out the id."
            );
            return;
        }

        var isRepeated = _wanted.Exists(other =>
            other.Definition.Id == definition.Id && (id is null || other.Id == id)
        );
        if (isRepeated || (hasTypeAlready && name == definition.Id))
        {
            return;
        }

        _wanted.Add(new(definition, request, name));
        if (!hasTypeAlready && !_ids.ContainsKey(definition.Id))
        {
            _ids[definition.Id] = name;
        }
    }

    /// <summary>A compound system gives its two parts.</summary>
    private List<Definition> Find(RegisterEntries entries, ImportRequest request)
    {
        try
        {
            if (request.IsTransformation)
            {
                return entries.Transformation(request.Key) is { } shift
                    ? [WithPositions(shift, entries)]
                    : Unknown(request, "transformation", "");
            }

            if (entries.Register.Compounds.Find(request.Key) is not { } compound)
            {
                var hint = entries.Register.Transformations.Find(request.Key) is null
                    ? ""
                    : $" For the transformation, write {{ transformation: {request.Code} }}.";
                return entries.System(request.Key) is { } system ? [system] : Unknown(request, "system", hint);
            }

            if (request.Id is null)
            {
                return [entries.System(compound["horizontal"])!, entries.System(compound["vertical"])!];
            }

            var parts = $"{RegisterKey.InFull(compound["horizontal"])} and {RegisterKey.InFull(compound["vertical"])}";
            Report(
                request,
                Mistake.WrongValue,
                $"{request.Code} is two types, and cannot have one id. Import {parts}."
            );
        }
        catch (RouteException unusable)
        {
            Report(request, Mistake.UnknownReference, unusable.Message);
        }

        return [];
    }

    /// <summary>
    /// An offset between heights holds whatever the positions are on, but its class needs a type for them.
    /// </summary>
    private static TransformationDefinition WithPositions(TransformationDefinition shift, RegisterEntries entries) =>
        shift is { IsRegistered: true, Positions: null } && shift.Steps[0].Spec.Signature == Signature.HeightShift
            ? shift with
            {
                Positions = entries.System(RegisterKey.Wgs84)!.Id,
            }
            : shift;

    private List<Definition> Unknown(ImportRequest request, string what, string hint)
    {
        Report(request, Mistake.UnknownReference, $"The register has no {what} {request.Code}.{hint}");
        return [];
    }

    private void Report(ImportRequest request, Mistake mistake, string message) =>
        _problems.Add(new(mistake, request.Place, message));

    private sealed record Wanted(Definition Definition, ImportRequest Request, string Id);
}
