using Datumsmith.Files.Coordinates;
using Datumsmith.Files.Notices;

namespace Datumsmith.Files.Tables;

/// <summary>
/// Settles which of a grid's axes the columns x and y are. The users of many grids call the northing or the southing X,
/// and GIS programs call the easting X. Only the area of use can tell which wrote a file.
/// </summary>
internal sealed class AxisLetters(string table, ColumnSearch search, Action<Notice> note)
{
    private readonly List<Locator?> _locators = [.. search.Zones.Select(zone => Locator.Of(search.Catalog, zone))];

    private ReferenceSystem System => search.System;

    public bool XIsNorthing(Layout layout)
    {
        var grid = (GridDefinition)System.Horizontal;
        var points = layout.SampleValues().FindAll(values => values.Kind == RowKind.Point);
        var asEasting = points.Select(point => DegreesOutside(point.First, point.Second));
        var asNorthing = points.Select(point => DegreesOutside(point.Second, point.First));
        if (grid.NorthingFirst)
        {
            return Decide(layout, asEasting.Contains(0), asNorthing.Contains(0), hasPoints: points.Count > 0);
        }

        // Where the easting comes first, GIS programs' reading stands unless the other fits better.
        if (points.Count == 0 || asEasting.Contains(0) || !CallsNorthingX(grid) || asEasting.Min() <= asNorthing.Min())
        {
            return false;
        }

        note(TableNotices.LetterRead(grid.Southing ? "southing" : "northing", $"as EPSG has it for {System}"));
        return true;
    }

    private static bool CallsNorthingX(GridDefinition grid) =>
        grid.Epsg > 0 && Catalog.Register.Grids.Find($"{grid.Epsg}")?.List("axes").Contains("yx") == true;

    private bool Decide(Layout layout, bool fitsAsEasting, bool fitsAsNorthing, bool hasPoints)
    {
        if (hasPoints && fitsAsEasting == fitsAsNorthing)
        {
            var names = layout.Reader.Header.ToArray();
            names[layout.Map.First.Column] = "northing";
            names[layout.Map.Second.Column] = "easting";
            var readings = fitsAsEasting ? "both readings fall" : "neither reading falls";
            throw new FileException(
                $"In {table}, x could be the easting or the northing: {readings} in the area of {System}. "
                    + $"Say which with --columns, such as --columns \"{string.Join(',', names)}\"."
            );
        }

        note(
            TableNotices.LetterRead(
                fitsAsNorthing ? "northing" : "easting",
                $"the only reading inside the area of {System}"
            )
        );
        return fitsAsNorthing;
    }

    /// <summary>
    /// Roughly how far a point is from the nearest zone's area: zero inside, and infinite if it is nowhere.
    /// </summary>
    private double DegreesOutside(double easting, double northing)
    {
        double From(Locator? locator, ReferenceSystem zone)
        {
            if (
                locator?.Place(easting, northing, 0) is not { IsKnown: true } place
                || zone.Horizontal.Area is not { } area
            )
            {
                return double.PositiveInfinity;
            }

            var east = Math.IEEERemainder(place.Longitude - area.West - (area.Width / 2), 360);
            return area.Contains(place.Latitude, place.Longitude)
                ? 0
                : double.Hypot(place.Latitude - ((area.South + area.North) / 2), east);
        }

        return _locators.Zip(search.Zones, From).Min();
    }
}
