using Datumsmith.Notation;
using Datumsmith.World;

namespace Datumsmith.GridReferences;

/// <summary>
/// MGRS from 80 south to 84 north: a UTM zone, a band of latitude, and the letters of a 100 km square.
/// </summary>
internal static class MgrsUtm
{
    // Bands are 8 degrees from 80 south, and the last is 12. Columns start at 100 km east, and each of three zones in
    // turn has its own eight letters. Rows repeat every 2,000 km, and start five letters later in an even zone.
    private const string Bands = "CDEFGHJKLMNPQRSTUVWX";
    private const string Columns = "ABCDEFGHJKLMNPQRSTUVWXYZ";
    private const string Rows = "ABCDEFGHJKLMNPQRSTUV";
    private const int ColumnsInZone = 8;
    private const int EvenZoneShift = 5;

    // Every zone is zone 31 moved sideways. Northings here are negative to the south: the false northing of 10,000 km
    // is a whole number of the rows' cycles.
    private const int ModelZone = 31;
    private const long FalseNorthing = 100 * SquareDigits.Millimetres;

    // The outermost bands run on into the polar grids, for references that were taken from an overlapping map.
    private const int SouthernmostRow = -90;
    private const int NorthernmostRow = 94;

    public static bool Holds(double latitude) => latitude is >= -80 and < 84;

    public static void Write(ref TextCursor text, double latitude, double longitude, int digits)
    {
        var band = Math.Min((int)Math.Floor(latitude / 8) + 10, Bands.Length - 1);
        var zone = ZoneOf(Bands[band], longitude);
        var point = UtmZone31N.Project(Geographic<Wgs84>.FromDegrees(latitude, longitude - (6 * (zone - ModelZone))));
        var east = SquareDigits.WholeMillimetres(point.Easting);
        var north = SquareDigits.WholeMillimetres(point.Northing);
        if (latitude < 0)
        {
            north = Math.Min(north, -1) + FalseNorthing;
        }

        text.AddDigits((ulong)zone, 2);
        text.Add(Bands[band]);
        text.Add(ColumnsOf(zone)[(int)(east / SquareDigits.Millimetres) - 1]);
        text.Add(Rows[(int)(((north / SquareDigits.Millimetres) + ShiftOf(zone)) % Rows.Length)]);
        SquareDigits.Write(ref text, east, digits, before: "");
        SquareDigits.Write(ref text, north, digits, before: "");
    }

    /// <summary>Returns why the letters name no square, or null. The offsets are metres inside that square.</summary>
    public static string? Locate(
        int zone,
        ReadOnlySpan<char> letters,
        double east,
        double north,
        ref Geographic<Wgs84> point
    )
    {
        var band = Bands.IndexOf(letters[0]);
        if (zone is < 1 or > 60 || band < 0)
        {
            return "it needs a zone from 1 to 60, and then a band from C to X";
        }

        var column = ColumnsOf(zone).IndexOf(letters[1]) + 1;
        var rowInCycle = Rows.IndexOf(letters[2]);
        if (column == 0 || rowInCycle < 0)
        {
            return "its zone has no square with those letters";
        }

        // Of the rows with this letter, only the one nearest to the middle of the band can be in it.
        const double SquaresPerDegree = 1.11;
        var southEdge = (8 * band) - 80;
        var northEdge = band == Bands.Length - 1 ? 84 : southEdge + 8;
        var row = rowInCycle - ShiftOf(zone);
        row += Rows.Length * (int)Math.Round(((SquaresPerDegree * (southEdge + northEdge) / 2) - row) / Rows.Length);

        var southSide = Math.Min(LatitudeAt(column, row), LatitudeAt(column + 1, row));
        var northSide = Math.Max(LatitudeAt(column, row + 1), LatitudeAt(column + 1, row + 1));
        var isTooFarSouth = band == 0 ? row < SouthernmostRow : northSide <= southEdge;
        var isTooFarNorth = band == Bands.Length - 1 ? row > NorthernmostRow : southSide >= northEdge;
        if (isTooFarSouth || isTooFarNorth)
        {
            return "its square is not in its band";
        }

        var inModel = UtmZone31N.Unproject(
            new((column * SquareDigits.Metres) + east, (row * SquareDigits.Metres) + north)
        );
        point = inModel with
        {
            LongitudeDegrees = Math.IEEERemainder(inModel.LongitudeDegrees + (6 * (zone - ModelZone)), 360),
        };
        return null;
    }

    /// <summary>Zones are widened to hold south-west Norway and Svalbard whole.</summary>
    private static int ZoneOf(char band, double longitude) =>
        (band, longitude) switch
        {
            ('V', >= 3 and < 6) => 32,
            ('X', >= 0 and < 42) => 31 + (2 * (int)((longitude + 3) / 12)),
            _ => (((int)Math.Floor(longitude / 6) + 30) % 60) + 1,
        };

    private static ReadOnlySpan<char> ColumnsOf(int zone) =>
        Columns.AsSpan((zone - 1) % 3 * ColumnsInZone, ColumnsInZone);

    private static int ShiftOf(int zone) => zone % 2 == 0 ? EvenZoneShift : 0;

    private static double LatitudeAt(int column, int row)
    {
        // Rounding must not put the equator in a hemisphere.
        return row == 0
            ? 0
            : UtmZone31N.Unproject(new(column * SquareDigits.Metres, row * SquareDigits.Metres)).LatitudeDegrees;
    }
}
