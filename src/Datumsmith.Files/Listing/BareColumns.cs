using System.Globalization;
using System.Text.RegularExpressions;

namespace Datumsmith.Files.Listing;

/// <summary>
/// Guesses which columns of a text table without a header are coordinates. Nothing is converted by it.
/// </summary>
internal static partial class BareColumns
{
    private const int SampleCharacters = 1 << 14;

    /// <summary>The names that --columns would take, or null if no two neighbours look like coordinates.</summary>
    public static string? Guess(Stream table)
    {
        using var reader = new StreamReader(table, leaveOpen: true);
        var start = new char[SampleCharacters];
        var length = reader.ReadBlock(start);
        var lines = new string(start, 0, length).Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
        var all = lines.SkipLast(length == start.Length ? 1 : 0).Select(CellsOf).ToList();

        // Titles and remarks have fewer than two numbers.
        var rows = all.FindAll(cells => cells.Count(cell => NumberIn(cell) is not null) >= 2);
        if (2 * rows.Count < all.Count || rows.Count == 0)
        {
            return null;
        }

        bool MostAre(int column, Func<string, bool> test) =>
            2 * rows.Count(cells => column < cells.Length && test(cells[column])) > rows.Count;

        // A point's number is whole, and seldom as large as a grid's coordinates.
        bool IsCoordinate(int column) =>
            MostAre(
                column,
                cell =>
                    NumberIn(cell) is { } number && (cell.AsSpan().ContainsAny('.', ',') || Math.Abs(number) >= 100_000)
            );

        for (var first = 0; first < rows.Max(cells => cells.Length) - 1; first++)
        {
            if (IsCoordinate(first) && IsCoordinate(first + 1))
            {
                var before = Enumerable.Range(1, first).Select(place => place == 1 ? "point" : $"column{place}");
                return string.Join(
                    ',',
                    [
                        .. before,
                        "x",
                        "y",
                        .. MostAre(first + 2, cell => NumberIn(cell) is not null) ? ["z"] : Array.Empty<string>(),
                    ]
                );
            }
        }

        return null;
    }

    private static string[] CellsOf(string line) =>
        line.AsSpan().ContainsAny(";\t|") ? line.Split([';', '\t', '|'], StringSplitOptions.TrimEntries)
        : line.Contains(',', StringComparison.Ordinal) && !CommasAreDecimal().IsMatch(line)
            ? line.Split(',', StringSplitOptions.TrimEntries)
        : line.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    private static double? NumberIn(string cell) =>
        double.TryParse(
            cell.Trim('"').Replace(',', '.'),
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out var number
        ) && double.IsFinite(number)
            ? number
            : null;

    [GeneratedRegex(@"(^|\s)-?\d+,\d+\s+-?\d+,\d+(\s|$)")]
    private static partial Regex CommasAreDecimal();
}
