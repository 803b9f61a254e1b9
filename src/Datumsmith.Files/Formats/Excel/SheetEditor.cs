using Datumsmith.Files.Converting;
using Datumsmith.Files.Tables;

namespace Datumsmith.Files.Formats.Excel;

/// <summary>
/// Puts results in a sheet's cells, from the top down. No cell moves, so every reference to one holds.
/// </summary>
internal sealed class SheetEditor
{
    private readonly string _name;
    private readonly OutputLayout _layout;
    private readonly ResultCells _results;

    /// <summary>The sheet's column for each of the output's.</summary>
    private readonly int[] _places;

    /// <summary>Columns such as the minutes and seconds of an angle, which the result has no use for.</summary>
    private readonly int[] _emptied;

    /// <summary>
    /// Formulas that several cells share, by their number, where the cell that held the text has lost it.
    /// </summary>
    private readonly Dictionary<string, (string Text, CellAddress Place)> _orphaned = [];

    public SheetEditor(string name, OutputLayout layout, ResultCells results)
    {
        _name = name;
        _layout = layout;
        _results = results;
        var next = layout.InputWidth;
        _places = Array.ConvertAll(layout.Columns, each => each.Source == OutputColumn.Added ? next++ : each.Source);
        _emptied = [.. Enumerable.Range(0, layout.InputWidth).Except(_places)];
        Width = next;
        var replaced = _places.Where((_, i) => layout.Columns[i].Content != Content.Copy);
        Changed = [.. replaced, .. _emptied];
    }

    /// <summary>How many columns the table has now.</summary>
    public int Width { get; }

    /// <summary>The columns whose values are replaced.</summary>
    public HashSet<int> Changed { get; }

    /// <summary>The headings that change, by column.</summary>
    public Dictionary<int, string> NewHeadings =>
        _places
            .Zip(_layout.Headings)
            .Where(each => each.Second is not null)
            .ToDictionary(each => each.First, each => each.Second!);

    public long ReplacedFormulas { get; private set; }

    public void WriteHeader(SheetRow row)
    {
        foreach (var (column, heading) in NewHeadings)
        {
            Set(row, column, heading);
        }
    }

    public void WriteResults(SheetRow row, RowBlock block, int index, RowConverter converted)
    {
        for (var i = 0; i < _places.Length; i++)
        {
            if (_results.TryGet(_layout.Columns[i], block, index, converted, out var value))
            {
                Set(row, _places[i], value);
            }
        }

        Array.ForEach(_emptied, column => Set(row, column, null));
    }

    /// <summary>Makes the formulas that are left in a row stand without those that are gone.</summary>
    public void MendFormulas(SheetRow row)
    {
        foreach (var column in row.Cells.Keys)
        {
            if (row.FormulaAt(column) is not { } formula)
            {
                continue;
            }

            if (formula.Attribute("si") is { } number && _orphaned.TryGetValue(number.Value, out var shared))
            {
                formula.RemoveAttributes();
                formula.Value = Formulas.Moved(shared.Text, shared.Place, new(column, (int)row.Number));
            }
            else if ((string?)formula.Attribute("t") == "array" && Covers((string?)formula.Attribute("ref")))
            {
                // It would fill the results' cells with the old coordinates again.
                throw new FileException(
                    $"{_name}: the formula in {new CellAddress(column, (int)row.Number)} fills cells of the "
                        + "coordinates' columns too. Paste its results as values first."
                );
            }
        }
    }

    private bool Covers(string? range) =>
        range?.Contains(':', StringComparison.Ordinal) == true
        && CellAddress.ParseRange(range) is var (first, last)
        && Changed.Any(column => column >= first.Column && column <= last.Column);

    private void Set(SheetRow row, int column, object? value)
    {
        var place = new CellAddress(column, (int)row.Number);
        if (column >= _layout.InputWidth && row.Values.ElementAtOrDefault(column) is not (null or ""))
        {
            throw new FileException(
                $"{_name}: the result needs a new column, and {place} is in use. Give it a heading."
            );
        }

        if (row.FormulaAt(column) is { } formula)
        {
            ReplacedFormulas++;
            if (formula.Attribute("si") is { } number && formula.Value.Length > 0)
            {
                _orphaned[number.Value] = (formula.Value, place);
            }
        }

        row.Set(column, value);
    }
}
