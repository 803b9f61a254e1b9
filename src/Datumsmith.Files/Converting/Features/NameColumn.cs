using Datumsmith.Files.Tables;
using Datumsmith.Files.Values;

namespace Datumsmith.Files.Converting;

/// <summary>Finds the field that has a layer's names.</summary>
internal static class NameColumn
{
    /// <summary>The likeliest first.</summary>
    private static readonly string[] Words =
    [
        "name",
        "point",
        "pt",
        "pnt",
        "station",
        "stn",
        "mark",
        "label",
        "id",
        "number",
        "no",
        "num",
        "nr",
    ];

    /// <summary>Null if it has none.</summary>
    public static int? Find(Layer layer, string? picked)
    {
        var fields = Enumerable.Range(0, layer.Fields.Count).Where(field => IsAttribute(layer, field)).ToList();
        string HeadingOf(int field) => layer.Fields[field].Name;
        if (picked is not null)
        {
            return
                fields.FindAll(field => HeadingOf(field).Equals(picked, StringComparison.OrdinalIgnoreCase))
                    is [var found, ..]
                ? found
                : throw new FileException(
                    $"{layer.Converter.Contents.Name} has no column '{picked}' beside its coordinates, "
                        + "which --column names."
                );
        }

        // "Point ID" names a point, and "Surveyor name" does not.
        var named = fields
            .Select(field => (Field: field, Words: HeaderWords.Split(HeadingOf(field))))
            .Where(each => each.Words.Count > 0 && each.Words.TrueForAll(Words.Contains))
            .OrderBy(each => each.Words.Min(word => Array.IndexOf(Words, word)))
            .Select(each => each.Field);
        var others = fields.Where(field =>
            ColumnName.Read(HeadingOf(field)) is { Subject: Role.Other, IsMeasure: false }
        );
        return named.Concat(others).Cast<int?>().FirstOrDefault();
    }

    public static string NameOf(LayerRow row, int? field) =>
        field is null ? "" : LayerField.TextOf(row.Values[field.Value]).Trim('\0').Trim();

    private static bool IsAttribute(Layer layer, int field) =>
        !layer.WasTable
        || (
            field < layer.Columns.Count
            && layer.Columns[field] is { Content: Content.Copy, Source: var source }
            && !layer.Converter.Contents.Map!.AllCoordinateColumns.Contains(source)
        );
}
