using Datumsmith.Registry;

namespace Datumsmith.Files.Tables;

/// <summary>A vertical datum in metres upwards, and the words of a heading that name it.</summary>
internal sealed record VerticalName(VerticalDatumDefinition Datum, string[] Words);

/// <summary>Finds a vertical datum's name, such as AHD or NAVD 88, among the words of a heading.</summary>
internal static class VerticalNames
{
    private static readonly Lazy<Dictionary<string, string>> KeysByName = new(ReadRegister);

    public static VerticalName? In(ColumnName name, Catalog catalog) =>
        name.UnknownWords.Any() || name.AllWords.Contains("nzvd") ? Find([.. name.AllWords], catalog) : null;

    private static VerticalName? Find(string[] words, Catalog catalog)
    {
        var pairs = words.Zip(words.Skip(1), (first, second) => new[] { first, second });
        foreach (
            var some in pairs.Concat(words.Where(word => !HeaderWords.IsKnown(word)).Select(word => new[] { word }))
        )
        {
            var name = Spelling.Plain(string.Concat(some));

            // Surveyors write "mAHD" for metres on AHD.
            if ((Find(name, catalog) ?? (name is ['M', _, _, _, ..] ? Find(name[1..], catalog) : null)) is { } datum)
            {
                return new(
                    datum.Base is null ? datum : (VerticalDatumDefinition)catalog.FindDefinition(datum.Base)!,
                    some
                );
            }
        }

        return null;
    }

    private static VerticalDatumDefinition? Find(string name, Catalog catalog)
    {
        if (name.Length < 3 || !char.IsLetter(name[0]))
        {
            return null;
        }

        return catalog.Find<VerticalDatumDefinition>(name)
            ?? (
                KeysByName.Value.TryGetValue(name, out var key)
                    ? catalog.Registered.System(key) as VerticalDatumDefinition
                    : null
            );
    }

    private static Dictionary<string, string> ReadRegister()
    {
        Dictionary<string, string> keys = [];
        foreach (
            var row in Catalog.Register.Verticals.Rows.Where(row => !row.IsDeprecated && RegisterKey.Epsg(row.Key) > 0)
        )
        {
            var stem = row.Name.Split([" height", " depth"], StringSplitOptions.None)[0];
            foreach (var name in row.List("datum-aliases", '|').Prepend(stem))
            {
                keys.TryAdd(Spelling.Plain(name), row.Key);
            }
        }

        return keys;
    }
}
