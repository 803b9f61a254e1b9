using Datumsmith.Notation;
using Datumsmith.World;

namespace Datumsmith.GridReferences;

/// <summary>MGRS at the poles: a half of a UPS grid, and the letters of a 100 km square.</summary>
internal static class MgrsPolar
{
    private const int PoleColumn = 20;
    private const string SouthRows = "ABCDEFGHJKLMNPQRSTUVWXYZ";
    private const string NorthRows = "ABCDEFGHJKLMNP";

    // West and east of the south pole, and then of the north pole.
    private static readonly PolarHalf[] Halves =
    [
        new('A', "JKLPQRSTUXYZ", FirstColumn: 8, SouthRows, FirstRow: 8),
        new('B', "ABCFGHJKLPQR", PoleColumn, SouthRows, FirstRow: 8),
        new('Y', "RSTUXYZ", FirstColumn: 13, NorthRows, FirstRow: 13),
        new('Z', "ABCFGHJ", PoleColumn, NorthRows, FirstRow: 13),
    ];

    public static void Write(ref TextCursor text, Geographic<Wgs84> point, int digits)
    {
        var isNorth = point.LatitudeDegrees > 0;
        double easting;
        double northing;
        if (isNorth)
        {
            (easting, northing, _) = UpsNorth.Project(point);
        }
        else
        {
            (easting, northing, _) = UpsSouth.Project(point);
        }

        var east = SquareDigits.WholeMillimetres(easting);
        var north = SquareDigits.WholeMillimetres(northing);
        var column = (int)(east / SquareDigits.Millimetres);
        var half = Halves[(isNorth ? 2 : 0) + (column < PoleColumn ? 0 : 1)];
        text.Add(half.Letter);
        text.Add(half.Columns[column - half.FirstColumn]);
        text.Add(half.Rows[(int)(north / SquareDigits.Millimetres) - half.FirstRow]);
        SquareDigits.Write(ref text, east, digits, before: "");
        SquareDigits.Write(ref text, north, digits, before: "");
    }

    /// <summary>Returns why the letters name no square, or null. The offsets are metres inside that square.</summary>
    public static string? Locate(ReadOnlySpan<char> letters, double east, double north, ref Geographic<Wgs84> point)
    {
        foreach (var half in Halves)
        {
            var column = half.Columns.IndexOf(letters[1]);
            var row = half.Rows.IndexOf(letters[2]);
            if (half.Letter == letters[0] && column >= 0 && row >= 0)
            {
                var easting = ((half.FirstColumn + column) * SquareDigits.Metres) + east;
                var northing = ((half.FirstRow + row) * SquareDigits.Metres) + north;
                point =
                    half.Rows == NorthRows
                        ? UpsNorth.Unproject(new(easting, northing))
                        : UpsSouth.Unproject(new(easting, northing));
                return null;
            }
        }

        return "it has no zone, and its letters are not those of a square at a pole";
    }

    private sealed record PolarHalf(char Letter, string Columns, int FirstColumn, string Rows, int FirstRow);
}
