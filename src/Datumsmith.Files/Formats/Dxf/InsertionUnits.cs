using Datumsmith.Files.Converting;
using Datumsmith.Files.Coordinates;
using Datumsmith.Files.Notices;

namespace Datumsmith.Files.Formats.Dxf;

/// <summary>The size in metres of a drawing's unit, as $INSUNITS and the grids settle it.</summary>
/// <param name="Before">As it is read.</param>
/// <param name="After">As it is written.</param>
/// <param name="NewCode">The new value of $INSUNITS, or null if that stays.</param>
internal sealed record InsertionUnits(double Before, double After, int? NewCode) : DrawingUnits(Before, After)
{
    private static readonly Dictionary<int, double> Sizes = new()
    {
        [1] = 0.0254,
        [2] = Feet.International,
        [3] = 1609.344,
        [4] = 0.001,
        [5] = 0.01,
        [6] = 1,
        [7] = 1000,
        [10] = 0.9144,
        [14] = 0.1,
        [21] = Feet.UsSurvey,
        [22] = Feet.UsSurvey / 12,
    };

    /// <summary>
    /// A drawing in its grid's unit takes the new grid's. One in a unit of its own, such as millimetres, keeps that.
    /// </summary>
    public static InsertionUnits Settle(DrawingSurvey survey, Converter converter, Job job)
    {
        var (from, to) = (converter.From.Zones[0], converter.To.Zones[0]);
        var (source, target) = (LengthUnits.OfPositions(from), LengthUnits.OfPositions(to));
        var stated = Sizes.GetValueOrDefault(survey.UnitCode, source);

        // CAD programs had no code for the US foot until 2017.
        var isOwn =
            !from.IsGeographic && stated != source && !(LengthUnits.IsFoot(stated) && LengthUnits.IsFoot(source));
        if (isOwn && CountInArea(survey, converter, 1) > CountInArea(survey, converter, stated / source))
        {
            job.Note(DrawingNotices.UnitOverruled(survey.UnitCode, from));
            isOwn = false;
        }
        else if (isOwn)
        {
            job.Note(DrawingNotices.OwnUnit(survey.UnitCode, stated, from));
        }

        if (isOwn && !to.IsGeographic)
        {
            return new(stated, stated, NewCode: null);
        }

        var isSame =
            !to.IsGeographic
            && (source == target || (LengthUnits.IsFoot(source) && LengthUnits.IsFoot(target) && survey.UnitCode == 2));
        var code =
            to.IsGeographic ? 0
            : target == 1 ? 6
            : LengthUnits.IsFoot(target) ? 2
            : 0;
        return new(isOwn ? stated : source, target, isSame ? null : code);
    }

    private static int CountInArea(DrawingSurvey survey, Converter converter, double scale)
    {
        var system = converter.From.Zones[0];
        return system.Horizontal.Area is { } area && Locator.Of(converter.Catalog, system) is { } locator
            ? survey
                .Sample.Select(point => locator.Place(point.X * scale, point.Y * scale, 0))
                .Count(place => area.Contains(place.Latitude, place.Longitude))
            : 0;
    }
}
