using Datumsmith.Notation;
using static Datumsmith.Files.FileNoticeCodes;
using static Datumsmith.NoticeSeverity;

namespace Datumsmith.Files.Notices;

/// <summary>The code, severity and text of every notice about LandXML.</summary>
internal static class LandXmlNotices
{
    public static Notice Stale(IEnumerable<string> counts) =>
        new(
            LeftUnconverted,
            Warning,
            $"these stay as they were, and may be in the old system: {string.Join("; ", counts)}."
        );

    public static Notice MeasuredStay(IEnumerable<string> counts) =>
        new(
            LeftUnconverted,
            Note,
            "observations and title dimensions are not coordinates, and stay as they were: "
                + $"{string.Join("; ", counts)}."
        );

    public static Notice SenseAssumed() =>
        new(
            ReadingAssumed,
            Warning,
            "the file's lines do not show which way its directions are counted. "
                + "They are turned as if anticlockwise, as the schema has them."
        );

    public static Notice NameUnknown(string file, string name) =>
        new(
            LabelInDoubt,
            Warning,
            $"the CoordinateSystem in {file} says {PointText.Quoted(name)}, which is no grid that is known, "
                + "so --from cannot be checked against it."
        );

    public static Notice OwnUnit(string unit, ReferenceSystem system) =>
        new(
            ReadingAssumed,
            Note,
            $"the coordinates are read in the file's linearUnit, {unit}, which is not the unit of {system}."
        );

    public static Notice OtherFoot(string stated, string gridFoot, ReferenceSystem system, double metres) =>
        new(
            LabelInDoubt,
            Warning,
            $"the file's linearUnit is {stated}, and {system} is in the other foot. The file is taken at its word. "
                + $"If it has the grid's own coordinates, the results are {metres:0.###} m out: "
                + $"change its linearUnit to {gridFoot}."
        )
        {
            Facts = [new("metres", metres)],
        };

    public static Notice UnitKept(string unit, ReferenceSystem system) =>
        new(
            LabelIncomplete,
            Warning,
            $"the new coordinates are in the file's linearUnit, {unit}, and not in the unit of {system}. "
                + "Its widths, diameters and observations are in that too, and stay."
        );
}
