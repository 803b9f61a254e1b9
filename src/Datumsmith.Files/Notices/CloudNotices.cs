using static Datumsmith.Files.FileNoticeCodes;
using static Datumsmith.NoticeSeverity;

namespace Datumsmith.Files.Notices;

/// <summary>The code, severity and text of every notice about point clouds.</summary>
internal static class CloudNotices
{
    public static Notice EpochsFromTime() =>
        new(ReadingAssumed, Note, "each point's epoch is its GPS time. --epoch gives one for all instead.");

    public static Notice CopcFlattened(string file) =>
        new(LeftOut, Note, $"{file} is COPC, whose tree of tiles does not carry over. The output is a plain cloud.");

    public static Notice FootOfOneMetre(string place) =>
        new(
            LabelInDoubt,
            Warning,
            $"{place} has a unit that is called a foot and is a metre long. It is taken as a foot."
        );

    public static Notice IndexLeftOut() =>
        new(LeftOut, Note, "LAStools' records of the tiling and the spatial index are left out.");

    public static Notice WaveformsStay() =>
        new(
            LeftUnconverted,
            Warning,
            "each waveform's direction, X(t), Y(t) and Z(t), stays along the old axes and in their unit."
        );

    public static Notice Coarsened(char axis, double scale, double wanted) =>
        new(
            ValueChanged,
            Warning,
            $"the cloud is too wide to keep its precision: the scale of {axis} is {scale}, and not {wanted}."
        );

    public static Notice WktInOlderVersion(ReferenceSystem system, int minorVersion) =>
        new(
            LabelIncomplete,
            Note,
            $"EPSG has no code for {system}, so the label is WKT. "
                + $"PDAL and laspy read that in LAS 1.{minorVersion}, and older programs may not."
        );

    public static Notice HeightsNotLabelled(string heights) =>
        new(
            LabelIncomplete,
            Note,
            $"without a vertical datum, the label cannot say that Z is a '{heights}'. "
                + "Give --heights and --height-unit again when you next convert it."
        );

    public static Notice OnlySomeAttributes(IEnumerable<string> names) =>
        new(LeftOut, Note, $"of a cloud's attributes, only {NoticeText.Quoted(names)} go to another format.");
}
