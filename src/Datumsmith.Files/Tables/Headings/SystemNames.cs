using System.Text.RegularExpressions;
using Datumsmith.Files.Coordinates;

namespace Datumsmith.Files.Tables;

/// <summary>A datum, a grid or a zone that some text names.</summary>
/// <param name="Text">What messages call it.</param>
/// <param name="Words">The words that name it.</param>
internal sealed record SystemName(string Text, string[] Words)
{
    public DatumDefinition? Datum { get; init; }

    public GridDefinition? Grid { get; init; }

    /// <summary>The number of a zone.</summary>
    public string? Zone { get; init; }

    /// <summary>Whether coordinates in one of these systems could go by it.</summary>
    public bool Fits(IEnumerable<ReferenceSystem> zones, Catalog catalog) => zones.Any(system => Fits(system, catalog));

    private bool Fits(ReferenceSystem system, Catalog catalog)
    {
        if (Zone is not null)
        {
            return ZoneLabel.Of(system) is not { } own || ZoneLabel.Read(own).Number == Zone;
        }

        if (Grid is not null && (system.Horizontal is GridDefinition || Datum is null))
        {
            return Grid.Id == system.Horizontal.Id || (Grid.Epsg > 0 && Grid.Epsg == system.Horizontal.Epsg);
        }

        // People write NAD83 or ETRS89 for any of its realisations, whose names go on from there.
        return catalog.DatumOf(system.Horizontal) is { } datum
            && new[] { datum.Id, datum.Name }
                .OfType<string>()
                .Select(Spelling.Plain)
                .Any(own =>
                    own.StartsWith(Spelling.Plain(Datum!.Id), StringComparison.Ordinal)
                    || Spelling.Plain(Datum.Id).StartsWith(own, StringComparison.Ordinal)
                );
    }
}

/// <summary>
/// Finds the systems that a heading, a title or a cell names, such as "MGA2020", "WGS 84" or "zone 55".
/// </summary>
internal static partial class SystemNames
{
    public static List<SystemName> In(string text, Catalog catalog)
    {
        List<SystemName> found = [];
        var words = HeaderWords.Split(text);
        for (var i = 0; i < words.Count; i++)
        {
            string[] pair = i + 1 < words.Count && char.IsAsciiDigit(words[i + 1][0]) ? [words[i], words[i + 1]] : [];
            var named = pair.Length > 0 ? Named(pair, catalog) : [];
            found.AddRange(named.Count > 0 ? named : Named([words[i]], catalog));
        }

        return found;
    }

    /// <summary>Only a word like gda94 is looked up. Others match aliases by chance.</summary>
    private static List<SystemName> Named(string[] words, Catalog catalog)
    {
        var word = string.Concat(words);
        if (word is "nztm" or "nzmg" or "ykj" or "bng")
        {
            return Of(catalog.Find<SystemDefinition>(word), words, catalog);
        }

        if (!word.Any(char.IsAsciiDigit) || Parts().Match(word) is not { Success: true, Groups: var parts })
        {
            return [];
        }

        var (letters, digits) = (parts["letters"].Value, parts["digits"].Value);
        if (letters is "epsg" or "srid")
        {
            return Coded(digits, words, catalog);
        }

        var zone =
            letters is "zone" or "utm" || (letters is "mga" or "amg" && digits is ['4' or '5', _])
                ? digits
                : parts["zone"].Value;
        List<SystemName> zones = zone.Length is 1 or 2
            ? [new($"zone {zone}", words) { Zone = zone.TrimStart('0') }]
            : [];
        if (zone == digits || letters.Length < 2 || digits.Length < 2)
        {
            return zones;
        }

        // GDA 1994 is GDA94.
        var system =
            Find(letters + digits, catalog)
            ?? (digits is ['1', '9', _, _] ? Find(letters + digits[2..], catalog) : null);
        return system is null
            ? []
            :
            [
                .. Of(system, words, catalog)
                    .Select(name =>
                        catalog.FindFamily(letters + digits) is { } family ? name with { Text = family.Name } : name
                    ),
                .. zones,
            ];
    }

    /// <summary>A family of zones stands for its datum.</summary>
    private static SystemDefinition? Find(string name, Catalog catalog) =>
        catalog.FindFamily(name) is { } family
            ? catalog.DatumOf(family.Zones[0])
            : catalog.Find<SystemDefinition>(name) ?? catalog.Registered.WithId(name) as DatumDefinition;

    private static List<SystemName> Coded(string code, string[] words, Catalog catalog)
    {
        try
        {
            return Of(catalog.FindSystem($"EPSG:{code}").Horizontal, words, catalog)
                .ConvertAll(name => name with { Text = $"epsg {code}" });
        }
        catch (RouteException)
        {
            // It may be the code of a vertical datum, or of nothing.
            return [];
        }
    }

    private static List<SystemName> Of(SystemDefinition? system, string[] words, Catalog catalog) =>
        system is DatumDefinition or GridDefinition
            ? [new(system.Id, words) { Datum = catalog.DatumOf(system), Grid = system as GridDefinition }]
            : [];

    [GeneratedRegex(@"^(?<letters>[a-z]{1,8})(?<digits>[0-9]{1,6})(z(one)?(?<zone>[0-9]{1,2}))?[a-z]?$")]
    private static partial Regex Parts();
}
