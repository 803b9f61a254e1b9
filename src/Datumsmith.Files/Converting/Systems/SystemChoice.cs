namespace Datumsmith.Files.Converting;

/// <summary>One end of a conversion: a system, or each zone of a family.</summary>
internal sealed record SystemChoice(ReferenceSystem[] Zones, ZoneFamily? Family)
{
    public static SystemChoice Only(ReferenceSystem system) => new([system], null);

    public SystemChoice WithVertical(VerticalDatumDefinition? vertical) =>
        this with
        {
            Zones = Array.ConvertAll(Zones, zone => zone with { Vertical = vertical }),
        };

    /// <summary>A family's name may be followed by a vertical datum, as a system's may.</summary>
    public static SystemChoice Of(Catalog catalog, string name, bool allowsFamily)
    {
        var parts = name.Split('+', 2);
        if (!allowsFamily || catalog.FindFamily(parts[0].Trim()) is not { } family)
        {
            return Only(catalog.FindSystem(name));
        }

        var vertical = parts.Length > 1 ? "+" + parts[1] : "";
        return new([.. family.Zones.Select(zone => catalog.FindSystem(zone.Id + vertical))], family);
    }
}
