using Datumsmith.Files.Coordinates;
using Datumsmith.Files.Shapes;
using Datumsmith.Files.Tables;

namespace Datumsmith.Files.Converting;

/// <summary>A layer of shapes, as the converter needs to know it.</summary>
/// <param name="Name">What messages call it.</param>
/// <param name="Label">What it says of its system.</param>
/// <param name="Shapes">
/// Reads all of them, unconverted. It is called only if the route depends on where they are.
/// </param>
internal sealed record ShapeSource(string Name, SystemLabel Label, Func<IEnumerable<Shape?>> Shapes) : ICoordinateSource
{
    public RecordKind Records => RecordKind.Feature;

    /// <summary>
    /// Whether each point has the time when it was observed, which is its epoch in a frame that moves.
    /// </summary>
    public bool HasTimes { get; init; }

    public bool MayHaveZ { get; init; } = true;

    /// <summary>The names of its attributes, some of which may repeat its coordinates.</summary>
    public IEnumerable<string> Attributes { get; init; } = [];

    /// <summary>What messages call one of them.</summary>
    public string Record { get; init; } = "feature";

    /// <inheritdoc cref="FileContents.RecordsArePoints"/>
    public bool RecordsArePoints { get; init; }

    private FileHeights Z =>
        Label.Heights is { } said && ColumnName.Read(said) is var name
            ? FileHeights.Z with
            {
                Kind = name.HeightKind,
                Unit = name.Metres > 0 ? name.Metres : null,
                IsAnyFoot = name.IsAnyFoot,
                IsPicked = true,
            }
            : FileHeights.Z;

    public static IEnumerable<FilePoint> PointsOf(Shape? shape, ShapeAxes axes)
    {
        foreach (var vertex in shape?.Leaves().SelectMany(leaf => leaf.Vertices) ?? [])
        {
            var point = default(FilePoint);
            axes.Read(vertex, ref point);
            yield return point;
        }
    }

    /// <summary>Reads at least one vertex of each, where that costs less than reading them whole.</summary>
    public Func<IEnumerable<Shape?>>? Sketches { get; init; }

    public FileContents Find(SystemChoice from, SystemChoice to, Catalog catalog, Operation? calibration) =>
        new(Name, Record)
        {
            RecordsArePoints = RecordsArePoints,
            Heights = MayHaveZ ? Z : null,
            HasTimes =
                HasTimes
                && catalog.NearestDatumOf(from.Zones[0].Horizontal) is { } datum
                && catalog.IsMovingFrame(datum),
            Others = [.. Attributes.Select((name, index) => new OtherColumn(index, ColumnName.Read(name)))],
        };

    /// <summary>Some points of each shape, to see whether they can be in the system at all.</summary>
    public IEnumerable<FilePoint> Sample(ShapeAxes axes) =>
        (Sketches ?? Shapes)().SelectMany(shape => PointsOf(shape, axes));

    public IEnumerable<FilePoint> Scan(ShapeAxes axes) => Shapes().SelectMany(shape => PointsOf(shape, axes));
}
