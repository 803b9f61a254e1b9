namespace Datumsmith.Files.Formats.LandXml;

/// <summary>How a national profile spells a grid.</summary>
/// <param name="Code">EPSG's.</param>
/// <param name="Datum">Its horizontalDatum.</param>
/// <param name="Zone">Its horizontalCoordinateSystemName, if the profile has one.</param>
internal sealed record ProfileNames(int Code, string Datum, string? Zone)
{
    private static readonly ProfileNames[] All =
    [
        // Australia's ePlan.
        .. Zones(49, 56, zone => new(28300 + zone, $"MGA94_Zone{zone}", null)),
        .. Zones(49, 56, zone => new(7800 + zone, $"MGA2020_Zone{zone}", null)),
        // Japan's J-LandXML, with the 19 plane rectangular systems.
        .. Zones(1, 19, zone => new(30160 + zone, "TD", $"{zone}(X,Y)")),
        .. Zones(1, 19, zone => new(2442 + zone, "JGD2000", $"{zone}(X,Y)")),
        .. Zones(1, 19, zone => new(6668 + zone, "JGD2011", $"{zone}(X,Y)")),
    ];

    /// <summary>The grid that a CoordinateSystem names in a profile's words, or null.</summary>
    public static string? CodeOf(LandElement system) => In(system) is { } names ? $"EPSG:{names.Code}" : null;

    /// <summary>The names for a grid, if a CoordinateSystem is in a profile's words and that has some for it.</summary>
    public static ProfileNames? Like(LandElement system, int code) =>
        In(system) is null ? null : Array.Find(All, each => each.Code == code);

    private static ProfileNames? In(LandElement system) =>
        Array.Find(
            All,
            each =>
                each.Datum == system["horizontalDatum"]
                && (each.Zone is null || each.Zone == system["horizontalCoordinateSystemName"])
        );

    private static IEnumerable<ProfileNames> Zones(int first, int last, Func<int, ProfileNames> namesOf) =>
        Enumerable.Range(first, last - first + 1).Select(namesOf);
}
