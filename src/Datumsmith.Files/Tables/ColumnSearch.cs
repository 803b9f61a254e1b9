using Datumsmith.Files.Converting;

namespace Datumsmith.Files.Tables;

/// <summary>What is looked for in a table.</summary>
/// <param name="Zones">The system that it is in, or each zone of a family.</param>
/// <param name="Catalog">Knows the names that a header may use.</param>
/// <param name="Settings">What the user has said of it.</param>
internal sealed record ColumnSearch(IReadOnlyList<ReferenceSystem> Zones, Catalog Catalog, TableSettings Settings)
{
    public ReferenceSystem System => Zones[0];

    /// <summary>Where the points are going, if they are to be converted.</summary>
    public ReferenceSystem? Target { get; init; }

    /// <summary>Whether a column of well-known text can be converted. A shape cannot lie in several zones.</summary>
    public bool TakesShapes { get; init; }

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
                    + "The others are height, zone, epoch and wkt."
            );
        }

        if (
            Settings.NamesFor(System) is { } given
            && (Read([], given) is not { } names || ColumnMap.Of(names, this) is null)
        )
        {
            var picked = Settings.Picks.Count > 0 ? ", and every column that --column picks" : "";
            throw new FileException($"--columns must name {Wanted}, which are the coordinates of {System}{picked}.");
        }
    }
}
