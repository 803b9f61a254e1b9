using static Datumsmith.Files.FileNoticeCodes;
using static Datumsmith.NoticeSeverity;

namespace Datumsmith.Files.Notices;

/// <summary>The code, severity and text of every notice about factors, joins and checks against control.</summary>
internal static class SurveyNotices
{
    private const int MostPairs = 10;

    public static Notice Factors(string grid) =>
        new(
            Reduction,
            Note,
            $"the factors are those of {grid}. The convergence is in degrees, from true north clockwise to grid north: "
                + "a grid bearing is the azimuth minus it."
        )
        {
            Facts = [new("system", grid)],
        };

    public static Notice NotConformal() =>
        new(Reduction, Warning, "this grid's scale differs with direction. The factors are those along the parallel.");

    public static Notice NoHeightFactor() =>
        new(Reduction, Note, "a point without an ellipsoidal height has no height_factor and no combined_factor.");

    /// <summary>What a reduction assumes of levels, or leaves unused.</summary>
    public static IEnumerable<Notice> OfReducedHeights(bool areLevels, bool areConverted, double? separation)
    {
        if (areLevels && !areConverted && separation is null)
        {
            yield return new(
                HeightKindAssumed,
                Warning,
                "the levels stand in for ellipsoidal heights in the reduction to the ground, which is then wrong by "
                    + "1 ppm for each 6.4 m between the geoid and the ellipsoid. Give that distance with --separation."
            );
        }

        if (!areLevels && separation is not null)
        {
            yield return RunNotices.OptionUnused("--separation", "since the heights are taken as ellipsoidal");
        }
    }

    public static Notice JoinsAre(ReferenceSystem system, string unit) =>
        new(
            Reduction,
            Note,
            $"distances and height differences are in {unit}, as {system} has them. "
                + "Bearings are clockwise from north, and ground distances are level, at each line's mean height."
        )
        {
            Facts = [new("unit", unit)],
        };

    public static Notice NoGrid(ReferenceSystem system) =>
        new(Reduction, Note, $"{system} is no map grid, so there are no grid bearings or grid distances.");

    public static Notice NoDatum(ReferenceSystem system) =>
        new(Reduction, Note, $"{system} is tied to no datum, so there are only bearings and distances on the grid.");

    public static Notice JoinsInZones(string family) =>
        new(Reduction, Note, $"each line is on the zone of {family} where it starts.");

    public static Notice NoGroundDistance(int lines) =>
        new(
            Reduction,
            Note,
            $"{Counted(lines, "line has", "lines have")} no ground distance, for want of a height. "
                + "--height gives one to the points that have none."
        );

    public static Notice ReducedAsEllipsoidal() =>
        new(
            HeightKindAssumed,
            Note,
            "the heights are taken as ellipsoidal in the reduction to the ground. If they are levels, "
                + "give the geoid's height above the ellipsoid with --separation: each 6.4 m of it is 1 ppm."
        );

    public static Notice NoLine(string from, string to, string cause) =>
        new(RecordFailed, Error, $"The line from {from} to {to}: {cause}.");

    public static Notice ControlDoubled(string control, string name, IEnumerable<string> places) =>
        new(
            RecordInDoubt,
            Warning,
            $"{control} has '{name}' at more than one place, on {NoticeText.Listed(places)}, so it is not checked."
        );

    public static Notice NamesNearlyMatch(IEnumerable<string> pairs) =>
        new(
            RecordInDoubt,
            Warning,
            $"some names are nearly the same, and are not matched: {string.Join("; ", pairs.Take(MostPairs))}."
        );

    public static Notice CheckFailed(string cause) =>
        new(NotChecked, Error, $"The check against control could not be made. {cause}");

    public static Notice Unnamed(int points) =>
        new(RecordInDoubt, Note, $"{Counted(points, "point has", "points have")} no name, and cannot be checked.");

    public static Notice HeightsUnchecked(int points) =>
        new(
            RecordInDoubt,
            Note,
            $"{Counted(points, "point lacks", "points lack")} a height in the file or in the control, "
                + "so only the position is checked."
        );

    public static Notice ColumnsGuessed(string columns) =>
        new(
            ReadingAssumed,
            Note,
            $"there is no header, so the columns are guessed to be {columns}. --columns names them, "
                + "as transform will need."
        );

    public static Notice FactorsStay(IEnumerable<string> names) =>
        new(LeftUnconverted, Warning, $"{NoticeText.Quoted(names)} are still the old grid's. --factors renews them.");

    public static Notice NotPoints(string layer, int count) =>
        new(RecordInDoubt, Warning, $"{count} of the features of {layer} are not single points, and are left out.");

    /// <summary>A notice that has cures is left as it is, since its host words those.</summary>
    public static Notice Reworded(Notice notice, Func<string, string> reword) =>
        notice.Cures.Count > 0
            ? notice
            : new(notice.Code, notice.Severity, reword(notice.Message)) { Facts = notice.Facts };

    private static string Counted(int count, string one, string many) => $"{count} {(count == 1 ? one : many)}";
}
