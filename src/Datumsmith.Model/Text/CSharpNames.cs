namespace Datumsmith;

/// <summary>Which ids can become C# types.</summary>
internal static class CSharpNames
{
    private const int LongestName = 100;

    // With the contextual keywords that cannot name a type, or that draw a warning there.
    private const string KeywordText = """
        abstract as base bool break byte case catch char checked class const continue decimal default delegate do
        double else enum event explicit extern false finally fixed float for foreach goto if implicit in int interface
        internal is lock long namespace new null object operator out override params private protected public readonly
        ref return sbyte sealed short sizeof stackalloc static string struct switch this throw true try typeof uint
        ulong unchecked unsafe ushort using virtual void volatile while
        var dynamic record file required scoped partial extension global async await nint nuint
        __arglist __makeref __reftype __refvalue
        """;

    private static readonly HashSet<string> Keywords = [.. KeywordText.Split(' ', '\r', '\n')];

    // A type cannot share its name with one of its own members.
    private static readonly HashSet<string> Members =
    [
        "Id",
        "Epsg",
        "Ellipsoid",
        "MetresPerUnit",
        "Route",
        "Instance",
        "At",
        "Transform",
        "TryTransform",
        "Projection",
        "Project",
        "TryProject",
        "Unprojection",
        "Unproject",
        "TryUnproject",
        "ToGeocentric",
        "TryToGeocentric",
        "FromGeocentric",
        "TryFromGeocentric",
        "GeographicToGeocentric",
        "GeocentricToGeographic",
        "TVertical",
        "Untimed",
    ];

    /// <summary>Returns why the id cannot name a type, or null.</summary>
    public static string? Refuse(string id)
    {
        if (!IsIdentifier(id))
        {
            return "is no C# name: use letters, digits and underscores, start with a letter, and avoid keywords";
        }

        if (Members.Contains(id))
        {
            return "is the name of a member of every generated type";
        }

        return null;
    }

    public static bool IsIdentifier(string name) =>
        name.Length is > 0 and <= LongestName
        && !char.IsDigit(name[0])
        && name.All(c => char.IsLetterOrDigit(c) || c == '_')
        && !Keywords.Contains(name);
}
