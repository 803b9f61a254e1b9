namespace Datumsmith.Importing;

/// <summary>Tells the kinds of definition apart, and hands each to its reader.</summary>
internal static class ForeignText
{
    /// <summary>Whether a text is a definition, and not a code or a name. Some names have brackets too.</summary>
    public static bool IsDefinition(string text) =>
        text.StartsWith('{')
        || ArcInfoReader.Resembles(text)
        || StartsAsWkt(text)
        || text.Contains("proj=", StringComparison.Ordinal)
        || text.StartsWith('+');

    /// <summary>Reads WKT 1 or 2, PROJJSON, ArcInfo's .prj or a PROJ string.</summary>
    public static ForeignSystem Read(string text, Catalog catalog)
    {
        if (ArcInfoReader.Resembles(text))
        {
            return WktReader.Read(ArcInfoReader.ToWkt(text, catalog), catalog);
        }

        if (text.StartsWith('{'))
        {
            return WktReader.Read(ProjJsonReader.Parse(text), catalog);
        }

        var isProjString =
            text.Contains('=', StringComparison.Ordinal) && !text.Contains('[', StringComparison.Ordinal);
        return isProjString ? ProjStringReader.Read(text) : WktReader.Read(text, catalog);
    }

    /// <summary>Adds what the catalog lacks of a system to a list, and gives the ids of its two parts.</summary>
    public static (string Horizontal, string? Vertical) Build(
        ForeignSystem foreign,
        Catalog catalog,
        DefinitionList list,
        string? id = null
    )
    {
        var horizontal = new DefinitionBuilder(catalog, foreign, list).Build(id);
        if (foreign.Vertical is not { } heights)
        {
            return (horizontal, null);
        }

        var datum = catalog.With(list.Definitions).Graph.NearestDatum(horizontal)!.Id;
        return (horizontal, new VerticalBuilder(catalog, foreign, list).Build(heights, datum));
    }

    /// <summary>A keyword, a bracket, and then a quoted name or another keyword with its bracket.</summary>
    private static bool StartsAsWkt(string text)
    {
        var bracket = text.AsSpan().IndexOfAny('[', '(');
        return bracket > 0
            && text[..bracket].TrimEnd().All(letter => char.IsAsciiLetter(letter) || letter == '_')
            && (text.Contains('"', StringComparison.Ordinal) || text[bracket - 1] != ' ' && text[bracket] == '[');
    }
}
