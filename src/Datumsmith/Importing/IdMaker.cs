using System.Text;

namespace Datumsmith.Importing;

/// <summary>Makes ids from names, the same way for an import and for the register.</summary>
internal static class IdMaker
{
    /// <summary>Two datums' ids must fit in a transformation's.</summary>
    public const int LongestForDatum = 40;
    public const int LongestForGrid = 80;

    /// <summary>"NAD83 / Texas Central (ftUS)" as Nad83TexasCentralFtUS.</summary>
    public static string From(string name, int longest)
    {
        // Letters beyond ASCII are dropped, and all else that is no letter or digit parts the words.
        var bare = name.StartsWith("GCS_", StringComparison.Ordinal) ? name[4..] : name;
        var ascii = bare.Where(c => char.IsAscii(c) || !char.IsLetter(c));
        var spaced = string.Concat(ascii.Select(c => char.IsAsciiLetterOrDigit(c) ? c : ' '));
        var id = new StringBuilder();
        foreach (var word in spaced.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            if (id.Length > 0 && char.IsDigit(id[^1]) && char.IsDigit(word[0]))
            {
                id.Append('_');
            }

            var keepsCase = word.Any(char.IsLower) || char.IsDigit(word[0]);
            id.Append(char.ToUpperInvariant(word[0]));
            id.Append(keepsCase ? word[1..] : word[1..].ToLowerInvariant());
        }

        var text = id.ToString(0, Math.Min(id.Length, longest));
        return CSharpNames.Refuse(text) is null ? text : "System" + text;
    }
}
