using System.Globalization;
using System.Runtime.CompilerServices;
using Datumsmith.Files.Coordinates;
using Datumsmith.Files.Values;

namespace Datumsmith.Files.Tables;

internal enum RowKind
{
    Point,

    /// <summary>Empty, a comment or a title. It passes through unchanged.</summary>
    Remark,

    /// <summary>The header again, as in files that were joined.</summary>
    Header,

    /// <summary>A row of a table of shapes that has none. Nothing is wrong with it.</summary>
    Shapeless,
    Failed,
}

/// <summary>One row's coordinates, or why it has none.</summary>
internal struct RowValues
{
    public RowKind Kind;
    public bool HasHeight;
    public double First;
    public double Second;
    public double Third;
    public string? Problem;

    public readonly void CopyTo(ref FilePoint point)
    {
        point.First = First;
        point.Second = Second;
        point.Third = Third;
        point.HasHeight = HasHeight;

        // Storing a reference costs a write barrier even when it is null, as it is in nearly every row.
        if (Problem is not null)
        {
            point.Problem = Problem;
        }
    }
}

/// <summary>Reads the coordinates of a row, once the table's layout is known.</summary>
/// <param name="Map">Where they are.</param>
/// <param name="Header">The columns' names.</param>
/// <param name="System">What they are.</param>
/// <param name="Mark">The decimal mark.</param>
internal sealed record RowReader(ColumnMap Map, string[] Header, ReferenceSystem System, char Mark)
{
    private const int LongestQuoted = 60;

    private readonly bool _angles = System.IsGeographic;
    private readonly IReadOnlyList<string> _names = CoordinateNames.Of(System);

    /// <summary>In an aligned table, where each heading starts.</summary>
    public int[]? Offsets { get; init; }

    /// <summary>Whether a row may have more cells than there are names, as with --columns.</summary>
    public bool AllowsMoreCells { get; init; }

    /// <summary>Whether the height column is copied, so that any text may stand in it.</summary>
    public bool KeepsHeights { get; init; }

    /// <summary>Whether the format has no place for comments or a second header.</summary>
    public bool HasOnlyData { get; init; }

    public IShapeCells? Shapes { get; init; }

    public RowValues Read(RowBlock block, int row)
    {
        Read(block, row, out var values);
        return values;
    }

    public void Read(RowBlock block, int row, out RowValues values)
    {
        // Nearly every row of a long file has plain numbers, which are read straight from its bytes.
        values = default;
        values.HasHeight = Map.Third is not null;
        var plain =
            block.Width(row) == Header.Length
            && Map.First.Column != Map.Second.Column
            && TryPlain(block, row, Map.First, out values.First)
            && TryPlain(block, row, Map.Second, out values.Second)
            && (Map.Third is null || (TryPlain(block, row, Map.Third, out values.Third) && !IsNoData(values.Third)));
        if (!plain && !HasOnlyData && block.IsBlank(row))
        {
            values.Kind = RowKind.Remark;
        }
        else if (!plain)
        {
            ReadCarefully(block, row, ref values);
        }
    }

    /// <summary>A further number in the row. Returns the problem, or null.</summary>
    public string? Number(RowBlock block, int row, Field field, string name, out double value, char? axis = null)
    {
        if (TryPlain(block, row, field, out value))
        {
            return null;
        }

        var text = block.Text(row, field.Column);
        if (text.Length == 0)
        {
            return $"the {name} is empty";
        }

        var problem = NumberReader.Length(
            axis is { } letter ? NumberReader.WithoutAxis(text, letter) : text,
            Mark,
            out value
        );
        value *= field.Scale;
        return Describe(name, text, problem);
    }

    /// <summary>In an aligned table, a reference's spaces are safe only in the last column.</summary>
    public ReadReference ReadReference(RowBlock block, int row)
    {
        var column = Map.First.Column;
        var isSplit = block.Dialect.IsAligned && block.Width(row) > Header.Length;
        if (isSplit && column < Header.Length - 1)
        {
            return new(0, 0, 0, "the row has more cells than the header: write its grid reference without spaces");
        }

        var text = isSplit ? string.Join(' ', block.Texts(row)[column..]) : block.Text(row, column);
        var reference = Map.Lettering!.Read(text);
        var problem = reference.Problem is null
            ? null
            : $"is no {Map.Lettering.Name.ToUpperInvariant()}: {reference.Problem}";
        return reference with
        {
            Problem = text.Length == 0 ? "the grid reference is empty" : Describe("grid reference", text, problem),
        };
    }

    public string ZoneLabel(RowBlock block, int row) =>
        Map.Zone!.Parts is [var letter]
            ? block.Text(row, Map.Zone.Column) + block.Text(row, letter)
            : block.Text(row, Map.Zone.Column);

    /// <summary>A decimal year or an ISO date, or null for an empty cell. Returns the problem, or null.</summary>
    public string? Epoch(RowBlock block, int row, out double? epoch)
    {
        var problem = Number(block, row, Map.Epoch!, "epoch", out var year);
        epoch = year;
        if (problem is null)
        {
            return null;
        }

        var text = block.Text(row, Map.Epoch!.Column);
        var isDate = CoordinateEpoch.TryParse(text, out var date) && !date.IsPublished;
        epoch = isDate ? date.DecimalYear : null;
        return isDate || text.Length == 0
            ? null
            : Describe(
                "epoch",
                text,
                "is no decimal year, and no date that can be read only one way, such as 2026-11-24"
            );
    }

    /// <summary>A problem with the cell that it is in, or null if there is none.</summary>
    public static string? Describe(string name, string text, string? problem)
    {
        if (problem is null)
        {
            return null;
        }

        var shown = text.Length > LongestQuoted ? text[..LongestQuoted] + "..." : text;
        return $"the {name} '{shown.ReplaceLineEndings(" ")}' {problem}";
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryPlain(RowBlock block, int row, Field field, out double value)
    {
        var plain = block.TryPlain(row, field.Column, Mark, out value) && field.IsPlain;
        value *= field.Scale;
        return plain;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsNoData(double height) =>
        height * Map.Third!.Scale < 0
        && Math.Abs(height) > 1000
        && !System.IsGeocentric
        && NumberReader.IsNoData(Math.Round(height / Map.Third.Scale, 3));

    /// <summary>A missing height does not cost the position.</summary>
    private string? ReadThird(RowBlock block, int row, Field field, ref RowValues values)
    {
        var problem = Number(block, row, field, _names[2], out values.Third);
        var isMissing = problem is null
            ? IsNoData(values.Third)
            : !System.IsGeocentric && (KeepsHeights || NumberReader.IsMissing(block.Text(row, field.Column)));
        values.HasHeight = !isMissing;
        return isMissing ? null : problem;
    }

    /// <summary>In a table of shapes alone, the first vertex stands for the row.</summary>
    private string? ReadFirstVertex(RowBlock block, int row, ref RowValues values)
    {
        var points = Shapes!.PointsOf(block.Text(row, Map.Shape!.Value), out var problem).Take(1).ToList();
        if (points is [var first])
        {
            values = new()
            {
                First = first.First,
                Second = first.Second,
                Third = first.Third,
                HasHeight = first.HasHeight,
            };
        }
        else if (problem is null)
        {
            values.Kind = KindOfUnreadable(block.Texts(row)) == RowKind.Remark ? RowKind.Remark : RowKind.Shapeless;
        }

        return problem;
    }

    private string? ReadCoordinates(RowBlock block, int row, ref RowValues values)
    {
        string? problem;
        if (Map.Lettering is null)
        {
            problem = Coordinate(block, row, Map.First, axis: 0, out values.First);
            problem ??= Coordinate(block, row, Map.Second, axis: 1, out values.Second);
        }
        else
        {
            (values.First, values.Second, _, problem) = ReadReference(block, row);
        }

        return problem ?? (Map.Third is null ? null : ReadThird(block, row, Map.Third, ref values));
    }

    private void ReadCarefully(RowBlock block, int row, ref RowValues values)
    {
        var problem = Map.IsShapeOnly
            ? ReadFirstVertex(block, row, ref values)
            : ReadCoordinates(block, row, ref values);
        problem ??= block.Dialect.IsAligned ? AlignedMisfit(block, row) : Misfit(block, row);
        if (problem is not null)
        {
            values.Kind = KindOfUnreadable(block.Texts(row));
            values.Problem = values.Kind == RowKind.Failed ? problem : null;
        }
    }

    /// <summary>A row without coordinates has failed, unless it was never meant to have any.</summary>
    private RowKind KindOfUnreadable(string[] cells)
    {
        if (HasOnlyData)
        {
            return RowKind.Failed;
        }

        if (cells.SequenceEqual(Header))
        {
            return RowKind.Header;
        }

        var filled = Array.FindAll(cells, cell => cell.Length > 0);
        var isSheetError = filled is ["#N/A" or "#REF!" or "#VALUE!" or "#DIV/0!" or "#NAME?" or "#NUM!", ..];
        var isComment = !isSheetError && filled is [['#', ..] or ['/', '/', ..] or ['`', '`', '`', ..], ..];
        var isEmptyOrRule = filled.All(cell => cell.All(c => c is '-' or '=' or '_' or ' '));
        var isSentence =
            cells.Length < Header.Length
            && filled is [var only]
            && only == cells[0]
            && only.Count(char.IsLetter) > 3
            && only.Contains(' ', StringComparison.Ordinal);
        return isComment || isEmptyOrRule || isSentence ? RowKind.Remark : RowKind.Failed;
    }

    private string? Coordinate(RowBlock block, int row, Field field, int axis, out double value)
    {
        var name = _names[axis];
        if (!_angles)
        {
            return Number(block, row, field, name, out value, System.IsGeocentric ? null : "EN"[axis]);
        }

        value = 0;
        var pieces = field.Columns.Select(column => block.Text(row, column)).ToList();
        var text = string.Join(' ', pieces).Trim();
        if (text.Length == 0)
        {
            return $"the {name} is empty";
        }

        // Unless every piece is there, the later ones would slide into the wrong place.
        if (pieces.SkipWhile(piece => piece.Length > 0).Any(piece => piece.Any(char.IsAsciiDigit)))
        {
            return Describe(name, text, "lacks its degrees or minutes");
        }

        return Describe(name, text, AngleReader.Read(text, axis == 0 ? "NS" : "EW", field, out value));
    }

    /// <summary>A row with too many cells may have its coordinates in the wrong ones.</summary>
    private string? Misfit(RowBlock block, int row)
    {
        var width = block.Width(row);
        var surplus = Enumerable.Range(0, width).Skip(Header.Length);
        if (AllowsMoreCells || surplus.All(column => block.Text(row, column).Length == 0))
        {
            return null;
        }

        return $"the row has {width} cells, but the header has {Header.Length}: "
            + "quote any cell that holds the separator";
    }

    /// <summary>
    /// An aligned row with another number of cells is trusted if its coordinates stand under their headings.
    /// </summary>
    private string? AlignedMisfit(RowBlock block, int row)
    {
        var width = block.Width(row);
        if (width == Header.Length || Offsets is not { } headings)
        {
            return null;
        }

        // A last column of text may have any number of words.
        if (width > Header.Length && !NumberReader.TryPlain(block.Raw(row, Header.Length - 1), Mark, out _))
        {
            return null;
        }

        bool IsUnderItsHeading(int column)
        {
            var start = block.Offset(row, column);
            var end = start + block.Raw(row, column).TrimEnd((byte)' ').Length;
            return end > headings[column] && (column + 1 == headings.Length || start < headings[column + 1]);
        }

        return Map.CoordinateColumns.Where(column => column < width).All(IsUnderItsHeading)
            ? null
            : $"the row has {width} cells, but the header has {Header.Length}, and they do not line up";
    }
}
