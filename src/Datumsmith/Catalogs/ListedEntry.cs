using System.Text;
using Datumsmith.Registry;

namespace Datumsmith;

/// <summary>How closely an entry answers a search, best first.</summary>
internal enum Closeness
{
    WholeName,
    PhraseOfName,
    WordsOfName,
    WordsElsewhere,
    PartsOfName,
    PartsElsewhere,
}

/// <summary>One word of a search.</summary>
/// <param name="Plain">Its letters and digits.</param>
/// <param name="Spaced">The same as <see cref="ListedEntry.Spaced"/> writes it.</param>
internal readonly record struct SearchWord(string Plain, string Spaced);

/// <summary>A row of the register with its texts made ready for searching.</summary>
internal sealed class ListedEntry
{
    /// <summary>Parts two texts, so that no word is found across them.</summary>
    private const char Bar = '|';

    private readonly string _name;
    private readonly string _spacedName;
    private readonly string _names;
    private readonly string _all;
    private readonly string _spacedAll;

    public ListedEntry(RegisterRow row, string kind, Area? area)
    {
        Entry = new(RegisterKey.InFull(row.Key), row["id"].Length == 0 ? null : row["id"], kind, row.Name, area)
        {
            Accuracy = row.Number("accuracy"),
            Note = row.Refusal ?? RegisterEntries.DeprecationOf(row),
            IsDeprecated = row.IsDeprecated,
            IsUsable = row.Refusal is null,
        };

        string[] names = [row.Name, row["id"], .. row.Aliases];
        string[] all = [row.Name, .. row.Aliases, row["datum-name"], area?.Name ?? "", .. FileNamesOf(row)];
        _name = Spelling.Plain(row.Name);
        _spacedName = Spaced(row.Name);
        _names = $"{Bar}{string.Join(Bar, names.Select(Spelling.PlainName))}{Bar}";
        _all = string.Join(Bar, all.Append(row["id"]).Select(Spelling.Plain));
        _spacedAll = string.Join(Bar, all.Select(Spaced));
    }

    public RegisterEntry Entry { get; }

    /// <summary>Each run of letters or of digits, in capitals between spaces: "zone 32N" as " ZONE 32 N ".</summary>
    public static string Spaced(string text)
    {
        var spaced = new StringBuilder(" ");
        foreach (var letter in text)
        {
            var continues = char.IsLetterOrDigit(letter) && char.IsDigit(letter) == char.IsDigit(spaced[^1]);
            if (!continues && spaced[^1] != ' ')
            {
                spaced.Append(' ');
            }

            if (char.IsLetterOrDigit(letter))
            {
                spaced.Append(char.ToUpperInvariant(letter));
            }
        }

        return (spaced[^1] == ' ' ? spaced : spaced.Append(' ')).ToString();
    }

    /// <summary>A whole search as <see cref="Match"/> takes it.</summary>
    public static SearchWord AsName(string text) => new($"{Bar}{Spelling.PlainName(text)}{Bar}", Spaced(text));

    /// <summary>Null unless it has every word.</summary>
    public Closeness? Match(SearchWord asName, SearchWord[] words)
    {
        if (!HasAll(_all, words, whole: false))
        {
            return null;
        }

        return _names.Contains(asName.Plain, StringComparison.Ordinal) ? Closeness.WholeName
            : _spacedName.Contains(asName.Spaced, StringComparison.Ordinal) ? Closeness.PhraseOfName
            : HasAll(_spacedName, words, whole: true) ? Closeness.WordsOfName
            : HasAll(_spacedAll, words, whole: true) ? Closeness.WordsElsewhere
            : HasAll(_name, words, whole: false) ? Closeness.PartsOfName
            : Closeness.PartsElsewhere;
    }

    private static bool HasAll(string text, SearchWord[] words, bool whole)
    {
        foreach (var word in words)
        {
            if (!text.Contains(whole ? word.Spaced : word.Plain, StringComparison.Ordinal))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>A model is often known by its file's name alone, as AUSGeoid2020 is.</summary>
    private static IEnumerable<string> FileNamesOf(RegisterRow row) =>
        row.Refusal is null
            ? row["steps"]
                .Split(';', ',')
                .Where(part =>
                    part.Contains('.', StringComparison.Ordinal) && char.IsLetter(part[^1]) && char.IsLetter(part[0])
                )
                .Select(name => Path.GetFileNameWithoutExtension(name))
            : [];
}
