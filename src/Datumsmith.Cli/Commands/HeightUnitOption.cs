using System.CommandLine;
using Datumsmith.Files;

namespace Datumsmith.Cli.Commands;

/// <summary>The option that gives the unit of heights that do not say it.</summary>
internal sealed class HeightUnitOption(Verb verb)
{
    private readonly Option<string> _unit = verb.Choice(
        "--height-unit",
        "The unit of heights that do not say it.",
        "m",
        "ft",
        "us-ft"
    );

    public HeightUnit? Value =>
        verb.Get(_unit) switch
        {
            "m" => HeightUnit.Metre,
            "ft" => HeightUnit.Foot,
            "us-ft" => HeightUnit.UsSurveyFoot,
            _ => null,
        };
}
