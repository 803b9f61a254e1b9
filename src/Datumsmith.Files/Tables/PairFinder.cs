namespace Datumsmith.Files.Tables;

/// <summary>
/// Finds each pair of coordinates in a header. The two of a pair share the words that set them apart from the others,
/// such as "from", "pickup" or "2".
/// </summary>
internal sealed class PairFinder(ColumnName[] names, ColumnSearch search)
{
    private static readonly ColumnName Hidden = ColumnName.Read("other");

    /// <summary>The first pair, with the others as its further ones. Null unless there are several.</summary>
    /// <param name="findOne">Finds the coordinates in a header that has only one pair.</param>
    public ColumnMap? Find(Func<ColumnName[], ColumnMap?> findOne)
    {
        var keys = names.Where(IsPosition).Select(KeyOf).Distinct().ToList();
        List<ColumnMap> pairs = [];
        foreach (var key in keys)
        {
            var own = Array.ConvertAll(names, name => IsOfAnother(name, key, keys, pairs.Count == 0) ? Hidden : name);
            if (findOne(own) is { IsShapeOnly: false, Lettering: null } map && FitsSource(map))
            {
                pairs.Add(map with { Names = names, Prefix = PrefixFor(key, pairs) });
            }
        }

        return pairs.Count > 1 ? pairs[0] with { FurtherPairs = pairs[1..] } : null;
    }

    private static bool IsPosition(ColumnName name) =>
        !name.IsMeasure
        && name.Subject is Role.Latitude or Role.Longitude or Role.Easting or Role.Northing or Role.X or Role.Y;

    private static string KeyOf(ColumnName name) => string.Join('_', name.Words.Where(word => !IsNotation(word)));

    /// <summary>Units, parts of angles and hemispheres may differ within a pair.</summary>
    private static bool IsNotation(string word) =>
        HeaderWords.MetresIn(word) > 0
        || HeaderWords.DegreesIn(word) > 0
        || HeaderWords.PartOf(word) != Part.Whole
        || HeaderWords.AsPicture(word) is not null
        || word is "n" or "s" or "e" or "w" or "north" or "south" or "east" or "west" or "deg" or "degrees";

    private static bool HasWordsOf(ColumnName name, string key) =>
        key.Length > 0 && key.Split('_').All(name.Words.Contains);

    /// <summary>A height that has no pair's words goes with the first.</summary>
    private static bool IsOfAnother(ColumnName name, string key, List<string> keys, bool isFirst)
    {
        if (IsPosition(name))
        {
            return KeyOf(name) != key;
        }

        return name.Subject is Role.Height or Role.Z
            && !HasWordsOf(name, key)
            && (!isFirst || keys.Exists(other => HasWordsOf(name, other)));
    }

    /// <summary>A pair whose headings name another system is the same point again, and is left alone.</summary>
    private bool FitsSource(ColumnMap map) =>
        SystemNames
            .In(names[map.First.Column].Heading, search.Catalog)
            .TrueForAll(system => system.Fits(search.Zones, search.Catalog));

    /// <summary>The old system's name is left out, since it would not be true of the results.</summary>
    private string PrefixFor(string key, List<ColumnMap> earlier)
    {
        var stale = SystemNames.In(key, search.Catalog).SelectMany(system => system.Words);
        var prefix = string.Join('_', key.Split('_').Except(stale));
        return earlier.Exists(pair => pair.Prefix == prefix) ? $"{earlier.Count + 1}" : prefix;
    }
}
