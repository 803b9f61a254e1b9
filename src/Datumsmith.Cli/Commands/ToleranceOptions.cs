using System.CommandLine;
using Datumsmith.Files;
using Datumsmith.Surveying;

namespace Datumsmith.Cli.Commands;

/// <summary>The options that say how near to control a point must be.</summary>
internal sealed class ToleranceOptions(Verb verb, bool required)
{
    private readonly Option<string> _tolerance = verb.One(
        "--tolerance",
        "METRES",
        "The most that a point may be off the control, horizontally and in height.",
        required
    );

    private readonly Option<string> _height = verb.One(
        "--height-tolerance",
        "METRES",
        "The same for heights, if it is another."
    );

    public bool AreGiven => verb.Get(_tolerance) is not null || verb.Get(_height) is not null;

    public CheckRequest Request(PointFile file, PointFile control, RouteOptions route) =>
        new(
            file,
            control,
            verb.Number(_tolerance) ?? throw new UsageException("--against needs --tolerance, in metres.")
        )
        {
            HeightTolerance = verb.Number(_height),
            Via = route.ViaNames,
            WantsBest = route.WantsBest,
            Area = route.Area,
            Epoch = route.Epoch,
        };
}
