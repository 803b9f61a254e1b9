using Datumsmith.Registry;

namespace Datumsmith;

/// <summary>An index of the register's text, for searches that decode no entry. Safe to share between threads.</summary>
internal sealed class RegisterListing
{
    private const string GridKind = "grid";
    private const string VerticalKind = "vertical datum";

    private static readonly ConditionalWeakTable<Register, RegisterListing> Built = [];

    private readonly Register _register;
    private readonly Dictionary<string, Area> _areas;
    private readonly ILookup<string?, Area> _lands;

    /// <summary>The current entries, in the order that settles ties between equally close names.</summary>
    private readonly Lazy<ListedEntry[]> _current;
    private readonly Lazy<RegisterEntry[]> _gridsByUse;

    private RegisterListing(Register register)
    {
        _register = register;
        _areas = register.Areas.Rows.ToDictionary(row => row.Key, Register.ToArea);
        _lands = _areas.Values.ToLookup(area => area.Name);
        _current = new(() =>
            [.. Tables.SelectMany(each => MostUsedFirst(each.Table).Select(row => Listed(row, each.Kind)))]
        );
        _gridsByUse = new(GridsByUse);
    }

    private (RegisterTable Table, string Kind)[] Tables =>
        [
            (_register.Datums, "datum"),
            (_register.Grids, GridKind),
            (_register.Verticals, VerticalKind),
            (_register.Compounds, "compound"),
            (_register.Transformations, "transformation"),
        ];

    public static RegisterListing Of(Register register) => Built.GetValue(register, each => new(each));

    /// <summary>A code finds just its own entries, deprecated ones too. Words find current entries.</summary>
    public IEnumerable<RegisterEntry> Search(string text)
    {
        if (RegisterKey.Parse(text) is not { } key)
        {
            return WithWords(text);
        }

        // A bare number may also be a year in a name.
        var coded = WithKey(key).Concat(WithKey(RegisterKey.EsriPrefix + key)).ToList();
        return char.IsAsciiDigit(text.Trim()[0])
            ? [.. coded, .. WithWords(text).Where(entry => !coded.Contains(entry))]
            : coded;
    }

    /// <summary>A country's grids reach out to sea, and so over its neighbours. Off its land they come last.</summary>
    public IEnumerable<RegisterEntry> GridsAt(double latitude, double longitude)
    {
        bool IsOffItsLand(RegisterEntry grid) =>
            Routing.Countries.Of(grid.Area) is { } country
            && _lands[$"{country} - onshore"].Any(land => !land.Contains(latitude, longitude));

        return [.. _gridsByUse.Value.Where(grid => grid.Area!.Contains(latitude, longitude)).OrderBy(IsOffItsLand)];
    }

    /// <summary>Ids that are spelt nearly as a name is, and then those of the systems that have its words.</summary>
    public List<string> Nearest(string name, IEnumerable<string> ownNames, bool onlyVertical, int most)
    {
        const int FewEdits = 2;
        const int MostWords = 12;
        List<string> IdsOf(IEnumerable<RegisterEntry> entries) =>
            [
                .. entries
                    .Where(entry => !onlyVertical || entry.Kind == VerticalKind)
                    .Select(entry => entry.Id)
                    .OfType<string>(),
            ];

        var spelt = Spelling.Nearest(name, ownNames.Concat(IdsOf(_current.Value.Select(each => each.Entry))), most);
        var misspelt = spelt.Where(near => Spelling.Distance(Spelling.Plain(near), Spelling.Plain(name)) <= FewEdits);
        var byRarestWord = name.Split(' ')
            .Take(MostWords)
            .Select(word => IdsOf(WithWords(word)))
            .Where(found => found.Count > 0)
            .MinBy(found => found.Count);
        return
        [
            .. misspelt.Concat(IdsOf(WithWords(name))).Concat(byRarestWord ?? []).Concat(spelt).Distinct().Take(most),
        ];
    }

    private static bool IsCurrent(RegisterRow row) => !row.IsDeprecated && !RegisterKey.IsMember(row.Key);

    /// <summary>The register's tool fills the column: common, nothing, or special.</summary>
    private static int UseRank(RegisterRow row) =>
        row["use"] switch
        {
            "common" => 0,
            "special" => 2,
            _ => 1,
        };

    private ListedEntry Listed(RegisterRow row, string kind) => new(row, kind, _areas.GetValueOrDefault(row["area"]));

    private IEnumerable<RegisterEntry> WithKey(string key)
    {
        var rows = Tables.Select(each => (Row: each.Table.Find(key), each.Kind));
        var form = _register.Forms.Find(key);
        return rows.Append((Row: form, Kind: form?["kind"] == "geocentric" ? "geocentric" : "datum"))
            .Where(each => each.Row is not null)
            .Select(each => Listed(each.Row!, each.Kind).Entry);
    }

    private List<RegisterEntry> WithWords(string text)
    {
        var words = Array.ConvertAll(
            text.Split(' ', StringSplitOptions.RemoveEmptyEntries),
            word => new SearchWord(Spelling.Plain(word), ListedEntry.Spaced(word))
        );
        var asName = ListedEntry.AsName(text);
        var groups = Array.ConvertAll(Enum.GetValues<Closeness>(), _ => new List<RegisterEntry>());
        foreach (var listed in _current.Value)
        {
            if (listed.Match(asName, words) is { } closeness)
            {
                groups[(int)closeness].Add(listed.Entry);
            }
        }

        return [.. groups.SelectMany(group => group)];
    }

    /// <summary>A datum is the more used, the more transformations are published for it.</summary>
    private IEnumerable<RegisterRow> MostUsedFirst(RegisterTable table)
    {
        var links = _register.Links.Rows.ToDictionary(row => row.Key, row => row.List("transformations").Length);
        return table
            .Rows.Where(IsCurrent)
            .OrderBy(row => row.Refusal is not null)
            .ThenBy(row => RegisterKey.Epsg(row.Key) == 0)
            .ThenBy(row => row["superseded"].Length > 0)
            .ThenBy(UseRank)
            .ThenByDescending(row =>
                table == _register.Transformations
                    ? 0
                    : links.GetValueOrDefault(table == _register.Grids ? row["datum"] : row.Key)
            )
            .ThenBy(row => row.Name.Length);
    }

    /// <summary>Of grids with one area, that on the newest datum comes first.</summary>
    private RegisterEntry[] GridsByUse()
    {
        var years = _register.Datums.Rows.ToDictionary(row => row.Key, row => row.Number("year") ?? 0);
        return
        [
            .. _register
                .Grids.Rows.Where(row => IsCurrent(row) && row.Refusal is null && _areas.ContainsKey(row["area"]))
                .OrderBy(UseRank)
                .ThenBy(row => _areas[row["area"]].Size)
                .ThenByDescending(row => years[row["datum"]])
                .ThenBy(row => row.Name.Length)
                .Select(row => Listed(row, GridKind).Entry),
        ];
    }
}
