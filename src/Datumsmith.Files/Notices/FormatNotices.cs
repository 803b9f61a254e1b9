using static Datumsmith.Files.FileNoticeCodes;
using static Datumsmith.Files.Notices.NoticeText;
using static Datumsmith.NoticeSeverity;

namespace Datumsmith.Files.Notices;

/// <summary>The code, severity and text of every notice about what a format holds, and cannot hold.</summary>
internal static class FormatNotices
{
    public static Notice Stay(string what, IEnumerable<string> names) =>
        new(LeftUnconverted, Note, $"these {what} stay in their old systems: {string.Join(", ", names)}.");

    public static Notice TablesLeftOut(IEnumerable<string> names) =>
        new(LeftOut, Note, $"these tables have no features, and are left out: {string.Join(", ", names)}.");

    public static Notice PartsLeftOut(string file, IEnumerable<string> parts, bool areData) =>
        new(LeftOut, areData ? Warning : Note, $"of {file}, these are left out: {string.Join("; ", parts)}.");

    public static Notice VerticesInOwnLayer(string lines, string points) =>
        new(LeftOut, Note, $"{lines} are lines, without each point's name and time. --layer {points} has those.");

    public static Notice FieldRenamed(string name, string newName) =>
        new(FieldChanged, Note, $"the field '{name}' is written as '{newName}'.") { Facts = [new("field", name)] };

    public static Notice FieldAsText(string name, string values, string format) =>
        new(
            FieldChanged,
            Note,
            $"the field '{name}' has {values}, which {format} has no type for, so it is written as text."
        )
        {
            Facts = [new("field", name)],
        };

    public static Notice TimesInUtc(string name) =>
        new(FieldChanged, Note, $"the times in the field '{name}' are written in UTC, without their offsets.")
        {
            Facts = [new("field", name)],
        };

    public static Notice EmptyAsNull(string name) =>
        new(FieldChanged, Note, $"a shapefile cannot tell the empty text in the field '{name}' from no value.")
        {
            Facts = [new("field", name)],
        };

    public static Notice CodePageAssumed(string file, string sideFile) =>
        new(
            ReadingAssumed,
            Note,
            $"{file} does not say its code page, and is read as Windows-1252. "
                + $"If its letters come out wrong, put the right one in {sideFile}, such as 1251."
        );

    public static Notice CountsDiffer(string file, long shapes, long records) =>
        new(RecordInDoubt, Warning, $"{file} has {shapes} shapes, but attributes for {records}.");

    public static Notice MeasuresLeftOut(string format) =>
        new(LeftOut, Note, $"{format} has no place for measures, so M is left out.");

    public static Notice MembersLeftOut(IEnumerable<string> keys) =>
        new(LeftOut, Note, $"GeoJSON lines have no place for the collection's {Quoted(keys)}.");

    public static Notice GeometryLeftOut(string output, string column) =>
        new(LeftOut, Warning, $"{output} can hold one geometry a row, so '{column}' is left out.");

    public static Notice OwnGeometryReplaced() =>
        new(FieldChanged, Note, "Parquet's own type of geometry is written as GeoParquet's well-known binary.");

    public static Notice EdgesStraightened(string column, ReferenceSystem system) =>
        new(FieldChanged, Note, $"the edges in '{column}' followed the globe, and are now straight lines on {system}.");

    public static Notice BoxesStay(string column) =>
        new(LeftUnconverted, Warning, $"'{column}' is not a usual struct of bounds, and stays in the old system.");
}
