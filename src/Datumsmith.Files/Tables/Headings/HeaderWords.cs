using System.Text;

namespace Datumsmith.Files.Tables;

/// <summary>The words of headers, and what each means on its own.</summary>
internal static class HeaderWords
{
    public static readonly string[] Sigma = ["sd", "sigma", "σ", "std", "stdev", "stddev", "stdv"];
    public static readonly string[] Source = ["source", "src", "from", "old"];
    public static readonly string[] Target = ["target", "dst", "to", "new"];
    public static readonly string[] Ellipsoidal =
    [
        "ell",
        "elip",
        "ellip",
        "ellips",
        "ellipse",
        "ellipsoid",
        "ellipsoidal",
        "ellh",
        "hae",
    ];

    /// <summary>They make a height gravity-related, and each can head such a column alone.</summary>
    public static readonly string[] Levelled =
    [
        "rl",
        "el",
        "ele",
        "elev",
        "elevation",
        "level",
        "levels",
        "lvl",
        "ortho",
        "orthom",
        "orthometric",
        "msl",
        "amsl",
        "asl",
        "masl",
        "aod",
        "maod",
        "depth",
    ];

    /// <summary>They describe a coordinate's quality or change, and so head no position.</summary>
    public static readonly string[] Measures =
    [
        "error",
        "err",
        "rms",
        "rmse",
        "accuracy",
        "acc",
        "precision",
        "prec",
        "uncertainty",
        "residual",
        "res",
        "delta",
        "diff",
        "difference",
        "shift",
        "offset",
        "var",
        "variance",
        "cov",
        "vel",
        "velocity",
        "scale",
    ];

    private static readonly string[] Fillers =
    [
        "deg",
        "degree",
        "degrees",
        "dec",
        "decimal",
        "packed",
        "hp",
        "nmea",
        "in",
        "us",
        "survey",
        "intl",
        "international",
        "geodetic",
        "gps",
        "gnss",
        "grid",
        "point",
        "coord",
        "coordinate",
        "the",
        "local",
        "reduced",
        "normal",
        "above",
        "mean",
        "sea",
        "positive",
        "negative",
        "south",
        "west",
        "north",
        "east",
        "epsg",
    ];
    public static readonly string[] Systems =
    [
        "amg",
        "mga",
        "isg",
        "utm",
        "nztm",
        "nzmg",
        "gda",
        "agd",
        "wgs",
        "nzgd",
        "nzvd",
        "ykj",
        "zone",
    ];
    private static readonly string[] Known =
    [
        .. Fillers,
        .. Systems,
        .. Source,
        .. Target,
        .. Ellipsoidal,
        .. Levelled,
    ];

    /// <summary>Whole words that may be written as the end of a longer one, as in STARTLATITUDE.</summary>
    private static readonly string[] Endings = ["latitude", "longitude", "easting", "northing"];

    public static Role RoleOf(string word) =>
        word switch
        {
            "lat" or "latitude" or "latitud" or "φ" => Role.Latitude,
            "lon" or "long" or "lng" or "longitude" or "longitud" or "λ" => Role.Longitude,
            "e" or "east" or "easting" or "eastings" or "westing" => Role.Easting,
            "n" or "north" or "northing" or "northings" or "southing" => Role.Northing,
            "h" or "ht" or "hgt" or "height" or "alt" or "altitude" or "höjd" or "hae" or "ellh" => Role.Height,
            "x" => Role.X,
            "y" => Role.Y,
            "z" => Role.Z,
            "zone" => Role.Zone,
            "epoch" => Role.Epoch,
            "wkt" or "geometry" or "geom" => Role.Shape,
            _ => Levelled.Contains(word) ? Role.Height : Role.Other,
        };

    public static Part PartOf(string word) =>
        word switch
        {
            "m" or "mm" or "min" or "mins" or "minute" or "minutes" => Part.Minutes,
            "s" or "ss" or "sec" or "secs" or "second" or "seconds" => Part.Seconds,
            "hem" or "hemi" or "hemisphere" or "ns" or "ew" or "dir" or "band" or "letter" => Part.Hemisphere,
            _ => Part.Whole,
        };

    /// <summary>The length of a unit, or zero. A plain foot counts as the international one.</summary>
    public static double MetresIn(string word) =>
        word switch
        {
            "usft" or "ftus" or "sft" => Feet.UsSurvey,
            "ft" or "ift" or "feet" or "foot" => Feet.International,
            "yd" or "yard" or "yards" => 3 * Feet.International,
            "fathom" or "fathoms" => 6 * Feet.International,
            "mm" => 0.001,
            "cm" => 0.01,
            "km" => 1000,
            "m" or "metre" or "metres" or "meter" or "meters" => 1,
            _ => 0,
        };

    /// <summary>The size of a unit of angle that is not the degree, or zero.</summary>
    public static double DegreesIn(string word) =>
        word switch
        {
            "rad" or "radian" or "radians" => 180 / Math.PI,
            "gon" or "gons" or "grad" or "grads" or "gradians" => 0.9,
            "arcsec" or "arcseconds" => 1.0 / 3600,
            _ => 0,
        };

    /// <summary>How many d, m and s a word such as DDDMMSS has, in that order; or null for any other word.</summary>
    public static (int Degrees, int Minutes, int Seconds)? AsPicture(string word)
    {
        var afterDegrees = word.TrimStart('d');
        var afterMinutes = afterDegrees.TrimStart('m');
        return afterMinutes.TrimStart('s').Length > 0
            ? null
            : (word.Length - afterDegrees.Length, afterDegrees.Length - afterMinutes.Length, afterMinutes.Length);
    }

    public static bool IsKnown(string word) =>
        Known.Contains(word)
        || PartOf(word) != Part.Whole
        || MetresIn(word) > 0
        || DegreesIn(word) > 0
        || AsPicture(word) is not null;

    /// <summary>
    /// Splits at punctuation, where a capital follows a small letter, and between a coordinate's name and a number. The
    /// words are in small letters.
    /// </summary>
    public static List<string> Split(string text)
    {
        var spaced = new StringBuilder();
        for (var i = 0; i < text.Length; i++)
        {
            if (i > 0 && char.IsUpper(text[i]) && char.IsLower(text[i - 1]))
            {
                spaced.Append(' ');
            }

            spaced.Append(char.IsLetterOrDigit(text[i]) ? char.ToLowerInvariant(text[i]) : ' ');
        }

        List<string> words = [];
        foreach (var word in spaced.ToString().Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            var stem = word.TrimEnd("0123456789".ToCharArray());
            if (stem != word && RoleOf(stem) != Role.Other)
            {
                words.AddRange([stem, word[stem.Length..]]);
            }
            else if (
                Array.Find(Endings, ending => word != ending && word.EndsWith(ending, StringComparison.Ordinal)) is
                { } ending
            )
            {
                words.AddRange([word[..^ending.Length], ending]);
            }
            else
            {
                words.Add(word);
            }
        }

        return words;
    }
}
