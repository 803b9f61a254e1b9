using Datumsmith.Interchange.Importing;
using Datumsmith.Registry;

namespace Datumsmith.RegisterTool;

/// <summary>EPSG's and ESRI's rows of proj.db, and the cells that every kind of entry has.</summary>
internal sealed class Source
{
    private readonly Tables _tables;
    private readonly List<Judgement> _judgements;
    private readonly HashSet<string> _writtenAreas = [];
    private readonly ILookup<(string?, Key), Row> _extents;
    private readonly ILookup<(string?, Key), string> _aliases;
    private readonly ILookup<(string?, Key), Key> _replacements;
    private readonly ILookup<(string?, Key), Key> _successors;
    private readonly ILookup<Key, string> _models;

    public Source(ProjDatabase database, Tables tables, List<Judgement> judgements)
    {
        _judgements = judgements;
        Database = database;
        _tables = tables;
        _extents = Query(
                """
                SELECT e.*, u.object_table_name, u.object_auth_name, u.object_code
                FROM usage u JOIN extent e ON e.auth_name = u.extent_auth_name AND e.code = u.extent_code
                WHERE e.south_lat IS NOT NULL ORDER BY e.code
                """
            )
            .ToLookup(row => (row.Text("object_table_name"), row.Link("object")));
        _aliases = Query("SELECT * FROM alias_name ORDER BY source <> 'ESRI', source, alt_name")
            .ToLookup(row => (row.Text("table_name"), row.Key), row => row.Text("alt_name")!);
        _replacements = Query("SELECT * FROM deprecation")
            .ToLookup(row => (row.Text("table_name"), row.Link("deprecated")), row => row.Link("replacement"));
        _successors = Query("SELECT * FROM supersession")
            .ToLookup(
                row => (row.Text("superseded_table_name"), row.Link("superseded")),
                row => row.Link("replacement")
            );
        _models = Query("SELECT * FROM geoid_model ORDER BY name")
            .ToLookup(row => row.Link("operation"), row => row.Name);

        var versions = Query("SELECT * FROM metadata").ToDictionary(row => row.Text("key")!, row => row.Text("value"));
        tables.Add("sources", "EPSG", $"EPSG Geodetic Parameter Dataset {versions["EPSG.VERSION"]}");
        tables.Add("sources", "ESRI", $"Esri Projection Engine, {versions["ESRI.VERSION"]}");
        tables.Add("sources", "NRCAN", "Natural Resources Canada, as PROJ's database has it");
        tables.Add("sources", "NKG", "The Nordic Geodetic Commission, as PROJ's database has it");
        tables.Add("sources", "PROJ", $"The database of PROJ {versions["PROJ.VERSION"]}");
        foreach (var (key, kind, values, text, why) in judgements)
        {
            tables.Add("judgements", key, kind, string.Join(' ', values), text, why);
        }
    }

    public ProjDatabase Database { get; }

    public static string KeyOf(Key key) => key.Authority == "EPSG" ? key.Code : key.ToString();

    public static bool IsDeprecated(Row row) => row.Number("deprecated") == 1;

    public List<Row> Query(string sql) => Database.Query(sql, default);

    /// <summary>
    /// Current rows come first, and EPSG's before ESRI's. That is the order in which ids are given out.
    /// </summary>
    public List<Row> Rows(string table) =>
        Query($"SELECT * FROM {table} WHERE auth_name IN ('EPSG', 'ESRI') ORDER BY deprecated, auth_name, code");

    /// <summary>
    /// The national models that other authorities add between EPSG's systems. Left out are their copies of EPSG's rows
    /// with other ends, and their null shifts within ensembles, both of which routes make by themselves.
    /// </summary>
    public List<Row> OtherAuthoritiesRows(string table) =>
        Query(
                $"""
                SELECT * FROM {table} WHERE auth_name IN ('PROJ', 'NRCAN')
                AND source_crs_auth_name = 'EPSG' AND target_crs_auth_name = 'EPSG'
                AND code NOT LIKE '%_INTERPOLATION' AND code NOT LIKE '%_RESTRICTED_TO_VERTCRS' ORDER BY auth_name, code
                """
            )
            .FindAll(row => row.Text("grid_name") is not null || MethodChoice.PlaneSurfaceOf(row) is not null);

    public IEnumerable<Judgement> Judged(string kind) => _judgements.Where(judgement => judgement.Kind == kind);

    /// <summary>Those that differ from its name in more than punctuation. ESRI's come first.</summary>
    public string Aliases(string table, Key key, string name) =>
        string.Join('|', _aliases[(table, key)].Prepend(name).DistinctBy(Spelling.PlainName).Skip(1));

    /// <summary>The names that a transformation's geoid goes by, such as GEOID18.</summary>
    public string ModelNames(Key operation) => string.Join('|', _models[operation]);

    /// <summary>Null for a current row.</summary>
    public string? Replacement(string table, Row row)
    {
        if (!IsDeprecated(row))
        {
            return null;
        }

        var keys = _replacements[(table, row.Key)].Concat(_successors[(table, row.Key)]).Select(KeyOf).Distinct();
        return string.Join(' ', keys.Order(Comparer<string>.Create(RegisterKey.Compare)).DefaultIfEmpty("none"));
    }

    public string Successors(string table, Row row) =>
        string.Join(' ', _successors[(table, row.Key)].Select(KeyOf).Order(StringComparer.Ordinal));

    /// <summary>
    /// The key of a row's area, which is written to its table on first use. Of several, the largest counts.
    /// </summary>
    public string? Area(string table, Key key)
    {
        if (_extents[(table, key)].MaxBy(row => Limits(row).Size) is not { } extent)
        {
            return null;
        }

        var code = KeyOf(extent.Key);
        if (_writtenAreas.Add(code))
        {
            var area = Limits(extent);
            _tables.Add("areas", code, area.South, area.North, area.West, area.East, extent.Name);
        }

        return code;
    }

    private static Area Limits(Row extent) =>
        new(
            extent.Required("south_lat"),
            extent.Required("north_lat"),
            extent.Required("west_lon"),
            extent.Required("east_lon")
        );
}
