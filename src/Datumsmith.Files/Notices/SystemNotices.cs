using static Datumsmith.Files.FileNoticeCodes;
using static Datumsmith.NoticeSeverity;

namespace Datumsmith.Files.Notices;

/// <summary>The code, severity and text of every notice about labels, and the systems that a file names.</summary>
internal static class SystemNotices
{
    public static Notice Given(string place, string system, IEnumerable<string> remarks) =>
        new(SystemRead, Note, string.Join(" ", remarks.Prepend($"{place} is {system}.")))
        {
            Facts = [new("system", system)],
        };

    public static Notice Labelled(string place, ReferenceSystem system, IEnumerable<string> remarks) =>
        new(SystemRead, Note, string.Join(" ", remarks.Prepend($"{place} says {system}.")))
        {
            Facts = [new("system", $"{system}")],
        };

    public static Notice LabelledEpoch(string place, double epoch) =>
        new(SystemRead, Note, $"{place} gives the epoch {epoch}.") { Facts = [new("epoch", epoch)] };

    public static Notice GeoJsonImplied() =>
        new(SystemRead, Note, "what has no crs member is taken as WGS 84, as RFC 7946 says.");

    public static Notice ParquetImplied(string file) =>
        new(SystemRead, Note, $"{file} names no system, so it is WGS 84, as GeoParquet says.");

    public static Notice LabelFirst(string place, ReferenceSystem own, ReferenceSystem given) =>
        new(OtherSystemNamed, Warning, $"{place} says {own}, and is believed. {given} is only for what has no label.")
        {
            Facts = [new("system", $"{own}")],
        };

    public static Notice LabelIgnored(string place, ReferenceSystem system) =>
        new(LabelInDoubt, Note, $"{place} is ignored, and the coordinates are taken as {system}.");

    public static Notice LooksLikeDegrees(string file, ReferenceSystem system, string cure) =>
        new(
            LabelInDoubt,
            Warning,
            $"the coordinates in {file} look like degrees, and not like those of {system}. {cure}"
        );

    public static Notice OnlyLocalLabel(ReferenceSystem system) =>
        new(LabelIncomplete, Note, $"a label cannot hold all of {system}, so it names a local system of that name.");

    public static Notice EpochNotLabelled(string format, double year) =>
        new(
            LabelIncomplete,
            Note,
            $"the results are at the epoch {year:0.###}, which a {format} file's label cannot say. A GeoPackage's can."
        )
        {
            Facts = [new("epoch", year)],
        };

    public static Notice LabelLacks(string text) => new(LabelIncomplete, Warning, text);

    public static Notice NoParquetLabel(ReferenceSystem system) =>
        new(LabelIncomplete, Note, $"GeoParquet cannot express {system}, so the file says that its system is unknown.");

    public static Notice LinesLabelled(ReferenceSystem system) =>
        new(
            LabelIncomplete,
            Warning,
            $"most programs take GeoJSON lines for WGS 84. Each feature names {system}, but they may not look."
        );

    public static Notice ViewMixed(string view) =>
        new(LabelIncomplete, Warning, $"the view {view} now shows geometries in several systems.");

    public static Notice ViewUnread(string view) =>
        new(LabelIncomplete, Warning, $"the view {view} cannot be read here, so its label may be of the old system.");

    public static Notice OtherNamed(string place, string named, ReferenceSystem from, bool isTarget) =>
        new(
            OtherSystemNamed,
            Warning,
            $"{place} names {named}, but --from is {from}."
                + (isTarget ? " That is the target, so the points may have been converted already." : "")
        )
        {
            Facts = [new("system", named)],
        };

    public static Notice OtherInColumn(
        string file,
        string column,
        string cell,
        long rows,
        string first,
        ReferenceSystem from
    ) =>
        new(
            OtherSystemNamed,
            Warning,
            $"'{column}' in {file} says {cell} in {rows} {(rows == 1 ? "row" : "rows")}, starting on {first}, "
                + $"but --from is {from}. Those are converted as {from} all the same."
        )
        {
            Facts = [new("column", column), new("system", cell)],
        };

    public static Notice OldStillNamed(string place) =>
        new(LeftUnconverted, Note, $"{place} stays as it is, and still names the old system.");
}
