using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Datumsmith.Files.Formats.Dxf;

/// <summary>Text as a drawing has it, in a code page and with escapes.</summary>
internal static partial class DxfText
{
    /// <param name="text">Its bytes as Latin-1.</param>
    /// <param name="codePage">The drawing's.</param>
    public static string Decode(string text, int codePage)
    {
        var encoding =
            CodePagesEncodingProvider.Instance.GetEncoding(Math.Clamp(codePage, 1, ushort.MaxValue)) ?? Encoding.UTF8;
        var letters = encoding.GetString(Encoding.Latin1.GetBytes(text));
        return Escape()
            .Replace(
                letters,
                found =>
                    found.Value switch
                    {
                        "%%%" => "%",
                        "%%d" or "%%D" => "°",
                        "^ " => "^",
                        _ =>
                            $"{(char)int.Parse(found.Value[3..], NumberStyles.HexNumber, CultureInfo.InvariantCulture)}",
                    }
            );
    }

    /// <summary>One line of ASCII that a CAD program shows as it is, and takes no part of for a code.</summary>
    public static string Encode(string text) =>
        string.Concat(
            text.Select(letter =>
                letter switch
                {
                    '%'
                        when text.Contains("%%", StringComparison.Ordinal)
                            || text.Contains("%<", StringComparison.Ordinal) => "%%%",
                    '^' => "^ ",
                    < ' ' => " ",
                    '\\' or > '~' => $"\\U+{(int)letter:X4}",
                    _ => $"{letter}",
                }
            )
        );

    [GeneratedRegex(@"\\U\+[0-9A-Fa-f]{4}|%%[%dD]|\^ ")]
    private static partial Regex Escape();
}
