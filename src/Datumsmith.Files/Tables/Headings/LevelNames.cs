using System.Text.RegularExpressions;
using Datumsmith.Files.Coordinates;

namespace Datumsmith.Files.Tables;

/// <summary>How surely a heading is that of a level.</summary>
internal enum LevelLikeness
{
    None,

    /// <summary>As "Floor level", which may count storeys.</summary>
    Doubtful,

    Sure,
}

/// <summary>Tells the headings of levels, such as "IL" and "Lid RL", from others, and restates them.</summary>
internal static partial class LevelNames
{
    /// <summary>What a further level's heading gains on a vertical datum that counts downwards.</summary>
    public const string DepthSuffix = "_depth";

    /// <summary>Each says that its column is a level, whatever it is the level of.</summary>
    private static readonly string[] Levels =
    [
        "rl",
        "il",
        "usil",
        "dsil",
        "invert",
        "obvert",
        "ffl",
        "fgl",
        "fsl",
        "nsl",
        "egl",
        "elev",
        "elevation",
        "ortho",
        "orthometric",
        "msl",
        "amsl",
        "asl",
        "masl",
        "aod",
        "maod",
    ];

    /// <summary>
    /// Things that have a level in a survey. Beside any other word, a "level" may be a grade or a storey.
    /// </summary>
    private static readonly string[] Things =
    [
        "lid",
        "cover",
        "rim",
        "grate",
        "ground",
        "surface",
        "natural",
        "finished",
        "design",
        "existing",
        "reduced",
        "top",
        "bottom",
        "base",
        "crown",
        "soffit",
        "sump",
        "weir",
        "kerb",
        "curb",
        "gutter",
        "collar",
        "pipe",
        "inlet",
        "outlet",
        "inv",
        "crest",
        "toe",
        "deck",
        "bed",
        "spot",
        "formation",
    ];

    /// <summary>Each makes its column a difference of levels, an angle, or a remark about a level.</summary>
    private static readonly string[] Others =
    [
        "depth",
        "gain",
        "loss",
        "change",
        "drop",
        "fall",
        "range",
        "rise",
        "grade",
        "slope",
        "angle",
        "mask",
        "sun",
        "solar",
        "satellite",
        "deg",
        "degrees",
        "id",
        "no",
        "code",
        "type",
        "class",
        "source",
        "method",
        "date",
        "datum",
        "unit",
        "units",
        "quality",
        "flag",
        "separation",
        "sep",
        "undulation",
        "geoid",
        "correction",
    ];

    /// <summary>Too short to be sure of, or a thing's name that surveyors also write for its level.</summary>
    private static readonly string[] Hints =
    [
        "level",
        "levels",
        "lvl",
        "el",
        "ele",
        "contour",
        "lid",
        "rim",
        "inv",
        "soffit",
        "cl",
        "sl",
        "gl",
        "toc",
        "tob",
        "tok",
        "tow",
        "top",
        "crest",
        "crown",
        "grate",
        "sump",
    ];

    /// <param name="name">The heading.</param>
    /// <param name="namesDatum">Whether a vertical datum's name is among its words.</param>
    public static LevelLikeness Judge(ColumnName name, bool namesDatum)
    {
        List<string> words =
        [
            .. name.AllWords.Append(name.Main).Select(word => word.TrimEnd("0123456789".ToCharArray())),
        ];
        if (name.IsMeasure || name.HeightKind == HeightKind.Ellipsoidal || words.Exists(Others.Contains))
        {
            return LevelLikeness.None;
        }

        var saysLevel = words.Exists(word => word is "level" or "levels" or "lvl" or "el" or "ele");
        if (
            namesDatum
            || words.Exists(Levels.Contains)
            || (saysLevel && (name.Role == Role.Height || words.Exists(Things.Contains)))
        )
        {
            return LevelLikeness.Sure;
        }

        return words.Exists(Hints.Contains) || name.Subject == Role.Z || name.Role == Role.Height
            ? LevelLikeness.Doubtful
            : LevelLikeness.None;
    }

    /// <summary>
    /// A level's heading for new values: without the datum and the unit that it named, and with their unit.
    /// </summary>
    /// <param name="heading">The old one.</param>
    /// <param name="unit">The word for the new unit, or null for metres.</param>
    /// <param name="catalog">Knows the names of vertical datums.</param>
    public static string Restated(string heading, string? unit, Catalog catalog)
    {
        var name = ColumnName.Read(heading);
        var datumWords = VerticalNames.In(name, catalog)?.Words ?? [];
        var keepsUnit = unit is null ? name.Metres == 1 : name.Metres == HeaderWords.MetresIn(unit);
        bool IsStale(string word) =>
            datumWords.Contains(word)
            || (
                !keepsUnit
                && name.Metres > 0
                && (HeaderWords.MetresIn(word) > 0 || word is "us" or "survey" or "intl" or "international")
            );

        var stem = Piece()
            .Replace(heading, piece => HeaderWords.Split(piece.Value).Exists(IsStale) ? "" : piece.Value)
            .Trim(' ', '_');
        var rest = ColumnName.Read(stem);
        if (Judge(rest, namesDatum: false) != LevelLikeness.Sure && !rest.IsDepth && stem != heading)
        {
            stem = stem.Length == 0 || rest.Role is Role.Height or Role.Z ? "level" : $"{stem}_level";
            rest = ColumnName.Read(stem);
        }

        if (unit is null || rest.Metres > 0)
        {
            return stem;
        }

        return heading.Contains(' ', StringComparison.Ordinal) ? $"{stem} ({unit})" : $"{stem}_{unit}";
    }

    /// <summary>A bracket or a word, with the space before it.</summary>
    [GeneratedRegex(@"[\s_]*([(\[][^)\]]*[)\]]|[\p{L}\d]+)")]
    private static partial Regex Piece();
}
