using System.Globalization;
using System.Text.RegularExpressions;

namespace Datumsmith.Files.Formats.Excel;

/// <summary>The little that must be known of formulas, to keep them whole when the cells around them change.</summary>
internal static partial class Formulas
{
    /// <summary>Text, a sheet's name or a table's column, none of which has a reference in it.</summary>
    private const string Quoted = @"""[^""]*""|'[^']*'|\[[^\[\]]*\]";

    private const string Column = @"(?<column>\$?[A-Z]{1,3})";
    private const string Row = @"(?<row>\$?\d+)";

    /// <summary>The formula as it would be if it were copied to another cell.</summary>
    public static string Moved(string formula, CellAddress from, CellAddress to)
    {
        string MoveColumn(string letters) =>
            CellAddress.LettersOf(Math.Max(0, CellAddress.ColumnOf(letters) + to.Column - from.Column));

        string MoveRow(string digits) => $"{int.Parse(digits, CultureInfo.InvariantCulture) + to.Row - from.Row}";

        string Move(Match part) =>
            part.Value switch
            {
                ['$', ..] => part.Value,
                [>= 'A', ..] => MoveColumn(part.Value),
                _ => MoveRow(part.Value),
            };

        return Reference()
            .Replace(
                formula,
                found => found.Value[0] is '"' or '\'' or '[' ? found.Value : ColumnOrRow().Replace(found.Value, Move)
            );
    }

    /// <summary>
    /// The ranges of columns that it reads. The sheet is empty for its own, and null where a name, a table or a
    /// function such as INDIRECT could lead anywhere.
    /// </summary>
    public static IEnumerable<(string? Sheet, int First, int Last)> ColumnsReadBy(string formula)
    {
        foreach (var groups in Operand().Matches(formula).Select(found => found.Groups))
        {
            var columns = groups["column"]
                .Captures.Select(each => CellAddress.ColumnOf(each.Value.TrimStart('$')))
                .ToList();
            if (columns.Count > 0)
            {
                yield return (
                    groups["sheet"].Value.Replace("''", "'", StringComparison.Ordinal),
                    columns.Min(),
                    columns.Max()
                );
            }
            else if (groups["anywhere"].Success)
            {
                yield return (null, 0, 0);
            }
        }
    }

    /// <summary>Whether it only sums up the column that it stands in, as under a table.</summary>
    public static bool IsTotal(string formula, int column)
    {
        var total = Total().Match(formula);
        return total.Success
            && total
                .Groups["column"]
                .Captures.All(letters => CellAddress.ColumnOf(letters.Value.TrimStart('$')) == column);
    }

    /// <summary>Follows a new heading in references such as Marks[[#This Row],[Latitude]].</summary>
    public static string Renamed(string formula, string table, IReadOnlyDictionary<string, string> headings)
    {
        string Rename(Match column) =>
            headings.TryGetValue(Escaped().Replace(column.Groups[1].Value, "$1"), out var heading)
                ? $"[{Special().Replace(heading, "'$0")}]"
                : column.Value;

        return TableReference()
            .Replace(
                formula,
                found =>
                    found.Groups["table"].Value.Equals(table, StringComparison.OrdinalIgnoreCase)
                        ? TableColumn().Replace(found.Value, Rename)
                        : found.Value
            );
    }

    [GeneratedRegex($@"{Quoted}|(?<![\w.$])({Column}{Row}|{Column}:{Column}|{Row}:{Row})(?![\w.(\[!])")]
    private static partial Regex Reference();

    /// <summary>
    /// Text, a range, something that could lead anywhere, or a function or a constant, in that order.
    /// </summary>
    [GeneratedRegex(
        @"""[^""]*""|(('(?<sheet>([^']|'')*)'|(?<sheet>[\w.:]+))!)?"
            + $@"({Column}{Row}?:{Column}{Row}?|{Column}{Row})(?![\w.(\[])"
            + @"|(?<anywhere>(INDIRECT|OFFSET)\(|[\[:])|[\w.]+\(|\b(TRUE|FALSE)\b|[\d.]+(E[-+]?\d+)?|(?<anywhere>\w+)"
    )]
    private static partial Regex Operand();

    [GeneratedRegex(@"\$?([A-Z]+|\d+)")]
    private static partial Regex ColumnOrRow();

    [GeneratedRegex(
        $@"^((SUM|AVERAGE|MIN|MAX|MEDIAN|COUNTA?|(_xlfn\.)?STDEV[.\w]*)\(|SUBTOTAL\(\d+,)"
            + $@"({Column}{Row}?:{Column}{Row}?|[\w.]*\[[^\[\]]+\])\)$"
    )]
    private static partial Regex Total();

    [GeneratedRegex(@"""[^""]*""|(?<table>[\w.\\]+)\[('.|[^\[\]']|\[('.|[^\[\]'])*\])*\]")]
    private static partial Regex TableReference();

    [GeneratedRegex(@"\[(('.|[^\[\]'])*)\]")]
    private static partial Regex TableColumn();

    [GeneratedRegex("'(.)")]
    private static partial Regex Escaped();

    [GeneratedRegex(@"[\[\]#'@]")]
    private static partial Regex Special();
}
