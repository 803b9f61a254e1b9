using static Datumsmith.Files.FileNoticeCodes;
using static Datumsmith.NoticeSeverity;

namespace Datumsmith.Files.Notices;

/// <summary>The code, severity and text of every notice about a table's headings and cells.</summary>
internal static class TableNotices
{
    public static Notice WordUnused(string word, string heading) =>
        new(NotUsed, Note, $"'{word}' in the header '{heading}' is not understood, and is not used.")
        {
            Facts = [new("column", heading)],
        };

    public static Notice NotCountedBackwards(string heading, ReferenceSystem system) =>
        new(ReadingAssumed, Warning, $"'{heading}' is read as {system} counts, which is not westwards or southwards.");

    public static Notice ReferencesRead(string anchor, double side) =>
        new(
            ReadingAssumed,
            Note,
            $"each grid reference is read as the {anchor} of its square, which in the first rows "
                + $"is up to {side} m across."
        );

    public static Notice AnglesOverruled(string heading) =>
        new(ReadingAssumed, Warning, $"'{heading}' is read as --angles says, and not as its header does.");

    public static Notice AngleUnit(string heading, double degrees) =>
        new(ReadingAssumed, Note, $"'{heading}' is taken to be in units of {degrees:0.######} degrees.");

    public static Notice SignsRepeat(string heading) =>
        new(ReadingAssumed, Note, $"the minus signs under '{heading}' are taken to repeat its hemisphere.");

    public static Notice NotPacked(string heading) =>
        new(
            ReadingAssumed,
            Note,
            $"'{heading}' is read as decimal degrees, since its digits cannot be minutes and seconds."
        );

    public static Notice LetterRead(string meaning, string why) =>
        new(ReadingAssumed, Note, $"x is taken as the {meaning}, {why}.");

    public static Notice OrderTaken(IReadOnlyList<string> names) =>
        new(
            ReadingAssumed,
            Note,
            $"the numbers are taken as {string.Join(", then ", names)}: the only order that fits the area of use."
        );

    public static Notice PairsConverted(IEnumerable<string> firstHeadings) =>
        new(
            ReadingAssumed,
            Note,
            $"the pairs that start with {NoticeText.Quoted(firstHeadings)} are all taken to be in the source system."
        );

    public static Notice ReadAsSouth(string zone) =>
        new(
            ReadingAssumed,
            Note,
            $"the S in zone {zone} is read as south of the equator. If it is latitude band S, "
                + "from 32 to 40 degrees north, use --zone-letters band."
        );

    public static Notice ReadAsBand() =>
        new(
            ReadingAssumed,
            Note,
            "a zone's S is read as a latitude band north of the equator, since other zones have bands. "
                + "If it means south, use --zone-letters hemisphere."
        );

    public static Notice GeometriesStay(string heading) =>
        new(LeftUnconverted, Note, $"the geometries in '{heading}' stayed unconverted.")
        {
            Facts = [new("column", heading)],
        };

    public static Notice ZoneStays(string heading, ReferenceSystem target) =>
        new(LeftUnconverted, Note, $"'{heading}' stays as it is, and is not a zone of {target}.")
        {
            Facts = [new("column", heading)],
        };

    public static Notice ColumnRenamed(string name) =>
        new(FieldChanged, Note, $"the input's own '{name}' column is kept as 'input_{name}'.")
        {
            Facts = [new("column", name)],
        };

    public static Notice RemarksLeftOut(int count, string table) =>
        new(LeftOut, Note, $"{count} of the rows of {table} are titles or comments, and are left out.");

    public static Notice Deviations(string table, IReadOnlyList<string> sigmas, bool isGeocentric) =>
        new(
            ReadingAssumed,
            Note,
            "sd_e, sd_n and sd_h are standard deviations in metres, and empty where unknown; "
                + (
                    sigmas.Count == 0
                        ? $"{table} has no column such as sd_e or sigma, so its points are taken as exact."
                        : $"the input's are read from {string.Join(", ", sigmas.Select(name => $"'{name}'"))}."
                )
                + (isGeocentric && sigmas.Count > 1 ? " Of X, Y and Z, the largest serves for each direction." : "")
        );

    public static Notice OtherSheets(string sheet, IEnumerable<string> others) =>
        new(
            LeftUnconverted,
            Note,
            $"only the sheet {sheet} is converted. These have coordinates too, and --sheet picks one: "
                + $"{string.Join(", ", others)}. --all-sheets takes them all."
        )
        {
            Facts = [new("sheet", sheet)],
        };

    public static Notice SheetsWithoutCoordinates(string workbook, IEnumerable<string> sheets) =>
        new(
            LeftUnconverted,
            Note,
            $"these sheets of {workbook} have no coordinates of the source's kind, and are not converted: "
                + $"{string.Join(", ", sheets)}."
        );

    public static Notice FormulasWithoutResults(string table) =>
        new(
            Formulas,
            Warning,
            $"formulas for the coordinates of {table} have no stored results. "
                + "Open the workbook in a spreadsheet program, and save it."
        );

    public static Notice FormulasReplaced(long count) =>
        new(Formulas, Note, $"{count} of the cells of coordinates had formulas, and now have values.");

    public static Notice FormulasStale(long count) =>
        new(
            Formulas,
            Note,
            $"{count} of the formulas may depend on the coordinates, "
                + "and have no result until a spreadsheet program opens the workbook."
        );

    public static Notice ColumnsShared() =>
        new(FieldChanged, Note, "latitude and northing share a column, and so do longitude and easting.");
}
