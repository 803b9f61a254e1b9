using Datumsmith.Files.Tables;

namespace Datumsmith.Files.Converting;

/// <summary>
/// The coordinates of a table or a layer, all in one system. The members are used in the order that they stand here.
/// </summary>
internal interface ICoordinateSource
{
    RecordKind Records { get; }

    SystemLabel Label { get; }

    /// <summary>Finds where the coordinates are, now that their system is settled.</summary>
    FileContents Find(SystemChoice from, SystemChoice to, Catalog catalog);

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

    /// <summary>The decimal year that it gives for all the coordinates.</summary>
    public double? Epoch { get; init; }
}

internal sealed record ImpliedSystem(string Name, string Note);

/// <summary>What a file has beside its coordinates that bears on converting them.</summary>
/// <param name="Name">The file or the layer, as messages call it.</param>
/// <param name="Record">What messages call a place in it: a line, a row or a feature.</param>
internal sealed record FileContents(string Name, string Record)
{
    /// <summary>The zones of its first points, if they have any.</summary>
    public IReadOnlyList<string>? Zones { get; init; }

    public bool HasEpochs { get; init; }

    /// <summary>The headings of its standard deviations.</summary>
    public IReadOnlyList<string> Sigmas { get; init; } = [];

    /// <summary>Whether it is a table whose only coordinates are well-known text.</summary>
    public bool HasOnlyShapes { get; init; }

    /// <summary>The headings of the positions, if they are in columns.</summary>
    public IReadOnlyList<ColumnName> Positions { get; init; } = [];

    /// <summary>The heights that go with the positions, or null if it can have none.</summary>
    public FileHeights? Heights { get; init; }

    /// <summary>Further columns of positions, which are copied.</summary>
    public IReadOnlyList<ColumnName> OtherPositions { get; init; } = [];

    public IReadOnlyList<FileHeights> OtherHeights { get; init; } = [];

    /// <summary>What was assumed in finding them.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];
}
