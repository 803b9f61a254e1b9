using Datumsmith.Files;
using Datumsmith.Surveying.Reports;

namespace Datumsmith.Surveying;

/// <summary>Whether some numbers can be in the system that they are said to be in.</summary>
public enum SystemFit
{
    /// <summary>No system is named, or it has no area of use to judge by.</summary>
    Unknown,

    /// <summary>They are in its area of use. So they would be in a neighbouring zone's, or on another datum.</summary>
    Fits,

    /// <summary>Some are in its area of use, and some are not.</summary>
    PartlyOutside,

    /// <summary>They are in its area only with their axes the other way round.</summary>
    Swapped,

    /// <summary>They are outside its area of use, or cannot be its coordinates at all.</summary>
    Outside,

    /// <summary>It puts them far from the place that is known, or off the known points.</summary>
    Elsewhere,
}

/// <summary>A column, or an attribute of shapes.</summary>
/// <param name="Heading">As the file has it.</param>
/// <param name="Role">What it is read as, such as easting, height or name; or null if it is only copied.</param>
public sealed record ColumnSummary(string Heading, string? Role);

/// <summary>The least and the greatest of one coordinate, as the file has it.</summary>
/// <param name="Name">Such as easting, latitude or x.</param>
/// <param name="Minimum">The least.</param>
/// <param name="Maximum">The greatest.</param>
public sealed record CoordinateRange(string Name, double Minimum, double Maximum);

/// <summary>What a table, a sheet or a layer holds.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Records">Whether it has rows or features.</param>
/// <param name="Count">How many, those without coordinates included.</param>
public sealed record LayerSummary(string Name, RecordKind Records, long Count)
{
    /// <summary>How many have no coordinates, or ones that cannot be read.</summary>
    public long WithoutCoordinates { get; init; }

    /// <summary>The kinds of its geometries, as well-known text names them.</summary>
    public IReadOnlyList<string> Shapes { get; init; } = [];

    /// <summary>In the order of the file.</summary>
    public IReadOnlyList<ColumnSummary> Columns { get; init; } = [];

    /// <summary>Its label in words: what it says and where, or why it says nothing.</summary>
    public string Label { get; init; } = "";

    /// <summary>The system that the user names, or else the label; or null.</summary>
    public ReferenceSystem? System { get; init; }

    /// <summary>The datums, grids and zones that a table's headings and titles name.</summary>
    public IReadOnlyList<string> NamedInHeadings { get; init; } = [];

    /// <summary>The kind and the unit of its heights, in words.</summary>
    public string Heights { get; init; } = "";

    /// <summary>The range of each coordinate.</summary>
    public IReadOnlyList<CoordinateRange> Extent { get; init; } = [];

    /// <summary>Where <see cref="System"/> puts a sample of the points, or null.</summary>
    public Area? Place { get; init; }

    /// <summary>Whether the numbers fit <see cref="System"/>.</summary>
    public SystemFit Fit { get; init; }

    /// <summary>The systems that would put it at the known place or points, the likeliest first.</summary>
    public IReadOnlyList<SystemCandidate> Candidates { get; init; } = [];

    /// <summary>How many of its points were matched by name with known ones.</summary>
    public int KnownPoints { get; init; }
}

/// <summary>What a file holds.</summary>
/// <param name="Request">What was asked.</param>
/// <param name="Format">Its format's name.</param>
/// <param name="Layers">Its tables, sheets or layers that have coordinates.</param>
/// <param name="Failed">How many records could not be read. The notices name the first few.</param>
public sealed record FileSummary(
    InspectionRequest Request,
    string Format,
    IReadOnlyList<LayerSummary> Layers,
    long Failed
)
{
    /// <summary>What was assumed in reading it.</summary>
    public IReadOnlyList<Notice> Notices { get; init; } = [];

    /// <summary>What <c>datumsmith info</c> prints.</summary>
    public string ToText() => InvariantText.Run(() => SummaryText.Of(this));

    /// <summary>The same for a program, with every candidate.</summary>
    public string ToJson() => ReportJson.Text(SummaryJson.Of(this));
}
