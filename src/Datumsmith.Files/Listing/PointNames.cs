using System.Text;

namespace Datumsmith.Files.Listing;

/// <summary>Points are matched by their exact names. These are the near misses that are worth a hint.</summary>
internal static class PointNames
{
    /// <summary>The same for "PM 007", "pm7" and "PM-7".</summary>
    public static string Loosely(string name)
    {
        var plain = new StringBuilder();
        foreach (var (i, letter) in name.Index())
        {
            var leadsNumber =
                letter == '0'
                && char.IsAsciiDigit(name.ElementAtOrDefault(i + 1))
                && (plain.Length == 0 || !char.IsAsciiDigit(plain[^1]));
            if (char.IsLetterOrDigit(letter) && !leadsNumber)
            {
                plain.Append(char.ToUpperInvariant(letter));
            }
        }

        return plain.ToString();
    }

    /// <summary>A sentence to follow one that says that a name is not there.</summary>
    public static string Suggest(string name, IEnumerable<string> names)
    {
        const int MostShown = 5;
        var all = names.ToList();
        return all.Find(other => Loosely(other) == Loosely(name)) is { } near
            ? $" Did you mean '{near}'?"
            : $" Its names start {string.Join(", ", all.Take(MostShown).Select(each => $"'{each}'"))}.";
    }
}
