using Datumsmith.Files.Coordinates;

namespace Datumsmith.Files.Tables;

internal enum Role
{
    Other,
    Latitude,
    Longitude,
    Easting,
    Northing,
    Height,
    X,
    Y,
    Z,
    Zone,
    Epoch,

    /// <summary>A geometry as well-known text.</summary>
    Shape,
}

/// <summary>Which piece of an angle a column holds. A zone's letter counts as its hemisphere.</summary>
internal enum Part
{
    Whole,
    Minutes,
    Seconds,
    Hemisphere,
}

/// <summary>What the digits of an angle mean, where it is written as one number.</summary>
internal enum Notation
{
    Decimal,

    /// <summary>DDD.MMSSsss.</summary>
    Packed,

    /// <summary>DDDMM.mmm, as in NMEA.</summary>
    JoinedMinutes,

    /// <summary>DDDMMSS.sss.</summary>
    JoinedSeconds,

    /// <summary>The header expects minutes and seconds, and does not say how one number would hold them.</summary>
    Unsettled,
}

/// <summary>What a header cell means, such as "Easting (m)", "LAT_MIN", "sd_north" or "pickup_latitude".</summary>
/// <param name="Text">The cell.</param>
/// <param name="Subject">
/// The coordinate that it speaks of, if any. "Tree height" speaks of one without being it.
/// </param>
/// <param name="Words">All its words but the one that names the subject.</param>
internal sealed record ColumnName(string Text, Role Subject, string[] Words)
{
    /// <summary>The word that names the subject.</summary>
    public string Main { get; private init; } = "";

    /// <summary>The words outside brackets that have no meaning here, joined by underscores.</summary>
    public string Prefix { get; private init; } = "";

    /// <summary>Whether it is a standard deviation: of its role, or with none, of the whole point.</summary>
    public bool IsSigma { get; private init; }

    /// <summary>Whether its subject is named in another language.</summary>
    public bool IsTranslated { get; private init; }

    /// <summary>Whether that word has an everyday meaning too, as "Breite" has.</summary>
    public bool IsEveryday { get; private init; }

    /// <summary>Whether the user chose this column for its role.</summary>
    public bool IsPicked { get; init; }

    /// <summary>
    /// The file's own heading, where the user has named the column. It supplies what they left unsaid.
    /// </summary>
    public ColumnName? Own { get; init; }

    /// <summary>The coordinate that it is, if its name has nothing else in it.</summary>
    public Role Role => Prefix.Length == 0 ? Subject : Role.Other;

    public string Heading => Own?.Text ?? Text;

    public IEnumerable<string> AllWords => Own is null ? Words : Words.Concat(Own.Words);

    public bool IsMeasure => IsSigma || Words.Any(HeaderWords.Measures.Contains);

    /// <summary>With no subject, the piece belongs to the angle on its left.</summary>
    public Part Part
    {
        get
        {
            var canBePiece =
                Subject is Role.Latitude or Role.Longitude or Role.Zone || (Subject == Role.Other && !IsSigma);
            var hasDegrees = Words.Any(word => word is "deg" or "degrees" || HeaderWords.AsPicture(word)?.Degrees > 0);
            return canBePiece && !hasDegrees && !Has("n")
                ? Words.Select(HeaderWords.PartOf).FirstOrDefault(part => part != Part.Whole)
                : Part.Whole;
        }
    }

    /// <summary>The length of the unit that it names, or zero.</summary>
    public double Metres
    {
        get
        {
            var metres = Words.Select(HeaderWords.MetresIn).FirstOrDefault(length => length > 0);
            if (metres == Feet.International && Has("us", "survey"))
            {
                return Feet.UsSurvey;
            }

            return metres > 0 ? metres : Own?.Metres ?? 0;
        }
    }

    /// <summary>Whether its unit is a foot, and it does not say which.</summary>
    public bool IsAnyFoot =>
        Metres == Feet.International && !AllWords.Any(word => word is "ift" or "intl" or "international");

    public double DegreesPerUnit =>
        Has("deg", "degrees")
            ? 1
            : Words.Select(HeaderWords.DegreesIn).FirstOrDefault(size => size > 0, Own?.DegreesPerUnit ?? 1);

    public Notation Notation =>
        Words
            .Select(NotationOf)
            .Where(found => found != Notation.Decimal)
            .DefaultIfEmpty(Own?.Notation ?? Notation.Decimal)
            .Min();

    public HeightKind HeightKind
    {
        get
        {
            if (Has(HeaderWords.Ellipsoidal))
            {
                return HeightKind.Ellipsoidal;
            }

            return Has(HeaderWords.Levelled) || Has("normal", "sea")
                ? HeightKind.Levelled
                : Own?.HeightKind ?? HeightKind.Unlabelled;
        }
    }

    /// <summary>Whether it heads lettered references, as "MGRS", "NGR" and "OS Grid Ref" do.</summary>
    public bool IsGridReference =>
        Subject == Role.Other
        && (Has("mgrs", "ngr", "osgr") || string.Concat(Words).Contains("gridref", StringComparison.Ordinal));

    public bool IsDepth => Has("depth") || Own?.IsDepth == true;

    /// <summary>Its words that are neither numbers nor in the vocabulary, such as a datum's name.</summary>
    public IEnumerable<string> UnknownWords =>
        AllWords.Where(word =>
            word.Length > 1
            && !word.All(char.IsAsciiDigit)
            && !HeaderWords.IsKnown(word)
            && HeaderWords.RoleOf(word) == Role.Other
        );

    public static ColumnName Read(string header)
    {
        var text = ForeignWords.Spaced(header);
        var bracket = text.IndexOfAny(['(', '[']);
        var words = HeaderWords.Split(bracket < 0 ? text : text[..bracket]);
        var bracketed = bracket < 0 ? [] : HeaderWords.Split(text[bracket..]);

        // "Est" after "Elevation" is no French.
        var isEnglish = words.Exists(word => word.Length > 1 && HeaderWords.RoleOf(word) != Role.Other);
        var isEveryday = !isEnglish && words.Exists(ForeignWords.IsEveryday);
        var isTranslated = Translate(words, isEnglish) && !isEnglish;
        Translate(bracketed, isEnglish);
        if (isTranslated)
        {
            // In German and the Nordic languages, a "Grad" is a degree.
            words.RemoveAll(word => word == "grad");
            bracketed.RemoveAll(word => word == "grad");
        }

        var isSigma = words.RemoveAll(HeaderWords.Sigma.Contains) > 0;

        // Of "Lat N" and "Height Z", the longer word counts. In "Lat North", the second is a hemisphere.
        var main =
            words
                .Where(word => HeaderWords.RoleOf(word) != Role.Other)
                .MaxBy(word => word is "north" or "east" ? 2 : word.Length)
            ?? "";
        var subject = HeaderWords.RoleOf(main);
        words.Remove(main);
        return new(header, subject, [.. words, .. bracketed])
        {
            Main = main,
            Prefix = string.Join('_', words.Where(word => !IsHarmless(word, subject))),
            IsSigma = isSigma,
            IsTranslated = isTranslated,
            IsEveryday = isEveryday,
        };
    }

    /// <summary>What it says of the heights under it.</summary>
    public FileHeights AsHeights(HeightKind kind, VerticalDatumDefinition? datum = null) =>
        new($"'{Heading}'", kind)
        {
            Datum = datum,
            Unit = Metres > 0 ? Metres : null,
            IsAnyFoot = IsAnyFoot,
            IsDepth = IsDepth,
            IsPicked = IsPicked,
            Heading = Heading,
        };

    /// <summary>Whether positive values lie south or west, as under "Longitude (W)".</summary>
    public bool CountsBackwards(Role role)
    {
        var (forwards, backwards) =
            role == Role.Latitude ? (Has("n", "north"), Has("s", "south")) : (Has("e", "east"), Has("w", "west"));
        if (!forwards && !backwards)
        {
            return Own?.CountsBackwards(role) == true;
        }

        // In D M S, the S is no hemisphere.
        var isSigned = Has("negative", "m") || Text.Contains("(-", StringComparison.Ordinal);
        return backwards && !forwards && !isSigned;
    }

    /// <summary>Puts the words into English, and returns whether one of those names a coordinate.</summary>
    private static bool Translate(List<string> words, bool isEnglish)
    {
        var namesRole = false;
        for (var i = words.Count - 1; i >= 0; i--)
        {
            var english = ForeignWords.InEnglish(words[i])?.Split(' ') ?? [];
            var hasRole = Array.Exists(english, word => HeaderWords.RoleOf(word) != Role.Other);
            if (english.Length > 0 && !(isEnglish && ForeignWords.IsEveryday(words[i])))
            {
                words.RemoveAt(i);
                words.InsertRange(i, english);
                namesRole |= hasRole;
            }
        }

        return namesRole;
    }

    private static Notation NotationOf(string word) =>
        (word, HeaderWords.AsPicture(word)) switch
        {
            ("packed" or "hp" or "ms", _) or (_, (0, 2, >= 2)) => Notation.Packed,
            ("nmea", _) or (_, (> 0, >= 2, 0)) => Notation.JoinedMinutes,
            (_, (> 0, 2, >= 2)) => Notation.JoinedSeconds,
            ("dms" or "dm" or "ddm" or "mm", _) => Notation.Unsettled,
            _ => Notation.Decimal,
        };

    // Any other word makes it some other column: "tree height" and "lat error" are no coordinates.
    private static bool IsHarmless(string word, Role subject) =>
        word.Any(char.IsAsciiDigit)
        || (HeaderWords.IsKnown(word) && (subject == Role.Height || !HeaderWords.Levelled.Contains(word)))
        || (word.Length == 1 && subject is not (Role.Other or Role.X or Role.Y or Role.Z))
        || (subject == Role.Height && HeaderWords.RoleOf(word) == Role.Height)
        || (subject == Role.Zone && word is "number" or "no" or "num");

    private bool Has(params string[] any) => any.Contains(Main) || Words.Any(any.Contains);
}
