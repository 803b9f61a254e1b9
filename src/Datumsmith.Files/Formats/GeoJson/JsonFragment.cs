using System.Text.Json;
using System.Text.RegularExpressions;
using Datumsmith.Definitions;

namespace Datumsmith.Files.Formats.GeoJson;

/// <summary>Parses a value whose syntax has been checked, so that all of its text can be read.</summary>
internal static partial class JsonFragment
{
    private static readonly JsonDocumentOptions Lenient = new()
    {
        CommentHandling = JsonCommentHandling.Skip,
        AllowTrailingCommas = true,
    };

    /// <summary>It may be in Windows-1252. Half of a character, as where a name was cut, becomes U+FFFD.</summary>
    public static JsonElement Parse(ReadOnlySpan<byte> json)
    {
        var text = SavedText.DecodeNarrow(json);
        if (text.Contains(@"\ud", StringComparison.OrdinalIgnoreCase))
        {
            text = Escape().Replace(text, escape => escape.Groups["half"].Success ? "\uFFFD" : escape.Value);
        }

        return JsonElement.Parse(text, Lenient);
    }

    [GeneratedRegex(@"\\ud[89ab]\w\w\\ud[c-f]\w\w|(?<half>\\ud[89a-f]\w\w)|\\.", RegexOptions.IgnoreCase)]
    private static partial Regex Escape();
}
