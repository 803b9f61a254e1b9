using Datumsmith.GreatBritain;
using Datumsmith.Notation;

namespace Datumsmith.GridReferences;

/// <summary>The Ordnance Survey's lettered references on the British national grid, such as TQ 30047 80418.</summary>
public static class BritishGridReference
{
    // The letters fill five rows of five from the north-west: once for squares of 500 km, and again inside each for
    // squares of 100 km. The grid starts at the south-west corner of S.
    private const string Letters = "ABCDEFGHJKLMNOPQRSTUVWXYZ";
    private const int Across = 5;
    private const int OriginColumn = 2;
    private const int OriginRow = 1;
    private const int SquaresEast = 7;
    private const int SquaresNorth = 13;
    private const int MostCharacters = 20;

    /// <summary>
    /// The square that holds a point. With 5 digits each way it is a metre across, and with 3, 100 m.
    /// </summary>
    /// <exception cref="TransformException">The point is outside the lettered squares.</exception>
    public static string Format(Projected<BritishNationalGrid> point, int digits = 5)
    {
        Span<char> room = stackalloc char[MostCharacters];
        return TryFormat(point, room, out var length, digits)
            ? new(room[..length])
            : throw new TransformException(
                PointStatus.OutsideDomain,
                $"{point} is outside the grid's lettered squares."
            );
    }

    /// <summary>Returns false if the point is outside the lettered squares, or the text does not fit.</summary>
    public static bool TryFormat(
        Projected<BritishNationalGrid> point,
        Span<char> destination,
        out int charsWritten,
        int digits = 5
    )
    {
        SquareDigits.CheckCount(digits);
        charsWritten = 0;
        var east = SquareDigits.WholeMillimetres(point.Easting);
        var north = SquareDigits.WholeMillimetres(point.Northing);
        var column = east / SquareDigits.Millimetres;
        var row = north / SquareDigits.Millimetres;
        if (
            !double.IsFinite(point.Easting + point.Northing)
            || east < 0
            || north < 0
            || column >= SquaresEast
            || row >= SquaresNorth
        )
        {
            return false;
        }

        var text = new TextCursor(destination);
        text.Add(LetterAt((column / Across) + OriginColumn, (row / Across) + OriginRow));
        text.Add(LetterAt(column % Across, row % Across));
        SquareDigits.Write(ref text, east, digits, before: " ");
        SquareDigits.Write(ref text, north, digits, before: " ");
        return text.Finish(out charsWritten);
    }

    /// <summary>
    /// The south-west corner of a reference's square, as the Ordnance Survey takes it, or its centre.
    /// </summary>
    /// <exception cref="FormatException">The text is no reference. The message says why.</exception>
    public static Projected<BritishNationalGrid> Parse(
        ReadOnlySpan<char> text,
        SquarePoint at = SquarePoint.SouthWest
    ) =>
        Read(text, at, out var point, out _) is { } problem
            ? throw new FormatException($"{PointText.Quoted(text)} is no British grid reference: {problem}.")
            : point;

    /// <summary>Reads a reference, or returns false and a point of NaN.</summary>
    public static bool TryParse(
        ReadOnlySpan<char> text,
        out Projected<BritishNationalGrid> point,
        SquarePoint at = SquarePoint.SouthWest
    ) => Read(text, at, out point, out _) is null;

    /// <summary>Returns why the text is no reference, or null. The side of its square is in metres.</summary>
    internal static string? Read(
        ReadOnlySpan<char> text,
        SquarePoint at,
        out Projected<BritishNationalGrid> point,
        out double side
    )
    {
        point = new(double.NaN, double.NaN);
        side = 0;
        var large = Letters.IndexOf(SquareDigits.TakeLetter(ref text));
        var small = Letters.IndexOf(SquareDigits.TakeLetter(ref text));
        var column = (Across * ((large % Across) - OriginColumn)) + (small % Across);
        var row = (Across * (RowOf(large) - OriginRow)) + RowOf(small);
        if (large < 0 || small < 0 || column is < 0 or >= SquaresEast || row is < 0 or >= SquaresNorth)
        {
            return "it must start with the two letters of one of the grid's squares";
        }

        if (SquareDigits.Read(text, out var square) is { } problem)
        {
            return problem;
        }

        side = square.Side;
        point = new(
            (column * SquareDigits.Metres) + square.East + square.Offset(at),
            (row * SquareDigits.Metres) + square.North + square.Offset(at)
        );
        return null;
    }

    private static int RowOf(int letter) => Across - 1 - (letter / Across);

    private static char LetterAt(long column, long row) => Letters[(int)((Across * (Across - 1 - row)) + column)];
}
