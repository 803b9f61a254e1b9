using Datumsmith.Registry;

namespace Datumsmith;

/// <summary>Searches the register's text, without decoding any entry.</summary>
internal sealed class RegisterListing(Catalog catalog)
{
    private const string VerticalKind = "vertical datum";

    private readonly Register _register = catalog.Registered.Register;
    private readonly Dictionary<string, Area> _areas = catalog.Registered.Register.Areas.Rows.ToDictionary(
        row => row.Key,
        Register.ToArea
    );

    private IEnumerable<Listed> Systems =>
        [.. In(_register.Datums, "datum"), .. In(_register.Grids, "grid"), .. In(_register.Verticals, VerticalKind)];

    /// <summary>
    /// A code finds just its own entries, deprecated ones too. Words find current entries, by name first.
    /// </summary>
    public IEnumerable<RegisterEntry> Search(string text)
    {
        var all = Systems
            .Concat(In(_register.Compounds, "compound"))
            .Concat(In(_register.Transformations, "transformation"));
        if (RegisterKey.Parse(text) is { } key)
        {
            var forms = _register.Forms.Rows.Select(row => new Listed(
                row,
                row["kind"] == "geocentric" ? "geocentric" : "datum"
            ));
            var coded = all.Concat(forms)
                .Where(each => each.Row.Key == key || each.Row.Key == RegisterKey.EsriPrefix + key)
                .ToList();

            // A bare number may also be a year in a name.
            if (!char.IsAsciiDigit(text.Trim()[0]))
            {
                return coded.Select(ToEntry);
            }

            return coded.Concat(WithWords(all, text)).DistinctBy(each => (each.Kind, each.Row.Key)).Select(ToEntry);
        }

        return WithWords(all, text).Select(ToEntry);
    }

    public IEnumerable<RegisterEntry> GridsAt(double latitude, double longitude) =>
        In(_register.Grids, "grid")
            .Where(grid =>
                !grid.Row.IsDeprecated
                && grid.Row.Refusal is null
                && AreaOf(grid.Row)?.Contains(latitude, longitude) == true
            )
            .OrderBy(grid => AreaOf(grid.Row)!.Size)
            .Select(ToEntry);

    /// <summary>Ids that are spelt nearly as a name is, and then those of the systems that have its words.</summary>
    public List<string> Nearest(string name, IEnumerable<string> ownNames, bool onlyVertical, int most)
    {
        const int FewEdits = 2;
        var systems = Systems
            .Where(each => !each.Row.IsDeprecated && (!onlyVertical || each.Kind == VerticalKind))
            .ToList();
        var names = ownNames.Concat(systems.Select(each => each.Row["id"])).ToList();
        var spelt = Spelling.Nearest(name, names, most);
        var misspelt = spelt.Where(near => Spelling.Distance(Spelling.Plain(near), Spelling.Plain(name)) <= FewEdits);
        var byRarestWord =
            name.Split(' ')
                .Select(word => WithWords(systems, word).ToList())
                .Where(found => found.Count > 0)
                .MinBy(found => found.Count)
            ?? [];
        return
        [
            .. misspelt
                .Concat(WithWords(systems, name).Concat(byRarestWord).Select(each => each.Row["id"]))
                .Concat(spelt)
                .Distinct()
                .Take(most),
        ];
    }

    private static IEnumerable<Listed> In(RegisterTable table, string kind) =>
        table.Rows.Where(row => !RegisterKey.IsMember(row.Key)).Select(row => new Listed(row, kind));

    private IEnumerable<Listed> WithWords(IEnumerable<Listed> entries, string text)
    {
        var words = Array.ConvertAll(text.Split(' ', StringSplitOptions.RemoveEmptyEntries), Spelling.Plain);
        bool HaveAll(params IEnumerable<string> facts)
        {
            var plain = facts.Select(Spelling.Plain).ToList();
            return Array.TrueForAll(words, word => plain.Exists(fact => fact.Contains(word, StringComparison.Ordinal)));
        }

        return entries
            .Where(each => !each.Row.IsDeprecated)
            .Where(each =>
                HaveAll([each.Row.Name, each.Row["datum-name"], AreaOf(each.Row)?.Name ?? "", .. each.Row.Aliases])
            )
            .OrderBy(each => !HaveAll(each.Row.Name));
    }

    private Area? AreaOf(RegisterRow row) => _areas.GetValueOrDefault(row["area"]);

    private RegisterEntry ToEntry(Listed listed)
    {
        var row = listed.Row;
        return new(
            RegisterKey.InFull(row.Key),
            row["id"].Length == 0 ? null : row["id"],
            listed.Kind,
            row.Name,
            AreaOf(row)
        )
        {
            Accuracy = row.Number("accuracy"),
            Note = row.Refusal ?? RegisterEntries.DeprecationOf(row),
        };
    }

    private sealed record Listed(RegisterRow Row, string Kind);
}
