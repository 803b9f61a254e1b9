namespace Datumsmith.Files.Tables;

/// <summary>
/// Finds the columns or attributes that hold positions of their own, and that a conversion would leave stale.
/// </summary>
internal static class OtherPositions
{
    public static List<ColumnName> Among(IEnumerable<ColumnName> headings)
    {
        var names = headings
            .Where(name => name is { Subject: not Role.Other, IsMeasure: false, IsEveryday: false })
            .ToList();
        var present = names.Select(name => $"{(int)name.Subject} {name.Prefix}").ToHashSet();
        return names.FindAll(name =>
            name.Role == Role.Shape
            || (PartnerOf(name.Subject) is { } partner && present.Contains($"{(int)partner} {name.Prefix}"))
        );
    }

    private static Role? PartnerOf(Role role) =>
        role switch
        {
            Role.Latitude => Role.Longitude,
            Role.Longitude => Role.Latitude,
            Role.Easting => Role.Northing,
            Role.Northing => Role.Easting,
            Role.X => Role.Y,
            Role.Y => Role.X,
            _ => null,
        };
}
