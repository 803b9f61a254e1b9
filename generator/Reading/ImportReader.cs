using Datumsmith.Registry;

namespace Datumsmith.Reading;

/// <summary>One item under 'imports'.</summary>
/// <param name="Key">Its code, as the register writes it.</param>
/// <param name="Id">The id that is asked for, or null for the register's.</param>
/// <param name="IsTransformation">
/// Whether the code is a transformation's, which EPSG numbers apart from systems.
/// </param>
/// <param name="Namespace">That of its file.</param>
/// <param name="Place">Where it stands.</param>
internal sealed record ImportRequest(string Key, string? Id, bool IsTransformation, string Namespace, Place Place)
{
    public string Code => RegisterKey.InFull(Key);
}

/// <summary>Reads 'imports': each item is a code, or a mapping with a code and an id.</summary>
internal static class ImportReader
{
    public static ValueList<ImportRequest> Read(Entry root, string space) =>
        [.. root.Items(Keys.Imports).Select(item => Read(root, item, space)).OfType<ImportRequest>()];

    /// <summary>An entry may name systems and transformations by their codes, which imports them.</summary>
    public static IEnumerable<ImportRequest> ImpliedBy(Draft draft) =>
        from reference in draft.References
        let key = KeyOf(reference)
        where key is not null
        select new ImportRequest(key, Id: null, reference.Key == "via", draft.Definition.Namespace, reference.Place);

    /// <summary>Null for a reference that is an id.</summary>
    public static string? KeyOf(Reference reference) =>
        CSharpNames.IsIdentifier(reference.Id) || reference.Key == "ellipsoid" ? null
        : reference.Key == "via" ? RegisterKey.ParseTransformation(reference.Id)
        : RegisterKey.Parse(reference.Id);

    private static ImportRequest? Read(Entry root, Node item, string space)
    {
        if (item is TextNode code)
        {
            return KeyOf(root, code.Text, code.Place) is { } only
                ? new(only, null, IsTransformation: false, space, item.Place)
                : null;
        }

        if (root.Nested(item) is not { } entry)
        {
            return null;
        }

        entry.Allow(Keys.Import);
        var id = entry.Has("id") ? DefinitionReader.ReadId(entry) : null;
        if (Array.FindAll(Keys.Import, key => key != "id" && entry.Has(key)) is not [var kind])
        {
            entry.Report(Mistake.MissingKey, item.Place, "An import has one of 'epsg', 'esri' and 'transformation'.");
            return null;
        }

        var text = entry.Text(kind) ?? "";
        var isBareEsri = kind == "esri" && text.All(char.IsDigit);
        var key = KeyOf(entry, isBareEsri ? RegisterKey.EsriPrefix + text : text, entry.PlaceOf(kind));
        return key is null || entry.IsBroken
            ? null
            : new(key, id, kind == "transformation", space, entry.PlaceOf(kind));
    }

    private static string? KeyOf(Entry entry, string text, Place place)
    {
        var key = RegisterKey.Parse(text);
        if (key is null)
        {
            entry.Report(Mistake.WrongValue, place, $"'{text}' is not a code such as EPSG:28992 or ESRI:102003.");
        }

        return key;
    }
}
