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

    public bool MayHaveZ { get; init; } = true;

    /// <summary>The names of its attributes, some of which may repeat its coordinates.</summary>
    public IEnumerable<string> Attributes { get; init; } = [];

    public static IEnumerable<FilePoint> PointsOf(Shape? shape, ShapeAxes axes)
    {
        foreach (var vertex in shape?.Leaves().SelectMany(leaf => leaf.Vertices) ?? [])
        {
            var point = default(FilePoint);
            axes.Read(vertex, ref point);
            yield return point;
        }
    }

    public FileContents Find(SystemChoice from, SystemChoice to, Catalog catalog) =>
        new(Name, "feature")
        {
            Heights = MayHaveZ ? FileHeights.Z : null,
            OtherPositions = OtherPositions.Among(Attributes),
        };

    public IEnumerable<FilePoint> Scan(ShapeAxes axes) => Shapes().SelectMany(shape => PointsOf(shape, axes));
}
