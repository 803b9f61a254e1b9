using Datumsmith.Files.Coordinates;
using Datumsmith.Files.Tables;
using Datumsmith.Files.Values;

namespace Datumsmith.Files.Converting;

/// <summary>
/// The coordinates of a table or a layer, all in one system. The members are used in the order that they stand here.
/// </summary>
internal interface ICoordinateSource
{
    RecordKind Records { get; }

    SystemLabel Label { get; }

    /// <summary>Finds where the coordinates are, now that their system is settled.</summary>
    /// <param name="from">The source.</param>
    /// <param name="to">The target.</param>
    /// <param name="catalog">Knows the names that a file may use.</param>
    /// <param name="calibration">The site calibration with levels that lies between the two, if one does.</param>
    FileContents Find(SystemChoice from, SystemChoice to, Catalog catalog, Operation? calibration);

    /// <summary>Reads every point and changes nothing. It is used only when the route depends on the points.</summary>
    IEnumerable<FilePoint> Scan(ShapeAxes axes);
}

/// <summary>What a file says of its own system.</summary>
/// <param name="Text">WKT, PROJJSON, a code or a name; or null if it says nothing.</param>
/// <param name="Place">Where it says so, or would; or null if the format has no place for it.</param>
internal sealed record SystemLabel(string? Text, string? Place)
{
    public static readonly SystemLabel None = new(null, null);

    /// <summary>The system that the format prescribes for a file that names none.</summary>
    public ImpliedSystem? Implied { get; init; }

    /// <summary>Whether it is one feature's exception to the file's system, which --from does not speak of.</summary>
    public bool IsException { get; init; }

    /// <summary>
    /// What Z is, in the words of a heading, where the system leaves that open: "level" or "height_usft".
    /// </summary>
    public string? Heights { get; init; }

    /// <summary>The decimal year that it gives for all the coordinates.</summary>
    public double? Epoch { get; init; }
}

internal sealed record ImpliedSystem(string Name, Notice Notice);

/// <summary>A column or an attribute that is no coordinate.</summary>
/// <param name="Index">Its place among all of them.</param>
/// <param name="Name">Its heading.</param>
internal sealed record OtherColumn(int Index, ColumnName Name)
{
    /// <summary>Gives those of its first cells that are not empty, if they are at hand.</summary>
    public Func<List<string>> Sample { get; init; } = () => [];

    /// <summary>False if its first cells are all words.</summary>
    public bool MayHaveNumbers =>
        Sample().FindAll(cell => !NumberReader.IsMissing(cell)) is var cells
        && (
            cells.Count == 0
            || cells.Exists(cell =>
                char.IsAsciiDigit(cell.TrimStart('-', '+', '−', '.', '\'', '=', '"').FirstOrDefault())
            )
        );
}

/// <summary>What a file has beside its coordinates that bears on converting them.</summary>
/// <param name="Name">The file or the layer, as messages call it.</param>
/// <param name="Record">
/// What messages call a place in it: a line, a row or a feature; or nothing if it has only one.
/// </param>
internal sealed record FileContents(string Name, string Record)
{
    /// <summary>Whether each point counts by itself, though it is no row of a table.</summary>
    public bool RecordsArePoints { get; init; }

    /// <summary>The zones of its first points, if they have any.</summary>
    public IReadOnlyList<string>? Zones { get; init; }

    /// <summary>The place of a table's column of epochs.</summary>
    public int? EpochColumn { get; init; }

    /// <summary>Whether its points have epochs that are in no column.</summary>
    public bool HasTimes { get; init; }

    public bool HasEpochs => EpochColumn is not null || HasTimes;

    /// <summary>The headings of its standard deviations.</summary>
    public IReadOnlyList<string> Sigmas { get; init; } = [];

    /// <summary>Whether it is a table whose only coordinates are well-known text.</summary>
    public bool HasOnlyShapes { get; init; }

    /// <summary>The headings of the positions, if they are in columns.</summary>
    public IReadOnlyList<ColumnName> Positions { get; init; } = [];

    /// <summary>The heights that go with the positions, or null if it can have none.</summary>
    public FileHeights? Heights { get; init; }

    /// <summary>The columns or attributes that are not the coordinates.</summary>
    public IReadOnlyList<OtherColumn> Others { get; init; } = [];

    /// <summary>Whether those are a table's columns, whose headings can change.</summary>
    public bool HasColumns { get; init; }

    /// <summary>Where a table has its coordinates.</summary>
    public ColumnMap? Map { get; init; }

    /// <summary>The lines above a table's header.</summary>
    public IReadOnlyList<string> Titles { get; init; } = [];

    public IReadOnlyList<FileHeights> OtherHeights { get; init; } = [];

    /// <summary>What was assumed in finding them.</summary>
    public IReadOnlyList<Notice> Notices { get; init; } = [];
}
