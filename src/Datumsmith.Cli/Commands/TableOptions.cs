using System.CommandLine;
using Datumsmith.Files;
using Datumsmith.Files.Tables;

namespace Datumsmith.Cli.Commands;

/// <summary>The options that settle what a table leaves open.</summary>
/// <param name="verb">The command.</param>
/// <param name="withExtras">Whether it converts further levels and bearings.</param>
/// <param name="withNames">Whether it needs the points' names.</param>
internal sealed class TableOptions(Verb verb, bool withExtras = false, bool withNames = false)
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
            + (withExtras ? " level=NAME and bearing=NAME each add one to convert." : "")
            + (withNames ? " name=NAME picks the points' names." : "")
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

    public string? NameColumn =>
        Extras("name") is { Length: < 2 } picked
            ? picked.FirstOrDefault()
            : throw new UsageException("--column picks the name twice.");

    private char? DecimalMark =>
        verb.Get(_decimal) switch
        {
            "comma" => ',',
            "point" => '.',
            _ => null,
        };

    /// <summary>The headings that are given a role which any number of columns may have.</summary>
    public string[] Extras(string role) =>
        [
            .. AllPicks()
                .Where(pick => pick.Role.Equals(role, StringComparison.OrdinalIgnoreCase))
                .Select(pick => pick.Heading),
        ];

    private IEnumerable<Pick> AllPicks() =>
        (verb.Get(_picks) ?? []).Select(pick =>
            pick.Split('=', 2, StringSplitOptions.TrimEntries) is [[_, ..] role, [_, ..] heading]
                ? new Pick(role, heading)
                : throw new UsageException($"--column needs ROLE=NAME, such as height=RL, not '{pick}'.")
        );

    private Dictionary<string, string> Picks()
    {
        Dictionary<string, string> picks = new(StringComparer.OrdinalIgnoreCase);
        foreach (var (role, heading) in AllPicks())
        {
            var isExtra = role.ToLowerInvariant() switch
            {
                "level" or "bearing" => withExtras,
                "name" => withNames,
                _ => false,
            };
            if (!isExtra && !picks.TryAdd(role, heading))
            {
                throw new UsageException($"--column picks the {role} twice.");
            }
        }

        return picks;
    }

    private sealed record Pick(string Role, string Heading);
}
