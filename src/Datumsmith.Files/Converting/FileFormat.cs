namespace Datumsmith.Files.Converting;

[Flags]
internal enum Traits
{
    None = 0,

    /// <summary>It can be packed as .gz, and go through a pipe.</summary>
    IsText = 1,

    /// <summary>It can hold coordinates in columns, and so a zone for each point.</summary>
    HasColumns = 2,

    /// <summary>It says which system its shapes are in.</summary>
    HasLabel = 4,

    /// <summary>It can hold several layers.</summary>
    HoldsLayers = 8,

    /// <summary>Its standard allows no other system than WGS 84.</summary>
    IsOnWgs84 = 16,

    /// <summary>Its layers are sheets, which a request picks by their own option.</summary>
    HasSheets = 32,

    /// <summary>Its label can give the epoch of its coordinates.</summary>
    LabelsEpoch = 64,

    /// <summary>
    /// It takes heights as metres, so the unit that is assumed of them matters even where they do not change.
    /// </summary>
    NeedsMetres = 128,

    /// <summary>
    /// It tells its axes apart by the compass, and not by a grid's own order. Its x is the easting or westing.
    /// </summary>
    HasCompassAxes = 256,
}

/// <summary>
/// A kind of file, and which of rewriting, reading and writing it offers. Its code, and so its library, is loaded only
/// when one of those is called. A format finds coordinates and puts results back, and knows nothing of routes.
/// </summary>
/// <param name="Family">Its name. Between formats of the same name, a file is rewritten if it can be.</param>
/// <param name="Extensions">How its names end.</param>
/// <param name="Traits">What it can hold.</param>
internal sealed record FileFormat(string Family, string[] Extensions, Traits Traits)
{
    /// <summary>Writes the file again, with nothing changed but its coordinates and what describes them.</summary>
    public Action<Job>? Rewrite { get; init; }

    /// <summary>Gives its converted shapes and their attributes, for another format to write.</summary>
    public Func<Job, IEnumerable<Layer>>? Read { get; init; }

    /// <summary>Writes what another format has read.</summary>
    public Action<Job, List<Layer>>? Write { get; init; }

    /// <summary>The paths of the other files that belong to one of this format, whether they exist or not.</summary>
    public Func<string, IEnumerable<string>> SideFiles { get; init; } = _ => [];

    public bool Has(Traits trait) => (Traits & trait) != 0;
}
