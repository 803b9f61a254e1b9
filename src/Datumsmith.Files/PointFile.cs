using System.Text.RegularExpressions;
using Datumsmith.Files.Tables;

namespace Datumsmith.Files;

/// <summary>A file that is to be read and not converted, in any format that can be, and what it leaves open.</summary>
/// <param name="Path">Its path, or a hyphen for standard input.</param>
public sealed partial record PointFile(string Path)
{
    /// <summary>
    /// Its system, in any form that <see cref="ConversionRequest.From"/> takes; or null to go by its label.
    /// </summary>
    public string? System { get; init; }

    /// <summary>The systems and transformations to choose from.</summary>
    public Catalog Catalog { get; init; } = Catalog.BuiltIn;

    /// <summary>What a table leaves open.</summary>
    public TableSettings Table { get; init; } = new();

    /// <summary>
    /// The heading of the points' names. By default it is one such as name, point or id, or else the first that is no
    /// coordinate.
    /// </summary>
    public string? NameColumn { get; init; }

    /// <inheritdoc cref="ConversionRequest.Heights"/>
    public UnlabelledHeights? Heights { get; init; }

    /// <inheritdoc cref="ConversionRequest.HeightUnit"/>
    public HeightUnit? HeightUnit { get; init; }

    /// <summary>Whether <see cref="System"/> overrules the file's own label.</summary>
    public bool IgnoresLabel { get; init; }

    /// <summary>The layers of a GeoPackage or of a zip of shapefiles to read. With none, all are.</summary>
    public IReadOnlyList<string> Layers { get; init; } = [];

    /// <summary>The sheet of a workbook, or null for the first that has coordinates.</summary>
    public string? Sheet { get; init; }

    /// <summary>What a command calls the options that messages know by the names of <c>transform</c>.</summary>
    internal IReadOnlyDictionary<string, string> OptionNames { get; init; } = new Dictionary<string, string>();

    /// <summary>The columns to try if it has no header: those of the file that it goes with.</summary>
    internal string? FallbackColumns { get; init; }

    /// <summary>Whether every sheet of a workbook that has coordinates is read.</summary>
    internal bool AllSheets { get; init; }

    /// <summary>A conversion's input, to be read as the conversion reads it.</summary>
    internal static PointFile Of(ConversionRequest request) =>
        new(request.Input)
        {
            System = request.From,
            Catalog = request.Catalog,
            Table = request.Table,
            Heights = request.Heights,
            HeightUnit = request.HeightUnit,
            IgnoresLabel = request.IgnoresLabel,
            Layers = request.Layers,
            Sheet = request.Sheet,
            AllSheets = request.AllSheets,
        };

    internal ConversionRequest AsRequest() =>
        new(Path, "-", "")
        {
            From = System,
            Catalog = Catalog,
            Table = Table,
            Heights = Heights,
            HeightUnit = HeightUnit,
            IgnoresLabel = IgnoresLabel,
            Layers = Layers,
            Sheet = Sheet,
            AllSheets = AllSheets,
        };

    internal string InOwnTerms(string message) =>
        Option().Replace(message, option => OptionNames.GetValueOrDefault(option.Value, option.Value));

    [GeneratedRegex("--[a-z-]+")]
    private static partial Regex Option();
}
