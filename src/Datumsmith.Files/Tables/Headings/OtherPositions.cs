namespace Datumsmith.Files.Tables;

/// <summary>
/// Finds the columns or attributes that hold positions of their own, and that a conversion would leave stale.
/// </summary>
internal static class OtherPositions
{
    public static List<ColumnName> Among(IEnumerable<string> headings)
    {
        var names = headings.Select(ColumnName.Read).Where(name => !name.IsMeasure).ToList();
        bool HasPartner(ColumnName name) =>
            names.Exists(other => other.Subject == PartnerOf(name.Subject) && other.Prefix == name.Prefix);

        return names.FindAll(name => name.Role == Role.Shape || HasPartner(name));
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
