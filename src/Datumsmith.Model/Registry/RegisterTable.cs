using System.Globalization;

namespace Datumsmith.Registry;

/// <summary>One line of a table. Its first cell is its key.</summary>
internal sealed class RegisterRow(string[] columns, string[] cells)
{
    /// <summary>Starts the steps of an entry that cannot be computed. The cause follows.</summary>
    public const string Unusable = "! ";

    public string Key => cells[0];

    public string Name => this["name"];

    public string[] Aliases => List("aliases", '|');

    public bool IsDeprecated => this["replacement"].Length > 0;

    /// <summary>The codes that take a deprecated row's place, in full.</summary>
    public ValueList<string> Replacements =>
        [.. List("replacement").Where(key => key != "none").Select(RegisterKey.InFull)];

    /// <summary>Why it cannot be computed, or null.</summary>
    public string? Refusal =>
        this["steps"].StartsWith(Unusable, StringComparison.Ordinal) ? this["steps"].Substring(Unusable.Length) : null;

    /// <summary>Empty where the line ends early, or the table has no such column.</summary>
    public string this[string column] =>
        Array.IndexOf(columns, column) is var index && index >= 0 && index < cells.Length ? cells[index] : "";

    public double? Number(string column) =>
        this[column].Length == 0 ? null : double.Parse(this[column], CultureInfo.InvariantCulture);

    public string[] List(string column, char separator = ' ') =>
        this[column].Split([separator], StringSplitOptions.RemoveEmptyEntries);
}

/// <summary>Whole lines of a table, in the order of their keys. All the rows of a key are in one block.</summary>
internal sealed record RegisterBlock(string FirstKey, Lazy<string[]> Lines);

/// <summary>One file of the register. A look-up unpacks only the block that holds its key.</summary>
internal sealed class RegisterTable(string[] columns, List<RegisterBlock> blocks)
{
    /// <summary>The rows of each block that has been read through. Two threads may fill one, with the same result.</summary>
    private RegisterRow[]?[]? _rows;
    private ILookup<string, RegisterRow>? _byName;

    public IEnumerable<RegisterRow> Rows
    {
        get
        {
            var rows = _rows ??= new RegisterRow[blocks.Count][];
            return blocks.SelectMany((block, i) => rows[i] ??= Array.ConvertAll(block.Lines.Value, Row));
        }
    }

    /// <summary>The rows with a name or an alias, as <see cref="Spelling.PlainName"/> writes it.</summary>
    public IEnumerable<RegisterRow> Named(string plainName)
    {
        _byName ??= (
            from row in Rows
            from name in row.Aliases.Prepend(row.Name).Select(Spelling.PlainName).Distinct()
            select (name, row)
        ).ToLookup(each => each.name, each => each.row);
        return _byName[plainName];
    }

    /// <summary>The first row with a key, or with a key and a second cell.</summary>
    public RegisterRow? Find(string key, string? second = null)
    {
        if (blocks.FindLast(block => RegisterKey.Compare(block.FirstKey, key) <= 0) is not { } found)
        {
            return null;
        }

        var lines = found.Lines.Value;
        var start = second is null ? $"{key}\t" : $"{key}\t{second}\t";
        for (var i = FirstFrom(key, lines); i < lines.Length && KeyOf(lines[i]) == key; i++)
        {
            if (lines[i].StartsWith(start, StringComparison.Ordinal))
            {
                return Row(lines[i]);
            }
        }

        return null;
    }

    private static string KeyOf(string line) => line.Substring(0, line.IndexOf('\t'));

    /// <summary>The index of the first line whose key is not before this one, by halving.</summary>
    private static int FirstFrom(string key, string[] lines)
    {
        var low = 0;
        var high = lines.Length;
        while (low < high)
        {
            var middle = (low + high) / 2;
            if (RegisterKey.Compare(KeyOf(lines[middle]), key) < 0)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return low;
    }

    private RegisterRow Row(string line) => new(columns, line.Split('\t'));
}
