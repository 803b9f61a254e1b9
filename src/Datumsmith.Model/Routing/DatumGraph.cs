using Datumsmith.Registry;

namespace Datumsmith.Routing;

/// <summary>
/// Systems joined by their parents, their transformations and the register's written defaults. It says what is
/// declared, and chooses nothing.
/// </summary>
internal sealed class DatumGraph
{
    private readonly Dictionary<string, Definition> _byId = [];
    private readonly Dictionary<string, TransformationDefinition> _defaults = [];

    private readonly RegisterDefaults? _written;
    private ILookup<string, TransformationDefinition>? _links;

    public DatumGraph(IReadOnlyList<Definition> definitions, Register? register = null)
    {
        Definitions = definitions;
        Facts = new(this);
        Frames = new(this);
        if (register is not null)
        {
            Registered = new(register, definitions);
            _written = new(this, Registered);
        }

        foreach (var definition in definitions)
        {
            if (definition is not EllipsoidDefinition)
            {
                _byId[definition.Id] = definition;
            }

            if (definition is TransformationDefinition { IsDefault: true } transformation)
            {
                _defaults[Pair(transformation.From, transformation.To)] = transformation;
            }
        }
    }

    public RegisterFacts Facts { get; }

    public Frames Frames { get; }

    public IReadOnlyList<Definition> Definitions { get; }

    /// <summary>Null while the catalog itself is being built.</summary>
    public RegisterEntries? Registered { get; }

    private ILookup<string, TransformationDefinition> OwnLinks =>
        _links ??= Definitions
            .OfType<TransformationDefinition>()
            .SelectMany(link => new[] { new Operation(link, false), new Operation(link, true) })
            .ToLookup(leg => leg.From, leg => (TransformationDefinition)leg.Definition);

    public Definition this[string id] => Find(id) ?? throw new KeyNotFoundException($"There is no '{id}'.");

    public static string Pair(string a, string b) => string.CompareOrdinal(a, b) < 0 ? $"{a} and {b}" : $"{b} and {a}";

    public Definition? Find(string id) =>
        _byId.TryGetValue(id, out var definition) ? definition : Registered?.WithId(id);

    /// <summary>Whether it is a transformation that ends in a vertical datum.</summary>
    public bool IsVertical(Definition definition) =>
        definition is TransformationDefinition transformation && this[transformation.To] is VerticalDatumDefinition;

    /// <summary>A datum itself, or the datum that a grid projects. A local grid has none.</summary>
    public DatumDefinition? DatumOf(string id) =>
        this[id] switch
        {
            DatumDefinition datum => datum,
            GridDefinition { Steps.Count: > 0, Parent: { } parent } => DatumOf(parent),
            _ => null,
        };

    /// <summary>
    /// The first datum up a system's chain of parents, which ties even a local grid to the globe. One that only gives its
    /// parent other angles, as a rotated pole does, is passed over.
    /// </summary>
    public DatumDefinition? NearestDatum(string id) =>
        Lineage(id)
            .Select(system => this[system])
            .OfType<DatumDefinition>()
            .FirstOrDefault(datum => ConversionOf(datum) is null);

    /// <summary>The step that gives a datum's angles from its parent's, if that is all that parts the two.</summary>
    public MethodCall? ConversionOf(DatumDefinition datum) =>
        datum is { IsProjects: true, Parent: { } parent }
        && _defaults.TryGetValue(Pair(parent, datum.Id), out var link)
        && link.Steps is [{ Spec.IsConversion: true } only]
            ? only with
            {
                Inverse = only.Inverse != (link.From != parent),
            }
            : null;

    /// <summary>The default as parents and the register's text have it, before the planner corrects it.</summary>
    public List<Operation>? Written(string from, string to) =>
        _written is null ? Declared(from, to) : _written.Between(from, to);

    /// <summary>A system and its chain of parents.</summary>
    public List<string> Lineage(string id)
    {
        List<string> chain = [id];
        while (((SystemDefinition)this[chain[^1]]).Parent is { } parent)
        {
            chain.Add(parent);
        }

        return chain;
    }

    /// <summary>
    /// The transformations that start or end in a system. A test of their areas spares decoding the rest.
    /// </summary>
    public IEnumerable<TransformationDefinition> LinksOf(string id, Sources sources, Func<Area, bool>? holds = null)
    {
        var registered = sources == Sources.Catalog ? [] : Registered?.LinksOf(this[id], holds) ?? [];
        return sources == Sources.Register
            ? registered
            : OwnLinks[id].Concat(registered.Where(link => !_byId.ContainsKey(link.Id)));
    }

    /// <summary>The grids that project a system, and that have a transformation to another grid.</summary>
    public IEnumerable<GridDefinition> JoinedGridsOn(string id, Sources sources)
    {
        bool IsJoined(GridDefinition grid) =>
            OwnLinks[grid.Id].Any(link => this[link.From] is GridDefinition && this[link.To] is GridDefinition);

        var own = OwnLinks.Select(links => this[links.Key]).OfType<GridDefinition>().Where(IsJoined);
        var registered = sources == Sources.Catalog ? [] : Registered?.JoinedGridsOn(this[id]) ?? [];
        return own.Union(registered).Where(grid => grid.Steps.Count > 0 && grid.Parent == id);
    }

    /// <summary>
    /// Both ends climb their parents until they meet, or until a default transformation joins the two chains.
    /// </summary>
    public List<Operation>? Declared(string from, string to)
    {
        var up = Lineage(from);
        var down = Lineage(to);

        // The fewest climbs in all come first, and among those the most climbs at the start.
        for (var climbs = 0; climbs <= up.Count + down.Count - 2; climbs++)
        {
            for (var i = Math.Min(climbs, up.Count - 1); i >= 0 && climbs - i < down.Count; i--)
            {
                var j = climbs - i;
                var meet = up[i] == down[j];
                if (meet || _defaults.ContainsKey(Pair(up[i], down[j])))
                {
                    List<string> path = [.. up.Take(i + 1), .. down.Take(meet ? j : j + 1).Reverse()];
                    return [.. path.Zip(path.Skip(1), Leg)];
                }
            }
        }

        return null;
    }

    private Operation Leg(string from, string to)
    {
        if (_defaults.TryGetValue(Pair(from, to), out var transformation))
        {
            return new(transformation, transformation.From != from);
        }

        if (this[to] is GridDefinition grid && grid.Parent == from)
        {
            return new(grid, false);
        }

        return new(this[from], true);
    }
}
