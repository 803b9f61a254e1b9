using System.Text.RegularExpressions;
using Datumsmith.Definitions;
using Datumsmith.Importing;
using Datumsmith.Interchange.Importing;
using Datumsmith.Registry;

namespace Datumsmith.Interchange;

/// <summary>An imported system.</summary>
/// <param name="Id">Its id, which is the catalog's own if it was there already.</param>
/// <param name="Yaml">The definitions that the catalog lacked.</param>
/// <param name="Catalog">The catalog with them.</param>
/// <param name="Notes">What was reused, chosen or left out.</param>
public sealed record ImportResult(string Id, string Yaml, Catalog Catalog, IReadOnlyList<string> Notes)
{
    /// <summary>
    /// The whole system as <see cref="Catalog.FindSystem"/> reads it: the id with any vertical datum, or as geocentric.
    /// </summary>
    public string System { get; init; } = Id;

    /// <summary>The whole system, to route from or to. <see cref="Id"/> is only its horizontal part.</summary>
    public ReferenceSystem ToReferenceSystem() => Catalog.FindSystem(System);
}

/// <summary>Turns WKT, PROJJSON, PROJ strings and codes into YAML definitions, reusing what is known.</summary>
/// <param name="catalog">What is known already.</param>
/// <param name="projDatabase">
/// The path of a proj.db to read codes from, in place of the register. Other authorities' codes than EPSG's and ESRI's
/// always need one, and by default it is looked for in PROJ's usual folders.
/// </param>
public sealed partial class Importer(Catalog catalog, string? projDatabase = null) : IDisposable
{
    private const string DefaultNamespace = "Datumsmith.Local";

    private ProjDatabase? _database;
    private DatabaseSystems? _systems;

    /// <summary>Imports WKT 1 or 2, PROJJSON, ArcInfo's .prj, a PROJ string, or a code such as EPSG:2277.</summary>
    /// <exception cref="InterchangeException">It cannot be read, or uses a method that is not supported.</exception>
    public ImportResult Import(string definition, string? id = null, string space = DefaultNamespace)
    {
        definition = definition.Trim();
        var match = CodePattern().Match(definition);
        var code = match.Success ? match.Groups[1].Value : null;

        var list = new DefinitionList(catalog);
        var key = RegisterKey.Parse(code ?? definition);
        var isOwn =
            key is not null && id is null && catalog.Find<SystemDefinition>(RegisterKey.InFull(key)) is not null;
        var system =
            key is not null && (isOwn || projDatabase is null)
                ? FromRegister(RegisterKey.InFull(key), id, list)
                : FromForeign(code is null ? ReadText(definition) : FromDatabase(code), id, list);
        return Load(system, space, list);
    }

    /// <summary>
    /// Whether WKT, such as a shapefile's .prj, can stand for a system: its projection and ellipsoid are the same, and
    /// its datum is the same or is one that the catalog does not know.
    /// </summary>
    /// <exception cref="InterchangeException">It cannot be read.</exception>
    public bool Describes(string wkt, SystemDefinition system)
    {
        var foreign = ReadText(wkt);
        if (foreign is not { Derived: null, Conversion: null } || catalog.Graph.DatumOf(system.Id) is not { } datum)
        {
            return false;
        }

        // A national realisation of ETRS89 may stand for ETRS89 itself.
        static bool IsMembership(Operation leg) => leg.Definition.Key is { } key && RegisterKey.IsMember(key);

        var isOnItsDatum =
            Routing
                .RoutePlanner.DefaultChain(
                    catalog.Graph,
                    CatalogMatch.Datum(catalog, foreign.Datum)?.Id ?? datum.Id,
                    datum.Id
                )
                ?.TrueForAll(IsMembership) == true;
        if (!isOnItsDatum || !CatalogMatch.IsAlike(foreign.Datum, datum.Ellipsoid, datum.PrimeMeridian))
        {
            return false;
        }

        if (system is not GridDefinition grid)
        {
            return foreign.Grid is null;
        }

        return foreign.Grid is not null
            && CatalogMatch.Same(grid, foreign.Grid with { Parent = grid.Parent }, CatalogMatch.AsPrinted);
    }

    /// <inheritdoc/>
    public void Dispose() => _database?.Dispose();

    /// <summary>
    /// Imports a file's label for one run. A system that the catalog has already needs no YAML, whose library takes a third
    /// of a short run to load.
    /// </summary>
    internal ImportResult ImportLabel(string text)
    {
        text = text.Trim();
        if (CodePattern().IsMatch(text) || RegisterKey.Parse(text) is not null)
        {
            return Import(text);
        }

        var list = new DefinitionList(catalog);
        var system = FromForeign(ReadText(text), id: null, list);
        return list.Definitions.Count == 0
            ? new(system.Horizontal, Yaml: "", catalog, list.Notes) { System = system.ToString() }
            : Load(system, DefaultNamespace, list);
    }

    internal bool NamesHeights(string text) => ReadText(text).Vertical is not null;

    internal double DegreesPerUnit(string text) => ReadText(text).DegreesPerUnit;

    [GeneratedRegex(@"^(?:\+init=)?([A-Za-z_0-9]+::?[A-Za-z_0-9.]+|[0-9]{1,9})$")]
    private static partial Regex CodePattern();

    private ImportResult Load(Parts system, string space, DefinitionList list)
    {
        var yaml = Write(system, space, list.Definitions);
        try
        {
            return new(system.Horizontal, yaml, catalog.Parse(yaml), list.Notes) { System = system.ToString() };
        }
        catch (DefinitionException error)
        {
            var causes = string.Join(" ", error.Errors.Select(each => each.Message).Distinct());
            throw new InterchangeException($"The definition cannot be used. {causes}");
        }
    }

    private string Write(Parts system, string space, List<Definition> definitions)
    {
        var isNew =
            definitions.Exists(definition => definition.Id == system.Horizontal)
            || catalog.Find<SystemDefinition>(system.Horizontal) is null;
        var yaml = DefinitionWriter.Write(catalog, space, definitions, alsoNamed: [system.Horizontal, system.Vertical]);
        return $"# The system is {system}{(isNew ? "" : ", which is in the catalog already")}.\n{yaml}";
    }

    private Parts FromRegister(string code, string? id, DefinitionList list)
    {
        ReferenceSystem system;
        try
        {
            system = catalog.FindSystem(code);
        }
        catch (RouteException error)
        {
            throw new InterchangeException(error.Message);
        }

        list.Notes.AddRange(system.Notes);
        var horizontal = system.Horizontal;
        if (system.Via is { } direct)
        {
            // EPSG's system for a direct projection is a grid on the projection's source.
            var grid = (GridDefinition)horizontal with
            {
                Parent = direct.From,
                Steps = direct.Steps,
                Name = direct.Name,
                Epsg = direct.Epsg,
                Area = direct.Area,
                Source = direct.Source,
            };
            return new(
                list.Add(grid with { Id = id ?? list.NewId(direct.Name ?? direct.Id, IdMaker.LongestForGrid) }),
                system.Vertical?.Id,
                IsGeocentric: false
            );
        }

        if (id is null && catalog.Definitions.Contains(horizontal))
        {
            list.Notes.Add($"{code} is {system} in the catalog.");
            return new(horizontal.Id, system.Vertical?.Id, system.IsGeocentric);
        }

        return new(new RegisterCopy(catalog, list).Copy(horizontal, id), system.Vertical?.Id, system.IsGeocentric);
    }

    private Parts FromForeign(ForeignSystem foreign, string? id, DefinitionList list)
    {
        var (horizontal, vertical) = ForeignText.Build(foreign, catalog, list, id);
        return new(horizontal, vertical, foreign.IsGeocentric);
    }

    private ForeignSystem ReadText(string text) => ForeignText.Read(text, catalog);

    private ForeignSystem FromDatabase(string code)
    {
        var parts = code.Split(':');
        var key = new Key(parts.Length > 1 ? parts[0].ToUpperInvariant() : "EPSG", parts[^1]);
        if (key.Authority == "EPSG" && Catalog.Code(key.Code) == 0)
        {
            throw new InterchangeException($"'{code}' is not an EPSG code.");
        }

        _database ??= new(projDatabase);
        _systems ??= new(_database, catalog);
        return _systems.Read(key);
    }

    /// <summary>A system by the ids of its parts.</summary>
    private sealed record Parts(string Horizontal, string? Vertical, bool IsGeocentric)
    {
        public override string ToString() =>
            $"{Horizontal}{(IsGeocentric ? "Geocentric" : "")}{(Vertical is null ? "" : "+" + Vertical)}";
    }
}
