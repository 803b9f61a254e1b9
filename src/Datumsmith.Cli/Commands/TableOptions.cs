using System.CommandLine;
using Datumsmith.Files;
using Datumsmith.Files.Tables;

namespace Datumsmith.Cli.Commands;

/// <summary>The options that settle what a table leaves open.</summary>
internal sealed class TableOptions(Verb verb)
{
    private readonly Option<string> _columns = verb.One(
        "--columns",
        "NAMES",
        "The input's columns in order, such as id,northing,easting,height; or a data collector's letters, "
            + "such as PNEZD."
    );
    private readonly Option<string[]> _picks = verb.Many(
        "--column",
        "ROLE=NAME",
        "Picks one column by its header, such as \"height=Ellipsoidal height\"."
    );
    private readonly Option<string> _angles = verb.Choice(
        "--angles",
        "Say 'packed' where angles are DDD.MMSSsss.",
        "degrees",
        "dms",
        "packed"
    );
    private readonly Option<string> _decimal = verb.Choice(
        "--decimal",
        "The input's decimal mark, where its numbers do not show it.",
        "point",
        "comma"
    );

    public TableSettings Settings =>
        new()
        {
            Columns = verb.Get(_columns),
            Picks = Picks(),
            Angles = verb.Choice<AngleStyle>(_angles),
            DecimalMark = DecimalMark,
        };

    private char? DecimalMark =>
        verb.Get(_decimal) switch
        {
            "comma" => ',',
            "point" => '.',
            _ => null,
        };

    private Dictionary<string, string> Picks()
    {
        Dictionary<string, string> picks = new(StringComparer.OrdinalIgnoreCase);
        foreach (var pick in verb.Get(_picks) ?? [])
        {
            if (pick.Split('=', 2, StringSplitOptions.TrimEntries) is not [[_, ..] role, [_, ..] heading])
            {
                throw new UsageException($"--column needs ROLE=NAME, such as height=RL, not '{pick}'.");
            }

            if (!picks.TryAdd(role, heading))
            {
                throw new UsageException($"--column picks the {role} twice.");
            }
        }

        return picks;
    }
}
