namespace Datumsmith.Importing;

/// <summary>
/// The definitions and the notes of one import. It keeps their ids and codes apart from those in use.
/// </summary>
internal sealed class DefinitionList(Catalog catalog)
{
    public List<Definition> Definitions { get; } = [];

    public List<string> Notes { get; } = [];

    /// <summary>Those of the notes that bear on the numbers, and do not just say what was recognised.</summary>
    public List<string> Doubts { get; } = [];

    public static string NoWayOut(string datum) =>
        $"The datum {datum} has no transformation to any other datum, so coordinates cannot leave it. "
        + "Declare or fit one.";

    public void AddDoubts(params IEnumerable<string> doubts)
    {
        Notes.AddRange(doubts);
        Doubts.AddRange(doubts);
    }

    public string Add(Definition definition)
    {
        Definitions.Add(definition);
        return definition.Id;
    }

    /// <summary>The entry that a definition can name for a shape, which is added if there is none.</summary>
    public Ellipsoid FindOrAdd(EllipsoidDefinition wanted, string datumId)
    {
        var known = catalog
            .Definitions.Concat(Definitions)
            .OfType<EllipsoidDefinition>()
            .FirstOrDefault(entry => CatalogMatch.Same(entry.Ellipsoid, wanted.Ellipsoid));
        if (known is null)
        {
            Add(wanted with { Id = NewId($"{datumId} ellipsoid", IdMaker.LongestForGrid) });
        }

        return (known ?? wanted).Ellipsoid;
    }

    public int FreeCode<T>(int code)
        where T : Definition => code > 0 && catalog.Find<T>($"EPSG:{code}") is null ? code : 0;

    public string NewId(string name, int longest, string? reserved = null) =>
        Free(IdMaker.From(name, longest), reserved);

    public string Free(string id, string? reserved = null)
    {
        var name = id;
        for (var number = 2; name.Equals(reserved, StringComparison.OrdinalIgnoreCase) || IsTaken(name); number++)
        {
            name = $"{id}_{number}";
        }

        return name;
    }

    private bool IsTaken(string name) =>
        catalog
            .Definitions.Concat(Definitions)
            .Any(known =>
                name.Equals(known.Id, StringComparison.OrdinalIgnoreCase)
                || name.Equals((known as GridDefinition)?.Family, StringComparison.OrdinalIgnoreCase)
                || (known.Aliases.Count > 0 && known.Aliases.Contains(name, StringComparer.OrdinalIgnoreCase))
            );
}
