using Datumsmith.Files.Coordinates;

namespace Datumsmith.Files.Tables;

/// <summary>What is looked for in a table.</summary>
/// <param name="Zones">The system that it is in, or each zone of a family.</param>
/// <param name="Catalog">Knows the names that a header may use.</param>
/// <param name="Settings">What the user has said of it.</param>
internal sealed record ColumnSearch(IReadOnlyList<ReferenceSystem> Zones, Catalog Catalog, TableSettings Settings)
{
    public ReferenceSystem System => Zones[0];

    /// <summary>Where the points are going, if they are to be converted.</summary>
    public ReferenceSystem? Target => TargetZones.Count > 0 ? TargetZones[0] : null;

    /// <summary>The same, or each zone of a family.</summary>
    public IReadOnlyList<ReferenceSystem> TargetZones { get; init; } = [];

    /// <summary>Null if no column of well-known text can be converted. A shape cannot lie in several zones.</summary>
    public IShapeCells? Shapes { get; init; }

    /// <summary>Whether a site's calibration lies on the way.</summary>
    public bool HasSiteLevels { get; init; }

    /// <summary>Whether that calibration takes levels from this side.</summary>
    public bool TakesLevels { get; init; }

    /// <summary>Whether the user has said that the points are grid references, whatever else the table has.</summary>
    public bool WantsReferences { get; init; }

    /// <summary>The coordinates, in words.</summary>
    public string Wanted =>
        this switch
        {
            { WantsReferences: true } => GridLettering.Of(System)!.Heading,
            { System.IsGeocentric: true } => "x, y and z",
            _ => string.Join(" and ", CoordinateNames.Of(System).Take(2)),
        };

    /// <summary>
    /// Reads a header, with the user's names and picks laid over it. Null if it lacks a heading that they picked.
    /// </summary>
    public ColumnName[]? Read(string[] header, string[]? given = null)
    {
        var names = Array.ConvertAll(given ?? header, ColumnName.Read);
        for (var i = 0; given is not null && i < Math.Min(names.Length, header.Length); i++)
        {
            names[i] = names[i] with { Own = ColumnName.Read(header[i]) };
        }

        foreach (var (role, heading) in Settings.Picks)
        {
            bool IsIt(string text) => text.Equals(heading, StringComparison.OrdinalIgnoreCase);

            var column = Array.FindIndex(names, name => IsIt(name.Text) || IsIt(name.Heading));
            if (column < 0)
            {
                return null;
            }

            names[column] = ColumnName.Read(role) with { IsPicked = true, Own = names[column].Own ?? names[column] };
        }

        NameLetteredAxes(names);
        return names;
    }

    /// <summary>Refuses names and picks that cannot be of this system.</summary>
    public void Check()
    {
        Role[] roles =
        [
            Role.X,
            Role.Y,
            Role.Z,
            Role.Height,
            Role.Zone,
            Role.Epoch,
            Role.Shape,
            .. ColumnMap.RolesOf(System),
        ];
        bool IsRole(ColumnName name) =>
            roles.Contains(name.Role) || (name.IsGridReference && GridLettering.Of(System) is not null);

        if (Settings.Picks.Keys.FirstOrDefault(role => !IsRole(ColumnName.Read(role))) is { } wrong)
        {
            throw new FileException(
                $"--column {wrong} is no role in {System}, which has {Wanted}. "
                    + "The others are height, level, bearing, zone, epoch and wkt."
            )
            {
                LacksColumns = true,
            };
        }

        if (
            Settings.NamesFor(System) is { } given
            && (Read([], given) is not { } names || ColumnMap.Of(names, this) is null)
        )
        {
            var picked = Settings.Picks.Count > 0 ? ", and every column that --column picks" : "";
            throw new FileException($"--columns must name {Wanted}, which are the coordinates of {System}{picked}.")
            {
                LacksColumns = true,
            };
        }
    }

    /// <summary>
    /// Some grids have other letters than E, N, X and Y: M and P in Portugal, R and H or O and N in German, and W or S
    /// where an axis points that way. A pair of those counts where nothing else names an easting.
    /// </summary>
    private void NameLetteredAxes(ColumnName[] names)
    {
        if (
            System.Horizontal is not GridDefinition grid
            || Array.Exists(names, name => name.Subject is Role.Easting or Role.X)
        )
        {
            return;
        }

        int ColumnOf(char letter) =>
            Array.FindIndex(
                names,
                name =>
                    name.Text.Split(' ', '(', '_')[0] is [var only]
                    && char.ToUpperInvariant(only) == letter
                    && name.AllWords.Count() <= 2
            );

        foreach (var pair in (string[])["MP", "RH", "ON", .. grid.Westing ? ["WN", "WS"] : Array.Empty<string>()])
        {
            if ((ColumnOf(pair[0]), ColumnOf(pair[1])) is (>= 0 and var east, >= 0 and var north))
            {
                names[east] = ColumnName.Read("easting" + names[east].Text[1..]) with { Text = names[east].Text };
                names[north] = ColumnName.Read("northing" + names[north].Text[1..]) with { Text = names[north].Text };
                return;
            }
        }
    }
}
