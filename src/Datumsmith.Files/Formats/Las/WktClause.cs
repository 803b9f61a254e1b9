using System.Text.RegularExpressions;

namespace Datumsmith.Files.Formats.Las;

/// <summary>Finds the clauses of WKT, to put a cloud's label together.</summary>
internal static partial class WktClause
{
    /// <summary>
    /// The place after the bracket that closes the clause at <paramref name="start"/>, or the text's end.
    /// </summary>
    public static int EndOf(string wkt, int start)
    {
        var depth = 0;
        var isQuoted = false;
        for (var i = start; i < wkt.Length; i++)
        {
            isQuoted ^= wkt[i] == '"';
            depth += !isQuoted && wkt[i] == '[' ? 1 : 0;
            if (!isQuoted && wkt[i] == ']' && --depth == 0)
            {
                return i + 1;
            }
        }

        return wkt.Length;
    }

    /// <summary>Some writers put ESRI's vertical system inside the horizontal one, and not after it.</summary>
    public static string WithVerticalAfter(string wkt)
    {
        var start = wkt.IndexOf(",VERTCS[", StringComparison.Ordinal);
        if (start < 0 || start >= EndOf(wkt, 0))
        {
            return wkt;
        }

        var end = EndOf(wkt, start);
        return wkt[..start] + wkt[end..] + wkt[start..end];
    }

    /// <summary>
    /// Some writers name a foot for the heights, and give it a metre's length. The name is what they mean.
    /// </summary>
    public static string WithTrueFoot(string wkt) =>
        FootOfOneMetre()
            .Replace(
                wkt,
                unit =>
                    $"UNIT[\"{unit.Groups["name"]}\",{(unit.Value.Contains("US", StringComparison.Ordinal) ? "0.304800609601219" : "0.3048")}"
            );

    [GeneratedRegex(@"UNIT\[""(?<name>[^""]*(?i:foot|feet)[^""]*)"",1(\.0*)?(?=[,\]])")]
    private static partial Regex FootOfOneMetre();
}
