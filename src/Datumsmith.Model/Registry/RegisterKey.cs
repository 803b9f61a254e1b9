using System.Globalization;

namespace Datumsmith.Registry;

/// <summary>How the register's text writes a code: 4326 for EPSG's, and ESRI:102003 for another authority's.</summary>
internal static class RegisterKey
{
    public const string Wgs84 = "4326";
    public const string Itrf2014 = "9000";
    public const string EsriPrefix = "ESRI:";

    /// <summary>
    /// Starts the key of the null shift from an ensemble, such as ETRS89, to the member with this code.
    /// </summary>
    public const string MemberPrefix = "Member:";

    /// <summary>
    /// Starts the key of the way from ITRF2014 to the datum with this code, which is an ITRF at one epoch.
    /// </summary>
    public const string FrozenPrefix = "Frozen:";

    private const string EpsgPrefix = "EPSG:";

    /// <summary>
    /// The authorities whose transformations have words for codes, as in PROJ:EPSG_4937_TO_EPSG_5728.
    /// </summary>
    private static readonly string[] WordedPrefixes = ["PROJ:", "NRCAN:", "NKG:"];

    public static bool IsMember(string key) => key.StartsWith(MemberPrefix, StringComparison.Ordinal);

    public static bool IsFrozenLink(Definition link) =>
        link.IsRegistered && Of(link)?.StartsWith(FrozenPrefix, StringComparison.Ordinal) == true;

    public static string? Of(Definition definition) =>
        definition switch
        {
            { Key: { } key } => key,
            { Epsg: > 0 } => Digits(definition.Epsg),
            { Esri: > 0 } => EsriPrefix + Digits(definition.Esri),

            // Generated code keeps the id of an imported transformation, and not its key.
            TransformationDefinition { IsRegistered: true } => FromSuffix(definition.Id),
            _ => null,
        };

    /// <summary>The same as <see cref="Parse"/>, with the codes that only transformations have.</summary>
    public static string? ParseTransformation(string name)
    {
        var code = name.Trim().ToUpperInvariant();
        if (
            Array.Find(
                [MemberPrefix, FrozenPrefix],
                ours => code.StartsWith(ours, StringComparison.OrdinalIgnoreCase)
            ) is
            { } own
        )
        {
            return own + code.Remove(0, own.Length);
        }

        return Array.Exists(WordedPrefixes, prefix => code.StartsWith(prefix, StringComparison.Ordinal))
            ? code
            : Parse(name);
    }

    /// <summary>From 4326, EPSG:4326, ESRI:102003, or OGC's name or address for one of them. Otherwise null.</summary>
    public static string? Parse(string name)
    {
        var parts = name.Trim().ToUpperInvariant().Split([':', '/'], StringSplitOptions.RemoveEmptyEntries);
        if (parts is ["CRS84"] or ["OGC", "CRS84"] or ["URN" or "HTTP" or "HTTPS", .., "CRS84"])
        {
            return Wgs84;
        }

        // OGC's forms may have the dataset's version between the authority and the code.
        var authority = parts switch
        {
            [_] => "EPSG",
            [var only, _] => only,
            ["URN", _, "DEF", "CRS" or "COORDINATEOPERATION", var named, ..] when parts.Length <= 7 => named,
            ["HTTP" or "HTTPS", "WWW.OPENGIS.NET", "DEF", "CRS", var named, _, _] => named,
            _ => null,
        };
        if (
            authority is not ("EPSG" or "ESRI")
            || !int.TryParse(parts[^1], NumberStyles.AllowLeadingWhite, CultureInfo.InvariantCulture, out var code)
            || code == 0
        )
        {
            return null;
        }

        return authority == "ESRI" ? EsriPrefix + Digits(code) : Digits(code);
    }

    /// <summary>Whether a name is a number, with or without an authority. No id or name is, so none need be searched.</summary>
    public static bool LooksLikeCode(string name) =>
        name.Trim().ToUpperInvariant().Split([':'], StringSplitOptions.RemoveEmptyEntries)
            is ([_] or ["EPSG" or "ESRI", _])
                and [.., var code]
        && code.TrimStart('-') is [_, ..] digits
        && digits.All(char.IsDigit);

    /// <summary>With its authority, as users write it.</summary>
    public static string InFull(string key) => char.IsDigit(key[0]) ? EpsgPrefix + key : key;

    /// <summary>The register's entries go by their codes, which are shorter than their ids.</summary>
    public static string NameOf(Definition definition) =>
        definition.IsRegistered && Of(definition) is { } key ? InFull(key) : definition.Id;

    public static int Epsg(string key) => key.Length > 0 && char.IsDigit(key[0]) ? Number(key) : 0;

    public static int Esri(string key) =>
        key.StartsWith(EsriPrefix, StringComparison.Ordinal) ? Number(key.Substring(EsriPrefix.Length)) : 0;

    /// <summary>As the end of an id: Epsg1173.</summary>
    public static string AsSuffix(string key)
    {
        var parts = InFull(key).Split(':');
        return $"{parts[0][0]}{parts[0].Substring(1).ToLowerInvariant()}{parts[1]}";
    }

    /// <summary>The key that an id ends with, or null.</summary>
    public static string? FromSuffix(string id)
    {
        foreach (var worded in WordedPrefixes)
        {
            var start = id.LastIndexOf(AsSuffix(worded), StringComparison.Ordinal);
            if (start > 0 && id.Substring(start + worded.Length - 1) is var code && code.Contains('_'))
            {
                return worded + code;
            }
        }

        var stem = id.TrimEnd("0123456789".ToCharArray());
        var prefix = Array.Find(
            [EpsgPrefix, EsriPrefix, MemberPrefix, FrozenPrefix],
            each => stem.EndsWith(each.TrimEnd(':'), StringComparison.OrdinalIgnoreCase)
        );
        if (prefix is null || stem.Length == id.Length)
        {
            return null;
        }

        var digits = id.Substring(stem.Length);
        return prefix == EpsgPrefix ? digits : prefix + digits;
    }

    /// <summary>The order of a table's rows. Shorter keys come first, which puts numbers in their own order.</summary>
    public static int Compare(string a, string b) =>
        a.Length == b.Length ? string.CompareOrdinal(a, b) : a.Length - b.Length;

    private static string Digits(int code) => code.ToString(CultureInfo.InvariantCulture);

    private static int Number(string digits) => int.Parse(digits, CultureInfo.InvariantCulture);
}
