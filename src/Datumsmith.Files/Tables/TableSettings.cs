namespace Datumsmith.Files.Tables;

/// <summary>What a letter after a UTM zone's number is. Only S can be either.</summary>
public enum ZoneLetters
{
    /// <summary>S is south of the equator.</summary>
    Hemisphere,

    /// <summary>S is the latitude band from 32 to 40 degrees north.</summary>
    Band,
}

/// <summary>What a table leaves open, whether it is text, a workbook or Parquet.</summary>
public sealed record TableSettings
{
    /// <summary>The columns' names in order, between commas; or a data collector's letters, such as PNEZD.</summary>
    public string? Columns { get; init; }

    /// <summary>Headings by the role that they are to have, such as "Ellipsoidal height" for "height".</summary>
    public IReadOnlyDictionary<string, string> Picks { get; init; } = new Dictionary<string, string>();

    /// <summary>How angles are written, if the header does not say.</summary>
    public AngleStyle? Angles { get; init; }

    /// <summary>A point or a comma, if the numbers do not show it.</summary>
    public char? DecimalMark { get; init; }

    /// <summary>What the S in a zone such as 11S is, if the other zones do not show it.</summary>
    public ZoneLetters? ZoneLetters { get; init; }

    /// <summary>Whether to keep the order of the columns, and add no header. A collector's letters imply it.</summary>
    public bool KeepLayout { get; init; }

    /// <summary>
    /// Whether every pair of coordinates is converted, as in a table of lines with from_easting and to_easting.
    /// </summary>
    public bool AllPairs { get; init; }

    internal Side Side { get; init; }

    /// <summary>Whether a level comes before an ellipsoidal height, as on a site's own grid.</summary>
    internal bool PrefersLevels { get; init; }

    internal bool HasLetters =>
        Columns is { Length: > 1 } letters && letters.ToUpperInvariant().All("PNEZDXYHC".Contains);

    /// <summary>The names that <see cref="Columns"/> gives.</summary>
    internal string[]? NamesFor(ReferenceSystem system)
    {
        string NameOf(char letter) =>
            letter switch
            {
                'P' => "point",
                'N' => system.IsGeographic ? "latitude" : "northing",
                'E' => system.IsGeographic ? "longitude" : "easting",
                'D' => "description",
                'C' => "code",
                _ => letter.ToString(),
            };

        return HasLetters
            ? [.. Columns!.ToUpperInvariant().Select(NameOf)]
            : Columns?.Split(',', StringSplitOptions.TrimEntries);
    }
}

/// <summary>Which of a table's two sets of coordinates is wanted.</summary>
internal enum Side
{
    Only,
    Source,
    Target,
}
