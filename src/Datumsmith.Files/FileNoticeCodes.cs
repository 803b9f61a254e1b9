namespace Datumsmith.Files;

/// <summary>
/// The value of <see cref="Notice.Code"/> for each kind of notice about a file. A route's are in <see
/// cref="NoticeCodes"/>.
/// </summary>
public static class FileNoticeCodes
{
    /// <summary>The route that the points took, and its accuracy.</summary>
    public const string RouteUsed = "route-used";

    /// <summary>An error: a row or a feature has no result.</summary>
    public const string RecordFailed = "record-failed";

    /// <summary>A row or a feature has a result, and something about it is amiss.</summary>
    public const string RecordInDoubt = "record-in-doubt";

    /// <summary>An attribute could not be read or written as it was.</summary>
    public const string ValueChanged = "value-changed";

    /// <summary>A field has another name or type in the new format.</summary>
    public const string FieldChanged = "field-changed";

    /// <summary>Some points are outside the area of use.</summary>
    public const string PointsOutside = "points-outside";

    /// <summary>The first two coordinates seem to be the other way round.</summary>
    public const string AxesSwapped = "axes-swapped";

    /// <summary>What a label or a definition was taken to say.</summary>
    public const string SystemRead = "system-read";

    /// <summary>A label does not fit the coordinates, or was overruled.</summary>
    public const string LabelInDoubt = "label-in-doubt";

    /// <summary>The new label cannot say all that is known.</summary>
    public const string LabelIncomplete = "label-incomplete";

    /// <summary>A heading, a title or a cell names another system than the source.</summary>
    public const string OtherSystemNamed = "other-system-named";

    /// <summary>How a column or a file was read, where it does not say.</summary>
    public const string ReadingAssumed = "reading-assumed";

    /// <summary>What heights were taken to be, or to be measured from.</summary>
    public const string HeightKindAssumed = "height-kind-assumed";

    /// <summary>What unit heights were taken to be in.</summary>
    public const string HeightUnitAssumed = "height-unit-assumed";

    /// <summary>What was done with the heights, where that may surprise.</summary>
    public const string HeightsChanged = "heights-changed";

    /// <summary>Something stays in the old system.</summary>
    public const string LeftUnconverted = "left-unconverted";

    /// <summary>The new format has no place for something.</summary>
    public const string LeftOut = "left-out";

    /// <summary>What became of a workbook's formulas.</summary>
    public const string Formulas = "formulas";

    /// <summary>An option or a word has no effect.</summary>
    public const string NotUsed = "not-used";

    /// <summary>What factors, bearings and distances are of, or what they lack.</summary>
    public const string Reduction = "reduction";

    /// <summary>An error: one file of several has no result.</summary>
    public const string FileNotConverted = "file-not-converted";

    /// <summary>A folder's file was in the target already, and was copied.</summary>
    public const string FileCopied = "file-copied";

    /// <summary>An error: a run's check against control could not be made.</summary>
    public const string NotChecked = "not-checked";
}
