using Datumsmith.Files.Converting;
using Datumsmith.Files.Tables;

namespace Datumsmith.Files;

/// <summary>What is to be done with a file.</summary>
/// <param name="Input">The file's path, or a hyphen for standard input. Its extension gives its format.</param>
/// <param name="Output">The same for the result, which replaces an older file only when it is complete.</param>
/// <param name="To">
/// The result's system: an id, a code, a definition, a file that holds one, or a family of zones.
/// </param>
public sealed record ConversionRequest(string Input, string Output, string To)
{
    /// <summary>The input's system, or null to go by the file's own label.</summary>
    public string? From { get; init; }

    /// <summary>The systems and transformations to choose from.</summary>
    public Catalog Catalog { get; init; } = Catalog.BuiltIn;

    /// <summary>The names of transformations that the route must use.</summary>
    public IReadOnlyList<string> Via { get; init; } = [];

    /// <summary>Whether to take the most accurate route whose areas hold all the points.</summary>
    public bool WantsBest { get; init; }

    /// <summary>Where the points are, to choose among regional transformations.</summary>
    public Area? Area { get; init; }

    /// <summary>The decimal year of the points that have none of their own.</summary>
    public double? Epoch { get; init; }

    /// <summary>
    /// What a bare z, h or height is. If that is not said, it is ellipsoidal, and a note says how far it moved.
    /// </summary>
    public UnlabelledHeights? Heights { get; init; }

    /// <summary>The unit of heights whose heading or label does not say it.</summary>
    public HeightUnit? HeightUnit { get; init; }

    /// <summary>Further columns, or attributes of shapes, that are levels and change with the vertical datum.</summary>
    public IReadOnlyList<string> LevelColumns { get; init; } = [];

    /// <summary>Columns or attributes that are bearings, clockwise from north, and turn as north does.</summary>
    public IReadOnlyList<string> BearingColumns { get; init; } = [];

    /// <summary>Whether <see cref="From"/> overrules the file's own label.</summary>
    public bool IgnoresLabel { get; init; }

    /// <summary>The layers of a GeoPackage or of a zip of shapefiles to convert. With none, all are.</summary>
    public IReadOnlyList<string> Layers { get; init; } = [];

    /// <summary>The sheet of a workbook to convert, or null for the first that has coordinates.</summary>
    public string? Sheet { get; init; }

    /// <summary>Whether every sheet that has coordinates is converted, as it is in a folder.</summary>
    public bool AllSheets { get; init; }

    /// <summary>Whether a table gains sd_e, sd_n and sd_h: the standard deviations of each result, in metres.</summary>
    public bool AddsUncertainty { get; init; }

    /// <summary>
    /// Whether a table gains scale_factor, height_factor, combined_factor and convergence. They are those of the
    /// target's grid, or of the source's if the target is no grid.
    /// </summary>
    public bool AddsFactors { get; init; }

    /// <summary>The geoid's height above the ellipsoid in metres, for the height factor of levels.</summary>
    public double? Separation { get; init; }

    /// <summary>What a table leaves open.</summary>
    public TableSettings Table { get; init; } = new();

    /// <summary>How results are written.</summary>
    public OutputStyle Style { get; init; } = new();

    /// <summary>Gives the target once the source is settled. Only the epoch in <see cref="To"/> then counts.</summary>
    internal Func<SourceSystem, SystemChoice>? ChooseTarget { get; init; }

    /// <summary>Whether the points are only read for a command such as <c>check</c>, and no file is written.</summary>
    internal bool OnlyLists => ChooseTarget is not null;

    /// <summary>Whether <see cref="From"/> is only for files that do not say their system.</summary>
    internal bool LabelComesFirst { get; init; }

    /// <summary>Whether it is one of a folder's files. One that is in the target already is then not written.</summary>
    internal bool IsInFolder { get; init; }

    /// <summary>Takes how far each point moves, for a record.</summary>
    internal ShiftSurvey? Shifts { get; init; }

    /// <summary>Whether the source is a stand-in, through which a file of an unknown system is looked at.</summary>
    internal bool ShowsRawNumbers { get; init; }

    internal string? InputPath => Input == "-" ? null : Input;

    internal string? OutputPath => Output == "-" ? null : Output;

    /// <summary>A request for <see cref="PointConversion"/>, whose input is one point as a person types it.</summary>
    public static ConversionRequest OfPoint(string text, string to) => new(text, "-", to);
}

/// <summary>What heights are when neither their header nor their system says.</summary>
public enum UnlabelledHeights
{
    /// <summary>They are above the ellipsoid, and change with the datum.</summary>
    Ellipsoidal,

    /// <summary>They are levels, and stay as they are.</summary>
    Keep,
}
