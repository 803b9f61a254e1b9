using System.Globalization;

namespace Datumsmith.Files.Formats.Excel;

/// <summary>A cell's place, such as B7. Columns are counted from zero, and rows from one.</summary>
internal readonly record struct CellAddress(int Column, int Row)
{
    public const int MostColumns = 1 << 14;
    public const int MostRows = 1 << 20;

    /// <exception cref="FormatException">It is no address.</exception>
    public static CellAddress Parse(ReadOnlySpan<char> text)
    {
        var digits = text.IndexOfAnyInRange('0', '9');
        var column = digits is >= 1 and <= 3 ? ColumnOf(text[..digits]) : -1;
        return column is >= 0 and < MostColumns
            ? new(column, int.Parse(text[digits..], CultureInfo.InvariantCulture))
            : throw new FormatException($"'{text}' is not the address of a cell.");
    }

    /// <summary>The corners of a range such as B2:C9, or of a single cell.</summary>
    public static (CellAddress First, CellAddress Last) ParseRange(string text)
    {
        var corners = text.Split(':');
        return (Parse(corners[0]), Parse(corners[^1]));
    }

    public static int ColumnOf(ReadOnlySpan<char> letters)
    {
        var number = 0;
        foreach (var letter in letters)
        {
            number = (26 * number) + char.ToUpperInvariant(letter) - 'A' + 1;
        }

        return number - 1;
    }

    public static string LettersOf(int column) =>
        (column < 26 ? "" : LettersOf((column / 26) - 1)) + (char)('A' + (column % 26));

    public override string ToString() => LettersOf(Column) + Row.ToString(CultureInfo.InvariantCulture);
}
