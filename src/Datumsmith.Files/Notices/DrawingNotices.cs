using static Datumsmith.Files.FileNoticeCodes;
using static Datumsmith.NoticeSeverity;

namespace Datumsmith.Files.Notices;

/// <summary>The code, severity and text of every notice about drawings.</summary>
internal static class DrawingNotices
{
    public static Notice Stayed(IEnumerable<string> counts) =>
        new(
            LeftUnconverted,
            Warning,
            $"these cannot be moved, and stay in the old system: {string.Join(", ", counts)}."
        );

    public static Notice ExternalStays(string name) =>
        new(
            LeftUnconverted,
            Warning,
            $"the external reference '{name}' stays at the origin. Convert that drawing too."
        );

    public static Notice CannotFollow(string type, string place, double metres) =>
        new(
            RecordInDoubt,
            Warning,
            "some entities are too large to keep their shapes and follow the route within a millimetre. "
                + $"The worst is the {type} on {place}, by {metres:0.####} m."
        )
        {
            Facts = [new("metres", metres)],
        };

    public static Notice ArcsAsChords() =>
        new(ValueChanged, Note, "arcs and circles become chords, within a millimetre.");

    public static Notice OnlyNames(ReferenceSystem system) =>
        new(
            LeftOut,
            Note,
            "the drawing has the shapes and the points' names. It has no other attribute, "
                + $"and does not say that it is in {system}."
        );

    public static Notice DimensionsKeepText() =>
        new(
            LeftUnconverted,
            Note,
            "dimensions show their old figures until a CAD program updates them, and then measure the new grid."
        );

    public static Notice OwnUnit(int code, double metres, ReferenceSystem system) =>
        new(
            ReadingAssumed,
            Note,
            $"$INSUNITS is {code}, so a unit of the drawing is {metres} m, and not that of {system}. "
                + "If that is only its template's, set INSUNITS to 0 in your CAD program."
        );

    public static Notice UnitOverruled(int code, ReferenceSystem system) =>
        new(
            LabelInDoubt,
            Warning,
            $"$INSUNITS is {code}, which would put the drawing outside the area of {system}. "
                + "It is taken to be in that grid's unit."
        );

    public static Notice OnlyTieMoves() =>
        new(
            ReadingAssumed,
            Note,
            "the drawing has coordinates of its own, which its GEODATA ties to the grid. "
                + "The tie is converted, and the entities stay. --ignore-label moves the entities instead."
        );

    public static Notice OwnCoordinatesShown() =>
        new(
            ReadingAssumed,
            Note,
            "these are the drawing's own coordinates. Its GEODATA ties them to a grid, and transform converts that tie."
        );

    public static Notice GeoDataRenewed(ReferenceSystem system) =>
        new(
            LabelIncomplete,
            Note,
            $"GEODATA now names {system}, without Autodesk's whole definition. "
                + "A CAD program may ask you to pick the system again."
        );
}
