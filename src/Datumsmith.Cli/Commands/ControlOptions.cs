using System.CommandLine;
using Datumsmith.Files;

namespace Datumsmith.Cli.Commands;

/// <summary>The options that name a file of control, and say how to read it.</summary>
internal sealed class ControlOptions(Verb verb, string description, bool required = false)
{
    private readonly Option<string> _against = verb.One("--against", "FILE", description, required);

    private readonly Option<string> _columns = verb.One(
        "--against-columns",
        "NAMES",
        "As --columns, for control that has no header, or one that misleads."
    );

    public string? Path => verb.Get(_against);

    public bool IsGiven => Path is not null || verb.Get(_columns) is not null;

    /// <summary>What is said of the other file's bare heights and angles holds for the control's too.</summary>
    public PointFile? Beside(PointFile file, string? system, string systemOption = "--system")
    {
        if (Path is null)
        {
            return verb.Get(_columns) is null ? null : throw new UsageException("--against-columns needs --against.");
        }

        return new(Path)
        {
            System = system,
            Catalog = file.Catalog,
            Table = new()
            {
                Columns = verb.Get(_columns),
                Angles = file.Table.Angles,
                ZoneLetters = file.Table.ZoneLetters,
            },
            FallbackColumns = file.Table.Columns,
            Heights = file.Heights,
            HeightUnit = file.HeightUnit,
            OptionNames = new Dictionary<string, string>
            {
                ["--from"] = systemOption,
                ["--columns"] = "--against-columns",
            },
        };
    }
}
