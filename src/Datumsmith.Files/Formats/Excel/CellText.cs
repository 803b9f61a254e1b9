using System.Text.RegularExpressions;
using System.Xml.Linq;
using Datumsmith.Files.Values;

namespace Datumsmith.Files.Formats.Excel;

/// <summary>Text as a workbook stores it: in runs, and with _x000D_ for a character that XML lacks.</summary>
internal static partial class CellText
{
    /// <summary>The text of a shared or an inline string, without its guide to pronunciation.</summary>
    public static string Of(XElement item) =>
        Decoded(
            string.Concat(
                item.Descendants(item.Name.Namespace + "t")
                    .Where(run => run.Parent!.Name.LocalName != "rPh")
                    .Select(run => run.Value)
            )
        );

    public static string Decoded(string text) =>
        Escape().Replace(text, escape => $"{(char)Convert.ToUInt16(escape.Groups[1].Value, fromBase: 16)}");

    /// <summary>Text that looks like an escape has its own underscore escaped.</summary>
    public static string Encoded(string text) => Escape().Replace(XmlSafeText.Of(text), "_x005F$0");

    [GeneratedRegex("_x([0-9A-Fa-f]{4})_")]
    private static partial Regex Escape();
}
