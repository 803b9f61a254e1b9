using Datumsmith.Files.Shapes;

namespace Datumsmith.Files.Formats.GeoJson;

internal enum EditKind
{
    /// <summary>The coordinates of a point or a line.</summary>
    Leaf,

    /// <summary>A bbox member's value.</summary>
    Box,

    /// <summary>A crs member, with its comma.</summary>
    Crs,
}

/// <summary>Bytes of the window that a conversion replaces.</summary>
/// <param name="Start">The first of them.</param>
/// <param name="End">The one after the last.</param>
/// <param name="Kind">What they are.</param>
/// <param name="Shape">The shape that has the coordinates, or that the box is around.</param>
internal readonly record struct Edit(int Start, int End, EditKind Kind, Shape? Shape = null);

/// <summary>A feature or a bare geometry, by where its parts are in the window.</summary>
internal sealed class JsonFeature : Feature
{
    /// <summary>Where the comma and the white space before it start.</summary>
    public int GapStart { get; init; }

    public int Start { get; init; }

    public int End { get; set; }

    /// <summary>Whether it is a geometry with no feature around it.</summary>
    public bool IsBare { get; set; }

    public Range Geometry { get; set; }

    public Range Properties { get; set; }

    public Range Id { get; set; }

    /// <summary>The end of its type, after which a crs goes. It is zero if it has none.</summary>
    public int TypeEnd { get; set; }

    /// <summary>The system that it names for itself.</summary>
    public string? Crs { get; set; }

    /// <summary>What that says of its Z.</summary>
    public string? CrsHeights { get; set; }

    /// <summary>Its part of the batch's list of edits, which are in the order of the file.</summary>
    public Range Edits { get; set; }
}
