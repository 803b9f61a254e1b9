using Datumsmith.Files.Coordinates;
using Datumsmith.Files.Shapes;
using Datumsmith.Files.Tables;
using Datumsmith.Files.Values;

namespace Datumsmith.Files.Converting;

/// <summary>A cell of well-known text.</summary>
internal sealed class TableShape : Feature
{
    public bool HasSrid { get; init; }
}

/// <summary>Reads a table's cells of well-known text, which are in the table's own system.</summary>
internal sealed class ShapeCells(ReferenceSystem system) : IShapeCells
{
    private readonly ShapeAxes _axes = new(system, degreesPerUnit: 1);

    public bool Resembles(string cell) =>
        cell.Contains('(', StringComparison.Ordinal) && WktShapeReader.Resembles(cell);

    public IEnumerable<FilePoint> PointsOf(string cell, out string? problem)
    {
        var feature = Read(cell, number: 0);
        problem = feature.Problem;
        return ShapeSource.PointsOf(feature.Shape, _axes);
    }

    /// <summary>A cell that says that it has no geometry gives no shape and no problem.</summary>
    public TableShape Read(string cell, long number)
    {
        if (NumberReader.IsMissing(cell))
        {
            return new() { Number = number };
        }

        var shape = WktShapeReader.Read(cell, out var srid);
        var problem = shape is null ? "is not well-known text of points and straight lines" : null;
        if (srid > 0 && !Catalog.Codes(system.Horizontal).Contains(srid.Value))
        {
            problem = $"has another SRID than {system}";
        }

        return new()
        {
            Number = number,
            Shape = shape,
            Problem = RowReader.Describe("geometry", cell, problem),
            HasSrid = srid is not null,
        };
    }
}
