using System.Text;
using Datumsmith.Files.Values;

namespace Datumsmith.Files.Tables;

/// <summary>
/// The words of headings in other languages, as the English ones that <see cref="HeaderWords"/> knows.
/// </summary>
internal static class ForeignWords
{
    private const string Accented = "áàâãäåçéèêëíìîïñóòôõöøúùûüð";
    private const string Unaccented = "aaaaaaceeeeiiiinoooooouuuud";

    /// <summary>Some languages join these to the end of a coordinate's name.</summary>
    private static readonly string[] Endings =
    [
        "koordinaatti",
        "koordinate",
        "koordinat",
        "coordinaat",
        "koord",
        "wert",
    ];

    /// <summary>
    /// Japanese and Chinese leave no space between words. A longer word stands before one that it starts with.
    /// </summary>
    private static readonly string[] Unspaced =
    [
        "楕円体高 ellipsoidal height",
        "椭球高 ellipsoidal height",
        "橢球高 ellipsoidal height",
        "大地高 ellipsoidal height",
        "正常高 level",
        "地盤高 level",
        "管底高 invert level",
        "正高 level",
        "標高 level",
        "标高 level",
        "高程 level",
        "海拔 level",
        "海抜 level",
        "高さ height",
        "高度 height",
        "北緯 latitude",
        "北纬 latitude",
        "南緯 latitude south",
        "南纬 latitude south",
        "東経 longitude",
        "东经 longitude",
        "東經 longitude",
        "西経 longitude west",
        "西经 longitude west",
        "西經 longitude west",
        "緯度 latitude",
        "纬度 latitude",
        "経度 longitude",
        "经度 longitude",
        "經度 longitude",
        "东坐标 easting",
        "東坐標 easting",
        "東座標 easting",
        "横坐标 easting",
        "橫坐標 easting",
        "橫座標 easting",
        "東距 easting",
        "东距 easting",
        "北坐标 northing",
        "北坐標 northing",
        "北座標 northing",
        "纵坐标 northing",
        "縱坐標 northing",
        "縱座標 northing",
        "北距 northing",
        "座標値 coordinate",
        "座標 coordinate",
        "坐標 coordinate",
        "坐标 coordinate",
        "带号 zone",
        "方位角 azimuth",
        "方向角 azimuth",
        "十進法 decimal",
        "十進 decimal",
        "10進法 decimal",
        "10進 decimal",
        "度分秒 dms",
        "メートル m",
    ];

    /// <summary>
    /// Sets the Japanese and Chinese words of a heading apart, and gives its full-width signs their usual forms.
    /// </summary>
    public static string Spaced(string heading)
    {
        if (Ascii.IsValid(heading))
        {
            return heading;
        }

        heading = NumberReader.Unformatted(heading);
        foreach (var entry in Unspaced)
        {
            var space = entry.IndexOf(' ', StringComparison.Ordinal);
            heading = heading.Replace(entry[..space], $"{entry[space..]} ", StringComparison.Ordinal);
        }

        return heading;
    }

    /// <summary>Whether a word for latitude or longitude is also the everyday one for width or length.</summary>
    public static bool IsEveryday(string word) =>
        Folded(word)
            is "breite"
                or "lange"
                or "laenge"
                or "breedte"
                or "lengte"
                or "bredde"
                or "bredd"
                or "lengde"
                or "laengde"
                or "langd"
                or "leveys"
                or "pituus"
                or "est"
                or "rechts"
                or "hoch";

    /// <summary>The English for a word in small letters, or null.</summary>
    public static string? InEnglish(string word)
    {
        var folded = Folded(word);
        if (
            Array.Find(
                Endings,
                ending => folded.Length > ending.Length && folded.EndsWith(ending, StringComparison.Ordinal)
            ) is
            { } end
        )
        {
            var stem = folded[..^end.Length];
            return stem is "x" or "y" or "z" or "e" or "n" ? stem : InEnglish(stem);
        }

        // "ø" and "ö" are east, and a plain "o" may be anything.
        return word is "ø" or "ö" ? "e" : Translated(folded);
    }

    // Spanish, Portuguese, French, German, Italian, Dutch, and then the Nordic languages.
    private static string? Translated(string word) =>
        word switch
        {
            "este"
            or "leste"
            or "est"
            or "ost"
            or "rechts"
            or "rw"
            or "oost"
            or "oest"
            or "ostlig"
            or "ostning"
            or "aust"
            or "austur"
            or "ita"
            or "东"
            or "東" => "east",
            "norte"
            or "nord"
            or "hoch"
            or "hw"
            or "noord"
            or "norr"
            or "nordlig"
            or "nordning"
            or "nordur"
            or "pohjoinen"
            or "pohjois"
            or "北" => "north",
            "sur" or "sul" or "sud" or "sued" or "zuid" or "syd" => "south",
            "oeste" or "ouest" or "ovest" or "vest" or "vast" => "west",
            "abscisse" or "ascissa" or "abscisa" => "x",
            "ordonnee" or "ordinata" or "ordenada" => "y",
            "breite"
            or "breitengrad"
            or "latitudine"
            or "breedte"
            or "breedtegraad"
            or "bredde"
            or "breddegrad"
            or "bredd"
            or "breddgrad"
            or "breidd"
            or "breiddargrada"
            or "leveys"
            or "leveysaste" => "latitude",
            "lange"
            or "laenge"
            or "langengrad"
            or "laengengrad"
            or "longitudine"
            or "lengte"
            or "lengtegraad"
            or "lengde"
            or "lengdegrad"
            or "laengde"
            or "laengdegrad"
            or "langd"
            or "langdgrad"
            or "lengd"
            or "lengdargrada"
            or "pituus"
            or "pituusaste" => "longitude",
            "altura"
            or "hauteur"
            or "hohe"
            or "hoehe"
            or "altezza"
            or "hoogte"
            or "hoyde"
            or "hojde"
            or "hoejde"
            or "hojd"
            or "haed"
            or "korkeus" => "height",
            "cota"
            or "elevacion"
            or "altitud"
            or "elevacao"
            or "cote"
            or "normalhohe"
            or "normalhoehe"
            or "gelandehohe"
            or "gelaendehoehe"
            or "meereshohe"
            or "quota"
            or "altitudine"
            or "elevazione"
            or "maaiveld"
            or "maaiveldhoogte"
            or "kote"
            or "korko" => "elevation",
            "msnm" or "snm" or "ngf" or "nhn" or "nn" or "mnn" or "mnhn" or "slm" or "mslm" or "moh" => "msl",
            "sohle" or "sohlhohe" or "sohlhoehe" or "radier" or "bob" or "bundkote" or "vattengang" => "invert",
            "deckelhohe" or "deckelhoehe" or "daekselkote" => "lid level",
            "ortometrica" or "orthometrique" or "orthometrische" or "ortometrisk" => "orthometric",
            "elipsoidal"
            or "geometrica"
            or "ellipsoidale"
            or "ellipsoide"
            or "ellipsoidisch"
            or "ellipsoidische"
            or "ellissoidica"
            or "ellipsoidisk" => "ellipsoidal",
            "ellipsoidhohe"
            or "ellipsoidhoehe"
            or "ellipsoidehoyde"
            or "ellipsoidehojde"
            or "ellipsoidhojd"
            or "ellipsoidikorkeus" => "ellipsoidal height",
            "huso" or "zona" or "fuso" or "fuseau" or "sone" or "zon" => "zone",
            "epoca" or "epoque" or "epoche" or "epoke" or "epok" => "epoch",
            "azimut" or "azimute" or "acimut" or "rumbo" or "gisement" or "richtungswinkel" => "azimuth",
            "coordenada"
            or "coordenadas"
            or "coordonnee"
            or "coordonnees"
            or "koordinate"
            or "coordinata"
            or "coordinaat"
            or "koordinat"
            or "koordinaatti"
            or "koord"
            or "wert" => "coordinate",
            "geografica"
            or "geodesica"
            or "geographique"
            or "geographische"
            or "geografische"
            or "geogr"
            or "geografisk" => "geodetic",
            "grados" or "graus" or "degres" or "gradi" or "graden" or "grader" or "astetta" or "度" => "degrees",
            "decimales" or "decimais" or "decimaux" or "decimale" or "dezimal" or "decimali" or "desimal" => "decimal",
            "metros" or "metri" or "metria" or "米" => "m",
            "de" or "del" or "du" or "di" or "en" or "em" => "the",
            _ => null,
        };

    private static string Folded(string word) =>
        Ascii.IsValid(word)
            ? word
            : string.Concat(
                word.Replace("æ", "ae", StringComparison.Ordinal)
                    .Select(letter =>
                        Accented.IndexOf(letter, StringComparison.Ordinal) is var index and >= 0
                            ? Unaccented[index]
                            : letter
                    )
            );
}
