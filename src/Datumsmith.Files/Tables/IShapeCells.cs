using Datumsmith.Files.Coordinates;

namespace Datumsmith.Files.Tables;

/// <summary>Reads the cells that hold a whole geometry, for a table that may have them.</summary>
internal interface IShapeCells
{
    /// <summary>Whether a cell starts as a geometry does.</summary>
    bool Resembles(string cell);

    /// <summary>A cell's vertices, of which it has none if it is empty or has a problem.</summary>
    IEnumerable<FilePoint> PointsOf(string cell, out string? problem);
}
