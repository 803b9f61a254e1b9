using Datumsmith.Files.Tables;

namespace Datumsmith.Files;

/// <summary>What the user asks to be done with a file.</summary>
/// <param name="Catalog">The systems and transformations to choose from.</param>
/// <param name="Input">The file's path, or null for standard input.</param>
/// <param name="Output">The result's path, or null for standard output.</param>
/// <param name="From">A system, its definition, or a family of zones; or null to go by the file's label.</param>
/// <param name="To">The same for the result.</param>
public sealed record ConversionRequest(Catalog Catalog, string? Input, string? Output, string? From, string To)
{
    /// <summary>The names of transformations that the route must use.</summary>
    public IReadOnlyList<string> Via { get; init; } = [];

    /// <summary>Whether to take the most accurate route whose areas hold all the points.</summary>
    public bool WantsBest { get; init; }

    /// <summary>Where the points are, to choose among regional transformations.</summary>
    public Area? Area { get; init; }

    /// <summary>The decimal year of the points that have none of their own.</summary>
    public double? Epoch { get; init; }

    /// <summary>What a bare z, h or height is. If that is not said, it is ellipsoidal, and a note says how far it moved.</summary>
    public UnlabelledHeights? Heights { get; init; }

    public TableSettings Table { get; init; } = new();

    public OutputStyle Style { get; init; } = new(FullPrecision: false, AngleStyle.Degrees);
}

/// <summary>What heights are when neither their header nor their system says.</summary>
public enum UnlabelledHeights
{
    /// <summary>They are above the ellipsoid, and change with the datum.</summary>
    Ellipsoidal,

    /// <summary>They are levels, and stay as they are.</summary>
    Keep,
}

public enum AngleStyle
{
    Degrees,
    Dms,
    Packed,
}

/// <summary>How results are printed, in formats that hold them as text.</summary>
public sealed record OutputStyle(bool FullPrecision, AngleStyle Angles)
{
    /// <summary>The decimals that make about 0.1 mm.</summary>
    internal static int Decimals(bool isAngle) => isAngle ? 9 : 4;
}

/// <summary>What became of a file's records.</summary>
/// <param name="Records">What they are.</param>
/// <param name="Converted">How many have results.</param>
/// <param name="Failed">How many were kept without coordinates.</param>
/// <param name="Lanes">The registers that a table's points went through.</param>
public sealed record ConversionResult(RecordKind Records, long Converted, long Failed, LaneWidth Lanes);
