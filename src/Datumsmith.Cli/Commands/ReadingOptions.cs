using System.CommandLine;
using Datumsmith.Files;
using Datumsmith.Files.Tables;

namespace Datumsmith.Cli.Commands;

/// <summary>
/// The options that settle what a file leaves open, for the commands that read one and do not convert it.
/// </summary>
internal sealed class ReadingOptions(Verb verb, bool withIgnoreLabel = true)
{
    private readonly TableOptions _table = new(verb, withNames: true);

    private readonly Option<string> _heights = verb.Choice(
        "--heights",
        "What a bare z, h or height is: a level, which is kept, or ellipsoidal.",
        "keep",
        "ellipsoidal"
    );

    private readonly HeightUnitOption _heightUnit = new(verb);

    private readonly Option<string> _zoneLetters = verb.Choice(
        "--zone-letters",
        "Whether the S in a zone such as 11S is a latitude band, or south.",
        "band",
        "hemisphere"
    );

    private readonly Option<bool>? _ignoreLabel = !withIgnoreLabel
        ? null
        : verb.Flag("--ignore-label", "Let the system that is given overrule the file's own label.");

    private readonly Option<string> _sheet = verb.One("--sheet", "NAME", "The sheet of a workbook.");

    private readonly Option<string[]> _layers = verb.Many(
        "--layer",
        "NAME",
        "A layer of a GeoPackage or a zip to read. The default is all."
    );

    public PointFile FileAt(string? path, Catalog catalog) =>
        new(path ?? OutputPaths.Standard)
        {
            Catalog = catalog,
            Table = _table.Settings with { ZoneLetters = verb.Choice<ZoneLetters>(_zoneLetters) },
            NameColumn = _table.NameColumn,
            Heights = verb.Choice<UnlabelledHeights>(_heights),
            HeightUnit = _heightUnit.Value,
            IgnoresLabel = _ignoreLabel is not null && verb.Get(_ignoreLabel),
            Sheet = verb.Get(_sheet),
            Layers = verb.Get(_layers) ?? [],
        };
}
